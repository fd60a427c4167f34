import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv } from '../../../src/data.js';
import * as stats from '../../../src/stats/index.js';

const OTHER = [2, 7, 1, 8, 3, 9, 4, 6];

const each = (names, argumentsOf) => names.split(' ').map((name) => [name, argumentsOf]);

/** Every call that takes a sample, with its arguments. */
const CALLS = [
  ...each('sum sumOfSquares product cumulativeSum cumulativeProduct differences mean geometricMean', (x) => [x]),
  ...each('median modes min max range variance stdev coefficientOfVariation standardError deviations', (x) => [x]),
  ...each('meanAbsoluteDeviation medianAbsoluteDeviation skewness kurtosis rank boxSummary', (x) => [x]),
  ...each('meanInterval tTest goodnessOfFit', (x) => [x]),
  ...each('standardizedMoment percentileRank histogram trailingMean', (x) => [x, 3]),
  ...each('quantile', (x) => [x, 0.3]),
  ...each('quantiles binCounts', (x) => [x, [0, 0.5, 1]]),
  ...each('covariance correlation spearmanCorrelation correlationTest welchTest loess', (x) => [x, OTHER]),
  ...each('covariance correlation spearmanCorrelation correlationTest welchTest loess', (x) => [OTHER, x]),
  ...each('pooledVariance pooledStdev anova tukeyHsd chiSquareTest pca', (x) => [[x, OTHER]]),
  ...each('linearRegression', (x) => [x, [OTHER]]),
  ...each('linearRegression', (x) => [OTHER, [x]]),
  ...each('polynomialRegression', (x) => [x, OTHER, 1]),
  ...each('polynomialRegression', (x) => [OTHER, x, 1]),
  ...each('fitDistribution', (x) => ['normal', x]),
  ...each('padjust', (x) => [x.map((value) => value && value / 10), 'holm']),
];

function outcome(name, args) {
  try {
    return JSON.stringify(stats[name](...args), (_, value) => (Number.isNaN(value) ? 'NaN' : value));
  } catch (error) {
    return error.name;
  }
}

describe("a table's missing cell, which is null", () => {
  for (const [name, argumentsOf] of CALLS) {
    it(`counts as NaN, not as zero, in ${name} with ${argumentsOf}`, () => {
      const [whole, withNull, withNaN] = [5, null, NaN].map((cell) =>
        outcome(name, argumentsOf([3, 1, cell, 4, 2, 9, 6, 8])),
      );
      assert.doesNotMatch(whole, /Error$/);
      assert.equal(withNull, withNaN);
    });
  }

  it('is NaN in toNumbers, which is a copy and refuses text', () => {
    const table = readCsv('k,v,day\nx,10,1970-01-02\ny,,\nz,30,1970-01-01');
    table.column('v').toNumbers().fill(0);
    assert.deepEqual([...table.column('v').toNumbers()], [10, NaN, 30]);
    assert.deepEqual([...table.sort('day').column('day').toNumbers()], [0, 86_400_000, NaN]);
    assert.throws(() => table.column('k').toNumbers(), { code: 'not-numbers' });
  });
});
