// The Pareto distribution, by scale (its least value) and shape.
import { logRatio } from '../special/logarithms.js';
import { arePositive, isProbability } from './domain.js';
import { openUniform } from './variates.js';

/** The density at x. */
export function pdf(x: number, scale: number, shape: number): number {
  return arePositive(scale, shape) ? (x < scale ? 0 : (shape * sf(x, scale, shape)) / x) : NaN;
}

/** The probability of x or less. */
export function cdf(x: number, scale: number, shape: number): number {
  return arePositive(scale, shape) ? -Math.expm1(-shape * logRatio(Math.max(x, scale), scale)) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, scale: number, shape: number): number {
  return arePositive(scale, shape) ? Math.exp(-shape * logRatio(Math.max(x, scale), scale)) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, scale: number, shape: number): number {
  return arePositive(scale, shape) && isProbability(p) ? scale * Math.exp(-Math.log1p(-p) / shape) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, scale: number, shape: number): number {
  return arePositive(scale, shape) && isProbability(p) ? scale * p ** (-1 / shape) : NaN;
}

export function mean(scale: number, shape: number): number {
  return arePositive(scale, shape) ? scale * (shape / Math.max(shape - 1, 0)) : NaN;
}

export function median(scale: number, shape: number): number {
  return inv(0.5, scale, shape);
}

export function mode(scale: number, shape: number): number {
  return arePositive(scale, shape) ? scale : NaN;
}

export function variance(scale: number, shape: number): number {
  return mean(scale, shape) ** 2 / shape / Math.max(shape - 2, 0);
}

/** A random draw. */
export function sample(scale: number, shape: number): number {
  return inv(openUniform(), scale, shape);
}
