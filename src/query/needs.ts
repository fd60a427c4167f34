import { Column } from '../table/column.js';
import { textColumn } from '../table/from-values.js';
import { sortRows } from '../table/sort.js';
import { rowRange } from '../table/rows.js';
import { asSummary, type Bins, type PartName, type Parts, type Summary } from '../table/summary.js';
import { Table } from '../table/table.js';
import type { Cycle, Span } from '../values/calendar.js';
import type { Measure, Query } from './query.js';

/** The pass over the rows that a query comes to: the groups, and the parts of each. Its answer is a summary. */
export interface Needs {
  readonly keys: readonly Key[];
  readonly parts: ReadonlyMap<string, readonly PartName[]>;
}

export interface Key {
  readonly column: string;
  readonly period?: Span | Cycle;
  readonly bins?: Bins;
}

const PARTS: Record<string, PartName[]> = {
  sum: ['sum'],
  mean: ['sum'],
  min: ['min'],
  max: ['max'],
  median: ['median'],
  count: [],
};
export const BOX_PARTS: PartName[] = ['min', 'q1', 'median', 'q3', 'max'];

/** A key that stands for many values is shown by one of them, and its ends say whether a period is whole. */
export const isRanged = ({ period, bins }: Key): boolean => Boolean(period ?? bins);

/** Undefined for a query that needs the rows themselves. `extra` are parts that every measure is to have. */
export function needsOf(query: Query, extra: readonly PartName[] = []): Needs | undefined {
  if (!query.merges || query.weight !== undefined) return undefined;
  const keys = new Map<string, Key>();
  const parts = new Map<string, PartName[]>();
  const want = (column: string, names: readonly PartName[]): unknown =>
    parts.set(column, [...new Set<PartName>(['count', ...(parts.get(column) ?? []), ...names])]);
  for (const [place, field] of query.keys.entries()) {
    if ('made' in field && field.made === 'folded-name') continue;
    const key = 'column' in field && {
      column: field.column,
      period: field.period,
      bins: place === 0 ? query.bins : undefined,
    };
    const twin = key && keys.get(key.column);
    if (!key || (twin && isRanged(twin))) return undefined;
    keys.set(key.column, key);
  }
  const add = ({ field, aggregate = 'first' }: Measure): boolean => {
    if ('made' in field && field.made === 'row-count') return true;
    const columns = 'column' in field ? [field.column] : field.made === 'folded-value' ? query.fold : field.pooled;
    if (aggregate === 'common' && 'column' in field)
      return Boolean(keys.has(field.column) || keys.set(field.column, field));
    for (const column of aggregate in PARTS ? (columns ?? []) : []) want(column, [...PARTS[aggregate], ...extra]);
    return aggregate in PARTS && columns !== undefined;
  };
  if (!query.measures.every(add)) return undefined;
  return withRanges({ keys: [...keys.values()], parts });
}

/** The same needs, with the parts that its ranged keys are shown by. */
export function withRanges({ keys, parts }: Needs): Needs {
  const all = new Map(parts);
  for (const { column, bins } of keys.filter(isRanged))
    all.set(column, [
      ...new Set<PartName>(['count', 'min', 'max', ...(bins ? ['sum' as const] : []), ...(parts.get(column) ?? [])]),
    ]);
  return { keys, parts: all };
}

/** The one value by which a group's cells are shown to code that does not know of parts. */
function standIn({ count, sum, min, max, median }: Parts, key: Key | undefined, group: number): number {
  if (count[group] === 0) return NaN;
  const mean = (sum?.[group] ?? NaN) / count[group];
  if (key?.period || (key && !Number.isFinite(mean))) return min?.[group] ?? NaN;
  if (key) return Math.min(Math.max(mean, min?.[group] ?? mean), max?.[group] ?? mean);
  return median?.[group] ?? (sum ? mean : (min ?? max ?? count)[group]);
}

export interface Answer extends Omit<Summary, 'bins'> {
  /** For each key that is not ranged, its value in each group. A ranged key may be given too, for groups with no rows. */
  readonly keys: ReadonlyMap<string, Column>;
}

/** The summary that answers some needs. Its columns are in the source's order. */
export function summaryTable({ keys }: Needs, answer: Answer): Table {
  const { source, parts, counts } = answer;
  const columns = source.columns.flatMap(({ name, type, style }): Column | [] => {
    const [key, own, given] = [keys.find(({ column }) => column === name), parts.get(name), answer.keys.get(name)];
    if (key && !isRanged(key)) return new Column(name, (given as Column).type, (given as Column).cells, style);
    if (!own) return [];
    if (type === 'text') return textColumn(name, counts.length, () => undefined).restyle(style);
    const values = counts.map((count, group) =>
      count === 0 && given ? given.numberAt(group) : standIn(own, key, group),
    );
    return new Column(name, type, { values }, style);
  });
  const bins = new Map(keys.flatMap(({ column, bins: own }) => (own ? [[column, own] as const] : [])));
  return asSummary(new Table(columns), { ...answer, bins });
}

/** Groups that come in no order, in the order of their keys. */
export function inKeyOrder(table: Table, { keys }: Pick<Needs, 'keys'>, locale: string): Table {
  const order = keys.map(({ column }) => ({ column: table.column(column), descending: false }));
  return table.take(sortRows(order, rowRange(0, table.rowCount), locale));
}
