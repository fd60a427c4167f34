// The number of failures before a given number of successes, which need not be whole.
import { betaTail } from '../special/incomplete-beta.js';
import { countQuantile, logBinomial } from './discrete.js';
import { isPositive, outside } from './domain.js';
import { openUniform } from './variates.js';

const isValid = (successes: number, chance: number): boolean => isPositive(successes) && chance > 0 && chance <= 1;

function tail(x: number, successes: number, chance: number, upper: boolean): number {
  if (Number.isNaN(x)) return NaN;
  if (x < 0 || x === Infinity) return Number(x < 0 === upper);
  return betaTail(chance, 1 - chance, successes, Math.floor(x) + 1, upper);
}

function quantile(p: number, successes: number, chance: number, upper: boolean): number {
  if (!isValid(successes, chance)) return NaN;
  return countQuantile((count) => tail(count, successes, chance, upper), p, upper, 0, chance === 1 ? 0 : Infinity);
}

/** The probability of exactly x. */
export function pdf(x: number, successes: number, chance: number): number {
  if (!isValid(successes, chance)) return NaN;
  if (!(Number.isInteger(x) && x >= 0)) return outside(x);
  return Math.exp(logBinomial(successes, x, chance, 1 - chance)) * (successes / (successes + x));
}

/** The probability of x or less. */
export function cdf(x: number, successes: number, chance: number): number {
  return isValid(successes, chance) ? tail(x, successes, chance, false) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, successes: number, chance: number): number {
  return isValid(successes, chance) ? tail(x, successes, chance, true) : NaN;
}

/** The least count whose `cdf` is at least p. */
export function inv(p: number, successes: number, chance: number): number {
  return quantile(p, successes, chance, false);
}

/** The least count whose `sf` is at most p. */
export function isf(p: number, successes: number, chance: number): number {
  return quantile(p, successes, chance, true);
}

export function mean(successes: number, chance: number): number {
  return isValid(successes, chance) ? (successes * (1 - chance)) / chance : NaN;
}

export function median(successes: number, chance: number): number {
  return inv(0.5, successes, chance);
}

export function variance(successes: number, chance: number): number {
  return mean(successes, chance) / chance;
}

/** A random draw. */
export function sample(successes: number, chance: number): number {
  return inv(openUniform(), successes, chance);
}
