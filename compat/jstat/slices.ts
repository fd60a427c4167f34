import { core } from './core.js';
import { isMatrix, type Matrix, type Vector } from './shapes.js';

/** An index, which drops that dimension, or a range with NumPy's rules. Left out, it is the whole dimension. */
type Key = number | { readonly start?: number; readonly end?: number; readonly step?: number } | undefined;

interface Keys {
  readonly row?: Key;
  readonly col?: Key;
}

function indexesFor(key: Key, length: number): number[] {
  const fromEnd = (index: number): number => (index < 0 ? index + length : index);
  if (typeof key === 'number') return [fromEnd(key)];
  const { start, end, step = 1 } = key ?? {};
  const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
  const bounded = (index: number | undefined, otherwise: number): number =>
    index === undefined ? otherwise : Math.max(least, Math.min(most, fromEnd(index)));
  if (step === 0) throw new RangeError('A slice cannot have a step of 0. Use a whole number above or below it.');
  return core.arange(bounded(start, step > 0 ? least : most), bounded(end, step > 0 ? most : least), step);
}

export function slice(matrix: ArrayLike<number[]>, { row, col }: Keys = {}): number | Vector | Matrix {
  const rows = indexesFor(row, matrix.length).map((index) =>
    indexesFor(col, matrix[index].length).map((column) => matrix[index][column]),
  );
  if (typeof col !== 'number') return typeof row === 'number' ? rows[0] : rows;
  return typeof row === 'number' ? rows[0][0] : rows.flat();
}

/** The values as rows, copied because they may be rows of the matrix itself. A vector is a column, or else every row. */
function spreadOver(slots: Matrix, values: number | Vector | Matrix, isColumn: boolean): Matrix {
  if (typeof values === 'number') return slots.map((cells) => cells.map(() => values));
  if (isMatrix(values)) return values.map((cells) => [...cells]);
  return isColumn ? values.map((value) => [value]) : slots.map(() => [...values]);
}

/** `values` has the shape that `slice` would give. A lone number fills the whole slice. */
export function sliceAssign<Rows extends ArrayLike<number[]>>(
  matrix: Rows,
  { row, col }: Keys,
  values: number | Vector | Matrix,
): Rows {
  const rows = indexesFor(row, matrix.length);
  const columns = rows.map((index) => indexesFor(col, matrix[index].length));
  const given = spreadOver(columns, values, typeof col === 'number');
  if (columns.some((indexes, down) => !(given[down]?.length >= indexes.length)))
    throw new RangeError(`The slice is ${rows.length}×${columns[0].length}. Give a value for each of its entries.`);
  rows.forEach((index, down) =>
    columns[down].forEach((column, across) => (matrix[index][column] = given[down][across])),
  );
  return matrix;
}
