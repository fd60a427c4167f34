import { nullAsNaN } from './missing.js';

/** What rounding took from `total`, which is `a + b`. Exact, and with no branch (Knuth's TwoSum). */
export function roundingLoss(a: number, b: number, total: number): number {
  const taken = total - a;
  return a - (total - taken) + (b - taken);
}

/** The sum, as accurate as if it had been added in twice the precision (Ogita, Rump and Oishi, 2005). 0 when empty. */
export function sum(given: ArrayLike<number>): number {
  const values = nullAsNaN(given);
  let total = 0;
  let lost = 0;
  for (let index = 0; index < values.length; index++) {
    const next = total + values[index];
    lost += roundingLoss(total, values[index], next);
    total = next;
  }
  return Number.isFinite(lost) ? total + lost : total;
}

/** The arithmetic mean. NaN when empty. */
export function mean(values: ArrayLike<number>): number {
  const count = values.length;
  const total = sum(values);
  // The sum can overflow where the mean does not.
  return Math.abs(total) === Infinity ? sum(Float64Array.from(values, (value) => value / count)) : total / count;
}

/** The compensated sum of `term(0)` to `term(count - 1)`. */
export function sumOf(count: number, term: (index: number) => number): number {
  const terms = new Float64Array(count);
  for (let index = 0; index < count; index++) terms[index] = term(index);
  return sum(terms);
}

export function sumOfSquares(given: ArrayLike<number>): number {
  const values = nullAsNaN(given);
  return sumOf(values.length, (index) => values[index] * values[index]);
}

/** Gives a function that adds a value and returns the compensated sum so far. */
export function runningSum(): (value: number) => number {
  let [total, lost] = [0, 0];
  return (value) => {
    lost += roundingLoss(total, value, total + value);
    total += value;
    return Number.isFinite(lost) ? total + lost : total;
  };
}

export function cumulativeSum(values: ArrayLike<number>): number[] {
  return Array.from(nullAsNaN(values), runningSum());
}

/** Each value less the one before it. */
export function differences(given: ArrayLike<number>): number[] {
  const values = nullAsNaN(given);
  return Array.from({ length: values.length - 1 }, (_, index) => values[index + 1] - values[index]);
}
