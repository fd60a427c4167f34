import { nullAsNaN } from './missing.js';
import { mean } from './sum.js';

export interface Centred {
  /** A copy of the values, less their mean. */
  values: Float64Array;
  mean: number;
  /** Subtracts the mean from another value, accurately even where the two nearly agree. */
  offset: (value: number) => number;
}

type MeanOf = (values: Float64Array) => number;

function subtractMean(values: Float64Array, meanOf: MeanOf): number {
  const middle = meanOf(values);
  for (let index = 0; index < values.length; index++) values[index] -= middle;
  return middle;
}

/**
 * Subtracts the mean in two parts, since for values like timestamps one double holds too few of its digits (the
 * corrected two-pass method; Chan, Golub and LeVeque, 1983).
 */
export function centre(given: ArrayLike<number>, meanOf: MeanOf = mean): Centred {
  const values = new Float64Array(given.length);
  values.set(nullAsNaN(given));
  const [coarse, fine] = [subtractMean(values, meanOf), subtractMean(values, meanOf)];
  return { values, mean: coarse + fine, offset: (value) => value - coarse - fine };
}
