import { max } from './extremes.js';
import { select } from './select.js';

/** A copy that `select` may rearrange. Undefined if there are no values, or one is NaN. */
export function workingCopy(values: ArrayLike<number>): Float64Array | undefined {
  const copy = new Float64Array(values.length);
  for (let index = 0; index < copy.length; index++) if (Number.isNaN((copy[index] = values[index]))) return undefined;
  return copy.length > 0 ? copy : undefined;
}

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
