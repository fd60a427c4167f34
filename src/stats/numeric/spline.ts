import { countBelow } from '../search.js';

/** The natural spline's second derivative at each node. The system is diagonally dominant, so it needs no pivoting. */
function splineCurvatures(nodes: ArrayLike<number>, values: ArrayLike<number>): Float64Array {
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

/** `cubicSpline` for two or more nodes that already rise. */
export function naturalSpline(nodes: ArrayLike<number>, values: ArrayLike<number>): (x: number) => number {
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
