import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as distributions from '../../../src/stats/distributions/index.js';
import { fc } from '../../support/tables.js';

const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((step) => low + ((high - low) * step) / 1e6);
const positive = between(-1, 3).map((power) => 10 ** power);
const real = between(-50, 50);
const chance = between(0.001, 0.999);
const count = (min, max) => fc.integer({ min, max });
const two = [positive, positive];
const CONTINUOUS = {
  arcsine: [between(-9, 0), between(1, 9)],
  beta: two,
  cauchy: [real, positive],
  centralF: two,
  chiSquare: [positive],
  exponential: [positive],
  gamma: two,
  inverseGamma: two,
  kumaraswamy: two,
  laplace: [real, positive],
  lognormal: [real, between(0.1, 5)],
  normal: [real, positive],
  pareto: two,
  studentT: [positive],
  triangular: [between(-9, 0), between(1, 9), between(0, 1)],
  tukey: [count(2, 30), count(2, 200)],
  uniform: [between(-9, 0), between(1, 9)],
  weibull: two,
};
const DISCRETE = {
  binomial: [count(1, 5000), chance],
  hypergeometric: [count(500, 900), count(1, 499), count(1, 499)],
  negativeBinomial: [positive, chance],
  poisson: [positive],
};
const probability = fc.oneof(
  chance,
  between(-25, -1).map((power) => 10 ** power),
);
const check = (name, parameters, test) =>
  fc.assert(
    fc.property(fc.tuple(...parameters), probability, probability, test),
    name === 'tukey' ? { numRuns: 4 } : {},
  );

describe('distributions', () => {
  for (const [name, parameters] of Object.entries(CONTINUOUS)) {
    const { cdf, sf, inv, isf } = distributions[name];
    it(`${name} inverts both tails, which are monotone and add up to 1`, () => {
      check(name, parameters, (given, p, other) => {
        const x = inv(p, ...given);
        const y = isf(p, ...given);
        // A quantile past the largest double is Infinity, and the step back from it lands on that double.
        const floor = /triangular|uniform|arcsine/.test(name) ? 1e-14 : 1e-300;
        const nudge = (value, sign) =>
          value === -sign * Infinity ? -sign * Number.MAX_VALUE : value + sign * (Math.abs(value) * 1e-10 + floor);
        assert.ok(cdf(nudge(x, -1), ...given) <= p * (1 + 1e-12) && cdf(nudge(x, 1), ...given) >= p * (1 - 1e-12));
        assert.ok(sf(nudge(y, 1), ...given) <= p * (1 + 1e-12) && sf(nudge(y, -1), ...given) >= p * (1 - 1e-12));
        assert.ok(Math.abs(cdf(x, ...given) + sf(x, ...given) - 1) < 1e-13);
        const next = inv(other, ...given);
        assert.ok(cdf(Math.min(x, next), ...given) <= cdf(Math.max(x, next), ...given));
      });
    });
  }

  for (const [name, parameters] of Object.entries(DISCRETE)) {
    const { pdf, cdf, sf, inv, isf } = distributions[name];
    it(`${name} steps by its pdf, and its inverses find the step`, () => {
      check(name, parameters, (given, p) => {
        const x = inv(p, ...given);
        const y = isf(p, ...given);
        assert.ok(cdf(x - 1, ...given) < p && cdf(x, ...given) >= p * (1 - 1e-12));
        assert.ok(sf(y - 1, ...given) > p && sf(y, ...given) <= p * (1 + 1e-12));
        assert.ok(
          Math.abs(cdf(x + 0.5, ...given) - cdf(x - 1, ...given) - pdf(x, ...given)) <= 1e-11 * cdf(x, ...given),
        );
        assert.equal(pdf(x + 0.5, ...given), 0);
      });
    });
  }

  for (const [name, parameters] of Object.entries({ ...CONTINUOUS, ...DISCRETE, noncentralT: [positive, real] })) {
    const family = distributions[name];
    const [given] = fc.sample(fc.tuple(...parameters), 1);
    it(`${name} copes with NaN and Infinity`, () => {
      const points = [-Infinity, Infinity, NaN];
      assert.deepEqual(
        points.map((x) => family.cdf(x, ...given)),
        [0, 1, NaN],
      );
      assert.deepEqual(
        points.map((x) => family.sf(x, ...given)),
        [1, 0, NaN],
      );
      if (family.pdf)
        assert.deepEqual(
          points.map((x) => family.pdf(x, ...given)),
          [0, 0, NaN],
        );
      if (family.inv)
        for (const p of [-0.1, 1.1, NaN])
          assert.deepEqual([family.inv(p, ...given), family.isf(p, ...given)], [NaN, NaN]);
      for (const [method, compute] of Object.entries(family)) {
        const point = compute.length > given.length ? [0.5] : [];
        given.forEach((_, at) => assert.equal(compute(...point, ...given.with(at, NaN)), NaN, method));
      }
    });
  }
});
