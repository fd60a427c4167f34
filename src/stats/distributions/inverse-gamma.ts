// The distribution of scale / G, where G is gamma with this shape and unit scale.
import { gammaQuantile, gammaTail, logGammaKernel } from '../special/incomplete-gamma.js';
import { arePositive, isPositive, outside } from './domain.js';
import { gammaVariate } from './variates.js';

/** The density at x. */
export function pdf(x: number, shape: number, scale: number): number {
  if (!arePositive(shape, scale)) return NaN;
  return isPositive(scale / x) ? Math.exp(logGammaKernel(scale / x, shape) - Math.log(x)) : outside(x);
}

/** The probability of x or less. */
export function cdf(x: number, shape: number, scale: number): number {
  return arePositive(shape, scale) ? gammaTail(scale / Math.max(x, 0), shape, true) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, shape: number, scale: number): number {
  return arePositive(shape, scale) ? gammaTail(scale / Math.max(x, 0), shape, false) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, shape: number, scale: number): number {
  return arePositive(shape, scale) ? scale / gammaQuantile(p, shape, true) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, shape: number, scale: number): number {
  return arePositive(shape, scale) ? scale / gammaQuantile(p, shape, false) : NaN;
}

export function mean(shape: number, scale: number): number {
  return arePositive(shape, scale) ? scale / Math.max(shape - 1, 0) : NaN;
}

export function median(shape: number, scale: number): number {
  return inv(0.5, shape, scale);
}

export function mode(shape: number, scale: number): number {
  return arePositive(shape, scale) ? scale / (shape + 1) : NaN;
}

export function variance(shape: number, scale: number): number {
  return mean(shape, scale) ** 2 / Math.max(shape - 2, 0);
}

/** A random draw. */
export function sample(shape: number, scale: number): number {
  return arePositive(shape, scale) ? scale / gammaVariate(shape) : NaN;
}
