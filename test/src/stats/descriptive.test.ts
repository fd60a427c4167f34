import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import * as stats from '../../../src/stats/index.js';
import { assertClose } from '../../support/numbers.js';
import { fc } from '../../support/tables.js';

const A = [5.1, 4.9, 6.2, 5.8, 6.0, 5.5, 5.3];
const OF_ONE_ARRAY =
  'sum mean min max range median variance stdev skewness kurtosis product geometricMean meanAbsoluteDeviation medianAbsoluteDeviation standardError'.split(
    ' ',
  );

describe('descriptive statistics', () => {
  it("agree with R's var, sd, mad and quantile", () => {
    assertClose(
      [stats.variance(A), stats.stdev(A), stats.medianAbsoluteDeviation(A)],
      [0.2295238095238095, 0.4790864322059325, 0.4],
    );
    assertClose(stats.quantiles(A, [0, 0.1, 0.25, 0.9, 1]), [4.9, 5.02, 5.2, 6.08, 6.2]);
    assert.equal(stats.variance([1, 3], { population: true }), 1);
  });

  it('lose nothing to huge or tiny values', () => {
    assert.deepEqual([stats.sum([1, 1e100, 1, -1e100]), stats.mean([1e308, 1e308])], [2, 1e308]);
    assertClose([stats.stdev([1e200, 2e200, 3e200]), stats.stdev([1e-200, 2e-200, 3e-200])], [1e200, 1e-200]);
    assertClose(
      [stats.product([1e200, 1e200, 1e-200]), stats.correlation([1e200, 2e200, 4e200], [1, 2, 4])],
      [1e200, 1],
    );
    assert.equal(stats.variance([1e15 + 1, 1e15 + 2, 1e15 + 2, 1e15 + 2]), 0.25);
  });

  it('reach the largest doubles', () => {
    const most = Number.MAX_VALUE;
    // Two values lie one population deviation from their mean, and on one line.
    assertClose(
      [stats.stdev([most, -most], { population: true }), stats.correlation([most, -most], [1, 2])],
      [most, -1],
    );
    const { edges, counts } = stats.histogram([0, 3e307, 6e307, 8e307, 1e308], 4);
    assertClose(edges, [0, 2.5e307, 5e307, 7.5e307, 1e308]);
    assert.deepEqual(counts, [1, 1, 1, 2]);
  });

  it('find the median and quantiles that sorting finds', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 1, size: 'medium' }),
        fc.integer({ min: 0, max: 16 }),
        (values, sixteenths) => {
          const sorted = values.toSorted((a, b) => a - b);
          const place = ((values.length - 1) * sixteenths) / 16;
          assert.equal(stats.median(values), (sorted[values.length >> 1] + sorted[(values.length - 1) >> 1]) / 2);
          assert.equal(
            stats.quantile(values, sixteenths / 16),
            sorted[Math.floor(place)] + (place % 1) * (sorted[Math.ceil(place)] - sorted[Math.floor(place)]),
          );
        },
      ),
    );
  });

  it('pass NaN on, end on infinities, and leave their input alone', () => {
    for (const name of OF_ONE_ARRAY) {
      assert.equal(stats[name](Object.freeze([3, NaN, 1])), NaN, name);
      assert.equal(typeof stats[name](Object.freeze([Infinity, 1, -Infinity, Infinity])), 'number', name);
      const typed = Float64Array.of(3, 1, 2);
      assert.equal(stats[name](typed), stats[name]([3, 1, 2]), name);
      assert.deepEqual([...typed], [3, 1, 2], name);
    }
  });

  it('take undefined and text for NaN', () => {
    for (const gap of [undefined, 'n/a']) {
      const values = [3, gap, 1, 2, 5];
      assert.deepEqual([stats.median(values), stats.quantile(values, 0), stats.rank(values)[0]], [NaN, NaN, NaN]);
      assert.deepEqual(stats.modes(values), [NaN]);
      assert.deepEqual([...stats.trailingMean(values, 2)], [3, NaN, 1, 1.5, 3.5]);
    }
  });

  it('take ten million values', () => {
    const values = new Float64Array(1e7).map((_, index) => index);
    assert.deepEqual(
      [stats.max(values), stats.median(values), stats.mean(values), stats.quantile(values, 1)],
      [9_999_999, 4_999_999.5, 4_999_999.5, 9_999_999],
    );
    assertClose(stats.variance(values), (1e7 * (1e7 + 1)) / 12);
  });

  it('count, rank and box', () => {
    assert.deepEqual(stats.histogram([0, 0.3, 0.5, 1], 10).counts, [1, 0, 0, 1, 0, 1, 0, 0, 0, 1]);
    assert.deepEqual(
      [stats.rank([7, 1, 7]), stats.modes([2, 1, 2, 1, 3])],
      [
        [2.5, 1, 2.5],
        [1, 2],
      ],
    );
    assert.deepEqual(stats.boxSummary([1, 2, 3, 4, 50]), {
      n: 5,
      q1: 2,
      median: 3,
      q3: 4,
      low: 1,
      high: 4,
      outliers: [4],
    });
  });

  it('give the mean of each trailing window, leaving gaps out', () => {
    assert.deepEqual([...stats.trailingMean([2, 4, NaN, 8, 10, 3], 3)], [2, 3, NaN, 6, 9, 7]);
    assert.deepEqual([...stats.trailingMean([1e17, 1, 2, 3], 2)].slice(2), [1.5, 2.5]);
  });

  it('bundle to under 1 kB when only mean is imported', async () => {
    const stdin = { contents: "export { mean } from './src/stats/index.ts'", resolveDir: '.' };
    const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    assert.ok(gzipSync(outputFiles[0].contents).length < 1000);
  });
});
