import { ChartbookError } from '../../messages/notice.js';
import { choiceOption, isUnset } from '../../options/checks.js';
import { say } from '../../messages/phrase.js';
import { AGGREGATES, requireNumbers, type Aggregate } from '../../table/aggregate.js';
import { Column } from '../../table/column.js';
import { crossGroups, groupByColumn } from '../../table/group.js';
import { quotedNames, requireColumns } from '../../table/names.js';
import { isYearColumn, measuresIn } from '../../table/roles.js';
import type { Table } from '../../table/table.js';
import type { ChartOptions } from '../options.js';

/** The columns that a chart draws. With no `ys`, it counts rows. */
export interface Choice {
  readonly x: Column;
  readonly ys: readonly Column[];
  readonly series: Column | undefined;
  readonly aggregate: Aggregate | undefined;
  /** The source rows behind a record, when these columns are not the table's own. `rows` are the rows of the columns. */
  readonly rowsOf?: (record: number, rows: Uint32Array) => Table;
}

export function isTimeLike(table: Table, column: Column): boolean {
  return column.type === 'date' || isYearColumn(column, column === table.columns[0]);
}

export function noNumbers(table: Table, count = 1): ChartbookError {
  return new ChartbookError('no-numbers', { count, columns: quotedNames(table.columns) });
}

/** The columns that the author named. */
export function namedColumns(
  table: Table,
  options: ChartOptions,
): Partial<Choice> & Pick<Choice, 'series' | 'aggregate'> {
  const aggregate = choiceOption('aggregate', options.aggregate, AGGREGATES);
  const ys = isUnset(options.y) ? [] : requireColumns(table.columns, options.y);
  const takesAnyType = (column: Column): boolean =>
    aggregate === 'count' || (aggregate !== undefined && column.type === 'boolean');
  return {
    x: isUnset(options.x) ? undefined : table.column(options.x),
    ys: ys.length > 0 ? ys.map((column) => (takesAnyType(column) ? column : requireNumbers(column))) : undefined,
    series: isUnset(options.series) ? undefined : table.column(options.series),
    aggregate,
  };
}

function rowNumbers(table: Table, locale: string): Column {
  const values = new Float64Array(table.rowCount).map((_, row) => row + 1);
  return new Column(say('chart.row', {}, locale), 'number', { values }, { decimals: 0, isGrouped: true });
}

function isRising({ type, numbers }: Column): boolean {
  for (let row = 1; type !== 'text' && row < numbers.length; row++)
    if (!(numbers[row] > numbers[row - 1])) return false;
  return type !== 'text';
}

/** If `x` repeats, the first text column that makes every pair unique. */
function inferSeries(table: Table, x: Column): Column | undefined {
  const candidates = table.columns.filter((column) => column.type === 'text' && column !== x);
  if (candidates.length === 0 || isRising(x)) return undefined;
  const byX = groupByColumn(x);
  // Rows with no x are not drawn on a number or time axis, so they repeat nothing.
  const unplaced = x.type === 'text' ? 0 : x.numbers.reduce((count, value) => count + (Number.isNaN(value) ? 1 : 0), 0);
  const isUnique = ({ ids }: typeof byX): boolean => {
    const isSeen = new Uint8Array(ids.length);
    return ids.every((id, row) => (unplaced > 0 && x.isMissing(row)) || isSeen[id]++ === 0);
  };
  if (isUnique(byX)) return undefined;
  return candidates.find((column) => {
    const groups = groupByColumn(column);
    // A different name in every row makes any pair unique, but a legend of single points helps nobody.
    const isRowName = groups.firstRows.length === table.rowCount && table.rowCount > 12;
    return !isRowName && isUnique(crossGroups(byX, groups));
  });
}

function complete(table: Table, named: ReturnType<typeof namedColumns>, x: Column, ys: readonly Column[]): Choice {
  const aggregate = ys.length === 0 ? 'count' : named.aggregate;
  return { x, ys, aggregate, series: named.series ?? (aggregate ? undefined : inferSeries(table, x)) };
}

function unnamed(table: Table, { ys = [], series }: Partial<Choice>): Column[] {
  return table.columns.filter((column) => column !== series && !ys.includes(column));
}

export function chooseBarColumns(table: Table, options: ChartOptions, locale: string): Choice {
  const named = namedColumns(table, options);
  const free = unnamed(table, named);
  const x = named.x ?? free.find(({ type }) => type === 'text') ?? free.at(0) ?? rowNumbers(table, locale);
  const ys = named.ys ?? (named.aggregate === 'count' ? [] : measuresIn(table.columns, [x, named.series]));
  if (ys.length === 0 && named.aggregate && named.aggregate !== 'count') throw noNumbers(table);
  return complete(table, named, x, ys);
}

export function chooseLineColumns(table: Table, options: ChartOptions, locale: string): Choice {
  const named = namedColumns(table, options);
  const free = unnamed(table, named);
  let x = named.x ?? free.find((column) => isTimeLike(table, column)) ?? free.at(0);
  const counts = named.aggregate === 'count';
  // The only number column is wanted for its values, not as the axis.
  if (!named.x && !named.ys && !counts && measuresIn(table.columns, [x, named.series]).length === 0)
    x = free.find((column) => column !== x);
  x ??= rowNumbers(table, locale);
  const ys = named.ys ?? (counts ? [] : measuresIn(table.columns, [x, named.series]));
  if (ys.length === 0 && !counts) throw noNumbers(table);
  return complete(table, named, x, ys);
}

/** `reserved` are the columns of `size` and `label`, which are taken for an axis only if nothing else is left. */
export function chooseScatterColumns(
  table: Table,
  options: ChartOptions,
  reserved: readonly (Column | undefined)[],
): Choice {
  const named = namedColumns(table, options);
  const free = unnamed(table, named).filter((column) => column !== named.x);
  const numbers = free
    .filter(({ type }) => type === 'number')
    .sort((a, b) => Number(reserved.includes(a)) - Number(reserved.includes(b)));
  const needed = (named.x ? 0 : 1) + (named.ys || named.aggregate === 'count' ? 0 : 1);
  const x = named.x ?? (numbers.length >= needed ? numbers.shift() : free.find(({ type }) => type === 'date'));
  const ys = named.ys ?? (named.aggregate === 'count' ? [] : numbers.slice(0, 1));
  if (!x || (ys.length === 0 && named.aggregate !== 'count')) throw noNumbers(table, 2);
  return { x, ys, series: named.series, aggregate: named.aggregate };
}
