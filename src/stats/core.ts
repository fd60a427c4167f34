// What `chartbook/stats` offers, before that entry adds its check for text.
export { incrminmax, incrminmaxabs, incrmmin, incrmminmax } from './accumulators/extremes.js';
export { incrmape, incrmpe } from './accumulators/percentage-error.js';
export { incrmprod } from './accumulators/product.js';
export { incrmsummary, type MovingSummary } from './accumulators/summary.js';
export { correlation, covariance, spearmanCorrelation } from './correlation.js';
export * from './distributions/index.js';
export { max, min, range } from './extremes.js';
export { fitDistribution, type FittedDistribution } from './fit.js';
export { frequencies, type Frequency } from './frequencies.js';
export { binCounts, histogram } from './histogram.js';
export { anova, tukeyHsd, type Anova, type TukeyPair } from './inference/anova.js';
export { correlationTest, type CorrelationTest } from './inference/correlation-test.js';
export { chiSquareTest, goodnessOfFit, proportionTest, type ChiSquareTest } from './inference/counts.js';
export { fisherTest, type FisherTest } from './inference/fisher.js';
export { meanInterval, pairedTTest, tTest, welchTest, type TTest } from './inference/means.js';
export { padjust, type Adjustment } from './inference/padjust.js';
export { kendallTest, spearmanTest, type RankCorrelationTest } from './inference/rank-correlation.js';
export { kruskalWallisTest, mannWhitneyTest, wilcoxonTest, type RankTest } from './inference/ranks.js';
export { twoWayAnova, type TwoWayAnova } from './inference/two-way-anova.js';
export * from './linear/index.js';
export { median } from './median.js';
export * from './models/index.js';
export * from './numeric/index.js';
export { cumulativeProduct, geometricMean, product } from './product.js';
export { boxSummary, percentileRank, quantile, quantiles, type BoxSummary } from './quantile.js';
export { seededRandom, setRandom } from './random.js';
export { modes, rank } from './rank.js';
export * from './special/index.js';
export {
  coefficientOfVariation,
  deviations,
  kurtosis,
  meanAbsoluteDeviation,
  medianAbsoluteDeviation,
  pooledStdev,
  pooledVariance,
  skewness,
  standardError,
  standardizedMoment,
  stdev,
  variance,
} from './spread.js';
export { cumulativeSum, differences, mean, sum, sumOfSquares } from './sum.js';
export { trailingMean } from './trailing-mean.js';
