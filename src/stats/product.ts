import { nullAsNaN } from './missing.js';
import { fromScaled, multiplyScaled, toScaled } from './scaling.js';
import { mean } from './sum.js';

/** 1 when empty. It overflows only if the result does. */
export function product(given: ArrayLike<number>): number {
  const values = nullAsNaN(given);
  let total = toScaled(1);
  for (let index = 0; index < values.length; index++) total = multiplyScaled(total, toScaled(values[index]));
  return fromScaled(total);
}

export function cumulativeProduct(values: ArrayLike<number>): number[] {
  let total = toScaled(1);
  return Array.from(nullAsNaN(values), (value) => fromScaled((total = multiplyScaled(total, toScaled(value)))));
}

/** NaN when empty, or when any value is negative. */
export function geometricMean(values: ArrayLike<number>): number {
  const estimate = Math.exp(mean(Float64Array.from(nullAsNaN(values), Math.log)));
  // A second round, on values near 1, wins back the digits that large logarithms cost.
  const correction = Math.exp(mean(Float64Array.from(values, (value) => Math.log(value / estimate))));
  return correction > 0 && correction < Infinity ? estimate * correction : estimate;
}
