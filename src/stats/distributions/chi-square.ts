// The chi-square distribution, by its degrees of freedom.
import * as gamma from './gamma.js';

/** The density at x. */
export function pdf(x: number, dof: number): number {
  return gamma.pdf(x, dof / 2, 2);
}

/** The probability of x or less. */
export function cdf(x: number, dof: number): number {
  return gamma.cdf(x, dof / 2, 2);
}

/** The probability of more than x. */
export function sf(x: number, dof: number): number {
  return gamma.sf(x, dof / 2, 2);
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, dof: number): number {
  return gamma.inv(p, dof / 2, 2);
}

/** The inverse of `sf`. */
export function isf(p: number, dof: number): number {
  return gamma.isf(p, dof / 2, 2);
}

export function mean(dof: number): number {
  return gamma.mean(dof / 2, 2);
}

export function median(dof: number): number {
  return gamma.median(dof / 2, 2);
}

export function mode(dof: number): number {
  return gamma.mode(dof / 2, 2);
}

export function variance(dof: number): number {
  return gamma.variance(dof / 2, 2);
}

/** A random draw. */
export function sample(dof: number): number {
  return gamma.sample(dof / 2, 2);
}
