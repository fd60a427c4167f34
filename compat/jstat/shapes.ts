// jStat takes a vector wherever it takes a matrix, and gives a matrix of one row back as a vector.

export type Vector = number[];
export type Matrix = number[][];
/** An array of rows, or a jStat instance. */
export type Rows = ArrayLike<ArrayLike<number>>;
/** A flat vector, an array of rows, or a jStat instance. */
export type Either = ArrayLike<number> | Rows;

export function isMatrix(value: Either): value is Rows {
  return typeof value[0] === 'object' && value[0] !== null;
}

/** The rows themselves, not copies. A vector is one row, and a number one entry. */
export function rowsOf(value: Either | number): Matrix {
  if (typeof value === 'number') return [[value]];
  return (isMatrix(value) ? Array.from(value) : [value]) as Matrix;
}

/** The entries of a flat vector, a single row or a single column. */
export function vectorOf(value: Either): ArrayLike<number> {
  const rows = rowsOf(value);
  if (rows.length === 1) return rows[0];
  if (rows.every((row) => row.length === 1)) return rows.map((row) => row[0]);
  throw new RangeError(`Expected a vector, one row or one column, but got a ${rows.length}×${rows[0].length} matrix.`);
}

export function flatIfOneRow<Cell>(rows: Cell[][]): Cell[] | Cell[][] {
  return rows.length === 1 ? rows[0] : rows;
}

export function columnsOf(rows: Matrix): Matrix {
  return Array.from(rows[0] ?? [], (_, column) => rows.map((row) => row[column]));
}
