import { max } from './extremes.js';
import { select } from './select.js';

/** The middle value, or the mean of the middle two. NaN when empty, or when any value is NaN. */
export function median(values: ArrayLike<number>): number {
  if (Number.isNaN(max(values))) return NaN;
  const copy = Float64Array.from(values);
  const middle = copy.length >> 1;
  const upper = select(copy, middle);
  if (copy.length % 2 === 1) return upper;
  const lower = max(copy.subarray(0, middle));
  return Number.isFinite(lower + upper) ? (lower + upper) / 2 : lower / 2 + upper / 2;
}
