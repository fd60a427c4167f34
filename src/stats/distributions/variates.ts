import { uniform } from '../random.js';
import { gammaQuantile } from '../special/incomplete-gamma.js';
import { probit } from '../special/probit.js';

/** Rejection methods give way to inversion after this many tries, so that a constant source cannot hang them. */
export const TRIES = 50;

/** A uniform number that is never 0, whose quantile could be infinite. */
export const openUniform = (): number => uniform() || Number.EPSILON / 4;

export const normalVariate = (): number => probit(openUniform());

/** A draw with unit scale: Marsaglia and Tsang (2000), "A simple method for generating gamma variables". */
export function gammaVariate(shape: number): number {
  if (shape < 1) return Math.exp(logGammaVariate(shape));
  const centre = shape - 1 / 3;
  for (let tries = 0; tries < TRIES; tries++) {
    const z = normalVariate();
    const cube = (1 + z / (3 * Math.sqrt(centre))) ** 3;
    if (cube > 0 && Math.log(openUniform()) < (z * z) / 2 + centre * (1 - cube + Math.log(cube))) return centre * cube;
  }
  return gammaQuantile(openUniform(), shape, false);
}

/** The logarithm of a gamma draw. With a small shape the draw itself often underflows. */
export function logGammaVariate(shape: number): number {
  return shape < 1
    ? Math.log(gammaVariate(shape + 1)) + Math.log(openUniform()) / shape
    : Math.log(gammaVariate(shape));
}

/** A draw of √(χ² / dof), the ratio of a sample's standard deviation to the true one. */
export function spreadVariate(dof: number): number {
  return dof === Infinity ? 1 : Math.exp((logGammaVariate(dof / 2) - Math.log(dof / 2)) / 2);
}
