// Student's t distribution, by its degrees of freedom, which may be Infinity.
import { oddsQuantile, oddsTail } from '../special/beta-odds.js';
import { standardDensity, standardNormal } from '../special/erf.js';
import { recentLogBeta } from '../special/incomplete-beta.js';
import { logRatio } from '../special/logarithms.js';
import { probit } from '../special/probit.js';
import { isProbability } from './domain.js';
import { normalVariate, spreadVariate } from './variates.js';

/** With more degrees of freedom than this, t is normal to the last digit. */
const NORMAL_FROM = 1e25;
/** Beyond this t / √dof the tail is a pure power, and further out the square would overflow. */
const FAR = 1e50;

/** ln(tail) + dof · ln(t / √dof), which is constant far out. */
const logTailFactor = (dof: number): number => -recentLogBeta(0.5, dof / 2) - Math.log(dof);

/** The density at x. */
export function pdf(x: number, dof: number): number {
  if (!(dof > 0)) return NaN;
  if (dof > NORMAL_FROM) return standardDensity(x);
  const root = Math.sqrt(dof);
  const logBase = Math.abs(x) > FAR * root ? logRatio(Math.abs(x), root) : Math.log1p((x * x) / dof) / 2;
  return Math.exp(-(dof + 1) * logBase - recentLogBeta(0.5, dof / 2)) / root;
}

/** The probability of x or less. */
export function cdf(x: number, dof: number): number {
  if (!(dof > 0)) return NaN;
  if (dof > NORMAL_FROM) return standardNormal(x);
  const root = Math.sqrt(dof);
  const tail =
    Math.abs(x) > FAR * root
      ? Math.exp(logTailFactor(dof) - dof * logRatio(Math.abs(x), root))
      : oddsTail((x * x) / dof, 0.5, dof / 2, true) / 2;
  return x > 0 ? 1 - tail : tail;
}

/** The probability of more than x. */
export function sf(x: number, dof: number): number {
  return cdf(-x, dof);
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, dof: number): number {
  if (!(dof > 0 && isProbability(p))) return NaN;
  if (dof > NORMAL_FROM || p === 0.5) return probit(p);
  if (p > 0.5) return -inv(1 - p, dof);
  const far = Math.exp((logTailFactor(dof) - Math.log(p)) / dof);
  if (far > FAR) return -far * Math.sqrt(dof);
  // The start is the power law in a heavy tail, and elsewhere the inverse of Wallace's (1959) normal approximation.
  const square = probit(p) ** 2;
  const guess = far > 3 ? far * far - 1 : Math.expm1((square / dof) * ((8 * dof + 3) / (8 * dof + 1)) ** 2);
  return -Math.sqrt(dof * oddsQuantile(2 * p, 0.5, dof / 2, true, guess));
}

/** The inverse of `sf`. */
export function isf(p: number, dof: number): number {
  return 0 - inv(p, dof);
}

export function mean(dof: number): number {
  return dof > 1 ? 0 : NaN;
}

export function median(dof: number): number {
  return dof > 0 ? 0 : NaN;
}

export { median as mode };

export function variance(dof: number): number {
  return dof === Infinity ? 1 : dof > 1 ? dof / Math.max(dof - 2, 0) : NaN;
}

/** A random draw. */
export function sample(dof: number): number {
  return dof > 0 ? normalVariate() / spreadVariate(dof) : NaN;
}
