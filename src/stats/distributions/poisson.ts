// The Poisson distribution, by its mean rate.
import { gammaTail, logGammaKernel } from '../special/incomplete-gamma.js';
import { countQuantile } from './discrete.js';
import { outside } from './domain.js';
import { TRIES, openUniform } from './variates.js';

const isValid = (rate: number): boolean => rate >= 0 && rate < Infinity;

function tail(x: number, rate: number, upper: boolean): number {
  if (Number.isNaN(x)) return NaN;
  if (x < 0 || x === Infinity) return Number(x < 0 === upper);
  return gammaTail(rate, Math.floor(x) + 1, !upper);
}

function quantile(p: number, rate: number, upper: boolean): number {
  if (!isValid(rate)) return NaN;
  return countQuantile((count) => tail(count, rate, upper), p, upper, 0, rate && Infinity);
}

/** Hörmann (1993), "The transformed rejection method for generating Poisson random variables". For rates from 10. */
function transformedRejection(rate: number): number {
  const slope = 0.931 + 2.53 * Math.sqrt(rate);
  const curve = -0.059 + 0.02483 * slope;
  for (let tries = 0; tries < TRIES; tries++) {
    const offset = openUniform() - 0.5;
    const height = openUniform();
    const margin = 0.5 - Math.abs(offset);
    const count = Math.floor(((2 * curve) / margin + slope) * offset + rate + 0.43);
    if (margin >= 0.07 && height <= 0.9277 - 3.6224 / (slope - 2)) return count;
    if ((height * (1.1239 + 1.1328 / (slope - 3.4))) / (curve / margin ** 2 + slope) < pdf(count, rate)) return count;
  }
  return inv(openUniform(), rate);
}

/** The probability of exactly x. */
export function pdf(x: number, rate: number): number {
  if (!isValid(rate)) return NaN;
  if (x === 0) return Math.exp(-rate);
  return Number.isInteger(x) && x > 0 && rate > 0 ? Math.exp(logGammaKernel(rate, x)) / x : outside(x);
}

/** The probability of x or less. */
export function cdf(x: number, rate: number): number {
  return isValid(rate) ? tail(x, rate, false) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, rate: number): number {
  return isValid(rate) ? tail(x, rate, true) : NaN;
}

/** The least count whose `cdf` is at least p. */
export function inv(p: number, rate: number): number {
  return quantile(p, rate, false);
}

/** The least count whose `sf` is at most p. */
export function isf(p: number, rate: number): number {
  return quantile(p, rate, true);
}

export function mean(rate: number): number {
  return isValid(rate) ? rate : NaN;
}

export function median(rate: number): number {
  return inv(0.5, rate);
}

export { mean as variance };

/** A random draw. */
export function sample(rate: number): number {
  if (!isValid(rate)) return NaN;
  if (rate >= 10) return transformedRejection(rate);
  let count = 0;
  let mass = Math.exp(-rate);
  for (let left = openUniform() - mass; left > 0 && mass > 1e-17; left -= mass) mass *= rate / ++count;
  return count;
}
