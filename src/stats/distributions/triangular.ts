// The triangular distribution from low to high, with its peak between them.
import { isInterval, isProbability } from './domain.js';
import { openUniform } from './variates.js';

const isValid = (low: number, high: number, peak: number): boolean =>
  isInterval(low, high) && peak >= low && peak <= high;

/** The density at x. */
export function pdf(x: number, low: number, high: number, peak: number): number {
  if (!isValid(low, high, peak)) return NaN;
  if (x < low || x > high) return 0;
  const height = x === peak ? 1 : x < peak ? (x - low) / (peak - low) : (high - x) / (high - peak);
  return (2 * height) / (high - low);
}

/** The probability of x or less. */
export function cdf(x: number, low: number, high: number, peak: number): number {
  if (!isValid(low, high, peak)) return NaN;
  if (x <= low || x >= high) return Number(x >= high);
  if (x <= peak) return ((x - low) / (high - low)) * ((x - low) / (peak - low));
  const upper = ((high - x) / (high - low)) * ((high - x) / (high - peak));
  if (upper < 0.5) return 1 - upper;
  return (peak - low + (x - peak) * (1 + (high - x) / (high - peak))) / (high - low);
}

/** The probability of more than x. */
export function sf(x: number, low: number, high: number, peak: number): number {
  return cdf(-x, -high, -low, -peak);
}

/** The quantile: the inverse of `cdf`. */
export function inv(p: number, low: number, high: number, peak: number): number {
  if (!(isValid(low, high, peak) && isProbability(p))) return NaN;
  const width = high - low;
  const rising = (peak - low) / width;
  const falling = (high - peak) / width;
  if (p === 1) return high;
  // Measured from the nearest of the three corners, so that nothing cancels.
  if (p <= rising) {
    const root = Math.sqrt(p * rising);
    return root <= rising / 2 ? low + width * root : peak - (width * (rising - p)) / (1 + root / rising);
  }
  const root = Math.sqrt((1 - p) * falling);
  return root <= falling / 2 ? high - width * root : peak + (width * (p - rising)) / (1 + root / falling);
}

/** The inverse of `sf`. */
export function isf(p: number, low: number, high: number, peak: number): number {
  return 0 - inv(p, -high, -low, -peak);
}

export function mean(low: number, high: number, peak: number): number {
  return isValid(low, high, peak) ? (low + high + peak) / 3 : NaN;
}

export function median(low: number, high: number, peak: number): number {
  return inv(0.5, low, high, peak);
}

export function mode(low: number, high: number, peak: number): number {
  return isValid(low, high, peak) ? peak : NaN;
}

export function variance(low: number, high: number, peak: number): number {
  return isValid(low, high, peak) ? ((high - low) ** 2 + (peak - low) ** 2 + (high - peak) ** 2) / 36 : NaN;
}

/** A random draw. */
export function sample(low: number, high: number, peak: number): number {
  return inv(openUniform(), low, high, peak);
}
