// The number of successes in some trials, each with the same chance.
import { betaTail } from '../special/incomplete-beta.js';
import { countQuantile, logBinomial } from './discrete.js';
import { isCount, isProbability, outside } from './domain.js';
import { openUniform } from './variates.js';

const isValid = (trials: number, chance: number): boolean => isCount(trials) && isProbability(chance);

function tail(x: number, trials: number, chance: number, upper: boolean): number {
  if (Number.isNaN(x)) return NaN;
  if (x < 0 || x >= trials) return Number(x < 0 === upper);
  const count = Math.floor(x);
  return betaTail(chance, 1 - chance, count + 1, trials - count, !upper);
}

function quantile(p: number, trials: number, chance: number, upper: boolean): number {
  if (!isValid(trials, chance)) return NaN;
  return countQuantile(
    (count) => tail(count, trials, chance, upper),
    p,
    upper,
    chance === 1 ? trials : 0,
    chance && trials,
  );
}

/** The probability of exactly x. */
export function pdf(x: number, trials: number, chance: number): number {
  if (!isValid(trials, chance)) return NaN;
  return isCount(x) && x <= trials ? Math.exp(logBinomial(x, trials - x, chance, 1 - chance)) : outside(x);
}

/** The probability of x or less. */
export function cdf(x: number, trials: number, chance: number): number {
  return isValid(trials, chance) ? tail(x, trials, chance, false) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, trials: number, chance: number): number {
  return isValid(trials, chance) ? tail(x, trials, chance, true) : NaN;
}

/** The least count whose `cdf` is at least p. */
export function inv(p: number, trials: number, chance: number): number {
  return quantile(p, trials, chance, false);
}

/** The least count whose `sf` is at most p. */
export function isf(p: number, trials: number, chance: number): number {
  return quantile(p, trials, chance, true);
}

export function mean(trials: number, chance: number): number {
  return isValid(trials, chance) ? trials * chance : NaN;
}

export function median(trials: number, chance: number): number {
  return inv(0.5, trials, chance);
}

export function variance(trials: number, chance: number): number {
  return mean(trials, chance) * (1 - chance);
}

/** A random draw. */
export function sample(trials: number, chance: number): number {
  return inv(openUniform(), trials, chance);
}
