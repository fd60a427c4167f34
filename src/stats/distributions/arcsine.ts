// The arcsine distribution from low to high. Its density is taken as 0 at the two ends.
import { isInterval, isProbability, outside } from './domain.js';
import { mean, mode } from './uniform.js';
import { openUniform } from './variates.js';

/** The density at x. */
export function pdf(x: number, low: number, high: number): number {
  if (!isInterval(low, high)) return NaN;
  return x > low && x < high ? 1 / (Math.PI * Math.sqrt(x - low) * Math.sqrt(high - x)) : outside(x);
}

/** The probability of x or less. */
export function cdf(x: number, low: number, high: number): number {
  if (!isInterval(low, high)) return NaN;
  return Math.atan2(Math.sqrt(Math.max(x - low, 0)), Math.sqrt(Math.max(high - x, 0))) / (Math.PI / 2);
}

/** The probability of more than x. */
export function sf(x: number, low: number, high: number): number {
  return cdf(-x, -high, -low);
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, low: number, high: number): number {
  if (!(isInterval(low, high) && isProbability(p))) return NaN;
  if (p === 0.5) return mean(low, high);
  const distance = (high - low) * Math.sin((Math.PI / 2) * Math.min(p, 1 - p)) ** 2;
  return p < 0.5 ? low + distance : high - distance;
}

/** The inverse of `sf`. */
export function isf(p: number, low: number, high: number): number {
  return 0 - inv(p, -high, -low);
}

export { mean, mean as median, mode };

export function variance(low: number, high: number): number {
  return isInterval(low, high) ? (high - low) ** 2 / 8 : NaN;
}

/** A random draw. */
export function sample(low: number, high: number): number {
  return inv(openUniform(), low, high);
}
