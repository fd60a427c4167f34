import { buildMatrix, copyRows, type Matrix, orderOf } from './matrix.js';
import { addMultiple } from './vector.js';

export interface Elimination {
  /** U on and above the diagonal, and below it L without its diagonal of ones. */
  rows: Float64Array[];
  /** The original index of each row. */
  permutation: number[];
  /** −1 after an odd number of exchanges, else 1. */
  sign: number;
}

/** Earlier steps magnify rounding, so this allows for more than one subtraction's worth. */
const CANCELLATION = 128 * Number.EPSILON;

/** Whether an entry is no larger than the rounding of the terms that were subtracted from it. */
function isRoundingError(rows: Float64Array[], row: number, step: number): boolean {
  let subtracted = 0;
  for (let index = 0; index < step; index++) subtracted += Math.abs(rows[row][index] * rows[index][step]);
  return Math.abs(rows[row][step]) < CANCELLATION * subtracted;
}

/** The row with the largest entry in this column. Rounding errors are zeroed, so that a singular matrix shows as one. */
function choosePivot(rows: Float64Array[], step: number): number {
  for (;;) {
    let best = step;
    for (let row = step + 1; row < rows.length; row++) {
      if (Math.abs(rows[row][step]) > Math.abs(rows[best][step])) best = row;
    }
    if (rows[best][step] === 0 || !isRoundingError(rows, best, step)) return best;
    rows[best][step] = 0;
  }
}

/** Gaussian elimination. */
export function eliminate(matrix: Matrix, pivoting = true): Elimination {
  const order = orderOf(matrix);
  const rows = copyRows(matrix);
  const permutation = rows.map((_, index) => index);
  let sign = 1;
  for (let step = 0; step < order; step++) {
    const pivot = pivoting ? choosePivot(rows, step) : step;
    if (pivot !== step) {
      [rows[step], rows[pivot]] = [rows[pivot], rows[step]];
      [permutation[step], permutation[pivot]] = [permutation[pivot], permutation[step]];
      sign = -sign;
    }
    for (let row = step + 1; row < order; row++) {
      if (rows[row][step] === 0) continue;
      rows[row][step] /= rows[step][step];
      addMultiple(rows[row], rows[step], -rows[row][step], step + 1);
    }
  }
  return { rows, permutation, sign };
}

export interface LuFactors {
  l: number[][];
  u: number[][];
  /** Row i of LU is row `permutation[i]` of the matrix. */
  permutation: number[];
}

/** Unit lower and upper triangular factors, with partial pivoting unless it is turned off. */
export function lu(matrix: Matrix, { pivoting = true }: { pivoting?: boolean } = {}): LuFactors {
  const { rows, permutation } = eliminate(matrix, pivoting);
  const order = rows.length;
  return {
    l: buildMatrix(order, order, (row, column) => (row > column ? rows[row][column] : Number(row === column))),
    u: buildMatrix(order, order, (row, column) => (row > column ? 0 : rows[row][column])),
    permutation,
  };
}
