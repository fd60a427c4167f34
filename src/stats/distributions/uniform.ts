// The uniform distribution from low to high.
import { isInterval, isProbability, outside } from './domain.js';
import { openUniform } from './variates.js';

/** The density at x. */
export function pdf(x: number, low: number, high: number): number {
  return isInterval(low, high) ? (x >= low && x <= high ? 1 / (high - low) : outside(x)) : NaN;
}

/** The probability of x or less. */
export function cdf(x: number, low: number, high: number): number {
  return isInterval(low, high) ? Math.min(Math.max((x - low) / (high - low), 0), 1) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, low: number, high: number): number {
  return cdf(-x, -high, -low);
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, low: number, high: number): number {
  if (!(isInterval(low, high) && isProbability(p))) return NaN;
  return p < 0.5 ? low + p * (high - low) : high - (1 - p) * (high - low);
}

/** The inverse of `sf`. */
export function isf(p: number, low: number, high: number): number {
  return 0 - inv(p, -high, -low);
}

export function mean(low: number, high: number): number {
  return isInterval(low, high) ? low / 2 + high / 2 : NaN;
}

export { mean as median };

/** NaN: there is no single answer. */
export const mode: (low: number, high: number) => number = () => NaN;

export function variance(low: number, high: number): number {
  return isInterval(low, high) ? (high - low) ** 2 / 12 : NaN;
}

/** A random draw. */
export function sample(low: number, high: number): number {
  return inv(openUniform(), low, high);
}
