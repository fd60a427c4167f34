import { cellText } from '../table/cell-text.js';
import { perColumn, type Column } from '../table/column.js';
import type { Steps } from '../table/steps.js';
import { testLevels, type RowTest } from '../table/where/match.js';
import { fold } from '../values/fold.js';
import { containsTest } from './search.js';

/** Both ends of a range are included. In a set, the empty string stands for missing. */
export type Filter =
  | { readonly kind: 'range'; readonly min?: number; readonly max?: number }
  | { readonly kind: 'set'; readonly values: ReadonlySet<string> }
  | { readonly kind: 'text'; readonly text: string };

/** Text with more distinct values than this is filtered by typing. */
const MOST_CHOICES = 30;

/** The values that a reader can choose among. Undefined if the column is better filtered another way. */
export const choicesOf = perColumn((column): string[] | undefined => {
  if (column.type !== 'text' && column.type !== 'boolean') return undefined;
  const choices = new Set<string>();
  for (let row = 0; row < column.length; row++)
    if (choices.add(cellText(column, row)).size > MOST_CHOICES) return undefined;
  // Where every row has a value of its own, a list of them would only repeat the table.
  return column.type === 'text' && choices.size === column.length ? undefined : [...choices];
});

export function filterKindOf(column: Column): Filter['kind'] {
  return column.type === 'number' || column.type === 'date' ? 'range' : choicesOf(column) ? 'set' : 'text';
}

export function isActive(filter: Filter): boolean {
  if (filter.kind === 'range') return filter.min !== undefined || filter.max !== undefined;
  return filter.kind === 'set' ? filter.values.size > 0 : filter.text.trim() !== '';
}

export function* filterTest(column: Column, filter: Filter, locale: string): Steps<RowTest> {
  const { cells } = column;
  if (filter.kind === 'text') {
    const wanted = fold(filter.text.trim());
    return wanted === '' ? () => true : ((yield* containsTest(column, wanted, locale)) ?? (() => false));
  }
  if (filter.kind === 'range') {
    const { numbers } = column;
    const { min = -Infinity, max = Infinity } = filter;
    return (row) => numbers[row] >= min && numbers[row] <= max;
  }
  if (!('codes' in cells)) return (row) => filter.values.has(cellText(column, row));
  const isChosen = testLevels(cells, (text) => filter.values.has(text));
  const takesMissing = filter.values.has('');
  return (row) => (cells.codes[row] < 0 ? takesMissing : isChosen(row));
}
