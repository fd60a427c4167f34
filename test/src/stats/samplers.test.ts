import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import * as distributions from '../../../src/stats/distributions/index.js';
import { seededRandom, setRandom } from '../../../src/stats/random.js';

const CASES = [
  ['arcsine', 1, 4],
  ['beta', 2, 5],
  ['beta', 0.2, 0.3],
  ['binomial', 40, 0.3],
  ['cauchy', 1, 2],
  ['centralF', 3, 9],
  ['chiSquare', 1],
  ['exponential', 3],
  ['gamma', 0.05, 2],
  ['gamma', 1, 2],
  ['gamma', 400, 0.5],
  ['hypergeometric', 60, 25, 14],
  ['inverseGamma', 3, 2],
  ['kumaraswamy', 2, 5],
  ['laplace', 1, 2],
  ['lognormal', 1, 0.5],
  ['negativeBinomial', 2.5, 0.3],
  ['noncentralT', 5, 2],
  ['normal', 3, 2],
  ['pareto', 2, 3],
  ['poisson', 0.7],
  ['poisson', 9.9],
  ['poisson', 10],
  ['poisson', 1e6],
  ['studentT', 0.8],
  ['studentT', 12],
  ['triangular', 1, 6, 2],
  ['uniform', -1, 4],
  ['weibull', 2, 0.7],
];
const SIZE = 20000;

describe('samplers', () => {
  afterEach(() => setRandom());

  for (const [name, ...parameters] of CASES) {
    const { sample, cdf, mean, variance } = distributions[name];
    it(`${name}(${parameters}) follows its cdf and mean`, () => {
      setRandom(seededRandom(1));
      const draws = Float64Array.from({ length: SIZE }, () => sample(...parameters)).sort();
      // Kolmogorov's bound at the 0.1% level.
      for (let index = 50; index < SIZE; index += 100) {
        const share = (draws.lastIndexOf(draws[index]) + 1) / SIZE;
        assert.ok(Math.abs(share - cdf(draws[index], ...parameters)) < 1.95 / Math.sqrt(SIZE), `at ${draws[index]}`);
      }
      const error = Math.sqrt(variance?.(...parameters) / SIZE);
      if (error < Infinity) assert.ok(Math.abs(draws.reduce((a, b) => a + b) / SIZE - mean(...parameters)) < 4 * error);
    });

    it(`${name}(${parameters}) uses only the given source, even a constant one`, () => {
      for (const constant of [0, 0.5, 1 - 2 ** -53]) {
        setRandom(() => constant);
        const draw = sample(...parameters);
        assert.ok(Number.isFinite(draw));
        assert.equal(sample(...parameters), draw);
      }
    });
  }

  it('repeats for one seed and differs between seeds', () => {
    const start = (seed) => Array.from({ length: 3 }, seededRandom(seed)).join();
    assert.equal(start(7), start(7));
    assert.equal(new Set([0, 1, 2, -1, 0.5, 2 ** 32, 2 ** 32 + 1].map(start)).size, 7);
  });

  it('refuses a bad seed or source', () => {
    assert.throws(() => seededRandom(NaN), /finite number/);
    assert.throws(() => setRandom(42), /needs a function/);
  });
});
