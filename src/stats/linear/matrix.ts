import { checkLength } from '../errors.js';
import { largestMagnitude } from '../scaling.js';
import { addMultiple } from './vector.js';

/** An array of rows of equal length. */
export type Matrix = readonly ArrayLike<number>[];

/** The number of columns, after checking that every row has that many. */
export function widthOf(matrix: Matrix): number {
  const width = matrix.length > 0 ? matrix[0].length : 0;
  if (width === undefined) throw new TypeError('A matrix must be an array of rows, such as [[1, 2], [3, 4]].');
  for (const row of matrix) checkLength(row, width, 'Every row of the matrix');
  return width;
}

/** The number of rows, after checking that the matrix is square. */
export function orderOf(matrix: Matrix): number {
  const width = widthOf(matrix);
  if (width !== matrix.length) throw new RangeError(`The matrix must be square, but is ${matrix.length}×${width}.`);
  return width;
}

export function buildMatrix(height: number, width: number, entry: (row: number, column: number) => number): number[][] {
  const rows: number[][] = [];
  for (let row = 0; row < height; row++) {
    const values = new Array<number>(width);
    for (let column = 0; column < width; column++) values[column] = entry(row, column);
    rows.push(values);
  }
  return rows;
}

export function copyRows(matrix: Matrix): Float64Array[] {
  return matrix.map((row) => new Float64Array(row));
}

export function copyColumns(matrix: Matrix): Float64Array[] {
  return Array.from({ length: widthOf(matrix) }, (_, column) =>
    new Float64Array(matrix.length).map((_, row) => matrix[row][column]),
  );
}

export function plainRows(rows: Matrix): number[][] {
  return buildMatrix(rows.length, widthOf(rows), (row, column) => rows[row][column]);
}

/** The first `count` rows of an identity matrix. */
export function unitVectors(count: number, length = count): Float64Array[] {
  return Array.from({ length: count }, (_, index) => new Float64Array(length).fill(1, index, index + 1));
}

export function largestEntry(matrix: Matrix): number {
  return largestMagnitude(matrix.map(largestMagnitude));
}

/** A copy of a matrix that is symmetric but for rounding, made exactly so. */
export function copySymmetric(matrix: Matrix): Float64Array[] {
  const order = orderOf(matrix);
  const tolerance = 1e-8 * largestEntry(matrix);
  const rows = copyRows(matrix);
  for (let row = 0; row < order; row++) {
    for (let column = 0; column < row; column++) {
      const gap = rows[row][column] - rows[column][row];
      if (Math.abs(gap) > tolerance) {
        throw new RangeError(`The matrix must be symmetric, but [${row}][${column}] differs from [${column}][${row}].`);
      }
      rows[row][column] = rows[column][row] += gap / 2;
    }
  }
  return rows;
}

/** Applies `combine` to the matching entries of two matrices of one shape. */
export function combineMatrices(a: Matrix, b: Matrix, combine: (a: number, b: number) => number): number[][] {
  const width = widthOf(a);
  if (b.length !== a.length || widthOf(b) !== width) {
    throw new RangeError(
      `The matrices must have one shape, but are ${a.length}×${width} and ${b.length}×${widthOf(b)}.`,
    );
  }
  return buildMatrix(a.length, width, (row, column) => combine(a[row][column], b[row][column]));
}

export function addMatrices(a: Matrix, b: Matrix): number[][] {
  return combineMatrices(a, b, (first, second) => first + second);
}

export function subtractMatrices(a: Matrix, b: Matrix): number[][] {
  return combineMatrices(a, b, (first, second) => first - second);
}

export function scaleMatrix(matrix: Matrix, factor: number): number[][] {
  return buildMatrix(matrix.length, widthOf(matrix), (row, column) => factor * matrix[row][column]);
}

export function transposeMatrix(matrix: Matrix): number[][] {
  return buildMatrix(widthOf(matrix), matrix.length, (row, column) => matrix[column][row]);
}

export function multiplyMatrices(a: Matrix, b: Matrix): number[][] {
  const [inner, width] = [widthOf(a), widthOf(b)];
  if (inner !== b.length) {
    throw new RangeError(`A ${a.length}×${inner} matrix can only multiply one with ${inner} rows, not ${b.length}.`);
  }
  const right = copyRows(b);
  const total = new Float64Array(width);
  return a.map((row) => {
    total.fill(0);
    for (let index = 0; index < inner; index++) addMultiple(total, right[index], row[index]);
    return Array.from(total);
  });
}

export function outerProduct(a: ArrayLike<number>, b: ArrayLike<number>): number[][] {
  return buildMatrix(a.length, b.length, (row, column) => a[row] * b[column]);
}
