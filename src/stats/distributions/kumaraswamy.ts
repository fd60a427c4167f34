// Kumaraswamy's distribution on [0, 1], by its two shapes.
import { logBeta } from '../special/gamma.js';
import { logComplement } from '../special/logarithms.js';
import { logGammaCurvature, logGammaRatio } from '../special/stirling.js';
import { arePositive, edgeDensity, edgeMode, isProbability, outside } from './domain.js';
import { openUniform } from './variates.js';

const logUpper = (x: number, alpha: number, beta: number): number =>
  beta * logComplement(alpha * Math.log(Math.min(Math.max(x, 0), 1)));

/** The density at x. */
export function pdf(x: number, alpha: number, beta: number): number {
  if (!arePositive(alpha, beta)) return NaN;
  if (x === 0) return edgeDensity(alpha, beta);
  if (x === 1) return edgeDensity(beta, alpha);
  if (!(x > 0 && x < 1)) return outside(x);
  return Math.exp(Math.log(alpha) + Math.log(beta) + (alpha - 1) * Math.log(x) + logUpper(x, alpha, beta - 1));
}

/** The probability of x or less. */
export function cdf(x: number, alpha: number, beta: number): number {
  return arePositive(alpha, beta) ? 0 - Math.expm1(logUpper(x, alpha, beta)) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, alpha: number, beta: number): number {
  return arePositive(alpha, beta) ? Math.exp(logUpper(x, alpha, beta)) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, alpha: number, beta: number): number {
  return arePositive(alpha, beta) && isProbability(p) ? Math.exp(logComplement(Math.log1p(-p) / beta) / alpha) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, alpha: number, beta: number): number {
  return arePositive(alpha, beta) && isProbability(p) ? Math.exp(logComplement(Math.log(p) / beta) / alpha) : NaN;
}

export function mean(alpha: number, beta: number): number {
  return arePositive(alpha, beta) ? beta * Math.exp(logBeta(1 + 1 / alpha, beta)) : NaN;
}

export function median(alpha: number, beta: number): number {
  return inv(0.5, alpha, beta);
}

export function mode(alpha: number, beta: number): number {
  if (!arePositive(alpha, beta)) return NaN;
  return alpha > 1 && beta > 1
    ? ((alpha - 1) / (alpha * (beta - 1) + (alpha - 1))) ** (1 / alpha)
    : edgeMode(alpha, beta);
}

export function variance(alpha: number, beta: number): number {
  if (!arePositive(alpha, beta)) return NaN;
  const step = 1 / alpha;
  // ln(E[X²] / E[X]²) is a difference of ln Γ in two directions. The shorter is taken without subtracting.
  const logExcess =
    beta < Math.min(step * step, 1)
      ? 2 * logGammaRatio(1 + step, beta) - logGammaRatio(1, beta) - logGammaRatio(1 + 2 * step, beta)
      : logGammaCurvature(1, step) - logGammaCurvature(1 + beta, step);
  return -Math.expm1(-logExcess) * beta * Math.exp(logBeta(1 + 2 / alpha, beta));
}

/** A random draw. */
export function sample(alpha: number, beta: number): number {
  return inv(openUniform(), alpha, beta);
}
