import { checkLength } from '../errors.js';
import { binaryScale, largestMagnitude } from '../scaling.js';

/** Summing in blocks keeps the rounding of a million terms near that of a thousand, at no cost in speed. */
const BLOCK = 512;

/** The dot product of the entries from `start` on. */
export function dotFrom(a: ArrayLike<number>, b: ArrayLike<number>, start: number): number {
  let total = 0;
  for (let index = start; index < a.length;) {
    let block = 0;
    for (const end = Math.min(index + BLOCK, a.length); index < end; index++) block += a[index] * b[index];
    total += block;
  }
  return total;
}

/** Adds `factor` times `source` to `target`, in place, from `start` on. */
export function addMultiple(target: Float64Array, source: Float64Array, factor: number, start = 0): void {
  for (let index = start; index < target.length; index++) target[index] += factor * source[index];
}

export function divideInPlace(values: Float64Array, divisor: number): Float64Array {
  for (let index = 0; index < values.length; index++) values[index] /= divisor;
  return values;
}

/** Turns two vectors in their plane, in place. */
export function rotate(a: Float64Array, b: Float64Array, cosine: number, sine: number): void {
  for (let index = 0; index < a.length; index++) {
    const first = a[index];
    a[index] = cosine * first - sine * b[index];
    b[index] = sine * first + cosine * b[index];
  }
}

/** The sum of the products of matching entries. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  checkLength(b, a.length, 'The second vector');
  return dotFrom(a, b, 0);
}

/** The p-norm, Euclidean by default. It overflows or underflows only if the result does. */
export function norm(values: ArrayLike<number>, p = 2): number {
  if (!(p > 0)) return NaN;
  if (p === 2) {
    const squares = dotFrom(values, values, 0);
    if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  }
  const largest = largestMagnitude(values);
  if (p === Infinity || largest === 0 || !Number.isFinite(largest)) return largest;
  // Under a high power, only a largest entry of exactly 1 is sure to stay in range.
  const scale = p > 100 ? largest : binaryScale(largest);
  let total = 0;
  for (let index = 0; index < values.length; index++) total += Math.abs(values[index] / scale) ** p;
  return scale * total ** (1 / p);
}

/** The angle in radians, by Kahan's half-angle formula, which keeps its digits near 0 and π. NaN for a zero vector. */
export function angleBetween(a: ArrayLike<number>, b: ArrayLike<number>): number {
  checkLength(b, a.length, 'The second vector');
  const [first, second] = [a, b].map((vector) => divideInPlace(new Float64Array(vector), norm(vector)));
  const apart = norm(first.map((value, index) => value - second[index]));
  const together = norm(first.map((value, index) => value + second[index]));
  return 2 * Math.atan2(apart, together);
}
