// Tukey's studentized range of some means. Both parameters are at least 2, and dof may be Infinity.
import { standardDensity, standardNormal } from '../special/erf.js';
import { type TailPoint, invertTail } from '../special/invert.js';
import { probit } from '../special/probit.js';
import { isPositive, isProbability } from './domain.js';
import { integratePeak, overSpread } from './mixture.js';

const isValid = (means: number, dof: number): boolean => means >= 2 && means <= Number.MAX_SAFE_INTEGER && dof >= 2;

const TOLERANCE = 1e-8;

/** Roughly the median range of standard normal values. */
const typicalRange = (means: number): number => -2 * probit(0.63 / means);

/** A tail of the range of standard normal values, as an integral over the largest of them: Hartley (1942). */
function rangeTail(range: number, means: number, upper: boolean): number {
  if (range > 80) return Number(!upper);
  const others = means - 1;
  const allWithin = (top: number): number => {
    const middle = Math.abs(top - range / 2);
    // Subtraction would lose a narrow interval's digits.
    if (range < 1e-3) return (range * standardDensity(middle) * (1 + ((middle ** 2 - 1) * range ** 2) / 24)) ** others;
    const inner = middle - range / 2;
    const beyond = standardNormal(-middle - range / 2);
    if (inner > 0) return (standardNormal(-inner) - beyond) ** others;
    return Math.exp(others * Math.log1p(-standardNormal(inner) - beyond));
  };
  const someBeyond = (top: number): number => {
    const above = standardNormal(-top);
    const below = 1 - above;
    return (
      below &&
      -Math.exp(others * Math.log1p(-above)) *
        Math.expm1(others * Math.log1p(-Math.min(standardNormal(top - range) / below, 1)))
    );
  };
  const chance = upper ? someBeyond : allWithin;
  const typical = typicalRange(means);
  const centre = (upper ? Math.max(range, typical) : Math.min(range, typical)) / 2;
  const width = upper || range > typical ? 0.5 : 1 / Math.sqrt(means);
  return means * integratePeak((top) => standardDensity(top) * chance(top), centre, width, TOLERANCE);
}

function tail(x: number, means: number, dof: number, upper: boolean): number {
  if (!isPositive(x)) return Number.isNaN(x) ? NaN : Number(x > 0 !== upper);
  // Only the smaller tail is integrated.
  const typical = typicalRange(means);
  const high = x > typical;
  const peak = high
    ? Math.sqrt(1 + typical ** 2 / 2 / dof) / Math.hypot(1, x / Math.sqrt(2 * dof))
    : Math.min(Math.sqrt(1 + (means - 1) / dof), typical / x);
  const small = overSpread((spread) => rangeTail(x * spread, means, high), dof, peak, 0.5 / Math.sqrt(dof), TOLERANCE);
  return high === upper ? small : 1 - small;
}

function quantile(p: number, means: number, dof: number, upper: boolean): number {
  if (p > 0.5) return quantile(1 - p, means, dof, !upper);
  if (p === 0) return upper ? Infinity : 0;
  const at = (x: number): TailPoint => {
    const here = tail(x, means, dof, upper);
    return {
      tail: here,
      kernel: here * Math.abs(Math.log(tail(x * (1 + 1e-6), means, dof, upper) / here)) * 1e6,
      bend: NaN,
    };
  };
  return invertTail(at, p, upper, typicalRange(means));
}

/** The probability of x or less. */
export function cdf(x: number, means: number, dof: number): number {
  return isValid(means, dof) ? tail(x, means, dof, false) : NaN;
}

/** The probability of more than x. */
export function sf(x: number, means: number, dof: number): number {
  return isValid(means, dof) ? tail(x, means, dof, true) : NaN;
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, means: number, dof: number): number {
  return isValid(means, dof) && isProbability(p) ? quantile(p, means, dof, false) : NaN;
}

/** The inverse of `sf`. */
export function isf(p: number, means: number, dof: number): number {
  return isValid(means, dof) && isProbability(p) ? quantile(p, means, dof, true) : NaN;
}
