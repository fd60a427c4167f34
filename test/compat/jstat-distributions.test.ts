import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { jStat } from '../../compat/jstat/index.js';
import { assertClose } from '../support/numbers.js';

describe('jStat distributions', () => {
  it('binds parameters, with or without new', () => {
    for (const bound of [jStat.uniform(0, 4), new jStat.uniform(0, 4)]) {
      assert.ok(bound instanceof jStat.uniform);
      assert.deepEqual([bound.pdf(1), bound.cdf(1), bound.inv(0.75), bound.median()], [0.25, 0.25, 3, 2]);
    }
  });

  it('maps arrays, instances and bound data to instances', () => {
    const rows = [
      [0, 1],
      [2, 4],
    ];
    const want = [
      [0, 0.25],
      [0.5, 1],
    ];
    assert.deepEqual(jStat.uniform(0, 4).cdf([1, 2]).toArray(), [0.25, 0.5]);
    assert.deepEqual(jStat.uniform(0, 4).cdf(rows).toArray(), want);
    assert.deepEqual(jStat.uniform(0, 4).cdf(jStat(rows)).toArray(), want);
    assert.deepEqual(jStat(rows).uniform(0, 4).cdf().toArray(), want);
    assert.equal(jStat(rows).uniform(0, 4).cdf(0), 0);
    assert.deepEqual(rows, [
      [0, 1],
      [2, 4],
    ]);
  });

  it('samples from the source that setRandom gives', (context) => {
    context.after(() => jStat.setRandom(Math.random));
    jStat.setRandom(() => 0.5);
    const target = new Array(2);
    assert.equal(jStat.normal(7, 1).sample(target), target);
    assert.deepEqual(target, [7, 7]);
    assert.deepEqual(jStat.normal(7, 1).sample([[0], [0]]), [[7], [7]]);
    assert.deepEqual([jStat.randn(), jStat.randn(1), jStat.randn(1, 2)], [0, [[0]], [[0, 0]]]);
    assert.deepEqual(jStat.randg(3, 2, 1), [[jStat.randg(3)], [jStat.randg(3)]]);
    assert.deepEqual([jStat.poisson.sampleSmall(3), jStat.poisson.sampleLarge(1000)], [3, 1000]);
  });

  it('gives undefined for a missing moment, and NaN for invalid parameters', () => {
    const missing = [
      jStat.cauchy.variance(0, 1),
      jStat.pareto.mean(1, 1),
      jStat.centralF.variance(3, 4),
      jStat.invgamma.variance(2, 1),
      jStat.studentt.mean(1),
      jStat.studentt.variance(1),
      jStat.uniform.mode(0, 1),
      jStat.arcsine.mode(0, 1),
      jStat.beta.mode(0.5, 0.5),
      jStat.beta.mode(1, 1),
      jStat.betafn(0, 1),
    ];
    assert.deepEqual(
      missing,
      missing.map(() => undefined),
    );
    assert.equal(jStat.studentt.variance(2), Infinity);
    assert.deepEqual([jStat.normal.mean(0, -1), jStat.cauchy.variance(0, 0)], [NaN, NaN]);
  });

  it('puts modes and quantiles on the ends of the support', () => {
    assert.deepEqual([jStat.beta.mode(1, 3), jStat.beta.mode(1, 0.5), jStat.gamma.mode(0.5, 1)], [0, 1, 0]);
    assert.deepEqual(
      [jStat.normal.inv(0, 0, 1), jStat.pareto.inv(0, 2, 3), jStat.beta.inv(1, 2, 3)],
      [-Infinity, 2, 1],
    );
    assertClose(jStat.chisquare.median(1), 0.454936423119573);
  });
});
