import { nullAsNaN } from './missing.js';
import { mean } from './sum.js';

export interface Centred {
  /** A copy of the values, less their mean. */
  values: Float64Array;
  mean: number;
  /** Subtracts the mean from another value, accurately even where the two nearly agree. */
  offset: (value: number) => number;
}

function subtractMean(values: Float64Array): number {
  const middle = mean(values);
  for (let index = 0; index < values.length; index++) values[index] -= middle;
  return middle;
}

/**
 * Subtracts the mean in two parts, since for values like timestamps one double holds too few of its digits (the
 * corrected two-pass method; Chan, Golub and LeVeque, 1983).
 */
export function centre(given: ArrayLike<number>): Centred {
  const values = new Float64Array(given.length);
  values.set(nullAsNaN(given));
  const [coarse, fine] = [subtractMean(values), subtractMean(values)];
  return { values, mean: coarse + fine, offset: (value) => value - coarse - fine };
}
