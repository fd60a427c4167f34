import { distanceFromMean, standardError, stdev } from '../spread.js';
import { mean } from '../sum.js';
import { alphaOf, intervalAround, tailProbability, type ConfidenceOptions, type Interval } from './scores.js';

/** `low` and `high` are the confidence interval of `estimate`, and `p` is two-sided. */
export interface TTest extends Interval {
  readonly estimate: number;
  readonly se: number;
  readonly t: number;
  readonly df: number;
  readonly p: number;
}

/** The mean of `a` less the mean of `b`, accurate even where both are large and nearly agree. */
export function meanDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const anchor = mean(a);
  return distanceFromMean(anchor, b) - distanceFromMean(anchor, a);
}

/** The mean, and its confidence interval from Student's t. */
export function meanInterval(
  values: ArrayLike<number>,
  options?: ConfidenceOptions,
): Interval & { readonly mean: number } {
  const center = mean(values);
  return { mean: center, ...intervalAround(center, stdev(values), values.length, values.length - 1, alphaOf(options)) };
}

/** Student's test of whether the values have a given mean, which is 0 unless set. For paired data, pass the differences. */
export function tTest(values: ArrayLike<number>, options: ConfidenceOptions & { readonly mean?: number } = {}): TTest {
  const { mean: estimate, low, high } = meanInterval(values, options);
  const [se, df] = [standardError(values), values.length - 1];
  const t = -distanceFromMean(options.mean ?? 0, values) / se;
  return { estimate, se, t, df, p: tailProbability(t, df), low, high };
}

/** Welch's (1947) test of whether two groups have the same mean. `estimate` is the first mean less the second. */
export function welchTest(a: ArrayLike<number>, b: ArrayLike<number>, options?: ConfidenceOptions): TTest {
  const [first, second] = [a, b].map(standardError);
  const se = Math.hypot(first, second);
  const df = 1 / ((first / se) ** 4 / (a.length - 1) + (second / se) ** 4 / (b.length - 1));
  const estimate = meanDifference(a, b);
  return {
    estimate,
    se,
    t: estimate / se,
    df,
    p: tailProbability(estimate / se, df),
    ...intervalAround(estimate, se, 1, df, alphaOf(options)),
  };
}
