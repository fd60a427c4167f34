// The number of successes in draws without replacement from a population that holds some successes.
import { countQuantile, logBinomial } from './discrete.js';
import { isCount, outside } from './domain.js';
import { openUniform } from './variates.js';

const isValid = (population: number, successes: number, draws: number): boolean =>
  [population, successes, draws].every(isCount) && successes <= population && draws <= population;

const least = (population: number, successes: number, draws: number): number =>
  Math.max(0, draws - (population - successes));

function tail(x: number, population: number, successes: number, draws: number, upper: boolean): number {
  if (Number.isNaN(x)) return NaN;
  let count = Math.floor(x);
  if (count < least(population, successes, draws)) return Number(upper);
  if (count >= Math.min(successes, draws)) return Number(!upper);
  // Sum the tail that leads away from the mode. The upper one is the lower tail of the failures.
  const mirrored = count + 1 > ((draws + 1) * (successes + 1)) / (population + 2);
  if (mirrored) [count, successes] = [draws - count - 1, population - successes];
  let term = pdf(count, population, successes, draws);
  let total = term;
  for (; term > total * 1e-17; count--) {
    total += term *=
      (count * (population - successes - draws + count)) / ((successes - count + 1) * (draws - count + 1));
  }
  return mirrored === upper ? total : 1 - total;
}

function quantile(p: number, population: number, successes: number, draws: number, upper: boolean): number {
  if (!isValid(population, successes, draws)) return NaN;
  return countQuantile(
    (count) => tail(count, population, successes, draws, upper),
    p,
    upper,
    least(population, successes, draws),
    Math.min(successes, draws),
  );
}

/** The probability of exactly x. */
export function pdf(x: number, population: number, successes: number, draws: number): number {
  if (!isValid(population, successes, draws)) return NaN;
  if (!(isCount(x) && x >= least(population, successes, draws) && x <= Math.min(successes, draws))) return outside(x);
  if (least(population, successes, draws) === Math.min(successes, draws)) return 1;
  // A ratio of three binomial probabilities, as in Loader (2000).
  const logChance = (drawn: number, size: number): number =>
    logBinomial(drawn, size - drawn, draws / population, (population - draws) / population);
  return Math.exp(
    logChance(x, successes) + logChance(draws - x, population - successes) - logChance(draws, population),
  );
}

/** The probability of x or less. */
export function cdf(x: number, population: number, successes: number, draws: number): number {
  return isValid(population, successes, draws) ? tail(x, population, successes, draws, false) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, population: number, successes: number, draws: number): number {
  return isValid(population, successes, draws) ? tail(x, population, successes, draws, true) : NaN;
}

/** The least count whose `cdf` is at least p. */
export function inv(p: number, population: number, successes: number, draws: number): number {
  return quantile(p, population, successes, draws, false);
}

/** The least count whose `sf` is at most p. */
export function isf(p: number, population: number, successes: number, draws: number): number {
  return quantile(p, population, successes, draws, true);
}

export function mean(population: number, successes: number, draws: number): number {
  return isValid(population, successes, draws) ? population && (draws * successes) / population : NaN;
}

export function median(population: number, successes: number, draws: number): number {
  return inv(0.5, population, successes, draws);
}

export function variance(population: number, successes: number, draws: number): number {
  if (!isValid(population, successes, draws)) return NaN;
  if (population < 2) return 0;
  return (
    mean(population, successes, draws) *
    ((population - successes) / population) *
    ((population - draws) / (population - 1))
  );
}

/** A random draw. */
export function sample(population: number, successes: number, draws: number): number {
  return inv(openUniform(), population, successes, draws);
}
