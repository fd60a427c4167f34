import { cellText, readAs } from '../table/cell-text.js';
import { perColumn, type Column } from '../table/column.js';
import { cellFormat } from '../table/format.js';
import { groupByColumn } from '../table/group.js';
import { labelOf } from '../table/labels.js';
import { sortRows } from '../table/sort.js';
import { atOnce } from '../table/steps.js';
import { fold } from '../values/fold.js';
import { MOST_CHOICES } from './filters.js';
import { containsTest } from './search.js';

/** The exact values that a filter offers. */
export interface Choices {
  /** `value` is a cell's plain text, and empty for a blank. */
  readonly items: readonly { readonly value: string; readonly text: string }[];
  /** There are enough to need a search, and more than are listed. */
  readonly isLong: boolean;
  readonly isCut: boolean;
}

export const MOST_LISTED = 100;
/** More than this are listed in the file's order, since sorting them would hold the page up. */
const MOST_SORTED = 20_000;

const distinctRows = perColumn((column) => groupByColumn(column).firstRows);

export function shownValue(column: Column, value: string, locale: string): string {
  const row = column.type === 'text' || value === '' ? -1 : column.numbers.indexOf(readAs(column, value, '.'));
  return row < 0 ? labelOf(column.style, value) : cellFormat(column, locale)(row);
}

/** The first values that hold `typed`, after those that are chosen but not among them. Blank is last, or in a long list first. */
export function valueChoices(column: Column, typed: string, chosen: ReadonlySet<string>, locale: string): Choices {
  const all = distinctRows(column);
  const wanted = fold(typed.trim());
  const test = wanted === '' ? undefined : (atOnce(containsTest(column, wanted, locale)) ?? (() => false));
  const isBlank = (row: number): boolean => column.isMissing(row) && column.textAt(row) === undefined;
  const found = all.filter((row) => (test?.(row) ?? true) && !isBlank(row));
  const sorted = found.length > MOST_SORTED ? found : sortRows([{ column, descending: false }], found, locale);
  const format = cellFormat(column, locale);
  const listed = Array.from(sorted.subarray(0, MOST_LISTED), (row) => ({
    value: cellText(column, row),
    text: format(row),
  }));
  const others = [...chosen].filter((value) => value !== '' && !listed.some((item) => item.value === value));
  const items = [...others.map((value) => ({ value, text: shownValue(column, value, locale) })), ...listed];
  const isLong = all.length > MOST_CHOICES;
  const blank = chosen.has('') || (!test && found.length < all.length) ? [{ value: '', text: '' }] : [];
  return { items: isLong ? [...blank, ...items] : [...items, ...blank], isLong, isCut: found.length > MOST_LISTED };
}
