import { once, perKey } from '../cache/memo.js';
import { aggregateColumn, countRows } from '../table/aggregate.js';
import { Column, gatherNumbers, NO_ROW } from '../table/column.js';
import { concatColumns } from '../table/concat.js';
import { textColumn } from '../table/from-values.js';
import { groupByColumn, membersOf, type Groups } from '../table/group.js';
import type { Table } from '../table/table.js';
import { filled } from './fill.js';
import { groupByBin, groupByValue, type Grouping } from './grouping.js';
import type { Field, Measure, Query } from './query.js';

/** The answer to a query: a column for each key and each measure, with a row for each record. */
export interface QueryResult {
  readonly keys: readonly Column[];
  readonly measures: readonly Column[];
  /** How many records `fill` added. */
  readonly filledCount: number;
  /** The rows of the table behind a record. */
  readonly rowsOf: (record: number) => Table;
  /** The numbers that a measure merged into a record, with NaN for each empty cell. */
  readonly valuesOf: (measure: number, record: number) => Float64Array;
}

/** The rows before they are merged: those of the table, once for each column that is folded. */
function sourceOf(
  table: Table,
  { fold }: Query,
): { read: (field: Field) => Column; take: (rows: Uint32Array) => Table } {
  const { rowCount } = table;
  const length = rowCount * (fold?.length ?? 1);
  const tableRows = (rows: Uint32Array): Uint32Array => (fold ? rows.map((row) => row % rowCount) : rows);
  const repeated = once(() => new Uint32Array(length).map((_, row) => row % rowCount));
  const read = (field: Field): Column => {
    if ('column' in field) return fold ? table.column(field.column).take(repeated()) : table.column(field.column);
    const { made, name } = field;
    if (fold && made === 'folded-name') return textColumn(name, length, (row) => fold[Math.floor(row / rowCount)]);
    if (fold && made === 'folded-value')
      return concatColumns(fold.map((each) => ({ rowCount, columns: [table.column(each).rename(name)] })))[0];
    const values = new Float64Array(length).map((_, row) => (made === 'row-number' ? row + 1 : 1));
    return new Column(name, 'number', { values }, { decimals: 0, isGrouped: true });
  };
  return { read: perKey(read), take: (rows) => table.take(tableRows(rows)) };
}

/** Each group's first row. With `needsAgreement`, no row for a group whose cells differ. */
function leadingRows(column: Column, { ids, firstRows }: Groups, needsAgreement: boolean): Uint32Array {
  const rows = firstRows.slice();
  for (let row = ids.length - 1; row >= 0; row--) rows[ids[row]] = row;
  if (!needsAgreement) return rows;
  const cells = groupByColumn(column).ids;
  for (let row = 0; row < ids.length; row++) if (cells[row] !== cells[rows[ids[row]]]) rows[ids[row]] = NO_ROW;
  return rows;
}

/** `filledFrom` is the first record that has no rows. A sum of none is zero. */
function merged(
  { field, aggregate }: Measure,
  read: (field: Field) => Column,
  groups: Groups,
  filledFrom: number,
): Column {
  if ('made' in field && field.made === 'row-count') {
    const { cells } = countRows(field.name, groups);
    return new Column(field.name, 'number', cells, { isGrouped: true });
  }
  const column = read(field);
  if (!aggregate || aggregate === 'first' || aggregate === 'common')
    return column.take(leadingRows(column, groups, aggregate === 'common'));
  const result = aggregateColumn(column, groups, aggregate);
  if (aggregate === 'sum') result.numbers.fill(0, filledFrom);
  return result;
}

/** Answers a query from a table in memory. */
export function runQuery(table: Table, query: Query): QueryResult {
  const { read, take } = sourceOf(table, query);
  const [first, ...splits] = query.keys.map(read);
  const groupBy = perKey((keyCount: number): Grouping =>
    query.bins
      ? groupByBin(first, splits.slice(0, keyCount - 1), query.bins)
      : groupByValue(first, splits.slice(0, keyCount - 1)),
  );
  const found = query.merges ? groupBy(query.keys.length) : undefined;
  const grouping = found && query.fill ? filled(found, splits, query.fill === 'periods') : found;
  const members = once(() => grouping && membersOf(grouping.groups));
  const rowsOf = (record: number): Uint32Array => members()?.(record) ?? Uint32Array.of(record);
  const count = (grouping?.key ?? first).length;
  const ofRecords = (column: Column): Column =>
    column.length > count ? column.take(new Uint32Array(count).map((_, record) => record)) : column;

  const measures = query.measures.map((measure): Column => {
    const { keyCount = query.keys.length, aggregate, field } = measure;
    if (grouping && keyCount === query.keys.length)
      return ofRecords(merged(measure, read, grouping.groups, found?.key.length ?? count));
    if (!aggregate) return read(field);
    const { groups } = groupBy(keyCount);
    const owners = new Uint32Array(count).map((_, record) => groups.ids[rowsOf(record)[0]] ?? NO_ROW);
    return merged(measure, read, groups, Infinity).take(owners);
  });
  const firstRows = grouping?.groups.firstRows.subarray(0, count);
  return {
    keys: [grouping?.key ?? first, ...splits.map((column) => (firstRows ? column.take(firstRows) : column))],
    measures,
    filledCount: found ? count - found.key.length : 0,
    rowsOf: (record) => take(rowsOf(record)),
    valuesOf: (measure, record) => gatherNumbers(read(query.measures[measure].field).numbers, rowsOf(record)),
  };
}
