// The F distribution, by the degrees of freedom of its numerator and denominator.
import { oddsQuantile, oddsTail, shareOf } from '../special/beta-odds.js';
import { logBetaKernel, recentLogBeta } from '../special/incomplete-beta.js';
import { logRatio } from '../special/logarithms.js';
import { arePositive, edgeDensity, isPositive, outside } from './domain.js';
import { logGammaVariate } from './variates.js';

/** Past this logarithm the odds near the ends of the doubles, and the tail beyond them is a pure power. */
const FAR = 650;

/** ln(tail) + shape · |ln odds|, which is constant far out on the side that has this shape. */
const logTailFactor = (shape: number, df1: number, df2: number): number =>
  -recentLogBeta(df1 / 2, df2 / 2) - Math.log(shape);

function tail(x: number, df1: number, df2: number, upper: boolean): number {
  if (x <= 0) return Number(upper);
  const logOdds = Math.log(x) + logRatio(df1, df2);
  if (Math.abs(logOdds) < FAR) return oddsTail(x * (df1 / df2), df1 / 2, df2 / 2, upper);
  const shape = (logOdds > 0 ? df2 : df1) / 2;
  const logTail = Math.min(logTailFactor(shape, df1, df2) - shape * Math.abs(logOdds), 0);
  return logOdds > 0 === upper ? Math.exp(logTail) : -Math.expm1(logTail);
}

function quantile(p: number, df1: number, df2: number, upper: boolean): number {
  const odds = oddsQuantile(p, df1 / 2, df2 / 2, upper);
  if (Math.abs(Math.log(odds)) < FAR) return odds * (df2 / df1);
  const shape = (odds > 1 ? df2 : df1) / 2;
  const logTail = odds > 1 === upper ? Math.log(p) : Math.log1p(-p);
  return Math.exp((Math.sign(odds - 1) * (logTailFactor(shape, df1, df2) - logTail)) / shape - logRatio(df1, df2));
}

/** The density at x. */
export function pdf(x: number, df1: number, df2: number): number {
  if (!arePositive(df1, df2)) return NaN;
  if (x === 0) return edgeDensity(df1 / 2, 1);
  const odds = x * (df1 / df2);
  if (!isPositive(odds)) return outside(x);
  return Math.exp(logBetaKernel(shareOf(odds), 1 / (1 + odds), df1 / 2, df2 / 2) - Math.log(x));
}

/** The probability of x or less. */
export function cdf(x: number, df1: number, df2: number): number {
  return arePositive(df1, df2) ? tail(x, df1, df2, false) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, df1: number, df2: number): number {
  return arePositive(df1, df2) ? tail(x, df1, df2, true) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, df1: number, df2: number): number {
  return arePositive(df1, df2) ? quantile(p, df1, df2, false) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, df1: number, df2: number): number {
  return arePositive(df1, df2) ? quantile(p, df1, df2, true) : NaN;
}

export function mean(df1: number, df2: number): number {
  return arePositive(df1, df2) ? df2 / Math.max(df2 - 2, 0) : NaN;
}

export function median(df1: number, df2: number): number {
  return inv(0.5, df1, df2);
}

export function mode(df1: number, df2: number): number {
  return arePositive(df1, df2) ? (Math.max(df1 - 2, 0) / df1) * (df2 / (df2 + 2)) : NaN;
}

export function variance(df1: number, df2: number): number {
  if (!arePositive(df1, df2)) return NaN;
  return df2 > 4 ? (2 * mean(df1, df2) ** 2 * ((df1 + df2 - 2) / df1)) / (df2 - 4) : Infinity;
}

/** A random draw. */
export function sample(df1: number, df2: number): number {
  return arePositive(df1, df2)
    ? Math.exp(logGammaVariate(df1 / 2) - logGammaVariate(df2 / 2) - logRatio(df1, df2))
    : NaN;
}
