import * as numeric from '../../src/stats/numeric/index.js';
import { type Either, vectorOf } from './shapes.js';
import { allTakingNumerals } from './numeric.js';

type Integrand = (x: number) => number;
type Slope = (t: number, u: number) => number;

/** jStat's static functions for integrals, derivatives and interpolation. */
export const numerics = allTakingNumerals({
  rungekutta: (slope: Slope, step: number, to: number, from: number, initial: number, order?: 2 | 4): number =>
    numeric.rungeKutta(slope, { from, to, initial, step, order }),
  simpson: numeric.integrateSimpson,
  romberg: (f: Integrand, a: number, b: number, order: number): [number] => [
    numeric.integrateRomberg(f, a, b, Math.ceil(order / 2)),
  ],
  gauss_quadrature: numeric.integrateGauss,
  richardson: (x: Either, y: Either, at: number, step: number): [number] => [
    numeric.secondDerivative(vectorOf(x), vectorOf(y), at, step),
  ],
  lagrange: (x: Either, y: Either, at: number): number => numeric.lagrangePolynomial(vectorOf(x), vectorOf(y))(at),
  hermite: (x: Either, y: Either, slopes: Either, at: number): number =>
    numeric.hermitePolynomial(vectorOf(x), vectorOf(y), vectorOf(slopes))(at),
  cubic_spline: (x: Either, y: Either, at: number): number => numeric.cubicSpline(vectorOf(x), vectorOf(y))(at),
});
