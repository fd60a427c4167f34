// The Weibull distribution, by scale and shape.
import { gammaFunction } from '../special/gamma.js';
import { logRatio } from '../special/logarithms.js';
import { logGammaCurvature } from '../special/stirling.js';
import { arePositive, edgeDensity, isPositive, isProbability, outside } from './domain.js';
import { openUniform } from './variates.js';

/** The logarithm of (x / scale)^shape. */
const logHazard = (x: number, scale: number, shape: number): number => shape * logRatio(Math.max(x, 0), scale);

/** The density at x. */
export function pdf(x: number, scale: number, shape: number): number {
  if (!arePositive(scale, shape)) return NaN;
  if (x === 0) return edgeDensity(shape, 1 / scale);
  if (!isPositive(x)) return outside(x);
  const power = logHazard(x, scale, shape);
  return Math.exp(power - Math.exp(power) - logRatio(x, shape));
}

/** The probability of x or less. */
export function cdf(x: number, scale: number, shape: number): number {
  return arePositive(scale, shape) ? -Math.expm1(-Math.exp(logHazard(x, scale, shape))) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, scale: number, shape: number): number {
  return arePositive(scale, shape) ? Math.exp(-Math.exp(logHazard(x, scale, shape))) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, scale: number, shape: number): number {
  return arePositive(scale, shape) && isProbability(p) ? scale * (-Math.log1p(-p)) ** (1 / shape) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, scale: number, shape: number): number {
  return arePositive(scale, shape) && isProbability(p) ? scale * Math.abs(Math.log(p)) ** (1 / shape) : NaN;
}

export function mean(scale: number, shape: number): number {
  return arePositive(scale, shape) ? scale * gammaFunction(1 + 1 / shape) : NaN;
}

export function median(scale: number, shape: number): number {
  return inv(0.5, scale, shape);
}

export function mode(scale: number, shape: number): number {
  return arePositive(scale, shape) ? scale * (Math.max(shape - 1, 0) / shape) ** (1 / shape) : NaN;
}

export function variance(scale: number, shape: number): number {
  return arePositive(scale, shape) ? mean(scale, shape) ** 2 * Math.expm1(logGammaCurvature(1, 1 / shape)) : NaN;
}

/** A random draw. */
export function sample(scale: number, shape: number): number {
  return inv(openUniform(), scale, shape);
}
