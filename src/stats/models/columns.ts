import { checkLength, failure } from '../linear/errors.js';
import { mean } from '../sum.js';

/** Checks that a column has the right length and only finite numbers. */
export function checkColumn(values: ArrayLike<number>, length: number, name: string): void {
  checkLength(values, length, name);
  for (let row = 0; row < length; row++) {
    if (!Number.isFinite(values[row])) {
      throw failure(
        'not-finite',
        `${name} has ${values[row]} at index ${row}. Leave out rows that are not finite numbers.`,
      );
    }
  }
}

export interface Centred {
  /** A copy of the values, less their mean. */
  values: Float64Array;
  mean: number;
  /** Subtracts the mean from another value. */
  offset: (value: number) => number;
}

/** Subtracts the mean in two parts, since for values like timestamps one double holds too few of its digits. */
export function centre(column: ArrayLike<number>): Centred {
  const values = new Float64Array(column);
  const [coarse, fine] = [subtractMean(values), subtractMean(values)];
  return { values, mean: coarse + fine, offset: (value) => value - coarse - fine };
}

function subtractMean(values: Float64Array): number {
  const middle = mean(values);
  for (let row = 0; row < values.length; row++) values[row] -= middle;
  return middle;
}

/** A column measured from zero. */
export function uncentred(column: ArrayLike<number>): Centred {
  return { values: new Float64Array(column), mean: 0, offset: (value) => value };
}
