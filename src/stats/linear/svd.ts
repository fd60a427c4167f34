import { binaryScale } from '../scaling.js';
import { type Eigensystem, jacobiRotation, MOST_SWEEPS, sortEigensystem } from './eigen.js';
import { triangulate } from './householder.js';
import { copyColumns, largestEntry, type Matrix, multiplyMatrices, transposeMatrix, unitVectors } from './matrix.js';
import { qr } from './qr.js';
import { divideInPlace, dot, norm, rotate } from './vector.js';

/** A squared length, relative to the largest entry, below which a column is taken for zero. */
const NEGLIGIBLE = 1e-280;

/**
 * A singular value and a right singular vector for each of the columns, which are overwritten.
 * This is the one-sided Jacobi method (Hestenes 1958), run on the small triangular factor.
 */
export function singularSystem(tallColumns: Float64Array[]): Eigensystem {
  const { r } = triangulate(tallColumns);
  const scale = binaryScale(largestEntry(r));
  const columns = copyColumns(r).map((column) => divideInPlace(column, scale));
  const vectors = unitVectors(columns.length);
  const tolerance = Number.EPSILON * Math.sqrt(r.length);
  for (let sweep = 0, settled = false; sweep < MOST_SWEEPS && !settled; sweep++) {
    settled = true;
    for (let p = 0; p < columns.length; p++) {
      for (let q = p + 1; q < columns.length; q++) {
        const [a, b] = [columns[p], columns[q]];
        const [first, second, between] = [dot(a, a), dot(b, b), dot(a, b)];
        if (Math.min(first, second) < NEGLIGIBLE) continue;
        if (Math.abs(between) <= tolerance * Math.sqrt(first) * Math.sqrt(second)) continue;
        if (!Number.isNaN(between)) settled = false;
        const { cosine, sine } = jacobiRotation(first, second, between);
        rotate(a, b, cosine, sine);
        rotate(vectors[p], vectors[q], cosine, sine);
      }
    }
  }
  const values = columns.map((column) => scale * norm(column));
  return sortEigensystem(values, vectors);
}

/** The thin singular value decomposition A = U·diag(s)·Vᵀ, with s descending. U and V have orthonormal columns. */
export function svd(matrix: Matrix): { u: number[][]; s: number[]; v: number[][] } {
  if (matrix.length > 0 && matrix.length < matrix[0].length) {
    const { u, s, v } = svd(transposeMatrix(matrix));
    return { u: v, s, v: u };
  }
  const { values, vectors } = singularSystem(copyColumns(matrix));
  const v = transposeMatrix(vectors);
  // AV is U·diag(s). Unlike a division by s, QR gives orthonormal columns where s is zero too.
  return { u: qr(multiplyMatrices(matrix, v)).q, s: values, v };
}
