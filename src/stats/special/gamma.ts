import { LOG_ROOT_TWO_PI, STIRLING_FROM, logGammaRatio, stirlingError } from './stirling.js';

/** ln Γ(x), for x ≥ 0. */
export function logGamma(x: number): number {
  if (!(x > 0 && x < Infinity)) return x >= 0 ? Infinity : NaN;
  if (x >= STIRLING_FROM) return (x - 0.5) * (Math.log(x) - 1) - 0.5 + LOG_ROOT_TWO_PI + stirlingError(x);
  // Measured from the zeros at 1 and 2, so that it stays accurate beside them.
  if (x < 0.5) return logGammaRatio(1, x) - Math.log(x);
  return x < 1.5 ? logGammaRatio(1, x - 1) : logGammaRatio(2, x - 2);
}

/** Γ(x). Infinity at 0, and NaN at the negative integers. */
export function gammaFunction(x: number): number {
  if (x === 0 || x > 172) return Infinity;
  let product = 1;
  if (Number.isInteger(x)) {
    for (let factor = 2; factor < x; factor++) product *= factor;
    return x > 0 ? product : NaN;
  }
  if (x < -0.5) {
    // Euler's reflection formula, with the sine's argument reduced exactly.
    const nearest = Math.round(x);
    const sine = Math.sin(Math.PI * (x - nearest)) * (nearest % 2 ? -1 : 1);
    return Math.PI / (sine * -x) / gammaFunction(-x);
  }
  for (; x < STIRLING_FROM; x++) product *= x;
  // The power overflows before Γ does, so it is taken in halves.
  const half = x ** (x / 2 - 0.25);
  return (half * Math.exp(-x) * half * Math.exp(LOG_ROOT_TWO_PI + stirlingError(x))) / product;
}

/** ln B(a, b), for positive a and b. */
export function logBeta(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  if (!(small > 0)) return NaN;
  if (large === Infinity) return -Infinity;
  if (small < STIRLING_FROM) return logGamma(small) - logGammaRatio(large, small);
  const error = stirlingError(a) + stirlingError(b) - stirlingError(a + b);
  const powers = (small - 0.5) * Math.log1p(large / small) + large * Math.log1p(small / large);
  return LOG_ROOT_TWO_PI - Math.log(large) / 2 - powers + error;
}

/** B(a, b), for positive a and b. */
export function betaFunction(a: number, b: number): number {
  return Math.exp(logBeta(a, b));
}
