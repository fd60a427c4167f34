// The Cauchy distribution, by location and scale. It has no mean or variance.
import { isLocationAndScale, isProbability } from './domain.js';
import { openUniform } from './variates.js';

/** The density at x. */
export function pdf(x: number, location: number, scale: number): number {
  if (!isLocationAndScale(location, scale)) return NaN;
  const distance = Math.hypot(x - location, scale);
  return scale / distance / distance / Math.PI;
}

/** The probability of x or less. */
export function cdf(x: number, location: number, scale: number): number {
  return isLocationAndScale(location, scale) ? Math.atan2(scale, location - x) / Math.PI : NaN;
}

/** The probability of more than x. */
export function sf(x: number, location: number, scale: number): number {
  return cdf(-x, -location, scale);
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, location: number, scale: number): number {
  if (!(isLocationAndScale(location, scale) && isProbability(p))) return NaN;
  // Each branch keeps the angle small, where the tangent is accurate.
  if (p < 0.25) return location - scale / Math.tan(Math.PI * Math.abs(p));
  if (p > 0.75) return location + scale / Math.tan(Math.PI * (1 - p));
  return location + scale * Math.tan(Math.PI * (p - 0.5));
}

/** The inverse of `sf`. */
export function isf(p: number, location: number, scale: number): number {
  return 0 - inv(p, -location, scale);
}

/** NaN: there is no single answer. */
export const mean: (location: number, scale: number) => number = () => NaN;

export function median(location: number, scale: number): number {
  return isLocationAndScale(location, scale) ? location : NaN;
}

export { median as mode };

/** NaN: there is no single answer. */
export const variance: (location: number, scale: number) => number = () => NaN;

/** A random draw. */
export function sample(location: number, scale: number): number {
  return inv(openUniform(), location, scale);
}
