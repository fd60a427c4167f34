// The lognormal distribution, by the mean and standard deviation of its logarithm.
import { standardNormal } from '../special/erf.js';
import { probit } from '../special/probit.js';
import { LOG_ROOT_TWO_PI } from '../special/stirling.js';
import { isLocationAndScale } from './domain.js';
import { openUniform } from './variates.js';

/** The density at x. */
export function pdf(x: number, mu: number, sigma: number): number {
  if (!isLocationAndScale(mu, sigma)) return NaN;
  if (x <= 0) return 0;
  const z = (Math.log(x) - mu) / sigma;
  return Math.exp((-z * z) / 2 - LOG_ROOT_TWO_PI - Math.log(x) - Math.log(sigma));
}

/** The probability of x or less. */
export function cdf(x: number, mu: number, sigma: number): number {
  return isLocationAndScale(mu, sigma) ? standardNormal((Math.log(Math.max(x, 0)) - mu) / sigma) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, mu: number, sigma: number): number {
  return isLocationAndScale(mu, sigma) ? standardNormal((mu - Math.log(Math.max(x, 0))) / sigma) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, mu: number, sigma: number): number {
  return isLocationAndScale(mu, sigma) ? Math.exp(mu + sigma * probit(p)) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, mu: number, sigma: number): number {
  return isLocationAndScale(mu, sigma) ? Math.exp(mu - sigma * probit(p)) : NaN;
}

export function mean(mu: number, sigma: number): number {
  return isLocationAndScale(mu, sigma) ? Math.exp(mu + sigma ** 2 / 2) : NaN;
}

export function median(mu: number, sigma: number): number {
  return isLocationAndScale(mu, sigma) ? Math.exp(mu) : NaN;
}

export function mode(mu: number, sigma: number): number {
  return isLocationAndScale(mu, sigma) ? Math.exp(mu - sigma ** 2) : NaN;
}

export function variance(mu: number, sigma: number): number {
  return isLocationAndScale(mu, sigma) ? -Math.expm1(-(sigma ** 2)) * Math.exp(2 * (mu + sigma ** 2)) : NaN;
}

/** A random draw. */
export function sample(mu: number, sigma: number): number {
  return inv(openUniform(), mu, sigma);
}
