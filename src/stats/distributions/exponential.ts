// The exponential distribution, by its rate.
import { isPositive, isProbability } from './domain.js';
import { openUniform } from './variates.js';

/** The density at x. */
export function pdf(x: number, rate: number): number {
  return isPositive(rate) ? (x < 0 ? 0 : rate * Math.exp(-rate * x)) : NaN;
}

/** The probability of x or less. */
export function cdf(x: number, rate: number): number {
  return isPositive(rate) ? -Math.expm1(-rate * Math.max(x, 0)) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, rate: number): number {
  return isPositive(rate) ? Math.exp(-rate * Math.max(x, 0)) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, rate: number): number {
  return isPositive(rate) && isProbability(p) ? -Math.log1p(-p) / rate : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, rate: number): number {
  return isPositive(rate) && isProbability(p) ? Math.abs(Math.log(p)) / rate : NaN;
}

export function mean(rate: number): number {
  return isPositive(rate) ? 1 / rate : NaN;
}

export function median(rate: number): number {
  return isPositive(rate) ? Math.LN2 / rate : NaN;
}

export function mode(rate: number): number {
  return isPositive(rate) ? 0 : NaN;
}

export function variance(rate: number): number {
  return mean(rate) ** 2;
}

/** A random draw. */
export function sample(rate: number): number {
  return inv(openUniform(), rate);
}
