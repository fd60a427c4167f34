import { correlation } from '../correlation.js';
import { totalWeight, type WeightOptions } from '../weights.js';
import { weightedCorrelation } from './rank-correlation.js';
import { alphaOf, intervalAround, tailProbability, type ConfidenceOptions, type Interval } from './scores.js';

export interface CorrelationTest extends Interval {
  readonly r: number;
  readonly t: number;
  readonly df: number;
  readonly p: number;
}

/** Whether Pearson's r differs from 0, two-sided, with an interval from Fisher's z. */
export function correlationTest(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  options: ConfidenceOptions & WeightOptions = {},
): CorrelationTest {
  const { weights } = options;
  return testOfCorrelation(
    weights ? weightedCorrelation(x, y, weights) : correlation(x, y),
    totalWeight(x, weights),
    options,
  );
}

/** @internal */
export function testOfCorrelation(r: number, n: number, options?: ConfidenceOptions): CorrelationTest {
  const df = n - 2;
  const t = r * Math.sqrt(df / ((1 - r) * (1 + r)));
  const { low, high } = intervalAround(Math.atanh(r), 1, df - 1, Infinity, alphaOf(options));
  return { r, t, df, p: tailProbability(t, df), low: Math.tanh(low), high: Math.tanh(high) };
}
