import { min } from './extremes.js';
import { nullAsNaN } from './missing.js';
import { select, workingCopy } from './select.js';

/** More positions than this are found by sorting once. */
const MOST_SELECTED = 8;

/** The values at these places in sorted order, counting from 1 and interpolating between neighbours. NaN outside 1 to n. */
export function orderStatistics(values: ArrayLike<number>, positions: ArrayLike<number>): number[] {
  const copy = workingCopy(values);
  const isSorted = positions.length > MOST_SELECTED;
  if (isSorted) copy?.sort();
  return Array.from(positions, (given) => {
    // A position such as 0.1 × 30 is a whole number but for rounding.
    const position = Math.abs(given - Math.round(given)) <= 4 * Number.EPSILON * given ? Math.round(given) : given;
    if (!copy || !(position >= 1 && position <= copy.length)) return NaN;
    const rank = Math.floor(position);
    const share = position - rank;
    const lower = isSorted ? copy[rank - 1] : select(copy, rank - 1);
    const upper = share === 0 ? lower : isSorted ? copy[rank] : min(copy.subarray(rank));
    return upper === lower ? lower : (1 - share) * lower + share * upper;
  });
}

/** Which of Hyndman and Fan's (1996) definitions to use. Both are 1 unless set: type 7, the default of R and NumPy. */
export interface QuantileOptions {
  readonly alpha?: number;
  readonly beta?: number;
}

export function quantiles(
  values: ArrayLike<number>,
  probabilities: ArrayLike<number>,
  { alpha = 1, beta = 1 }: QuantileOptions = {},
): number[] {
  const count = values.length;
  const positionOf = (p: number): number =>
    p >= 0 && p <= 1 ? Math.max(1, Math.min(count, alpha + p * (count + 1 - alpha - beta))) : NaN;
  return orderStatistics(values, Array.from(probabilities, positionOf));
}

/** In linear time. NaN when empty, when any value is NaN, or when the probability is outside 0 to 1. */
export function quantile(values: ArrayLike<number>, probability: number, options?: QuantileOptions): number {
  return quantiles(values, [probability], options)[0];
}

/** The share of the values that are at most `score` or, with `strict`, below it. */
export function percentileRank(
  given: ArrayLike<number>,
  score: number,
  { strict = false }: { readonly strict?: boolean } = {},
): number {
  const values = nullAsNaN(given);
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    count += value < score ? 1 : value > score ? 0 : value === score ? Number(!strict) : NaN;
  }
  return count / values.length;
}

export interface BoxSummary {
  readonly n: number;
  readonly q1: number;
  readonly median: number;
  readonly q3: number;
  /** The ends of the whiskers: the furthest values within 1.5 times the box's length of the box. */
  readonly low: number;
  readonly high: number;
  /** The indexes of the values beyond them. */
  readonly outliers: number[];
}

/** What a box plot shows (Tukey, 1977), with type 7 quartiles. */
export function boxSummary(given: ArrayLike<number>): BoxSummary {
  const values = nullAsNaN(given);
  const [q1, median, q3] = quantiles(values, [0.25, 0.5, 0.75]);
  const reach = 1.5 * (q3 - q1);
  const outliers: number[] = [];
  let [low, high] = [q1, q3];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < q1 - reach || value > q3 + reach) outliers.push(index);
    else if (value < low) low = value;
    else if (value > high) high = value;
  }
  return { n: values.length, q1, median, q3, low, high, outliers };
}
