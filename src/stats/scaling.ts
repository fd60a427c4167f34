// Powers of two keep squares and products within the range of a double, and round nothing.

export function largestMagnitude(values: ArrayLike<number>): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, Math.abs(values[index]));
  return largest;
}

function exponentOf(size: number): number {
  // The logarithm of the largest doubles rounds up to 1024.
  return size > 0 && size < Infinity ? Math.min(1023, Math.floor(Math.log2(size))) : 0;
}

/** A power of two near `size`. 1 if `size` is 0 or not finite. */
export function binaryScale(size: number): number {
  return 2 ** exponentOf(size);
}

/** A number as `fraction × 2^exponent`, so that a product can pass through sizes that a double cannot hold. */
export interface Scaled {
  readonly fraction: number;
  readonly exponent: number;
}

export function toScaled(value: number): Scaled {
  const exponent = exponentOf(Math.abs(value));
  return { fraction: value / 2 ** exponent, exponent };
}

export function multiplyScaled(a: Scaled, b: Scaled): Scaled {
  const fraction = a.fraction * b.fraction;
  const carry = Math.abs(fraction) >= 2 ? 1 : 0;
  return { fraction: carry ? fraction / 2 : fraction, exponent: a.exponent + b.exponent + carry };
}

export function fromScaled({ fraction, exponent }: Scaled): number {
  if (fraction === 0 || !Number.isFinite(fraction)) return fraction;
  // In two steps, because the power alone may be out of range where the result is not.
  const half = Math.trunc(exponent / 2);
  return fraction * 2 ** half * 2 ** (exponent - half);
}
