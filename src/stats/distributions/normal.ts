// The normal distribution, by its mean and standard deviation.
import { standardNormal } from '../special/erf.js';
import { probit } from '../special/probit.js';
import { LOG_ROOT_TWO_PI } from '../special/stirling.js';
import { isLocationAndScale } from './domain.js';
import { openUniform } from './variates.js';

/** The density at x. */
export function pdf(x: number, mu: number, sd: number): number {
  return isLocationAndScale(mu, sd) ? Math.exp(-(((x - mu) / sd) ** 2) / 2 - LOG_ROOT_TWO_PI - Math.log(sd)) : NaN;
}

/** The probability of x or less. */
export function cdf(x: number, mu: number, sd: number): number {
  return isLocationAndScale(mu, sd) ? standardNormal((x - mu) / sd) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, mu: number, sd: number): number {
  return isLocationAndScale(mu, sd) ? standardNormal((mu - x) / sd) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, mu: number, sd: number): number {
  return isLocationAndScale(mu, sd) ? mu + sd * probit(p) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, mu: number, sd: number): number {
  return isLocationAndScale(mu, sd) ? mu - sd * probit(p) : NaN;
}

export function mean(mu: number, sd: number): number {
  return isLocationAndScale(mu, sd) ? mu : NaN;
}

export { mean as median, mean as mode };

export function variance(mu: number, sd: number): number {
  return isLocationAndScale(mu, sd) ? sd * sd : NaN;
}

/** A random draw. */
export function sample(mu: number, sd: number): number {
  return inv(openUniform(), mu, sd);
}
