import { polynomial } from './polynomial.js';

export const LOG_ROOT_TWO_PI = 0.9189385332046728;
/** From here up, the terms below give the error of Stirling's formula to full precision. */
export const STIRLING_FROM = 10;
/** B(2k) / (2k (2k − 1)) for the Bernoulli numbers B, from k = 7 down to 1. */
const TERMS = [
  0.00641025641025641, -0.0019175269175269176, 0.0008417508417508417, -0.0005952380952380953, 0.0007936507936507937,
  -0.002777777777777778, 0.08333333333333333,
];

/** ln Γ(x) less Stirling's formula, for x ≥ STIRLING_FROM. */
export function stirlingError(x: number): number {
  return polynomial(TERMS, 1 / (x * x)) / x;
}

/** ln Γ(x + step) − ln Γ(x), keeping its relative accuracy however small the step. */
export function logGammaRatio(x: number, step: number): number {
  let growth = 0;
  for (; x < STIRLING_FROM; x++) growth += (step / x) * (1 + growth);
  // Horner's rule on a divided difference gives the change in Stirling's error without subtracting.
  const from = 1 / x;
  const to = 1 / (x + step);
  let value = 0;
  let slope = 0;
  for (let index = 0; index < TERMS.length; index++) {
    slope = slope * to * to + value;
    value = value * from * from + TERMS[index];
  }
  const change = -step * from * to * (value + slope * to * (from + to));
  return (x + step - 0.5) * Math.log1p(step / x) + step * (Math.log(x) - 1) + change - Math.log1p(growth);
}

/** ln Γ(x + 2 step) − 2 ln Γ(x + step) + ln Γ(x), for x ≥ 1. */
export function logGammaCurvature(x: number, step: number): number {
  if (!(step < 0.1)) return logGammaRatio(x + step, step) - logGammaRatio(x, step);
  let total = 0;
  for (x += step; x < 200; x++) total -= Math.log1p(-((step / x) ** 2));
  // Taylor's series about the middle point, with the asymptotic series of ψ′ and ψ‴.
  const trigamma = polynomial([-1 / 30, 0, 1 / 6, 1 / 2, 1, 0], 1 / x);
  return total + step ** 2 * (trigamma + (step ** 2 * (2 + 3 / x)) / (12 * x ** 3));
}

/**
 * count · ln(count / expected) − excess, without cancellation: Loader (2000), "Fast and accurate computation of
 * binomial probabilities". Pass `excess` where it is known better than the subtraction gives it.
 */
export function deviance(count: number, expected: number, excess = count - expected): number {
  const ratio = excess / 2 / (count / 2 + expected / 2);
  if (!(Math.abs(ratio) < 0.35)) {
    const quotient = count / expected;
    return count * (quotient < Infinity ? Math.log(quotient) : Math.log(count) - Math.log(expected)) - excess;
  }
  let total = excess * ratio;
  let power = 2 * ratio * count;
  for (let odd = 3, previous = NaN; total !== previous && odd < 99; odd += 2) {
    previous = total;
    power *= ratio * ratio;
    total += power / odd;
  }
  return total;
}
