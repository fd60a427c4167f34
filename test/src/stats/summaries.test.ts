import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { median } from '../../../src/stats/median.js';
import { mean, sum } from '../../../src/stats/sum.js';
import { trailingMean } from '../../../src/stats/trailing-mean.js';
import { fc } from '../../support/tables.js';

describe('summaries', () => {
  it('adds without losing small terms', () => assert.equal(sum([1, 1e100, 1, -1e100]), 2));
  it('averages values whose sum overflows', () => assert.equal(mean([1e308, 1e308]), 1e308));

  it('finds the median that sorting finds', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 1, size: 'medium' }), (values) => {
        const sorted = values.toSorted((a, b) => a - b);
        assert.equal(median(values), (sorted[values.length >> 1] + sorted[(values.length - 1) >> 1]) / 2);
      }),
    );
  });

  it('gives the mean of each trailing window, leaving gaps out', () => {
    assert.deepEqual([...trailingMean([2, 4, NaN, 8, 10, 3], 3)], [2, 3, NaN, 6, 9, 7]);
    assert.deepEqual([...trailingMean([1e17, 1, 2, 3], 2)].slice(2), [1.5, 2.5]);
  });
});
