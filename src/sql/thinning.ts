import type { Bounds, Thinned } from '../query/remote.js';
import { Column } from '../table/column.js';
import { writtenDecimals } from '../table/decimals.js';
import { Table } from '../table/table.js';
import { sqlNumber } from './escape.js';
import { fieldIn, isPresent, literalFor, readColumn, storedValue, type Field, type Scope } from './fields.js';
import { over } from './groups.js';
import type { Run } from './select.js';

/** As much of a line or a cloud of points as its pixels can show. */

const within = (field: Field, [low, high]: Bounds): string[] => [
  `${field.sql} >= ${literalFor(field, low)}`,
  `${field.sql} <= ${literalFor(field, high)}`,
];

function partOf(field: Field, span: Bounds, parts: number): string {
  const [low, high] = span.map((end) => storedValue(field, end));
  return `least(floor((${field.sql} - ${sqlNumber(low)}) * ${sqlNumber(high > low ? parts / (high - low) : 0)}), ${parts - 1})`;
}

/** The named columns, in the order of the source. */
function tableOf(scope: Scope, names: readonly string[], read: (column: Column, field: Field) => Column): Column[] {
  return scope.columns
    .filter(({ name }) => names.includes(name))
    .map((column) => read(column, fieldIn(scope, column.name)));
}

/** This is M4 (Jugel and others, 2014): those four rows of each pixel draw the same line as all of its rows. */
export async function extremes(
  line: Thinned,
  span: Bounds,
  parts: number,
  scope: Scope,
  run: Run,
  signal: AbortSignal,
): Promise<Table> {
  const [x, ...ys] = [line.x, ...line.ys].map((name) => fieldIn(scope, name));
  const splits = line.splits.map((name) => fieldIn(scope, name).sql);
  const picks = [x, ...ys].flatMap((by) =>
    ['Min', 'Max'].map((end) => ({
      count: over('count', by, ''),
      of: (field: Field): string =>
        splits.includes(field.sql)
          ? field.sql
          : field === by
            ? over(end.toLowerCase(), by)
            : over(`arg${end}`, by, `${field.sql}, ${by.sql}`),
    })),
  );
  const values = [...splits, ...picks.flatMap(({ count, of }) => [count, ...[x, ...ys].map(of)])];
  const cells = await run({ values, where: within(x, span), groupBy: [...splits, partOf(x, span, parts)] }, signal);

  // One row is often picked twice, and a column with no values in a part picks none.
  const found = new Map<string, unknown[]>();
  const fields = [x, ...ys, ...line.splits.map((name) => fieldIn(scope, name))];
  for (const { count, of } of picks) {
    const columns = fields.map((field) => cells(of(field)));
    for (const [group, size] of cells(count).entries()) {
      const row = columns.map((column) => column[group]);
      if (Number(size) > 0) found.set(JSON.stringify(row), row);
    }
  }
  const rows = [...found.values()];
  const read = ({ name, style }: Column, field: Field): Column =>
    readColumn(
      name,
      field,
      rows.map((row) => row[fields.indexOf(field)]),
      style,
    );
  return new Table(tableOf(scope, [line.x, ...line.ys, ...line.splits], read));
}

export async function gridCells(
  cloud: Thinned,
  spans: readonly Bounds[],
  size: readonly number[],
  scope: Scope,
  run: Run,
  signal: AbortSignal,
): Promise<Table> {
  const axes = [cloud.x, cloud.ys[0]].map((name) => fieldIn(scope, name));
  const splits = cloud.splits.map((name) => fieldIn(scope, name).sql);
  const valueOf = ({ sql }: Field): string => (splits.includes(sql) ? sql : `avg(${sql})`);
  const cells = await run(
    {
      values: [...splits, ...axes.map(valueOf), 'count()'],
      where: axes.flatMap((field, place) => [isPresent(field), ...within(field, spans[place])]),
      groupBy: [...splits, ...axes.map((field, place) => partOf(field, spans[place], size[place]))],
    },
    signal,
  );
  const read = (column: Column, field: Field): Column => {
    const style =
      column.type === 'number' ? { ...column.style, decimals: writtenDecimals(column), isRounded: true } : column.style;
    return readColumn(column.name, field, cells(valueOf(field)), style);
  };
  const columns = tableOf(scope, [cloud.x, cloud.ys[0], ...cloud.splits], read);
  const counts = new Column(
    `${columns.map(({ name }) => name).join()} `,
    'number',
    { values: Float64Array.from(cells('count()'), Number) },
    { isGrouped: true },
  );
  return new Table([...columns, counts]);
}
