import { max } from './extremes.js';
import { select, workingCopy } from './select.js';

/** The middle value, or the mean of the middle two, in linear time. NaN when empty, or when any value is NaN. */
export function median(values: ArrayLike<number>): number {
  const copy = workingCopy(values);
  if (!copy) return NaN;
  const middle = copy.length >> 1;
  const upper = select(copy, middle);
  if (copy.length % 2 === 1) return upper;
  const lower = max(copy.subarray(0, middle));
  return Number.isFinite(lower + upper) ? (lower + upper) / 2 : lower / 2 + upper / 2;
}
