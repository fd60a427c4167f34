// The beta distribution on [0, 1], by its two shapes.
import { oddsQuantile, shareOf } from '../special/beta-odds.js';
import { betaTail, logBetaKernel } from '../special/incomplete-beta.js';
import { arePositive, edgeDensity, edgeMode, outside } from './domain.js';
import { logGammaVariate } from './variates.js';

/** The density at x. */
export function pdf(x: number, alpha: number, beta: number): number {
  if (!arePositive(alpha, beta)) return NaN;
  if (x === 0) return edgeDensity(alpha, beta);
  if (x === 1) return edgeDensity(beta, alpha);
  if (!(x > 0 && x < 1)) return outside(x);
  return Math.exp(logBetaKernel(x, 1 - x, alpha, beta) - Math.log(x) - Math.log1p(-x));
}

/** The probability of x or less. */
export function cdf(x: number, alpha: number, beta: number): number {
  return arePositive(alpha, beta) ? betaTail(x, 1 - x, alpha, beta, false) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, alpha: number, beta: number): number {
  return arePositive(alpha, beta) ? betaTail(x, 1 - x, alpha, beta, true) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, alpha: number, beta: number): number {
  return arePositive(alpha, beta) ? shareOf(oddsQuantile(p, alpha, beta, false)) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, alpha: number, beta: number): number {
  return arePositive(alpha, beta) ? shareOf(oddsQuantile(p, alpha, beta, true)) : NaN;
}

export function mean(alpha: number, beta: number): number {
  return arePositive(alpha, beta) ? alpha / (alpha + beta) : NaN;
}

export function median(alpha: number, beta: number): number {
  return inv(0.5, alpha, beta);
}

export function mode(alpha: number, beta: number): number {
  if (!arePositive(alpha, beta)) return NaN;
  return alpha > 1 && beta > 1 ? (alpha - 1) / (alpha - 1 + (beta - 1)) : edgeMode(alpha, beta);
}

export function variance(alpha: number, beta: number): number {
  return (mean(alpha, beta) * mean(beta, alpha)) / (alpha + beta + 1);
}

/** A random draw. */
export function sample(alpha: number, beta: number): number {
  return arePositive(alpha, beta) ? shareOf(Math.exp(logGammaVariate(alpha) - logGammaVariate(beta))) : NaN;
}
