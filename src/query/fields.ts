import { once, perKey } from '../cache/memo.js';
import { cellText } from '../table/cell-text.js';
import { Column } from '../table/column.js';
import { concatColumns } from '../table/concat.js';
import { cellFormat } from '../table/format.js';
import { textColumn } from '../table/from-values.js';
import { groupByColumn } from '../table/group.js';
import type { Table } from '../table/table.js';
import { periodColumn } from './calendar.js';
import type { Field, Kept, Query } from './query.js';

/** The rows before they are merged: those of the table, once for each column that is folded. */
export interface Source {
  /** A field that pools columns has their cells end to end, and so a multiple of the rows. */
  readonly read: (field: Field) => Column;
  readonly take: (rows: Uint32Array) => Table;
}

/** Text in which every value but those that are kept has one name. Numbers and dates still look as they did. */
function withOther(column: Column, { values, other }: Kept, locale: string): Column {
  const { ids, firstRows } = groupByColumn(column);
  const [kept, format, labels] = [new Set(values), cellFormat(column, locale, true), new Map(column.style.labels)];
  const names = textColumn(column.name, firstRows.length, (group) => {
    const text = cellText(column, firstRows[group]);
    if (!kept.has(text)) return other;
    if (column.type !== 'text') labels.set(text, format(firstRows[group]));
    return text;
  });
  return new Column(column.name, 'text', names.take(ids).cells, { labels });
}

export function sourceOf(table: Table, { fold }: Query, locale: string): Source {
  const { rowCount } = table;
  const length = rowCount * (fold?.length ?? 1);
  const tableRows = (rows: Uint32Array): Uint32Array => (fold ? rows.map((row) => row % rowCount) : rows);
  const repeated = once(() => new Uint32Array(length).map((_, row) => row % rowCount));
  const endToEnd = (names: readonly string[], name: string): Column =>
    concatColumns(names.map((each) => ({ rowCount, columns: [table.column(each).rename(name)] })))[0];
  const read = (field: Field): Column => {
    if ('column' in field) {
      const column = fold ? table.column(field.column).take(repeated()) : table.column(field.column);
      const grouped = field.period ? periodColumn(column, field.period) : column;
      return field.kept ? withOther(grouped, field.kept, locale) : grouped;
    }
    const { made, name, pooled } = field;
    if (pooled) return endToEnd(pooled, name);
    if (fold && made === 'folded-value') return endToEnd(fold, name);
    if (fold && made === 'folded-name')
      return textColumn(name, length, (row) => fold[Math.floor(row / rowCount)]).restyle({
        labels: table.columns[0].style.labels,
      });
    const values = new Float64Array(length).map((_, row) => (made === 'row-number' ? row + 1 : 1));
    return new Column(name, 'number', { values }, { decimals: 0, isGrouped: true });
  };
  return { read: perKey(read), take: (rows) => table.take(tableRows(rows)) };
}
