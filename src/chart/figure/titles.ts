import { excerpt, phrase, say, type Phrase } from '../../messages/phrase.js';
import type { Aggregate } from '../../table/aggregate.js';
import type { Column } from '../../table/column.js';
import { cellFormat, titleOf } from '../../table/format.js';

/** A list of names longer than this ends in a count. */
const LONGEST_LIST = 60;

/** What the values are, such as "Mean price". With no columns, they are counts of rows. `shared` stands for them all. */
export function valuesTitle(
  ys: readonly Column[],
  aggregate: Aggregate | undefined,
  locale: string,
  shared?: string,
): string {
  if (ys.length === 0) return say('chart.count', {}, locale);
  const names = ys.slice(0, 4).map(titleOf);
  const fits = (count: number): boolean =>
    names.slice(0, count).join(', ').length <= LONGEST_LIST - (count < ys.length ? 20 : 0);
  const isPair = ys.length === 2 && names.join().length <= 1.5 * LONGEST_LIST;
  const count =
    isPair || (ys.length <= 4 && fits(ys.length))
      ? ys.length
      : ([3, 2].find((each) => each < ys.length && fits(each)) ?? 1);
  const list =
    count < ys.length ? [...names.slice(0, count), say('more', { count: ys.length - count }, locale)] : names;
  return say(aggregate ? `chart.${aggregate}-of` : 'chart.values', { columns: shared ? [shared] : list }, locale);
}

/** Starts a generated title with a capital, unless its first word is spelt like a symbol or a variable: "pH", "temp_max". */
export function capitalized(title: string, locale: string): string {
  return /^\p{Ll}[^\s\p{Lu}_.]*(?:\s|$)/u.test(title) ? title[0].toLocaleUpperCase(locale) + title.slice(1) : title;
}

/** What readers see for the value that names a series, a panel or a category. */
export function nameFormat(column: Column, locale: string): (row: number) => string {
  const format = cellFormat(column, locale, true);
  return (row) => format(row) || say('chart.blank', {}, locale);
}

/** The first few of some names, for a sentence, and a count of the rest. */
export function shortList(names: readonly string[], most = 3): (string | Phrase)[] {
  const distinct = [...new Set(names)];
  const shown = distinct.slice(0, most).map((name) => excerpt(name));
  return distinct.length > most ? [...shown, phrase('more', { count: distinct.length - most })] : shown;
}
