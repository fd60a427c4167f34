import { once, perKey } from '../cache/memo.js';
import { aggregateColumn, countRows, type Aggregate } from '../table/aggregate.js';
import { Column, gatherNumbers, NO_ROW } from '../table/column.js';
import { groupByColumn, membersOf, type Groups } from '../table/group.js';
import { rowRange } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { NeedsRows, summaryOf, type PartName } from '../table/summary.js';
import { weightsIn } from '../table/weights.js';
import { periodGaps } from './calendar.js';
import { sourceOf } from './fields.js';
import { filled, type GapFinder } from './fill.js';
import { groupByBin, groupByValue, type Grouping } from './grouping.js';
import { mergeParts, partOf } from './merge-parts.js';
import { emptyPeriods } from './periods.js';
import type { Field, Measure, Query } from './query.js';
import { transformed, type Transformed } from './transform.js';

/** The answer to a query: a column for each key and each measure, with a row for each record. */
export interface QueryResult {
  readonly keys: readonly Column[];
  readonly measures: readonly Column[];
  /** How many records `fill` added. */
  readonly filledCount: number;
  readonly transformed?: Transformed;
  /** The rows of the table behind a record. */
  readonly rowsOf: (record: number) => Table;
  /** The numbers that a measure merged into a record, with NaN for each empty cell. */
  readonly valuesOf: (measure: number, record: number) => Float64Array;
  /** For a summary: a part of a measure, for a record that is one of its groups. `rows` is the size of the group. */
  readonly partOf?: (measure: number, record: number, part: PartName | 'rows') => number;
  /** Those of a record's rows, if the query has a weight. */
  readonly weightsOf: (record: number) => Float64Array | undefined;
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

/** The rows of a column that may be several of `length` rows, end to end, which stand for these. */
function pooledRows(rows: Uint32Array, length: number, column: Column): Uint32Array {
  if (column.length === length) return rows;
  return new Uint32Array((rows.length * column.length) / length).map(
    (_, place) => rows[place % rows.length] + Math.floor(place / rows.length) * length,
  );
}

function pooledGroups({ ids, firstRows }: Groups, { length }: Column): Groups {
  return {
    ids: length === ids.length ? ids : new Uint32Array(length).map((_, row) => ids[row % ids.length]),
    firstRows,
  };
}

function gapFinder(table: Table, { fill, keys: [field] }: Query): GapFinder | undefined {
  if (fill !== 'periods') return undefined;
  if (!('column' in field) || !field.period) return emptyPeriods;
  const { column, period } = field;
  return (_, present, most) => periodGaps(table.column(column), period, present, most);
}

/** How many rows each row stands for and, in a summary, the way to merge what is known of them. */
interface Merging {
  readonly weights?: Float64Array;
  readonly ofParts?: (field: Field, column: Column, groups: Groups, aggregate: Aggregate) => Column;
}

/** `filledFrom` is the first record that has no rows. A sum of none is zero. */
function merged(
  { field, aggregate }: Measure,
  read: (field: Field) => Column,
  groups: Groups,
  filledFrom: number,
  { weights, ofParts }: Merging,
): Column {
  if ('made' in field && field.made === 'row-count') {
    const { cells } = countRows(field.name, groups, weights);
    return new Column(field.name, 'number', cells, { isGrouped: true });
  }
  const column = read(field);
  if (!aggregate || aggregate === 'first' || aggregate === 'common')
    return column.take(leadingRows(column, groups, aggregate === 'common'));
  const result =
    ofParts?.(field, column, groups, aggregate) ??
    aggregateColumn(column, pooledGroups(groups, column), aggregate, weights);
  if (aggregate === 'sum') result.numbers.fill(0, filledFrom);
  return result;
}

/** Where no row of a record has a weight, its counts and sums are not zero but unknown. */
function withUnknown(column: Column, weight: Column, groups: Groups, filledFrom: number): Column {
  const known = aggregateColumn(weight, groups, 'count').numbers;
  const values = column.numbers.map((value, record) => (known[record] === 0 && record < filledFrom ? NaN : value));
  return new Column(column.name, column.type, { values }, column.style);
}

/** Answers a query from a table in memory. */
export function runQuery(table: Table, query: Query, locale: string): QueryResult {
  const { read, take } = sourceOf(table, query, locale);
  const [first, ...splits] = query.keys.map(read);
  const weight = query.weight === undefined ? undefined : read({ column: query.weight });
  const weights = weight && weightsIn(weight);
  const summary = summaryOf(table);
  const merging: Merging = summary
    ? {
        weights: Float64Array.from({ length: first.length }, (_, row) => summary.counts[row % table.rowCount]),
        ofParts: (field, ...rest) => mergeParts(summary, field, query, ...rest),
      }
    : { weights };
  const groupBy = perKey((keyCount: number): Grouping =>
    query.bins
      ? groupByBin(first, splits.slice(0, keyCount - 1), query.bins)
      : groupByValue(first, splits.slice(0, keyCount - 1)),
  );
  const found = query.merges ? groupBy(query.keys.length) : undefined;
  const grouping = found && query.fill ? filled(found, splits, gapFinder(table, query)) : found;
  const members = once(() => grouping && membersOf(grouping.groups));
  const rowsOf = (record: number): Uint32Array => members()?.(record) ?? Uint32Array.of(record);
  const count = (grouping?.key ?? first).length;
  const ofRecords = (column: Column): Column =>
    column.length > count ? column.take(new Uint32Array(count).map((_, record) => record)) : column;

  const measures = query.measures.map((measure): Column => {
    const { keyCount = query.keys.length, aggregate, field } = measure;
    if (grouping && keyCount === query.keys.length) {
      const filledFrom = found?.key.length ?? count;
      const column = ofRecords(merged(measure, read, grouping.groups, filledFrom, merging));
      const mayBeUnknown = weight && !query.bins && (aggregate === 'count' || aggregate === 'sum');
      return mayBeUnknown ? withUnknown(column, weight, grouping.groups, filledFrom) : column;
    }
    if (!aggregate && 'pooled' in field) {
      const rows = rowRange(0, count);
      return merged({ field, aggregate: 'sum' }, read, { ids: rows, firstRows: rows }, Infinity, {});
    }
    if (!aggregate) return read(field);
    const { groups } = groupBy(keyCount);
    const owners = new Uint32Array(count).map((_, record) => groups.ids[rowsOf(record)[0]] ?? NO_ROW);
    return merged(measure, read, groups, Infinity, merging).take(owners);
  });
  const firstRows = grouping?.groups.firstRows.subarray(0, count);
  const keys = [grouping?.key ?? first, ...splits.map((column) => (firstRows ? column.take(firstRows) : column))];
  const partsOf = perKey((field: Field) => perKey((part: PartName) => summary && partOf(summary, field, query, part)));
  const places = [...query.measures.keys()].filter((place) => query.measures[place].isTransformed);
  const changed =
    query.transform &&
    transformed(
      keys,
      places.map((place) => measures[place]),
      query.transform,
      query.order ?? {},
      locale,
    );
  return {
    keys,
    measures: measures.map((column, place) => changed?.columns[places.indexOf(place)] ?? column),
    transformed: changed,
    filledCount: found ? count - found.key.length : 0,
    rowsOf: (record) => summary?.rowsOf?.(rowsOf(record).map((row) => row % table.rowCount)) ?? take(rowsOf(record)),
    partOf:
      summary &&
      ((measure, record, part) => {
        const [row, ...others] = rowsOf(record);
        if (others.length > 0) throw new NeedsRows('other');
        const values = part === 'rows' ? merging.weights : partsOf(query.measures[measure].field)(part);
        return values?.[row] ?? (part === 'count' || part === 'rows' ? 0 : NaN);
      }),
    weightsOf: (record) => weights && gatherNumbers(weights, rowsOf(record)),
    valuesOf: (measure, record) => {
      if (summary) throw new NeedsRows('error-bars');
      const column = read(query.measures[measure].field);
      return gatherNumbers(column.numbers, pooledRows(rowsOf(record), first.length, column));
    },
  };
}
