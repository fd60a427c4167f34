// Making matrices, and taking them apart.
import { evenlySpaced } from '../../src/stats/histogram.js';
import { uniform } from '../../src/stats/random.js';
import { takingNumerals } from './numeric.js';
import {
  columnsOf,
  flatIfOneRow,
  isMatrix,
  rowsOf,
  type Either,
  type Matrix,
  type Rows,
  type Vector,
} from './shapes.js';

export type CellFunction = (value: number, row: number, column: number) => number;
type Entry = (row: number, column: number) => number;

function create(rows: number, entry: Entry): Matrix;
function create(rows: number, columns: number | undefined, entry: Entry): Matrix;
function create(rows: number, second: number | Entry | undefined, third?: Entry): Matrix {
  const [columns, entry] = typeof second === 'function' ? [rows, second] : [second ?? rows, third as Entry];
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => entry(row, column)));
}

function row(matrix: ArrayLike<Vector>, index: number): Vector;
function row(matrix: ArrayLike<Vector>, indexes: readonly number[]): Matrix;
function row(matrix: ArrayLike<Vector>, which: number | readonly number[]): Vector | Matrix {
  return typeof which === 'number' ? [...matrix[which]] : which.map((index) => [...matrix[index]]);
}

function alter(matrix: Either, change: CellFunction): Vector | Matrix {
  const rows = rowsOf(matrix);
  rows.forEach((cells, index) => cells.forEach((value, column) => (cells[column] = change(value, index, column))));
  return rows.length === 1 ? rows[0] : (matrix as Matrix);
}

function arange(...given: [end: number] | [start: number, end: number, step?: number]): Vector {
  const [start, end, step = 1] = given.length === 1 ? [0, given[0]] : given;
  const length = Math.ceil((end - start) / step);
  if (length === Infinity)
    throw new RangeError(
      `arange cannot go from ${start} to ${end} in steps of ${step}. Use finite ends and a step other than 0.`,
    );
  return Array.from({ length }, (_, index) => start + index * step).filter((value) =>
    step > 0 ? value < end : value > end,
  );
}

const rows = (matrix: Either): number => matrix.length || 1;
const cols = (matrix: Either): number => (isMatrix(matrix) ? matrix[0].length || 1 : 1);

export const core = {
  rows,
  cols,
  dimensions: (matrix: Either) => ({ rows: rows(matrix), cols: cols(matrix) }),
  row,
  rowa: (matrix: ArrayLike<Vector>, index: number): Vector => row(matrix, index),
  col: (matrix: Rows, which: number | readonly number[]): Matrix =>
    Array.from(matrix, (cells) => [which].flat().map((index) => cells[index])),
  cola: (matrix: Rows, index: number): Vector => Array.from(matrix, (cells) => cells[index]),
  diag: (matrix: Rows): Matrix => Array.from(matrix, (cells, index) => [cells[index]]).slice(0, cols(matrix)),
  antidiag: (matrix: Rows): Matrix =>
    Array.from(matrix, (cells, index) => [cells[cells.length - 1 - index]]).slice(0, cols(matrix)),
  diagonal: (values: ArrayLike<number>): Matrix =>
    create(values.length, (index, column) => (index === column ? values[index] : 0)),
  copy: (matrix: Either): Vector | Matrix =>
    isMatrix(matrix) ? Array.from(matrix, (cells) => Array.from(cells)) : Array.from(matrix),
  symmetric: (matrix: Either): boolean =>
    rowsOf(matrix).every(
      (cells, index, all) =>
        cells.length === all.length && cells.every((value, column) => value === all[column][index]),
    ),
  transpose: (matrix: Either): Vector | Matrix => flatIfOneRow(columnsOf(rowsOf(matrix))),
  map: (matrix: Either, change: CellFunction): Vector | Matrix =>
    flatIfOneRow(
      rowsOf(matrix).map((cells, index) => Array.from(cells, (value, column) => change(value, index, column))),
    ),
  alter,
  cumreduce: (matrix: Either, combine: (result: number, value: number) => number): Vector | Matrix =>
    flatIfOneRow(
      rowsOf(matrix).map((cells) => {
        let result = cells[0];
        return Array.from(cells, (value, column) => (column === 0 ? value : (result = combine(result, value))));
      }),
    ),
  clear: (matrix: Either): Vector | Matrix => alter(matrix, () => 0),
  create,
  zeros: (height: number, width?: number): Matrix => create(height, width, () => 0),
  ones: (height: number, width?: number): Matrix => create(height, width, () => 1),
  identity: (height: number, width?: number): Matrix =>
    create(height, width, (index, column) => Number(index === column)),
  rand: (height: number, width?: number): Matrix => create(height, width, () => uniform()),
  seq: takingNumerals(
    (start: number, end: number, count: number, change?: (value: number, index: number) => number): Vector =>
      evenlySpaced(start, end, count).map((value, index) => (change ? change(value, index) : value)),
  ),
  arange: takingNumerals(arange),
};

export const utils = {
  isArray: Array.isArray,
  isFunction: (value: unknown): boolean => typeof value === 'function',
  isNumber: Number.isFinite,
  calcRdx: (a: number, b: number): number =>
    Number(`1e${17 - (Math.trunc(Math.log10(Math.abs(Math.max(a, b)) || 1)) || 0)}`),
  toVector: (matrix: Either): Vector => rowsOf(matrix).flatMap((cells) => Array.from(cells)),
};
