// The Laplace, or double exponential, distribution, by location and scale.
import { isLocationAndScale } from './domain.js';
import { openUniform } from './variates.js';

/** The density at x. */
export function pdf(x: number, location: number, scale: number): number {
  return isLocationAndScale(location, scale) ? Math.exp(-Math.abs(x - location) / scale) / (2 * scale) : NaN;
}

/** The probability of x or less. */
export function cdf(x: number, location: number, scale: number): number {
  if (!isLocationAndScale(location, scale)) return NaN;
  const tail = Math.exp(-Math.abs(x - location) / scale) / 2;
  return x > location ? 1 - tail : tail;
}

/** The probability of more than x. */
export function sf(x: number, location: number, scale: number): number {
  return cdf(-x, -location, scale);
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, location: number, scale: number): number {
  return isLocationAndScale(location, scale)
    ? location + scale * (p < 0.5 ? Math.log(2 * p) : -Math.log(2 * (1 - p)))
    : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, location: number, scale: number): number {
  return 0 - inv(p, -location, scale);
}

export function mean(location: number, scale: number): number {
  return isLocationAndScale(location, scale) ? location : NaN;
}

export { mean as median, mean as mode };

export function variance(location: number, scale: number): number {
  return isLocationAndScale(location, scale) ? 2 * scale * scale : NaN;
}

/** A random draw. */
export function sample(location: number, scale: number): number {
  return inv(openUniform(), location, scale);
}
