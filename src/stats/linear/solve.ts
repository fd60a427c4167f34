import { checkLength, failure } from '../errors.js';
import { product } from '../product.js';
import { eliminate, type Elimination } from './lu.js';
import { type Matrix, plainRows, unitVectors, widthOf } from './matrix.js';
import { addMultiple, divideInPlace } from './vector.js';

/** Subtracts `factors[i]` times `rows[i]` for i from `start` to before `end`. Four at a time saves memory traffic. */
function subtractRows(
  target: Float64Array,
  rows: Float64Array[],
  factors: Float64Array,
  start: number,
  end: number,
): void {
  let index = start;
  for (; index + 3 < end; index += 4) {
    const [a, b, c, d] = [rows[index], rows[index + 1], rows[index + 2], rows[index + 3]];
    const [p, q, r, s] = [factors[index], factors[index + 1], factors[index + 2], factors[index + 3]];
    for (let at = 0; at < target.length; at++) target[at] -= p * a[at] + q * b[at] + r * c[at] + s * d[at];
  }
  for (; index < end; index++) addMultiple(target, rows[index], -factors[index]);
}

function substitute({ rows, permutation }: Elimination, right: Matrix): number[][] {
  checkLength(right, rows.length, 'The right-hand side');
  widthOf(right);
  const x = permutation.map((row) => new Float64Array(right[row]));
  for (let row = 0; row < x.length; row++) subtractRows(x[row], x, rows[row], 0, row);
  for (let row = x.length - 1; row >= 0; row--) {
    subtractRows(x[row], x, rows[row], row + 1, x.length);
    divideInPlace(x[row], rows[row][row]);
  }
  return plainRows(x);
}

function eliminateRegular(matrix: Matrix): Elimination {
  const elimination = eliminate(matrix);
  if (elimination.rows.some((row, index) => row[index] === 0)) {
    throw failure('singular', 'The matrix is singular: one of its rows is a combination of the others.');
  }
  return elimination;
}

/** The X with AX = B, which has entries that are not finite if A is singular. */
export function solveUnchecked(matrix: Matrix, right: Matrix): number[][] {
  return substitute(eliminate(matrix), right);
}

/** The x with Ax = b. Throws if A is singular. */
export function solve(matrix: Matrix, b: ArrayLike<number>): number[] {
  const column = Array.from(b, (value) => [value]);
  return substitute(eliminateRegular(matrix), column).flat();
}

/** Throws if the matrix is singular. */
export function inverse(matrix: Matrix): number[][] {
  return substitute(eliminateRegular(matrix), unitVectors(matrix.length));
}

export function determinant(matrix: Matrix): number {
  const { rows, sign } = eliminate(matrix);
  const value = sign * product(rows.map((row, index) => row[index]));
  // Adding 0 avoids −0.
  return (matrix.every((row) => Array.from(row).every(Number.isInteger)) ? Math.round(value) : value) + 0;
}
