import { checkLength, failure } from '../errors.js';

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
