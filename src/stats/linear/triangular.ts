import { checkLength } from '../errors.js';
import { type Matrix, orderOf } from './matrix.js';

/** Solves Ux = b by back substitution. Entries below the diagonal are not read. */
export function solveUpperTriangular(upper: Matrix, b: ArrayLike<number>): number[] {
  checkLength(b, orderOf(upper), 'The right-hand side');
  const x = Array.from(b);
  for (let row = x.length - 1; row >= 0; row--) {
    for (let column = row + 1; column < x.length; column++) x[row] -= upper[row][column] * x[column];
    x[row] /= upper[row][row];
  }
  return x;
}

/** Solves Lx = b by forward substitution. Entries above the diagonal are not read. */
export function solveLowerTriangular(lower: Matrix, b: ArrayLike<number>): number[] {
  checkLength(b, orderOf(lower), 'The right-hand side');
  const x = Array.from(b);
  for (let row = 0; row < x.length; row++) {
    for (let column = 0; column < row; column++) x[row] -= lower[row][column] * x[column];
    x[row] /= lower[row][row];
  }
  return x;
}
