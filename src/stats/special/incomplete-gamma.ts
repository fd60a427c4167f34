// The regions follow DiDonato and Morris (1986), "Computation of the incomplete gamma function ratios and their
// inverse". `upper` picks Q = 1 − P.
import { standardDensity, standardNormal } from './erf.js';
import { gammaFunction, logGamma } from './gamma.js';
import { type TailPoint, invertTail } from './invert.js';
import { polynomial } from './polynomial.js';
import { probit } from './probit.js';
import { STIRLING_FROM, deviance, logGammaRatio, stirlingError } from './stirling.js';

// Callers mostly ask about one shape many times.
let lastShape = 1;
let lastLogGamma = 0;

/** ln(x^a e^−x / Γ(a)), in Loader's (2000) form for a large shape. */
export function logGammaKernel(x: number, a: number): number {
  if (a >= STIRLING_FROM) return Math.log(a / (2 * Math.PI)) / 2 - stirlingError(a) - deviance(a, x);
  if (a !== lastShape) lastLogGamma = logGamma((lastShape = a));
  return a * Math.log(x) - x - lastLogGamma;
}

/** a P over the kernel, by its power series. */
function lowerSeries(x: number, a: number): number {
  let total = 1;
  for (let term = 1, n = 1; term > total * 1e-16; n++) total += term *= x / (a + n);
  return total;
}

/** The kernel over Q, by Legendre's continued fraction, summed as a series of the convergents' differences. */
function upperFraction(x: number, a: number): number {
  let denominator = x - a + 3;
  let ratio = 1 / denominator;
  let change = (a - 1) * ratio;
  let total = x - a + 1 + change;
  for (let n = 2; Math.abs(change) > total * 1e-16; n++) {
    const weight = n * ((a - n) * ratio);
    ratio = 1 / ((denominator += 2) + weight);
    total += change *= -weight * ratio;
  }
  return total;
}

/** Q for a small shape and a small x, where P is too near 1 to subtract. */
function smallShapeUpper(x: number, a: number): number {
  let total = 0;
  for (let term = 1, n = 1; n < 25; n++) total += (term *= -x / n) / (a + n);
  return -Math.expm1(a * Math.log(x) - logGammaRatio(1, a) + Math.log1p(a * total));
}

/** Temme (1979), "The asymptotic expansion of the incomplete gamma functions": for a large shape, with x near it. */
function uniformExpansion(x: number, a: number, upper: boolean): number {
  const z = Math.sign(x - a) * Math.sqrt(2 * deviance(a, x));
  const eta = z / Math.sqrt(a);
  const first = polynomial(
    [-571 / 261273600, 1 / 25515, -139 / 777600, 1 / 2835, 1 / 864, -2 / 135, 1 / 12, -1 / 3],
    eta,
  );
  const second = polynomial([1 / 4860, -77 / 77760, 1 / 378, -1 / 288, -1 / 540], eta);
  const third = polynomial([1 / 1296, -139 / 51840, 25 / 6048], eta);
  const rest = (standardDensity(z) / Math.sqrt(a)) * (first + (second + third / a) / a);
  return upper ? standardNormal(-z) + rest : standardNormal(z) - rest;
}

/** P(a, x) or Q(a, x), for a positive finite shape and any x. */
export function gammaTail(x: number, a: number, upper: boolean): number {
  if (!(x > 0 && x < Infinity)) return Number.isNaN(x) ? NaN : Number(x > 0 !== upper);
  if (a > 1e4 && Math.abs(x - a) < 0.1 * a) return uniformExpansion(x, a, upper);
  const logKernel = logGammaKernel(x, a);
  // Just above the mean the series is the quicker, and Q is still large enough to subtract.
  if (x > a + 1 && (x > a + 4 || a < 1)) {
    const tail = Math.exp(logKernel) / upperFraction(x, a);
    return upper ? tail : 1 - tail;
  }
  const tail = Math.exp(a < 1e-3 ? logKernel - Math.log(a) : logKernel) * (lowerSeries(x, a) / (a < 1e-3 ? 1 : a));
  if (a >= 1 || tail < 0.98) return upper ? 1 - tail : tail;
  return upper ? smallShapeUpper(x, a) : 1 - smallShapeUpper(x, a);
}

/** The x at which `gammaTail` is p. */
export function gammaQuantile(p: number, a: number, upper: boolean): number {
  if (!(p >= 0 && p <= 1)) return NaN;
  if (p > 0.5) return gammaQuantile(1 - p, a, !upper);
  if (p === 0) return upper ? Infinity : 0;
  // Wilson and Hilferty's (1931) cube, or where that fails the first term of the series.
  const root = 1 - 1 / (9 * a) + (upper ? -probit(p) : probit(p)) / (3 * Math.sqrt(a));
  const guess =
    root > 0.4 ? a * root * root * root : Math.exp(((upper ? Math.log1p(-p) : Math.log(p)) + logGamma(a + 1)) / a);
  if (a > 1e20) return guess;
  const at = (x: number): TailPoint => ({
    tail: gammaTail(x, a, upper),
    kernel: Math.exp(logGammaKernel(x, a)),
    bend: a - x,
  });
  return invertTail(at, p, upper, guess);
}

/** P(a, x), the regularised lower incomplete gamma function. */
export function regularizedGamma(a: number, x: number): number {
  return a > 0 && a < Infinity && x >= 0 ? gammaTail(x, a, false) : NaN;
}

/** The x at which P(a, x) is p. */
export function inverseRegularizedGamma(p: number, a: number): number {
  return a > 0 && a < Infinity ? gammaQuantile(p, a, false) : NaN;
}

/** γ(a, x), the lower incomplete gamma function. */
export function incompleteGamma(a: number, x: number): number {
  if (!(x >= 0 && x < 0.9 * a && a < Infinity)) return regularizedGamma(a, x) * gammaFunction(a);
  // Γ(a) can overflow, and P underflow, where their product does neither.
  return Math.exp(a * Math.log(x) - x + Math.log(lowerSeries(x, a) / a));
}
