import { isRanged, summaryTable, type Key, type Needs } from '../query/needs.js';
import type { Column } from '../table/column.js';
import { writtenDecimals } from '../table/decimals.js';
import { requireColumn } from '../table/names.js';
import { NeedsRows, type PartName, type Parts } from '../table/summary.js';
import { Table } from '../table/table.js';
import { sqlNumber } from './escape.js';
import {
  fieldIn,
  isPresent,
  readColumn,
  readValue,
  storedValue,
  whenPresent,
  type Field,
  type Scope,
} from './fields.js';
import type { Run } from './select.js';
import { periodKey } from './times.js';

/** A summary as one GROUP BY. */

/** The server's quantiles are of a random sample of this many values, and so exact for no more. */
const SAMPLED = 8192;
const MOST_DECIMALS = 6;
const QUARTILES: readonly PartName[] = ['q1', 'median', 'q3'];

/** An aggregate of the values that are not missing. */
export function over(aggregate: string, field: Field, values = field.sql, parameters = ''): string {
  return field.isFull
    ? `${aggregate}${parameters}(${values})`
    : `${aggregate}If${parameters}(${values}${values && ', '}${isPresent(field)})`;
}

/** The number of a value's bin, and other numbers for those outside. Rounding never decides: the edges themselves do. */
function binKey(field: Field, given: readonly number[]): string {
  const edges = given.map((edge) => storedValue(field, edge));
  const [low, high, count] = [edges[0], edges[edges.length - 1], edges.length - 1];
  const width = (high - low) / count;
  const isEven = edges.every((edge, place) => Math.abs(edge - low - place * width) < width / 2);
  return whenPresent(field, (value) => {
    const starts = `[${[...edges.slice(0, -1), Infinity].map(sqlNumber).join(', ')}]`;
    const guess = `toUInt32(least(greatest((${value} - ${sqlNumber(low)}) / ${sqlNumber(width)}, 0), ${count - 1}))`;
    const inside = isEven
      ? `${guess} - (${value} < ${starts}[${guess} + 1]) + (${value} >= ${starts}[${guess} + 2])`
      : `length(arrayFilter(chartbook_edge -> ${value} >= chartbook_edge, ${starts})) - 1`;
    return `if(${value} > ${sqlNumber(high)}, -2, ${inside})`;
  });
}

function keySql({ column, period, bins }: Key, scope: Scope): string {
  const field = fieldIn(scope, column);
  return bins
    ? binKey(field, bins.edges)
    : period
      ? periodKey(period, field, requireColumn(scope.columns, column).style)
      : field.sql;
}

function partSql(field: Field, part: PartName): string {
  if (part === 'count') return over('count', field, '');
  if (field.type === 'text') throw new NeedsRows('aggregate');
  return QUARTILES.includes(part) ? over('quantiles', field, field.sql, '(0.25, 0.5, 0.75)') : over(part, field);
}

/** The first rows may have fewer decimals than the others, and a result must not be rounded to theirs. */
function withDecimals(column: Column, parts: Parts | undefined): Column {
  let decimals = parts && column.type === 'number' ? writtenDecimals(column) : undefined;
  if (decimals === undefined) return column;
  const isWhole = (scaled: number): boolean => !(Math.abs(scaled - Math.round(scaled)) > Math.abs(scaled) * 1e-10);
  for (const values of [parts?.sum, parts?.min, parts?.max, parts?.median]) {
    // What is left of a sum that cancels is no decimal.
    for (const value of values?.filter((each) => Math.abs(each) > 1e-9) ?? [])
      while (decimals < MOST_DECIMALS && !isWhole(value * (column.style.percent ? 100 : 1) * 10 ** decimals))
        decimals++;
  }
  return column.restyle({ ...column.style, decimals, isRounded: column.style.isRounded ?? decimals >= MOST_DECIMALS });
}

export async function summarise(needs: Needs, scope: Scope, run: Run, signal: AbortSignal): Promise<Table> {
  const wanted = Array.from(needs.parts, ([name, parts]) => ({ name, parts, field: fieldIn(scope, name) }));
  const plain = needs.keys
    .filter((key) => !isRanged(key))
    .map(({ column }) => ({ name: column, field: fieldIn(scope, column) }));
  const values = [
    ...plain.map(({ field }) => field.sql),
    'count()',
    ...wanted.flatMap(({ field, parts }) => parts.map((part) => partSql(field, part))),
  ];
  const cells = await run({ values, groupBy: needs.keys.map((key) => keySql(key, scope)) }, signal);

  const partsOf = ({ field, parts }: (typeof wanted)[number]): Parts => {
    const counts = cells(partSql(field, 'count')).map(Number);
    const read =
      (part: PartName) =>
      (cell: unknown, group: number): number => {
        if (part === 'count' || counts[group] === 0) return part === 'count' ? counts[group] : NaN;
        if (part === 'sum') return readValue({}, cell) * (field.unit ?? 1);
        return readValue(field, Array.isArray(cell) ? cell[QUARTILES.indexOf(part)] : cell);
      };
    return Object.fromEntries(
      parts.map((part) => [part, Float64Array.from(cells(partSql(field, part)), read(part))]),
    ) as unknown as Parts;
  };
  const parts = new Map(wanted.map((each) => [each.name, partsOf(each)]));
  return summaryTable(needs, {
    source: new Table(
      scope.columns.map((column) =>
        withDecimals(column, needs.keys.some((key) => key.column === column.name) ? undefined : parts.get(column.name)),
      ),
    ),
    counts: Float64Array.from(cells('count()'), Number),
    parts,
    keys: new Map(plain.map(({ name, field }) => [name, readColumn(name, field, cells(field.sql), {})])),
    isApproximate: [...parts.values()].some(({ median, count }) => median && count.some((size) => size > SAMPLED)),
  });
}
