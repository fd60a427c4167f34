import { perColumn, type Column } from './column.js';

export const hasValues = perColumn((column): boolean => {
  for (let row = 0; row < column.length; row++) if (!column.isMissing(row)) return true;
  return false;
});

/** Whether the column has numbers, and all pass the test. */
export function allValues(column: Column, test: (value: number) => boolean): boolean {
  return hasValues(column) && column.numbers.every((value) => Number.isNaN(value) || test(value));
}

/** Whether it has two different values. */
export const varies = perColumn((column): boolean => {
  let first: string | number | undefined;
  for (let row = 0; row < column.length; row++) {
    if (column.isMissing(row)) continue;
    const value = column.type === 'text' ? column.textAt(row) : column.numberAt(row);
    if ((first ??= value) !== value) return true;
  }
  return false;
});

const rising = new WeakMap<Float64Array, boolean>();

/** Whether each value is above the one before. The defaults and the query both ask this of x, so it is remembered. */
export function rises(values: Float64Array): boolean {
  if (!rising.has(values)) {
    let row = 1;
    while (row < values.length && values[row] > values[row - 1]) row++;
    rising.set(values, row >= values.length);
  }
  return rising.get(values) as boolean;
}

/** Whether each value is above the one before, or with `sign` -1 below it. Text never is. */
export function isRising({ type, numbers }: Column, sign = 1, mayTie = false): boolean {
  if (type !== 'text' && sign === 1 && !mayTie) return rises(numbers);
  for (let row = 1; type !== 'text' && row < numbers.length; row++) {
    const step = (numbers[row] - numbers[row - 1]) * sign;
    if (!(step > 0 || (mayTie && step === 0))) return false;
  }
  return type !== 'text';
}

/** Whether the values never fall, or never rise. */
export function isSorted(column: Column): boolean {
  return isRising(column, 1, true) || isRising(column, -1, true);
}
