import { largestMagnitude } from '../scaling.js';
import { makeReflection, reflect } from './householder.js';
import { buildMatrix, copyColumns, copySymmetric, largestEntry, type Matrix, unitVectors } from './matrix.js';
import { rotate } from './vector.js';

/** Jacobi sweeps converge quadratically, in about ten. */
export const MOST_SWEEPS = 60;

export interface Eigensystem {
  values: number[];
  /** `vectors[i]` is the unit eigenvector of `values[i]`. */
  vectors: number[][];
}

/** The smaller rotation that diagonalises [[first, between], [between, second]] (Rutishauser 1966). */
export function jacobiRotation(first: number, second: number, between: number): { cosine: number; sine: number } {
  const ratio = (second / 2 - first / 2) / between;
  const tangent = (ratio > 0 ? 1 : -1) / (Math.abs(ratio) + Math.hypot(1, ratio));
  const cosine = 1 / Math.sqrt(1 + tangent * tangent);
  return { cosine, sine: tangent * cosine };
}

/** The vector or its negative, whichever has its largest entry positive. The first wins among near-ties. */
export function orient(vector: ArrayLike<number>): number[] {
  const entries = Array.from(vector);
  const nearlyLargest = largestMagnitude(entries) * (1 - 1e-9);
  const leader = entries.find((value) => Math.abs(value) >= nearlyLargest) ?? 0;
  return leader < 0 ? entries.map((value) => 0 - value) : entries;
}

/** The cyclic Jacobi method. The eigenvalues are in the order in which they end up on the diagonal. */
export function diagonalize(matrix: Matrix): Eigensystem {
  const rows = copySymmetric(matrix);
  const order = rows.length;
  if (!Number.isFinite(largestEntry(rows))) {
    return { values: rows.map(() => NaN), vectors: buildMatrix(order, order, () => NaN) };
  }
  const vectors = unitVectors(order);
  for (let sweep = 0, settled = false; sweep < MOST_SWEEPS && !settled; sweep++) {
    settled = true;
    for (let p = 0; p < order; p++) {
      for (let q = p + 1; q < order; q++) {
        const [first, second, between] = [rows[p][p], rows[q][q], rows[p][q]];
        if (Math.abs(between) <= Number.EPSILON * Math.sqrt(Math.abs(first)) * Math.sqrt(Math.abs(second))) continue;
        settled = false;
        const { cosine, sine } = jacobiRotation(first, second, between);
        rotate(vectors[p], vectors[q], cosine, sine);
        rotate(rows[p], rows[q], cosine, sine);
        rows[p][p] = first - (sine / cosine) * between;
        rows[q][q] = second + (sine / cosine) * between;
        rows[p][q] = rows[q][p] = 0;
        for (let row = 0; row < order; row++) {
          rows[row][p] = rows[p][row];
          rows[row][q] = rows[q][row];
        }
      }
    }
  }
  return { values: rows.map((row, index) => row[index]), vectors: vectors.map((vector) => Array.from(vector)) };
}

/** Puts the largest value first, and gives each vector a fixed sign. */
export function sortEigensystem(values: number[], vectors: Matrix): Eigensystem {
  const order = values.map((_, index) => index).sort((a, b) => values[b] - values[a]);
  return { values: order.map((index) => values[index]), vectors: order.map((index) => orient(vectors[index])) };
}

/** The eigenvalues of a symmetric matrix in descending order, and their eigenvectors. */
export function symmetricEigen(matrix: Matrix): Eigensystem {
  const { values, vectors } = diagonalize(matrix);
  return sortEigensystem(values, vectors);
}

/** A tridiagonal matrix with the same eigenvalues as a symmetric one, by Householder reflections. */
export function tridiagonalize(matrix: Matrix): number[][] {
  let rows = copySymmetric(matrix);
  const order = rows.length;
  for (let step = 0; step < order - 2; step++) {
    const reflection = makeReflection(rows[step].slice(), step + 1);
    for (const row of rows) reflect(reflection, row);
    rows = copyColumns(rows);
    for (const row of rows) reflect(reflection, row);
  }
  return buildMatrix(order, order, (row, column) =>
    Math.abs(row - column) > 1 ? 0 : rows[Math.min(row, column)][Math.max(row, column)],
  );
}
