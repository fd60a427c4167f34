import { transposeMatrix } from '../../src/stats/linear/matrix.js';
import { leastSquares } from '../../src/stats/linear/qr.js';
import { svd } from '../../src/stats/linear/svd.js';
import { divideInPlace } from '../../src/stats/linear/vector.js';
import { deviations } from '../../src/stats/spread.js';
import { toNumber } from '../numerals.js';
import { numberColumns, requireNames } from './cells.js';
import { fail, isList, reasonOf, requireLists } from './errors.js';
import { appendCol } from './rows.js';
import type { ColumnSource, Fit, FitRequest, PcaOptions, Shared } from './types.js';

const labelOf = (columns: readonly ColumnSource[], position: number): string =>
  typeof columns[position] === 'string' ? `"${columns[position]}"` : `number ${position + 1} in the list`;

function numberMatrix(shared: Shared, columns: readonly ColumnSource[]): number[][] {
  if (!isList(columns) || columns.length === 0) fail('a model needs a list of one or more columns');
  requireNames(shared.data.rows, columns);
  const matrix = shared.submatrix(null, columns);
  if (matrix.length < columns.length)
    fail(`${columns.length} columns need at least as many data rows, but there are ${matrix.length}`);
  return matrix.map((row, index) =>
    row.map((cell, position) => {
      const value = toNumber(cell);
      if (Number.isFinite(value)) return value;
      return fail(
        `column ${labelOf(columns, position)} has "${String(cell)}" in row ${index + 1}, which is not a number`,
      );
    }),
  );
}

function fit(shared: Shared, [name, dep, indep]: FitRequest): Fit {
  try {
    return { name, dep, indep, beta: leastSquares(numberMatrix(shared, indep), numberMatrix(shared, [dep]).flat()) };
  } catch (thrown) {
    return { name, dep, indep, error: `CSV: ${reasonOf(thrown)}` };
  }
}

export function ols(shared: Shared, fits: readonly FitRequest[]): void {
  requireLists(fits, 'ols takes [[name, dep, indep], …]');
  for (const request of fits) shared.data.fit = { ...shared.data.fit, [request[0]]: fit(shared, request) };
}

export function pca(shared: Shared, indep: readonly ColumnSource[], given?: PcaOptions | null): void {
  const options = given ?? {};
  const { center, scale, ssc, trash } = options;
  const newcols = options.newcols ?? [];
  const matrix = numberMatrix(shared, indep);
  if (!isList(newcols) || newcols.length > indep.length)
    fail(`newcols must be a list of at most ${indep.length} names`);
  const C = shared.colAvg(matrix);
  const V = shared.colVar(matrix, ssc, !center);
  const adjusted = numberColumns(matrix).map((values, position) => {
    const column = center ? deviations(values) : Float64Array.from(values);
    if (!scale) return column;
    if (!(V[position] > 0 && V[position] < Infinity))
      fail(`pca cannot scale column ${labelOf(indep, position)}, whose variance is ${V[position]}. Leave it out`);
    return divideInPlace(column, Math.sqrt(V[position]));
  });
  const adjX = transposeMatrix(adjusted);
  const { u, s, v } = svd(adjX);
  newcols.forEach((name, component) =>
    appendCol(
      shared,
      String(name),
      u.map((row) => row[component] * s[component]),
    ),
  );
  if (trash) delete shared.data.pca;
  else shared.data.pca = { indep, options, C, V, mean: C, variance: V, adjX, svd: { U: u, S: s, V: v } };
}
