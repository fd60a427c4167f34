// The beta distribution in terms of the odds x / (1 − x), which keep their digits at both ends.
import { betaTail, logBetaKernel, recentLogBeta } from './incomplete-beta.js';
import { type TailPoint, invertTail } from './invert.js';
import { probit } from './probit.js';

/** The x whose odds are given. */
export function shareOf(odds: number): number {
  return odds === Infinity ? 1 : odds / (1 + odds);
}

/** `betaTail` at the given odds. */
export function oddsTail(odds: number, a: number, b: number, upper: boolean): number {
  return odds <= 0 ? Number(upper) : betaTail(shareOf(odds), 1 / (1 + odds), a, b, upper);
}

function guessOdds(p: number, a: number, b: number, upper: boolean): number {
  // Paulson's (1942) normal approximation to the cube root of F, solved as a quadratic.
  const z = upper ? -probit(p) : probit(p);
  const top = 1 / (9 * a);
  const bottom = 1 / (9 * b);
  const leading = (1 - bottom) ** 2 - z * z * bottom;
  const root = ((1 - top) * (1 - bottom) + z * Math.sqrt(top * leading + bottom * (1 - top) ** 2)) / leading;
  if (leading > 0.2 && root > 0.4 && Math.max(top, bottom) < 0.3) return (a / b) * root * root * root;
  // Otherwise the first term of the series at one end.
  const shape = upper ? b : a;
  const share = Math.exp((Math.log(p) + Math.log(shape) + recentLogBeta(a, b)) / shape);
  if (!(share < 1)) return a / b;
  return upper ? (1 - share) / share : share / (1 - share);
}

/** The odds at which `oddsTail` is p. `guess` replaces the general starting point. */
export function oddsQuantile(p: number, a: number, b: number, upper: boolean, guess?: number): number {
  if (!(p >= 0 && p <= 1)) return NaN;
  if (p > 0.5) return oddsQuantile(1 - p, a, b, !upper, guess);
  if (p === 0) return upper ? Infinity : 0;
  if (p === 0.5 && a === b) return 1;
  const at = (odds: number): TailPoint => {
    const y = 1 / (1 + odds);
    const x = odds / (1 + odds);
    return { tail: betaTail(x, y, a, b, upper), kernel: Math.exp(logBetaKernel(x, y, a, b)), bend: a * y - b * x };
  };
  return invertTail(at, p, upper, guess ?? guessOdds(p, a, b, upper));
}

/** The x at which I(x; a, b) is p. */
export function inverseRegularizedBeta(p: number, a: number, b: number): number {
  return a > 0 && b > 0 && a + b < Infinity ? shareOf(oddsQuantile(p, a, b, false)) : NaN;
}
