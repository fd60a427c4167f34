import { orderStatistics } from '../../src/stats/quantile.js';
import { squaredError } from '../../src/stats/spread.js';
import * as stats from '../../src/stats/core.js';
import { columnsOf, isMatrix, rowsOf, type Either, type Matrix, type Vector } from './shapes.js';
import { allTakingNumerals } from './numeric.js';

type Values = ArrayLike<number>;

/** Spreads are of the population unless `sample` is true. */
const ofNumbers = allTakingNumerals({
  sum: stats.sum,
  sumrow: stats.sum,
  sumsqrd: stats.sumOfSquares,
  sumsqerr: squaredError,
  product: stats.product,
  min: (values: Values): number | undefined => (values.length > 0 ? stats.min(values) : undefined),
  max: (values: Values): number | undefined => (values.length > 0 ? stats.max(values) : undefined),
  range: stats.range,
  mean: stats.mean,
  meansqerr: (values: Values): number => stats.variance(values, { population: true }),
  geomean: stats.geometricMean,
  median: stats.median,
  deviation: (values: Values): Vector => Array.from(stats.deviations(values)),
  variance: (values: Values, sample?: boolean): number => stats.variance(values, { population: !sample }),
  stdev: (values: Values, sample?: boolean): number => stats.stdev(values, { population: !sample }),
  meandev: stats.meanAbsoluteDeviation,
  meddev: stats.medianAbsoluteDeviation,
  skewness: stats.skewness,
  kurtosis: stats.kurtosis,
  coeffvar: (values: Values): number => stats.coefficientOfVariation(values, { population: true }),
  cumsum: stats.cumulativeSum,
  cumprod: stats.cumulativeProduct,
  diff: stats.differences,
  rank: stats.rank,
  mode: (values: Values): number | Vector | undefined => {
    const modes = stats.modes(values);
    return modes.length > 1 ? modes : modes[0];
  },
  quartiles: (values: Values): Vector =>
    orderStatistics(
      values,
      [1, 2, 3].map((quarter) => Math.max(1, Math.round((quarter * values.length) / 4))),
    ),
  histogram: (values: Values, bins?: number): Vector =>
    stats.histogram(values, typeof bins === 'number' ? bins : 4).counts,
});

/** The statistics of one array, which instances have too. */
export const statistics = { ...ofNumbers, unique: (values: Values): Vector => [...new Set(Array.from(values))] };

function quantiles(values: Either, probabilities: Values, alpha = 3 / 8, beta = 3 / 8): Vector | Matrix {
  // jStat gives the nearest end for a probability outside 0 to 1.
  const within = Array.from(probabilities, (p) => Math.max(0, Math.min(1, p)));
  const of = (column: Values): Vector => stats.quantiles(column, within, { alpha, beta });
  return isMatrix(values) ? columnsOf(rowsOf(values)).map(of) : of(values);
}

export const otherStatistics = allTakingNumerals({
  quantiles,
  percentile: (values: Values, share: number, exclusive?: boolean): number =>
    exclusive ? orderStatistics(values, [share * (values.length + 1)])[0] : stats.quantile(values, share),
  percentileOfScore: (values: Values, score: number, kind?: 'weak' | 'strict'): number =>
    stats.percentileRank(values, score, { strict: kind === 'strict' }),
  pooledvariance: stats.pooledVariance,
  pooledstdev: stats.pooledStdev,
  stanMoment: stats.standardizedMoment,
  covariance: (x: Values, y: Values): number => stats.covariance(x, y),
  corrcoeff: stats.correlation,
  spearmancoeff: stats.spearmanCorrelation,
});
