import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as numeric from '../../../src/stats/numeric/index.js';
import { near } from '../../support/numbers.js';

describe('integrals', () => {
  it("follow Simpson's rule", () => {
    near(
      numeric.integrateSimpson((x) => x * x, 0, 1, 20),
      1 / 3,
    );
    near(
      numeric.integrateSimpson((x) => x ** 4, 0, 1, 2),
      5 / 24,
    );
    assert.throws(() => numeric.integrateSimpson(Math.sin, 0, 1, 3), /even/);
  });

  it("gain two degrees with each of Romberg's levels", () => {
    near(
      numeric.integrateRomberg((x) => x ** 6, 0, 1, 2),
      55 / 384,
    );
    near(
      numeric.integrateRomberg((x) => x ** 7, 0, 1, 3),
      1 / 8,
    );
    near(numeric.integrateRomberg(Math.sin, Math.PI, 0), -2);
    assert.throws(() => numeric.integrateRomberg(Math.sin, 0, 1, Infinity), /whole number from 1/);
  });

  it('are exact below degree 2n with n Gauss points', () => {
    for (const points of [1, 2, 5, 20, 101]) {
      near(
        numeric.integrateGauss((x) => x ** (2 * points - 1), 0, 1, points),
        1 / (2 * points),
      );
    }
    near(
      numeric.integrateGauss((x) => x ** 4, -1, 1, 2),
      2 / 9,
    );
  });
});

describe('rungeKutta', () => {
  const growth = (options) => numeric.rungeKutta((_, u) => u, { from: 0, to: 1, initial: 1, step: 0.4, ...options });
  const heun = (h) => 1 + h + h ** 2 / 2;
  const classical = (h) => heun(h) + h ** 3 / 6 + h ** 4 / 24;

  it('shortens the last step, in either direction', () => {
    near(growth({ order: 2 }), heun(0.4) ** 2 * heun(0.2));
    near(growth(), classical(0.4) ** 2 * classical(0.2));
    near(growth({ to: -1 }), classical(-0.4) ** 2 * classical(-0.2));
    near(
      numeric.rungeKutta((t) => t ** 3, { from: 1, to: 3, initial: 0, step: 0.3 }),
      20,
    );
  });

  it('refuses a journey without end', () => {
    for (const options of [{ step: 0 }, { to: Infinity }]) assert.throws(() => growth(options), RangeError);
    assert.equal(growth({ to: NaN }), NaN);
  });
});

describe('secondDerivative', () => {
  const x = Array.from({ length: 13 }, (_, index) => index / 10);
  const y = x.map((value) => value ** 6);

  it('extrapolates away the error of a polynomial', () => {
    for (const step of [0.4, 0.6]) near(numeric.secondDerivative(x, y, 0.6, step), 30 * 0.6 ** 4);
  });

  it('needs its points on the grid', () => {
    assert.throws(() => numeric.secondDerivative(x, y, 0.6, 0.01), /multiple/);
    assert.throws(() => numeric.secondDerivative(x, y, 0.65, 0.1), /node/);
    assert.throws(() => numeric.secondDerivative(x, y, 0.1, 0.4), /either side/);
  });
});

describe('interpolation', () => {
  it('recovers a polynomial from points in any order', () => {
    near(numeric.lagrangePolynomial([2, 0, 3, -1], [8, 0, 27, -1])(1.5), 3.375);
    near(numeric.hermitePolynomial([2, 0, 1], [32, 0, 1], [80, 0, 5])(1.5), 1.5 ** 5);
  });

  it('gives the natural spline, straight beyond its ends', () => {
    // From 0 to 1 this spline is (3x − x³) / 2, and it is symmetric about 1.
    near([-1, 0.5, 1, 1.5, 4].map(numeric.cubicSpline([2, 0, 1], [0, 0, 1])), [-1.5, 0.6875, 1, 0.6875, -3]);
    near(numeric.cubicSpline([0, 2], [1, 5])(0.5), 2);
  });

  it('refuses a repeated x', () => {
    assert.throws(() => numeric.cubicSpline([1, 2, 1], [1, 2, 3]), /1 is repeated/);
  });
});
