import { Column } from '../../src/table/column.js';
import { textColumn } from '../../src/table/from-values.js';
import { distinctNames, numberedName } from '../../src/table/names.js';
import { Table } from '../../src/table/table.js';
import { toNumber } from '../numerals.js';
import { requireNames, typed } from './cells.js';
import { fail } from './errors.js';
import type { ColumnSource, Shared } from './types.js';

export interface Series {
  /** Of the x and y columns. */
  readonly names: string[];
  readonly points: number[][];
}

export function seriesOf(shared: Shared, pair: readonly ColumnSource[]): Series {
  const { rows } = shared.data;
  if (pair.length !== 2) fail('each series of jqplot is an [x, y] pair of columns');
  let series: Series;
  if (pair.every((column) => typeof column === 'number')) {
    const points = rows.map((row) => pair.map((column) => toNumber(row[column])));
    // Row 0 is a point like any other, unless it holds names.
    const isNamed = pair.every((column) => typeof typed(rows.at(0)?.[column]) === 'string');
    const names = pair.map((column) => (isNamed ? String(rows[0][column]) : numberedName(column)));
    series = { names, points: points.slice(isNamed ? 1 : 0) };
  } else {
    requireNames(rows, pair);
    const names = pair.map((column, side) => (typeof column === 'string' ? column : 'xy'[side]));
    series = { names, points: shared.submatrix(null, pair).map((row) => row.map(toNumber)) };
  }
  if (series.points.length > 0 && !series.points.some(([x]) => Number.isFinite(x)))
    fail(`jqplot needs numbers for x, and "${series.names[0]}" has none`);
  return series;
}

function numberColumn(name: string, points: readonly number[][], side: number): Column {
  return new Column(name, 'number', { values: Float64Array.from(points, (point) => point[side]) });
}

/** A column for each series where they share their x, and otherwise a row for each point. */
export function chartData(
  series: readonly Series[],
  labels: readonly string[],
): { data: Table; x: string; y: string[]; series?: string } {
  const titles = [0, 1].map((side) => [...new Set(series.map(({ names }) => names[side]))].join(', '));
  const [x, y, owner] = distinctNames([...titles, 'series']);
  const [{ points: first }] = series;
  const sharesX = series.every(
    ({ points }) =>
      points.length === first.length && points.every(([position], row) => Object.is(position, first[row][0])),
  );
  if (sharesX && !labels.includes(x)) {
    const columns = series.map(({ points }, index) => numberColumn(labels[index], points, 1));
    return { data: new Table([numberColumn(x, first, 0), ...columns]), x, y: [...labels] };
  }
  const points = series.flatMap((each) => each.points);
  const owners = series.flatMap((each, index) => each.points.map(() => labels[index]));
  const names = textColumn(owner, owners.length, (row) => owners[row]);
  const data = new Table([numberColumn(x, points, 0), numberColumn(y, points, 1), names]);
  return { data, x, y: [y], series: owner };
}
