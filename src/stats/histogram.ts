import { checkCount } from './errors.js';
import { max, min } from './extremes.js';
import { nullAsNaN } from './missing.js';
import { countBelow } from './search.js';

/** The bin that a value falls in, or -1. A bin holds its lower edge, and the last holds its upper edge too. */
export function binOf(value: number, edges: ArrayLike<number>): number {
  return value >= edges[0] && value <= edges[edges.length - 1]
    ? Math.min(edges.length - 1, countBelow(edges, value, true)) - 1
    : -1;
}

/** How many values fall between each two of the rising `edges`. Values outside them, and NaN, are not counted. */
export function binCounts(given: ArrayLike<number>, edges: ArrayLike<number>): number[] {
  const values = nullAsNaN(given);
  const counts = new Array<number>(Math.max(0, edges.length - 1)).fill(0);
  for (let index = 0; index < values.length; index++) {
    const bin = binOf(values[index], edges);
    if (bin >= 0) counts[bin]++;
  }
  return counts;
}

/** `count` evenly spaced values, both ends included. */
export function evenlySpaced(start: number, end: number, count: number): number[] {
  const last = count - 1;
  // Weighting the ends gives 0.3 where adding up steps would give 0.30000000000000004. Huge ends are scaled down first.
  const scale = Math.max(Math.abs(start), Math.abs(end)) > 1e290 ? 2 ** 64 : 1;
  return Array.from({ length: count }, (_, index) =>
    index === 0
      ? start
      : index === last
        ? end
        : (((start / scale) * (last - index) + (end / scale) * index) / last) * scale,
  );
}

/** Counts in equal bins from the least value to the greatest. Constant values go in the first. */
export function histogram(values: ArrayLike<number>, bins: number): { edges: number[]; counts: number[] } {
  checkCount(bins, 'bins');
  const [least, most] = [min(values), max(values)];
  const edges = evenlySpaced(least, most, bins + 1);
  if (most - least > 0 && most - least < Infinity) return { edges, counts: binCounts(values, edges) };
  const isCountable = values.length === 0 || most === least;
  return { edges, counts: edges.slice(1).map((_, bin) => (!isCountable ? NaN : bin === 0 ? values.length : 0)) };
}
