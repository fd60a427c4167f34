// The noncentral t distribution: that of (Z + shift) / √(χ² / dof), with Z standard normal.
import { standardDensity, standardNormal } from '../special/erf.js';
import { outside } from './domain.js';
import { overSpread } from './mixture.js';
import { normalVariate, spreadVariate } from './variates.js';

const isValid = (dof: number, shift: number): boolean => dof > 0 && Number.isFinite(shift);

/** The mean over the denominator. Unlike the usual series it has no negative terms, so tiny tails keep their digits. */
function average(value: (spread: number) => number, x: number, dof: number, shift: number): number {
  // The peak of the density's integrand is the root of a quadratic.
  const size = Math.hypot(x, Math.sqrt(dof));
  const pull = (x / size) * shift;
  const root = Math.hypot(pull, 2 * Math.sqrt(dof + 1));
  const scaled = pull > 0 ? (pull + root) / 2 : (2 * (dof + 1)) / (root - pull);
  return overSpread(
    value,
    dof,
    Math.min(scaled / size, Number.MAX_VALUE),
    1 / Math.hypot(scaled, Math.sqrt(dof + 1)),
    1e-11,
  );
}

/** The density at x. */
export function pdf(x: number, dof: number, shift: number): number {
  if (!isValid(dof, shift)) return NaN;
  return Number.isFinite(x)
    ? average((spread) => spread * standardDensity(x * spread - shift), x, dof, shift)
    : outside(x);
}

/** The probability of x or less. */
export function cdf(x: number, dof: number, shift: number): number {
  if (!isValid(dof, shift)) return NaN;
  if (!Number.isFinite(x)) return Math.max(Math.sign(x), 0);
  const side = x > shift ? -1 : 1;
  const tail = average((spread) => standardNormal(side * (x * spread - shift)), x, dof, shift);
  return x > shift ? 1 - tail : tail;
}

/** The probability of more than x. */
export function sf(x: number, dof: number, shift: number): number {
  return cdf(-x, dof, -shift);
}

/** A random draw. */
export function sample(dof: number, shift: number): number {
  return isValid(dof, shift) ? (normalVariate() + shift) / spreadVariate(dof) : NaN;
}
