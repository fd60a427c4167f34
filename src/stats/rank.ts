import { countBelow } from './search.js';
import { workingCopy } from './select.js';

/** Each value's place in sorted order, from 1. Ties share the mean of their places. All NaN if any value is. */
export function rank(values: ArrayLike<number>): number[] {
  const sorted = workingCopy(values)?.sort();
  return Array.from(values, (value) =>
    sorted ? (countBelow(sorted, value) + countBelow(sorted, value, true) + 1) / 2 : NaN,
  );
}

/** The most frequent values, in rising order. `[NaN]` if any value is NaN. */
export function modes(values: ArrayLike<number>): number[] {
  const sorted = workingCopy(values)?.sort();
  if (!sorted) return values.length > 0 ? [NaN] : [];
  let found: number[] = [];
  for (let start = 0, end = 0, most = 0; start < sorted.length; start = end) {
    while (sorted[end] === sorted[start]) end++;
    if (end - start > most) [found, most] = [[], end - start];
    if (end - start === most) found.push(sorted[start]);
  }
  return found;
}
