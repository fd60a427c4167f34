import { checkLength } from '../errors.js';
import { momentsOf, type GroupWeightOptions, type Moments, type WeightOptions } from '../weights.js';
import { alphaOf, intervalAround, tailProbability, type ConfidenceOptions, type Interval } from './scores.js';

/** `low` and `high` are the confidence interval of `estimate`, and `p` is two-sided. */
export interface TTest extends Interval {
  readonly estimate: number;
  readonly se: number;
  readonly t: number;
  readonly df: number;
  readonly p: number;
}

export interface TTestOptions extends ConfidenceOptions {
  /** What the estimate is tested against. It is 0 unless set. */
  readonly mean?: number;
}

const differenceOf = (a: Moments, b: Moments): number => b.offset(a.mean) - a.offset(a.mean);

/** The mean of `a` less the mean of `b`, accurate even where both are large and nearly agree. */
export function meanDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return differenceOf(momentsOf(a), momentsOf(b));
}

/** The mean, and its confidence interval from Student's t. */
export function meanInterval(
  values: ArrayLike<number>,
  options: ConfidenceOptions & WeightOptions = {},
): Interval & { readonly mean: number } {
  const { mean, sd, n } = momentsOf(values, options.weights);
  return { mean, ...intervalAround(mean, sd, n, n - 1, alphaOf(options)) };
}

/** Student's test of whether the values have a given mean. */
export function tTest(values: ArrayLike<number>, options: TTestOptions & WeightOptions = {}): TTest {
  const { mean: estimate, sd, n, offset } = momentsOf(values, options.weights);
  const [se, df] = [sd / Math.sqrt(n), n - 1];
  const t = -offset(options.mean ?? 0) / se;
  return { estimate, se, t, df, p: tailProbability(t, df), ...intervalAround(estimate, sd, n, df, alphaOf(options)) };
}

export function pairedDifferences(a: ArrayLike<number>, b: ArrayLike<number>): Float64Array {
  checkLength(b, a.length, 'The second list');
  return Float64Array.from(a, (value, index) => (value ?? NaN) - (b[index] ?? NaN));
}

/** Student's test of pairs. `estimate` is the mean of each first value less its second. */
export function pairedTTest(a: ArrayLike<number>, b: ArrayLike<number>, options?: TTestOptions & WeightOptions): TTest {
  return tTest(pairedDifferences(a, b), options);
}

/** Welch's (1947) test of whether two groups have the same mean. `estimate` is the first mean less the second. */
export function welchTest(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  options: TTestOptions & GroupWeightOptions = {},
): TTest {
  const [one, other] = [a, b].map((values, group) => momentsOf(values, options.weights?.[group]));
  const [first, second] = [one, other].map(({ sd, n }) => sd / Math.sqrt(n));
  const se = Math.hypot(first, second);
  const df = 1 / ((first / se) ** 4 / (one.n - 1) + (second / se) ** 4 / (other.n - 1));
  const estimate = differenceOf(one, other);
  const t = (estimate - (options.mean ?? 0)) / se;
  return { estimate, se, t, df, p: tailProbability(t, df), ...intervalAround(estimate, se, 1, df, alphaOf(options)) };
}
