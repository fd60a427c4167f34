import { logBetaKernel, logOfShare } from '../special/incomplete-beta.js';
import { isProbability } from './domain.js';

/** The logarithm of a binomial probability, where the chances p and q add up to 1. */
export function logBinomial(successes: number, failures: number, p: number, q: number): number {
  if (successes === 0) return failures && failures * logOfShare(q, p);
  if (failures === 0) return successes * logOfShare(p, q);
  if (p === 0 || q === 0) return -Infinity;
  return logBetaKernel(p, q, successes, failures) + Math.log(1 / successes + 1 / failures);
}

/** The least count from `first` to `last` whose lower tail is at least p, or whose upper tail is at most p. */
export function countQuantile(
  tail: (count: number) => number,
  p: number,
  upper: boolean,
  first: number,
  last: number,
): number {
  if (!isProbability(p)) return NaN;
  if (p === 0 || p === 1) return (p === 0) === upper ? last : first;
  // The slack keeps rounding in the tail from passing over a count that meets p exactly.
  const slack = Math.min(p, 1 - p) * 1e-13;
  const meets = (count: number): boolean => (upper ? tail(count) <= p + slack : tail(count) >= p - slack);
  let low = first - 1;
  let high = first;
  for (let stride = 1; high < last && !meets(high); stride *= 2) {
    low = high;
    high = Math.min(high + stride, last);
  }
  for (;;) {
    const middle = Math.floor(low / 2 + high / 2);
    if (!(middle > low && middle < high)) return high;
    if (meets(middle)) high = middle;
    else low = middle;
  }
}
