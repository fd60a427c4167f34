import * as normal from '../../src/stats/distributions/normal.js';
import * as uniform from '../../src/stats/distributions/uniform.js';
import { variance } from '../../src/stats/spread.js';
import { mean, sumOfSquares } from '../../src/stats/sum.js';
import { columnIndex, numberColumns, numberize, sliceIndexes } from './cells.js';
import { fail, isList } from './errors.js';
import { fromTable } from './page.js';
import { parseCSV } from './parse.js';
import type { Dimensions, Row, Shared } from './types.js';

export type Members = Omit<Shared, 'data' | 'nextTask'>;

function forij<Cell>(dim: Dimensions | undefined, entry: (row: number, column: number) => Cell): Cell[][] {
  if (!isList(dim) || dim.length !== 2 || !dim.every((size) => Number.isInteger(size) && size >= 0))
    fail('dim must be [rows, columns], such as [3, 2]');
  if (typeof entry !== 'function') fail('func must be a function of the row and the column');
  return Array.from({ length: dim[0] }, (_, row) => Array.from({ length: dim[1] }, (_, column) => entry(row, column)));
}

/** What a shared object starts with. */
export const MEMBERS: Members & ThisType<Shared> = {
  submatrix(range, columns) {
    if (!isList(columns)) fail('columns must be a list of names, numbers or functions');
    const { rows } = this.data;
    const readers = columns.map((source): ((rowIndex: number, position: number, row: Row) => unknown) => {
      if (typeof source === 'function') return source.bind(this);
      if (typeof source === 'number') return () => source;
      const index = columnIndex(rows, source);
      return (_rowIndex, _position, row) => (index < 0 ? null : row[index]);
    });
    return sliceIndexes(rows, range?.[0] ?? 1, range?.[1]).map((index) =>
      readers.map((read, position) => read(index, position, rows[index])),
    );
  },
  col: (matrix, column) => matrix.map((row) => row[column]),
  colAvg: (matrix) => numberColumns(matrix).map(mean),
  colAvg2: (matrix) => numberColumns(matrix).map((values) => sumOfSquares(values) / values.length),
  colVar: (matrix, ssc, zeroMean) =>
    numberColumns(matrix).map((values) =>
      zeroMean ? sumOfSquares(values) / (values.length - (ssc ? 1 : 0)) : variance(values, { population: !ssc }),
    ),
  parseCSV,
  numberize,
  fromTable,
  forij,
  fill: (dim, value) => forij(dim, () => value),
  uniformRandomMatrix: (dim) => forij(dim, () => uniform.sample(0, 1)),
  normalRandomMatrix: (dim) => forij(dim, () => normal.sample(0, 1)),
  identityMatrix: (dim) => forij(dim, (row, column) => Number(row === column)),
  diagonalMatrix(diag) {
    if (!isList(diag)) fail('diag must be a list of numbers');
    return forij([diag.length, diag.length], (row, column) => (row === column ? diag[row] : 0));
  },
  specialNames: {
    '%U': ['uniformRandomMatrix', 'dim'],
    '%N': ['normalRandomMatrix', 'dim'],
    '%I': ['identityMatrix', 'dim'],
    '%D': ['diagonalMatrix', 'diag'],
    '%F': ['forij', 'dim', 'func'],
  },
};
