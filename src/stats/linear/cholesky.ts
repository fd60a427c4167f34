import { buildMatrix, type Matrix, orderOf } from './matrix.js';

/** The lower triangular L with LLᵀ = A. Only A's lower triangle is read. L has NaN entries if A is indefinite. */
export function cholesky(matrix: Matrix): number[][] {
  const order = orderOf(matrix);
  const lower = buildMatrix(order, order, () => 0);
  for (let row = 0; row < order; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = matrix[row][column];
      for (let index = 0; index < column; index++) rest -= lower[row][index] * lower[column][index];
      lower[row][column] = row === column ? Math.sqrt(rest) : rest / lower[column][column];
    }
  }
  return lower;
}
