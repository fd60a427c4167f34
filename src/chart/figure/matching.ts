import { info, warning, type Notice } from '../../messages/notice.js';
import { excerpt, say } from '../../messages/phrase.js';
import { cellText } from '../../table/cell-text.js';
import type { Column } from '../../table/column.js';
import { loose } from '../../table/labels.js';
import { MOST_LABELS, rowsNamed } from '../../table/named-rows.js';
import { closestName } from '../../table/names.js';

/** Finds what the names in `highlight`, `colors`, `order` and a note stand for. Case and outer spaces do not count. */

interface Nameable {
  readonly aliases: readonly string[];
}

export interface Matches<Item> {
  readonly names: readonly string[];
  /** The index of the name that a series has. */
  readonly ofSeries: ReadonlyMap<Item, number>;
  /** For each column that holds some of the names, the index of each row's, or -1. */
  readonly ofRows: ReadonlyMap<Column, Int32Array>;
  /** The names that nothing has, not even in the rows that a filter took out. */
  readonly unknown: readonly string[];
}

/** A name stands for the series that have it; failing that, for the rows that hold it in the first of `columns` that does. */
export function matchNames<Item extends Nameable>(
  names: readonly string[],
  series: readonly Item[],
  columns: readonly (Column | undefined)[],
  locale: string,
): Matches<Item> {
  const wanted = new Map(names.map((name, index) => [loose(name), index]));
  const strike = (indexes: Iterable<number>): void => {
    for (const index of new Set(indexes)) if (index >= 0) wanted.delete(loose(names[index]));
  };
  const rowsIn = (column: Column): Int32Array => {
    const left = names.map((name, index) => (wanted.get(loose(name)) === index ? name : undefined));
    return rowsNamed(column, left, locale, say('chart.blank', {}, locale));
  };
  const ofSeries = new Map<Item, number>();
  for (const each of names.length > 0 ? series : []) {
    // Names that differ only in case are told apart where the author's spelling allows.
    const exact = each.aliases.map((alias) => names.indexOf(alias)).find((index) => index >= 0);
    const near = each.aliases.map((alias) => wanted.get(loose(alias))).find((index) => index !== undefined);
    const isAnothers =
      exact === undefined && near !== undefined && series.some(({ aliases }) => aliases.includes(names[near]));
    const index = exact ?? near;
    if (index !== undefined && !isAnothers) ofSeries.set(each, index);
  }
  strike(ofSeries.values());

  const ofRows = new Map<Column, Int32Array>();
  for (const column of columns) {
    const rows = column && wanted.size > 0 ? rowsIn(column) : undefined;
    if (column && rows?.some((index) => index >= 0)) ofRows.set(column, rows);
    strike(rows ?? []);
  }
  for (const column of columns)
    if (column && wanted.size > 0 && column.origin !== column) strike(rowsIn(column.origin));
  return { names, ofSeries, ofRows, unknown: Array.from(wanted.values(), (index) => names[index]) };
}

/** The index of the name that a record has in any column, or -1. */
export function nameOfRecord({ ofRows }: Matches<unknown>, record: number): number {
  for (const rows of ofRows.values()) if (rows[record] >= 0) return rows[record];
  return -1;
}

const MOST_NOTICES = 5;

/** With `isLenient`, as for a palette that many charts share, a name is worth a warning only if it looks misspelt. */
export function unknownNames(
  option: string,
  { unknown }: Matches<unknown>,
  series: readonly Nameable[],
  columns: readonly (Column | undefined)[],
  isLenient: boolean,
): Notice[] {
  if (unknown.length === 0) return [];
  const texts = columns.flatMap((column) =>
    column ? Array.from({ length: Math.min(column.length, MOST_LABELS) }, (_, row) => cellText(column, row)) : [],
  );
  const known = [...new Set([...series.map(({ aliases }) => aliases[0]), ...texts])];
  return unknown.slice(0, MOST_NOTICES).map((name) => {
    const suggestion = closestName(known, name);
    const details = { option, name: excerpt(name), suggestion: suggestion && excerpt(suggestion) };
    return suggestion ? warning('unknown-name.close', details) : (isLenient ? info : warning)('unknown-name', details);
  });
}
