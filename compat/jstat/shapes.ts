/** jStat takes a vector wherever it takes a matrix, and gives a matrix of one row back as a vector. */

export type Vector = number[];
export type Matrix = number[][];
export type Either = ArrayLike<number> | ArrayLike<number[]>;

export function isMatrix(value: Either): value is ArrayLike<number[]> {
  return typeof value[0] === 'object' && value[0] !== null;
}

/** The rows themselves, not copies. A vector is one row. */
export function rowsOf(value: Either): Matrix {
  return isMatrix(value) ? Array.from(value) : [value as Vector];
}

export function flatIfOneRow<Cell>(rows: Cell[][]): Cell[] | Cell[][] {
  return rows.length === 1 ? rows[0] : rows;
}

export function columnsOf(rows: Matrix): Matrix {
  return Array.from(rows[0] ?? [], (_, column) => rows.map((row) => row[column]));
}
