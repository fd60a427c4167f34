import { countBelow } from '../search.js';
import { distanceToNearest, type MergedPoints } from './loess-points.js';
import { momentsFrom, neighbourhood, tricube } from './loess-weights.js';

export interface LocalFit {
  fit: number;
  /** The variance of `fit`, in units of the residual variance. */
  variance: number;
  /** The radius of the neighbourhood. */
  radius: number;
  /** How much one y at this node adds to `fit`. */
  influence: (node: number) => number;
}

/** The plain mean of the points at the nearest x, or two if they are equally near. */
function nearestMean({ nodes, counts, means }: MergedPoints, at: number, radius: number): LocalFit {
  const next = countBelow(nodes, at);
  const least = distanceToNearest(nodes, at, 1);
  const nearest = [next - 1, next].filter((node) => Math.abs(nodes[node] - at) === least);
  const count = nearest.reduce((total, node) => total + counts[node], 0);
  const fit = nearest.reduce((total, node) => total + counts[node] * means[node], 0) / count;
  return { fit, variance: 1 / count, radius, influence: (node) => (nearest.includes(node) ? 1 / count : 0) };
}

/**
 * A polynomial fitted by tricube-weighted least squares, and its value at `at`. It is built from polynomials that are
 * orthogonal under the weights (Forsythe 1957), so there is no system to solve. Where ties leave too few distinct x
 * for the degree, the degree is lowered.
 */
export function fitLocally(points: MergedPoints, at: number, radius: number, degree: number): LocalFit {
  const { nodes, counts, means } = points;
  const unit = 1 / radius;
  const { start, end } = neighbourhood(nodes, at, radius);
  if (start === end) return nearestMean(points, at, radius);

  const [x, sizes] = [nodes.subarray(start, end), counts.subarray(start, end)];
  // The moments are taken about the middle node and then moved. If it proves far from the mean, they would cancel.
  let moments = momentsFrom(x, sizes, at, unit, (x[x.length >>> 1] - at) * unit);
  if (!moments.isAccurate) moments = momentsFrom(x, sizes, at, unit, moments.middle);
  const { mass, middle, squares, cubes } = moments;
  const usable = Math.min(degree, end - start - 1);
  const level = 1 / mass;
  const tilt = usable > 0 ? -middle / squares : 0;
  const skew = usable > 1 ? cubes / squares : 0;
  const spread = squares / mass;

  // A point's influence is `straight + bend * curved`, but `bend` is known only after this pass.
  let quadraticSquares = 0;
  let straightFit = 0;
  let curvedFit = 0;
  let straightSquares = 0;
  let curvedSquares = 0;
  let products = 0;
  for (let node = start; node < end; node++) {
    const distance = (nodes[node] - at) * unit;
    const weight = tricube(distance);
    const linear = distance - middle;
    const quadratic = (linear - skew) * linear - spread;
    const straight = weight * (level + tilt * linear);
    const curved = weight * quadratic;
    const allStraight = counts[node] * straight;
    const allCurved = counts[node] * curved;
    quadraticSquares += allCurved * quadratic;
    straightFit += allStraight * means[node];
    curvedFit += allCurved * means[node];
    straightSquares += allStraight * straight;
    curvedSquares += allCurved * curved;
    products += allStraight * curved;
  }
  const bend = usable > 1 ? ((middle + skew) * middle - spread) / quadraticSquares : 0;
  return {
    fit: straightFit + bend * curvedFit,
    variance: straightSquares + bend * (2 * products + bend * curvedSquares),
    radius,
    influence: (node) => {
      if (node < start || node >= end) return 0;
      const distance = (nodes[node] - at) * unit;
      const linear = distance - middle;
      return tricube(distance) * (level + tilt * linear + bend * ((linear - skew) * linear - spread));
    },
  };
}
