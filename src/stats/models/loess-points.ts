import { countBelow } from '../search.js';

/** Points in ascending order of x, with those that share an x merged. */
export interface MergedPoints {
  /** Every x, ties included. */
  sorted: Float64Array;
  /** The distinct values of x. */
  nodes: Float64Array;
  counts: Float64Array;
  /** The mean y at each node. */
  means: Float64Array;
  /** The sum of squares of y about those means. */
  scatter: number;
}

export function mergePoints(x: ArrayLike<number>, y: Float64Array): MergedPoints {
  const sorted = new Float64Array(x).sort();
  const distinct = new Float64Array(sorted.length);
  let size = 0;
  for (let index = 0; index < sorted.length; index++) {
    if (sorted[index] !== sorted[index + 1]) distinct[size++] = sorted[index];
  }
  const nodes = distinct.slice(0, size);
  const counts = new Float64Array(size);
  const means = new Float64Array(size);
  let scatter = 0;
  for (let row = 0, node = -1; row < y.length; row++) {
    // Rows often come in order, which saves the search.
    node = nodes[node + 1] === x[row] ? node + 1 : countBelow(nodes, x[row]);
    // Welford's (1962) update.
    const gap = y[row] - means[node];
    means[node] += gap / ++counts[node];
    scatter += gap * (y[row] - means[node]);
  }
  return { sorted, nodes, counts, means, scatter };
}

/** The distance from `at` to the farthest of its `count` nearest values. */
export function distanceToNearest(sorted: Float64Array, at: number, count: number): number {
  let low = 0;
  let high = sorted.length - count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (at - sorted[middle] > sorted[middle + count] - at) low = middle + 1;
    else high = middle;
  }
  return Math.max(at - sorted[low], sorted[low + count - 1] - at);
}
