import { mean } from './sum.js';

/** A number as `fraction × 2^exponent`, so that a product can pass through sizes that a double cannot hold. */
export interface Scaled {
  readonly fraction: number;
  readonly exponent: number;
}

export function toScaled(value: number): Scaled {
  const exponent = value !== 0 && Number.isFinite(value) ? Math.min(1023, Math.floor(Math.log2(Math.abs(value)))) : 0;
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

/** 1 when empty. It overflows only if the result does. */
export function product(values: ArrayLike<number>): number {
  let total = toScaled(1);
  for (let index = 0; index < values.length; index++) total = multiplyScaled(total, toScaled(values[index]));
  return fromScaled(total);
}

export function cumulativeProduct(values: ArrayLike<number>): number[] {
  let total = toScaled(1);
  return Array.from(values, (value) => fromScaled((total = multiplyScaled(total, toScaled(value)))));
}

/** NaN when empty, or when any value is negative. */
export function geometricMean(values: ArrayLike<number>): number {
  const estimate = Math.exp(mean(Float64Array.from(values, Math.log)));
  // A second round, on values near 1, wins back the digits that large logarithms cost.
  const correction = Math.exp(mean(Float64Array.from(values, (value) => Math.log(value / estimate))));
  return correction > 0 && correction < Infinity ? estimate * correction : estimate;
}
