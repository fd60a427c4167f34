import { diagonalize } from '../../src/stats/linear/eigen.js';
import * as linear from '../../src/stats/linear/index.js';
import type { IterationOptions } from '../../src/stats/linear/iterative.js';
import { combineMatrices, copyColumns, plainRows, unitVectors } from '../../src/stats/linear/matrix.js';
import { solveUnchecked } from '../../src/stats/linear/solve.js';
import { leadingComponents } from '../../src/stats/models/pca.js';

/** An array of rows, or a jStat instance. */
export type Rows = ArrayLike<ArrayLike<number>>;
/** A flat vector, an array of rows, or a jStat instance. */
export type Operand = ArrayLike<number> | Rows;
type Shaped = number[] | number[][];

const isFlat = (operand: Operand): operand is ArrayLike<number> => typeof operand[0] !== 'object';
const asColumn = (values: ArrayLike<number>): number[][] => Array.from(values, (value) => [value]);
const flatIfOneRow = (rows: number[][]): Shaped => (rows.length === 1 ? rows[0] : rows);
const numberIfOneEntry = (rows: number[][]): number | number[][] =>
  rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;

/** A flat vector counts as one row. */
export function rowsOf(operand: Operand | number): linear.Matrix {
  if (typeof operand === 'number') return [[operand]];
  return isFlat(operand) ? [operand] : Array.from(operand);
}

/** The entries of a flat vector, a single row or a single column. */
export function vectorOf(operand: Operand): ArrayLike<number> {
  const rows = rowsOf(operand);
  if (rows.length === 1) return rows[0];
  if (rows.every((row) => row.length === 1)) return rows.map((row) => row[0]);
  throw new RangeError(`Expected a vector, one row or one column, but got a ${rows.length}×${rows[0].length} matrix.`);
}

/** A flat vector counts as one column. */
const besideOf = (operand: Operand): linear.Matrix => (isFlat(operand) ? asColumn(operand) : rowsOf(operand));

const mapEntries = (a: Operand | number, change: (value: number) => number): Shaped =>
  flatIfOneRow(rowsOf(a).map((row) => Array.from(row, (value) => change(value))));

function entrywise(a: Operand | number, b: Operand | number, combine: (a: number, b: number) => number): Shaped {
  if (typeof b === 'number') return mapEntries(a, (value) => combine(value, b));
  return flatIfOneRow(combineMatrices(rowsOf(a), rowsOf(b), combine));
}

function multiply(a: Operand | number, b: Operand | number): number | Shaped {
  if (typeof a === 'number') return typeof b === 'number' ? a * b : multiply(b, a);
  if (typeof b === 'number') return mapEntries(a, (value) => value * b);
  const left = rowsOf(a);
  return numberIfOneEntry(linear.multiplyMatrices(left, left[0].length === 1 ? rowsOf(b) : besideOf(b)));
}

const inv = (a: Operand): number[][] => solveUnchecked(rowsOf(a), unitVectors(rowsOf(a).length));

function dot(a: Operand, b: Operand): number | number[] {
  const [left, right] = [rowsOf(a), rowsOf(b)];
  if (left.length === 1 || left[0].length === 1) return linear.dot(vectorOf(a), vectorOf(b));
  if (left.length !== right.length) throw new RangeError(`The matrices have ${left.length} and ${right.length} rows.`);
  return left.map((row, index) => linear.dot(row, right[index]));
}

function aug(a: Operand, b: Operand): number[][] {
  const [left, right] = [besideOf(a), besideOf(b)];
  if (left.length !== right.length) throw new RangeError(`The matrices have ${left.length} and ${right.length} rows.`);
  return left.map((row, index) => Array.from(row).concat(Array.from(right[index])));
}

