// The F distribution, by the degrees of freedom of its numerator and denominator.
import { oddsQuantile, oddsTail, shareOf } from '../special/beta-odds.js';
import { logBetaKernel } from '../special/incomplete-beta.js';
import { edgeDensity, isPositive, outside } from './support.js';
import { spreadVariate } from './variates.js';

const isValid = (df1: number, df2: number): boolean => isPositive(df1) && isPositive(df2);

/** The density at x. */
export function pdf(x: number, df1: number, df2: number): number {
  if (!isValid(df1, df2)) return NaN;
  if (x === 0) return edgeDensity(df1 / 2, 1);
  const odds = x * (df1 / df2);
  if (!isPositive(odds)) return outside(x);
  return Math.exp(logBetaKernel(shareOf(odds), 1 / (1 + odds), df1 / 2, df2 / 2) - Math.log(x));
}

/** The probability of x or less. */
export function cdf(x: number, df1: number, df2: number): number {
  return isValid(df1, df2) ? oddsTail(x * (df1 / df2), df1 / 2, df2 / 2, false) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, df1: number, df2: number): number {
  return isValid(df1, df2) ? oddsTail(x * (df1 / df2), df1 / 2, df2 / 2, true) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, df1: number, df2: number): number {
  return isValid(df1, df2) ? oddsQuantile(p, df1 / 2, df2 / 2, false) * (df2 / df1) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, df1: number, df2: number): number {
  return isValid(df1, df2) ? oddsQuantile(p, df1 / 2, df2 / 2, true) * (df2 / df1) : NaN;
}

export function mean(df1: number, df2: number): number {
  return isValid(df1, df2) ? df2 / Math.max(df2 - 2, 0) : NaN;
}

export function median(df1: number, df2: number): number {
  return inv(0.5, df1, df2);
}

export function mode(df1: number, df2: number): number {
  return isValid(df1, df2) ? (Math.max(df1 - 2, 0) / df1) * (df2 / (df2 + 2)) : NaN;
}

export function variance(df1: number, df2: number): number {
  if (!isValid(df1, df2)) return NaN;
  return df2 > 4 ? (2 * mean(df1, df2) ** 2 * ((df1 + df2 - 2) / df1)) / (df2 - 4) : Infinity;
}

/** A random draw. */
export function sample(df1: number, df2: number): number {
  return isValid(df1, df2) ? (spreadVariate(df1) / spreadVariate(df2)) ** 2 : NaN;
}
