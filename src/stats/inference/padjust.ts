import { sumOf } from '../sum.js';

export type Adjustment = 'bonferroni' | 'holm' | 'hommel' | 'bh' | 'by';

export const ADJUSTMENTS: readonly Adjustment[] = ['bonferroni', 'holm', 'hommel', 'bh', 'by'];

/** Holm (1979): each value times the number of tests left, and never below an earlier result. */
function stepDown(sorted: readonly number[], tests: number): number[] {
  let most = 0;
  return sorted.map((p, index) => (most = Math.max(most, p * (tests - index))));
}

/** Benjamini and Hochberg (1995): each value over its rank's share, and never above a later result. */
function stepUp(sorted: readonly number[], factor: number): number[] {
  const adjusted = [...sorted];
  for (let index = sorted.length - 1, least = 1; index >= 0; index--) {
    adjusted[index] = least = Math.min(least, (sorted[index] * factor) / (index + 1));
  }
  return adjusted;
}

/**
 * Hommel (1988), as adjusted values (Wright, 1992): the largest Simes p-value of any set of tests that holds this one.
 * Of the sets of one size, the largest comes from the test together with the greatest other p-values.
 */
function hommel(sorted: readonly number[], tests: number): number[] {
  const adjusted = [...sorted];
  for (let size = 2; size <= tests; size++) {
    const first = tests - size;
    // The Simes value of the greatest `size − 1` values, in a set that has one smaller. Extra tests count as 1.
    let others = 1;
    for (let index = first + 1; index < sorted.length; index++)
      others = Math.min(others, (size * sorted[index]) / (index - first + 1));
    for (let index = 0; index < sorted.length; index++) {
      adjusted[index] = Math.max(adjusted[index], Math.min(others, size * sorted[Math.min(index, first)]));
    }
  }
  return adjusted;
}

/** Adjusts p-values for multiple comparisons, as R's `p.adjust` does. Comparisons beyond the length count as p = 1. */
export function padjust(
  pValues: ArrayLike<number>,
  method: Adjustment,
  comparisons: number = pValues?.length,
): number[] {
  const given = typeof pValues === 'object' && pValues !== null ? Array.from(pValues) : [];
  if (given.length === 0 || !given.every((p) => typeof p === 'number' && p >= 0 && p <= 1)) {
    throw new TypeError('padjust needs one or more p-values, each a number from 0 to 1.');
  }
  if (!Number.isInteger(comparisons)) throw new TypeError(`comparisons is ${String(comparisons)}. Use a whole number.`);
  if (comparisons < given.length)
    throw new RangeError(`comparisons is ${comparisons}, but there are ${given.length} p-values. Use at least that.`);
  if (!ADJUSTMENTS.includes(method))
    throw new Error(`There is no method "${String(method)}". Use one of: ${ADJUSTMENTS.join(', ')}.`);

  const order = given.map((_, index) => index).sort((a, b) => given[a] - given[b]);
  const sorted = order.map((index) => given[index]);
  const adjusted = {
    bonferroni: () => sorted.map((p) => p * comparisons),
    holm: () => stepDown(sorted, comparisons),
    hommel: () => hommel(sorted, comparisons),
    bh: () => stepUp(sorted, comparisons),
    // Benjamini and Yekutieli (2001) add the harmonic number, which allows any dependence.
    by: () => stepUp(sorted, comparisons * sumOf(comparisons, (index) => 1 / (index + 1))),
  }[method]();
  for (const [place, index] of order.entries()) given[index] = Math.min(1, adjusted[place]);
  return given;
}