/** Gives a solver's result the shape of its right-hand side: flat, or a column for each column. */
const shapedLikeRight =
  (solver: (matrix: linear.Matrix, b: ArrayLike<number>) => number[]) =>
  (a: Operand, b: Operand): Shaped => {
    const matrix = rowsOf(a);
    if (isFlat(b) || (b.length === 1 && matrix.length > 1)) return solver(matrix, vectorOf(b));
    return linear.transposeMatrix(copyColumns(rowsOf(b)).map((column) => solver(matrix, column)));
  };

const iterate = (a: Operand, b: Operand, start: Operand, options: IterationOptions): number[][] =>
  asColumn(linear.solveIteratively(rowsOf(a), vectorOf(b), { ...options, start: vectorOf(start) }));

/** jStat's static functions for vectors and matrices. */
export const linearAlgebra = {
  add: (a: Operand, b: Operand | number): Shaped => entrywise(a, b, (first, second) => first + second),
  subtract: (a: Operand, b: Operand | number): Shaped => entrywise(a, b, (first, second) => first - second),
  multiply,
  divide: (a: Operand, b: Operand | number): number | Shaped =>
    typeof b === 'number' ? mapEntries(a, (value) => value / b) : multiply(a, inv(b)),
  pow: (a: Operand, power: number): Shaped => mapEntries(a, (value) => value ** power),
  exp: (a: Operand): Shaped => mapEntries(a, Math.exp),
  log: (a: Operand): Shaped => mapEntries(a, Math.log),
  abs: (a: Operand): Shaped => mapEntries(a, Math.abs),
  dot,
  norm: (a: Operand, p?: number): number => linear.norm(rowsOf(a)[0], p),
  angle: (a: Operand, b: Operand): number => linear.angleBetween(rowsOf(a)[0], rowsOf(b)[0]),
  outer: (a: Operand, b: Operand): number | number[][] =>
    numberIfOneEntry(linear.outerProduct(vectorOf(a), vectorOf(b))),
  aug,
  det: (a: Operand): number => linear.determinant(rowsOf(a)),
  inv,
  gauss_elimination: (a: Operand, b: Operand): number[] => solveUnchecked(rowsOf(a), asColumn(vectorOf(b))).flat(),
  gauss_jordan: (a: Rows, b: Operand): number[][] => aug(unitVectors(a.length), solveUnchecked(rowsOf(a), besideOf(b))),
  lu(a: Operand): [number[][], number[][]] {
    const { l, u } = linear.lu(rowsOf(a), { pivoting: false });
    return [l, u];
  },
  cholesky: (a: Operand): number[][] => linear.cholesky(rowsOf(a)),
  QR(a: Operand): [number[][], number[][]] {
    const { q, r } = linear.qr(besideOf(a));
    return [q, r];
  },
  lstsq: shapedLikeRight(linear.leastSquares),
  triaUpSolve: shapedLikeRight(linear.solveUpperTriangular),
  triaLowSolve: shapedLikeRight(linear.solveLowerTriangular),
  gauss_jacobi: (a: Operand, b: Operand, start: Operand, tolerance: number): number[][] =>
    iterate(a, b, start, { method: 'jacobi', tolerance }),
  gauss_seidel: (a: Operand, b: Operand, start: Operand, tolerance: number): number[][] =>
    iterate(a, b, start, { tolerance }),
  SOR: (a: Operand, b: Operand, start: Operand, tolerance: number, relaxation: number): number[][] =>
    iterate(a, b, start, { tolerance, relaxation }),
  householder: (a: Operand): number[][] => linear.tridiagonalize(rowsOf(a)),
  jacobi(a: Operand): [number[][], number[]] {
    const { values, vectors } = diagonalize(rowsOf(a));
    return [linear.transposeMatrix(vectors), values];
  },
  PCA<Data extends Rows>(data: Data): [Data, number[], number[][], number[][]] {
    const variables = rowsOf(data);
    const { variances, loadings, scores } = leadingComponents(variables, variables.length, false);
    return [data, variances, loadings, plainRows(scores())];
  },
};
