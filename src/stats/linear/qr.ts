import { checkLength, failure } from '../errors.js';
import { triangulate } from './householder.js';
import { buildMatrix, copyColumns, type Matrix, unitVectors } from './matrix.js';
import { solveUpperTriangular } from './triangular.js';
import { norm } from './vector.js';

/** A column counts as a combination of earlier ones if they leave less than this share of its length. */
export const RANK_TOLERANCE = 1e-13;

/** The thin factors: Q has orthonormal columns, and R is upper triangular with no negative diagonal entry. */
export function qr(matrix: Matrix): { q: number[][]; r: number[][] } {
  const { r, applyQ } = triangulate(copyColumns(matrix));
  const columns = unitVectors(r.length, matrix.length).map(applyQ);
  // Subtracting from 0 avoids −0.
  const signed = (value: number, index: number): number => (r[index][index] < 0 ? 0 - value : value);
  return {
    q: buildMatrix(matrix.length, r.length, (row, column) => signed(columns[column][row], column)),
    r: r.map((row, index) => row.map((value) => signed(value, index))),
  };
}

/** The x that minimises the length of Ax − b. Throws if A's columns are not independent. */
export function leastSquares(matrix: Matrix, b: ArrayLike<number>): number[] {
  checkLength(b, matrix.length, 'The right-hand side');
  const columns = copyColumns(matrix);
  const lengths = columns.map((column) => norm(column));
  const { r, applyTransposedQ } = triangulate(columns);
  const index = lengths.findIndex((length, at) => at >= r.length || Math.abs(r[at][at]) <= RANK_TOLERANCE * length);
  if (index >= 0) {
    const message = `The matrix is rank-deficient: column ${index} is zero or a combination of earlier ones. Remove it.`;
    throw failure('collinear', message, index);
  }
  return solveUpperTriangular(r, applyTransposedQ(new Float64Array(b)).subarray(0, r.length));
}
