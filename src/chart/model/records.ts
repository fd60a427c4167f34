import { say } from '../../messages/phrase.js';
import { aggregateColumn, countRows } from '../../table/aggregate.js';
import { cellText } from '../../table/cell-text.js';
import type { Column } from '../../table/column.js';
import { cellFormat, titleOf } from '../../table/format.js';
import { groupByColumn, groupByColumns, membersOf, type Groups } from '../../table/group.js';
import { once, type Context, type LegendEntry } from '../plot.js';
import type { Table } from '../../table/table.js';
import type { Choice } from './columns.js';

/** The rows that a chart draws: the table's own or, with `aggregate`, one for each x and series. */
export interface Records extends Choice {
  /** The records of each value of the series column. Undefined if there is no such column. */
  readonly groups: Groups | undefined;
  /** The rows of the table that each record merges. Undefined without `aggregate`. */
  readonly merged?: Groups;
  readonly sourceRows: (record: number) => Uint32Array;
}

export function recordsOf(choice: Choice, locale: string): Records {
  const { x, ys, series, aggregate } = choice;
  if (!aggregate)
    return { ...choice, groups: series && groupByColumn(series), sourceRows: (record) => Uint32Array.of(record) };
  const merged = groupByColumns(series ? [x, series] : [x], x.length);
  const members = once(() => membersOf(merged));
  const mergedSeries = series?.take(merged.firstRows);
  return {
    aggregate,
    merged,
    x: x.take(merged.firstRows),
    ys:
      ys.length > 0
        ? ys.map((y) => aggregateColumn(y, merged, aggregate))
        : [countRows(say('chart.count', {}, locale), merged)],
    series: mergedSeries,
    groups: mergedSeries && groupByColumn(mergedSeries),
    sourceRows: (record) => members()(record),
  };
}

/** A series before its points are placed. */
export interface SeriesSource extends LegendEntry {
  readonly column: Column;
  /** Its group in `Records.groups`, or 0. */
  readonly group: number;
}

/** When filtering leaves one series of long data, nothing marks it as a series any more. It still keeps its colour. */
function survivorKey(table: Table, { styles }: Context): string | undefined {
  for (const column of table.columns) {
    const text = column.type === 'text' ? column.textAt(0) : undefined;
    if (text !== undefined && styles.has(`=${text}`) && groupByColumn(column).firstRows.length === 1) return `=${text}`;
  }
  return undefined;
}

/** One series for each y column and each value of the series column. */
export function seriesOf(table: Table, { ys, series, groups }: Records, context: Context): SeriesSource[] {
  const { locale } = context;
  let sources: Omit<SeriesSource, 'style'>[];
  if (series && groups) {
    const format = cellFormat(series, locale, true);
    sources = Array.from(groups.firstRows).flatMap((row, group) => {
      const value = format(row) || say('chart.blank', {}, locale);
      const key = `=${cellText(series, row)}`;
      if (ys.length === 1) return [{ name: value, key, column: ys[0], group }];
      return ys.map((column) => ({ name: `${value}: ${column.name}`, key: `${key}\n${column.name}`, column, group }));
    });
  } else {
    const survivor = ys.length === 1 ? survivorKey(table, context) : undefined;
    sources = ys.map((column) => ({ name: column.name, key: survivor ?? `:${column.name}`, column, group: 0 }));
  }
  const styles = context.styles.assign(sources.map(({ key }) => key));
  return sources.map((source, index) => ({ ...source, style: styles[index] }));
}

/** The series that are not switched off. A lone series has no legend to bring it back, so it always shows. */
export function shownSeries<Entry extends LegendEntry>(all: readonly Entry[], { hidden }: Context): Entry[] {
  return all.filter(({ key }) => all.length === 1 || !hidden.has(key));
}

/** What the values are, such as "mean of price". */
export function valuesTitle({ ys, aggregate }: Pick<Choice, 'ys' | 'aggregate'>, locale: string): string {
  if (ys.length === 0) return say('chart.count', {}, locale);
  const names = ys.slice(0, ys.length > 4 ? 3 : 4).map(titleOf);
  const list = ys.length > 4 ? [...names, say('more', { count: ys.length - 3 }, locale)] : names;
  return say(aggregate ? `chart.${aggregate}-of` : 'chart.values', { columns: list }, locale);
}

/** Starts a generated title with a capital, unless its first word is spelt like a symbol or a variable: "pH", "temp_max". */
export function capitalized(title: string, locale: string): string {
  return /^\p{Ll}[^\s\p{Lu}_.]*(?:\s|$)/u.test(title) ? title[0].toLocaleUpperCase(locale) + title.slice(1) : title;
}
