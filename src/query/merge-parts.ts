import { averagedStyle, type Aggregate } from '../table/aggregate.js';
import { Column } from '../table/column.js';
import { writtenDecimals } from '../table/decimals.js';
import type { Groups } from '../table/group.js';
import { NeedsRows, type PartName, type Parts, type Summary } from '../table/summary.js';
import type { Field, Query } from './query.js';

/** The columns whose cells a field has, end to end. */
function columnsOf(field: Field, { fold }: Query): readonly string[] {
  return 'column' in field ? (fold ?? [field.column]).map(() => field.column) : (field.pooled ?? fold ?? []);
}

/** One part of a field, for each of the rows that the query sees. */
export function partOf(summary: Summary, field: Field, query: Query, name: PartName): Float64Array {
  const { length } = summary.counts;
  const columns = columnsOf(field, query);
  const values = new Float64Array(length * columns.length);
  for (const [place, column] of columns.entries()) {
    const own = (summary.parts.get(column) as Partial<Parts> | undefined)?.[name];
    if (!own) throw new NeedsRows(column);
    values.set(own, place * length);
  }
  return values;
}

/** What `aggregateColumn` would give for the rows behind a summary. */
export function mergeParts(
  summary: Summary,
  field: Field,
  query: Query,
  shown: Column,
  { ids, firstRows }: Groups,
  method: Aggregate,
): Column {
  const counts = partOf(summary, field, query, 'count');
  const parts = method === 'count' ? counts : partOf(summary, field, query, method === 'mean' ? 'sum' : method);
  const [values, totals] = [new Float64Array(firstRows.length), new Float64Array(firstRows.length)];
  for (let row = 0; row < counts.length; row++) {
    if (counts[row] === 0) continue;
    const group = ids[row % ids.length];
    if (totals[group] === 0) values[group] = parts[row];
    else if (method === 'median') throw new NeedsRows('aggregate="median"');
    else
      values[group] =
        method === 'min' || method === 'max' ? Math[method](values[group], parts[row]) : values[group] + parts[row];
    totals[group] += counts[row];
  }
  const { name, type, style } = shown;
  if (method === 'count') return new Column(name, 'number', { values }, { labels: style.labels });
  const merged = values.map((value, group) =>
    totals[group] === 0 ? NaN : method === 'mean' ? value / totals[group] : value,
  );
  if (type === 'date')
    return new Column(name, type, { values: merged.map(Math.round) }, { ...style, period: undefined });
  // The decimals are those of the cells, and not of the means that stand in for them.
  const own = shown.restyle({ ...style, decimals: writtenDecimals(summary.source.column(columnsOf(field, query)[0])) });
  return new Column(
    name,
    'number',
    { values: merged },
    method === 'mean' || method === 'median' ? averagedStyle(own) : own.style,
  );
}
