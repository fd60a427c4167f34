import { checkLength } from '../errors.js';
import { countBelow } from '../search.js';
import { sum } from '../sum.js';

type Curve = (x: number) => number;

/** Copies of x and of the values that go with it, in ascending order of x. */
function sortNodes(x: ArrayLike<number>, ...others: ArrayLike<number>[]): Float64Array[] {
  if (x.length === 0) throw new RangeError('Interpolation needs at least one point.');
  for (const values of others) checkLength(values, x.length, 'Each list of values');
  const order = Array.from(x, (_, index) => index).sort((a, b) => x[a] - x[b]);
  const sorted = [x, ...others].map((values) => Float64Array.from(order, (index) => values[index]));
  const repeated = sorted[0].find((node, index, nodes) => node === nodes[index + 1]);
  if (repeated !== undefined) throw new RangeError(`Each x must be different, but ${repeated} is repeated.`);
  return sorted;
}

/** The polynomial that is 1 at one node and 0 at the others. */
function cardinal(nodes: Float64Array, own: number, at: number): number {
  return nodes.reduce(
    (product, node, index) => (index === own ? product : product * ((at - node) / (nodes[own] - node))),
    1,
  );
}

/** The polynomial of lowest degree through the points. */
export function lagrangePolynomial(x: ArrayLike<number>, y: ArrayLike<number>): Curve {
  const [nodes, values] = sortNodes(x, y);
  return (at) => sum(values.map((value, index) => value * cardinal(nodes, index, at)));
}

/** The polynomial of lowest degree through the points, with the given slopes there. */
export function hermitePolynomial(x: ArrayLike<number>, y: ArrayLike<number>, slopes: ArrayLike<number>): Curve {
  const [nodes, values, rates] = sortNodes(x, y, slopes);
  const tilts = nodes.map((own, index) => {
    const cardinalSlope = sum(nodes.map((node) => (node === own ? 0 : 1 / (own - node))));
    return rates[index] - 2 * cardinalSlope * values[index];
  });
  return (at) =>
    sum(nodes.map((node, index) => (values[index] + (at - node) * tilts[index]) * cardinal(nodes, index, at) ** 2));
}

/** The natural spline's second derivative at each node. The system is diagonally dominant, so it needs no pivoting. */
function splineCurvatures(nodes: Float64Array, values: Float64Array): Float64Array {
  const curvatures = new Float64Array(nodes.length);
  const carried = new Float64Array(nodes.length);
  for (let index = 1; index < nodes.length - 1; index++) {
    const before = nodes[index] - nodes[index - 1];
    const after = nodes[index + 1] - nodes[index];
    const bend = (values[index + 1] - values[index]) / after - (values[index] - values[index - 1]) / before;
    const pivot = 2 * (before + after) - before * carried[index - 1];
    carried[index] = after / pivot;
    curvatures[index] = (6 * bend - before * curvatures[index - 1]) / pivot;
  }
  for (let index = nodes.length - 2; index > 0; index--) curvatures[index] -= carried[index] * curvatures[index + 1];
  return curvatures;
}

/** The natural cubic spline through the points. Beyond them it goes on in a straight line. */
export function cubicSpline(x: ArrayLike<number>, y: ArrayLike<number>): Curve {
  const [nodes, values] = sortNodes(x, y);
  if (nodes.length === 1) return () => values[0];
  const curvatures = splineCurvatures(nodes, values);
  return (at) => {
    const right = Math.min(Math.max(countBelow(nodes, at), 1), nodes.length - 1);
    const left = right - 1;
    const width = nodes[right] - nodes[left];
    const share = (at - nodes[left]) / width;
    const rest = (nodes[right] - at) / width;
    let sag = share * rest * ((1 + rest) * curvatures[left] + (1 + share) * curvatures[right]);
    if (share < 0) sag = share * curvatures[right];
    if (rest < 0) sag = rest * curvatures[left];
    return rest * values[left] + share * values[right] - (sag * width * width) / 6;
  };
}
