import { diagonalize } from '../../src/stats/linear/eigen.js';
import * as linear from '../../src/stats/linear/index.js';
import type { IterationOptions } from '../../src/stats/linear/iterative.js';
import { combineMatrices, copyColumns, plainRows, unitVectors } from '../../src/stats/linear/matrix.js';
import { solveUnchecked } from '../../src/stats/linear/solve.js';
import { leadingComponents } from '../../src/stats/models/pca.js';
import { core } from './core.js';
import { flatIfOneRow, isMatrix, rowsOf, vectorOf, type Either, type Rows } from './shapes.js';
import { allTakingNumerals } from './numeric.js';

type Shaped = number[] | number[][];

const asColumn = (values: ArrayLike<number>): number[][] => Array.from(values, (value) => [value]);
const numberIfOneEntry = (rows: number[][]): number | number[][] =>
  rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;

/** A flat vector counts as one column. */
const columnOrRows = (operand: Either): linear.Matrix => (isMatrix(operand) ? rowsOf(operand) : asColumn(operand));

const mapEntries = (a: Either | number, change: (value: number) => number): Shaped => core.map(rowsOf(a), change);

function entrywise(a: Either | number, b: Either | number, combine: (a: number, b: number) => number): Shaped {
  if (typeof b === 'number') return mapEntries(a, (value) => combine(value, b));
  return flatIfOneRow(combineMatrices(rowsOf(a), rowsOf(b), combine));
}

function multiply(a: Either | number, b: Either | number): number | Shaped {
  if (typeof a === 'number') return typeof b === 'number' ? a * b : multiply(b, a);
  if (typeof b === 'number') return mapEntries(a, (value) => value * b);
  const left = rowsOf(a);
  return numberIfOneEntry(linear.multiplyMatrices(left, left[0].length === 1 ? rowsOf(b) : columnOrRows(b)));
}

const inv = (a: Either): number[][] => solveUnchecked(rowsOf(a), unitVectors(rowsOf(a).length));

function checkHeights(left: linear.Matrix, right: linear.Matrix): void {
  if (left.length !== right.length) throw new RangeError(`The matrices have ${left.length} and ${right.length} rows.`);
}

function dot(a: Either, b: Either): number | number[] {
  const [left, right] = [rowsOf(a), rowsOf(b)];
  if (left.length === 1 || left[0].length === 1) return linear.dot(vectorOf(a), vectorOf(b));
  checkHeights(left, right);
  return left.map((row, index) => linear.dot(row, right[index]));
}

function aug(a: Either, b: Either): number[][] {
  const [left, right] = [columnOrRows(a), columnOrRows(b)];
  checkHeights(left, right);
  return left.map((row, index) => Array.from(row).concat(Array.from(right[index])));
}

/** Gives a solver's result the shape of its right-hand side: flat, or a column for each column. */
const shapedLikeRight =
  (solver: (matrix: linear.Matrix, b: ArrayLike<number>) => number[]) =>
  (a: Either, b: Either): Shaped => {
    const matrix = rowsOf(a);
    if (!isMatrix(b) || (b.length === 1 && matrix.length > 1)) return solver(matrix, vectorOf(b));
    return linear.transposeMatrix(copyColumns(rowsOf(b)).map((column) => solver(matrix, column)));
  };

const iterate = (a: Either, b: Either, start: Either, options: IterationOptions): number[][] =>
  asColumn(linear.solveIteratively(rowsOf(a), vectorOf(b), { ...options, start: vectorOf(start) }));

/** jStat's static functions for vectors and matrices. */
export const linearAlgebra = allTakingNumerals({
  add: (a: Either, b: Either | number): Shaped => entrywise(a, b, (first, second) => first + second),
  subtract: (a: Either, b: Either | number): Shaped => entrywise(a, b, (first, second) => first - second),
  multiply,
  divide: (a: Either, b: Either | number): number | Shaped =>
    typeof b === 'number' ? mapEntries(a, (value) => value / b) : multiply(a, inv(b)),
  pow: (a: Either, power: number): Shaped => mapEntries(a, (value) => value ** power),
  exp: (a: Either): Shaped => mapEntries(a, Math.exp),
  log: (a: Either): Shaped => mapEntries(a, Math.log),
  abs: (a: Either): Shaped => mapEntries(a, Math.abs),
  dot,
  norm: (a: Either, p?: number): number => linear.norm(rowsOf(a)[0], p),
  angle: (a: Either, b: Either): number => linear.angleBetween(rowsOf(a)[0], rowsOf(b)[0]),
  outer: (a: Either, b: Either): number | number[][] => numberIfOneEntry(linear.outerProduct(vectorOf(a), vectorOf(b))),
  aug,
  det: (a: Either): number => linear.determinant(rowsOf(a)),
  inv,
  gauss_elimination: (a: Either, b: Either): number[] => solveUnchecked(rowsOf(a), asColumn(vectorOf(b))).flat(),
  gauss_jordan: (a: Rows, b: Either): number[][] =>
    aug(unitVectors(a.length), solveUnchecked(rowsOf(a), columnOrRows(b))),
  lu(a: Either): [number[][], number[][]] {
    const { l, u } = linear.lu(rowsOf(a), { pivoting: false });
    return [l, u];
  },
  cholesky: (a: Either): number[][] => linear.cholesky(rowsOf(a)),
  QR(a: Either): [number[][], number[][]] {
    const { q, r } = linear.qr(columnOrRows(a));
    return [q, r];
  },
  lstsq: shapedLikeRight(linear.leastSquares),
  triaUpSolve: shapedLikeRight(linear.solveUpperTriangular),
  triaLowSolve: shapedLikeRight(linear.solveLowerTriangular),
  gauss_jacobi: (a: Either, b: Either, start: Either, tolerance: number): number[][] =>
    iterate(a, b, start, { method: 'jacobi', tolerance }),
  gauss_seidel: (a: Either, b: Either, start: Either, tolerance: number): number[][] =>
    iterate(a, b, start, { tolerance }),
  SOR: (a: Either, b: Either, start: Either, tolerance: number, relaxation: number): number[][] =>
    iterate(a, b, start, { tolerance, relaxation }),
  householder: (a: Either): number[][] => linear.tridiagonalize(rowsOf(a)),
  jacobi(a: Either): [number[][], number[]] {
    const { values, vectors } = diagonalize(rowsOf(a));
    return [linear.transposeMatrix(vectors), values];
  },
  PCA<Data extends Rows>(data: Data): [Data, number[], number[][], number[][]] {
    const variables = rowsOf(data);
    const { variances, loadings, scores } = leadingComponents(variables, variables.length, false);
    return [data, variances, loadings, plainRows(scores())];
  },
});
