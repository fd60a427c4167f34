// The gamma distribution, by shape and scale.
import { gammaQuantile, gammaTail, logGammaKernel } from '../special/incomplete-gamma.js';
import { arePositive, edgeDensity, isPositive, outside } from './domain.js';
import { gammaVariate } from './variates.js';

/** The density at x. */
export function pdf(x: number, shape: number, scale: number): number {
  if (!arePositive(shape, scale)) return NaN;
  if (x === 0) return edgeDensity(shape, 1 / scale);
  return isPositive(x / scale) ? Math.exp(logGammaKernel(x / scale, shape) - Math.log(x)) : outside(x);
}

/** The probability of x or less. */
export function cdf(x: number, shape: number, scale: number): number {
  return arePositive(shape, scale) ? gammaTail(x / scale, shape, false) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, shape: number, scale: number): number {
  return arePositive(shape, scale) ? gammaTail(x / scale, shape, true) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, shape: number, scale: number): number {
  return arePositive(shape, scale) ? scale * gammaQuantile(p, shape, false) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, shape: number, scale: number): number {
  return arePositive(shape, scale) ? scale * gammaQuantile(p, shape, true) : NaN;
}

export function mean(shape: number, scale: number): number {
  return arePositive(shape, scale) ? shape * scale : NaN;
}

export function median(shape: number, scale: number): number {
  return inv(0.5, shape, scale);
}

export function mode(shape: number, scale: number): number {
  return arePositive(shape, scale) ? Math.max(shape - 1, 0) * scale : NaN;
}

export function variance(shape: number, scale: number): number {
  return mean(shape, scale) * scale;
}

/** A random draw. */
export function sample(shape: number, scale: number): number {
  return arePositive(shape, scale) ? scale * gammaVariate(shape) : NaN;
}
