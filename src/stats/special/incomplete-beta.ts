// After DiDonato and Morris (1992), "Significant digit computation of the incomplete beta function ratios".
// Functions take both x and y = 1 − x, because a caller often knows the smaller one better than subtraction would.
import { standardNormal } from './erf.js';
import { logBeta } from './gamma.js';
import { STIRLING_FROM, deviance, logGammaRatio, stirlingError } from './stirling.js';

// Callers mostly ask about one pair of shapes many times.
let lastA = 1;
let lastB = 1;
let lastLogBeta = 0;

/** `logBeta`, remembering its last answer. */
export function recentLogBeta(a: number, b: number): number {
  if (a !== lastA || b !== lastB) lastLogBeta = logBeta((lastA = a), (lastB = b));
  return lastLogBeta;
}

/** ln x, from whichever of x and y = 1 − x holds more digits of it. */
export function logOfShare(x: number, y: number): number {
  return x > 0.5 ? Math.log1p(-y) : Math.log(x);
}

function betaDeviance(x: number, y: number, a: number, b: number): number {
  const excess = a * y - b * x;
  return deviance(a, (a + b) * x, excess) + deviance(b, (a + b) * y, -excess);
}

/** ln(x^a y^b / B(a, b)), in Loader's (2000) form for large shapes. */
export function logBetaKernel(x: number, y: number, a: number, b: number): number {
  if (Math.min(a, b) < STIRLING_FROM) return a * logOfShare(x, y) + b * logOfShare(y, x) - recentLogBeta(a, b);
  const error = stirlingError(a + b) - stirlingError(a) - stirlingError(b);
  return Math.log(((a / (a + b)) * b) / (2 * Math.PI)) / 2 + error - betaDeviance(x, y, a, b);
}

/** Whether x is below (a + 1) / (a + b + 2), where the continued fraction converges quickly. */
const isLow = (x: number, y: number, a: number, b: number): boolean => (b + 1) * x <= (a + 1) * y;

/** The kernel over I, by the paper's continued fraction, summed as a series of the convergents' differences. */
function fraction(x: number, y: number, a: number, b: number): number {
  const excess = a * y - b * x + 1;
  let total = (a / (a + 1)) * excess;
  let change = 0;
  let ratio = 0;
  for (let n = 1; n < 1e6; n++) {
    const inverse = 1 / (a + (2 * n - 1));
    const shared = n * ((b - n) * x * inverse);
    const numerator = (a + (n - 1)) * inverse * ((a + b + (n - 1)) * x) * shared;
    const weight = numerator * ratio;
    ratio = 1 / (n + shared + ((a + n) / (a + 2 * n + 1)) * (excess + n * (1 + y)) + weight);
    total += change = (n === 1 ? numerator : -weight * change) * ratio;
    if (!(Math.abs(change) > total * 1e-16)) break;
  }
  return total;
}

/** 1 − I by the power series, for a small a, where I is too near 1 to subtract. */
function smallShapeUpper(x: number, a: number, b: number): number {
  let total = 0;
  for (let term = 1, n = 1; Math.abs(term) > 1e-17 * Math.abs(total); n++)
    total += (term *= ((n - b) * x) / n) / (a + n);
  return -Math.expm1(a * Math.log(x) + logGammaRatio(b, a) - logGammaRatio(1, a) + Math.log1p(a * total));
}

/** I(x; a, b), or 1 − I if `upper`, for positive finite shapes and any x. */
export function betaTail(x: number, y: number, a: number, b: number, upper: boolean): number {
  if (!(x > 0 && y > 0)) return x <= 0 ? Number(upper) : y <= 0 ? Number(!upper) : NaN;
  if (!isLow(x, y, a, b)) return betaTail(y, x, b, a, !upper);
  if (a > 1e12 && b > 1e12 && betaDeviance(x, y, a, b) < 0.1) {
    // The fraction is slow here, and the first terms of Temme's (1987) uniform expansion are enough.
    const shift = (b - a) / (a + b) / (3 * Math.sqrt((a / (a + b)) * b));
    const z = Math.sign(b * x - a * y) * Math.sqrt(2 * betaDeviance(x, y, a, b)) + shift;
    return standardNormal(upper ? -z : z);
  }
  const kernel = Math.exp(logBetaKernel(x, y, a, b));
  const tail = kernel && kernel / fraction(x, y, a, b);
  if (!(tail > 0.98)) return upper ? 1 - tail : tail;
  return upper ? smallShapeUpper(x, a, b) : 1 - smallShapeUpper(x, a, b);
}

/** I(x; a, b), the regularised incomplete beta function. NaN outside [0, 1]. */
export function regularizedBeta(x: number, a: number, b: number): number {
  return x >= 0 && x <= 1 && a > 0 && b > 0 && a + b < Infinity ? betaTail(x, 1 - x, a, b, false) : NaN;
}

/** I(x; a, b) · a · B(a, b) / (x^a (1 − x)^b), the value of the classical continued fraction. */
export function betaContinuedFraction(x: number, a: number, b: number): number {
  const tail = regularizedBeta(x, a, b);
  if (Number.isNaN(tail)) return NaN;
  return isLow(x, 1 - x, a, b) ? a / fraction(x, 1 - x, a, b) : a * tail * Math.exp(-logBetaKernel(x, 1 - x, a, b));
}
