import { cellText, readAs } from '../table/cell-text.js';
import { perColumn, type Column } from '../table/column.js';
import type { Steps } from '../table/steps.js';
import { testLevels, type RowTest } from '../table/where/match.js';
import { fold } from '../values/fold.js';
import { containsTest } from './search.js';

/** A row must pass all that is set. Both ends of a range are included. Among `values`, the empty string stands for missing. */
export interface Filter {
  /** The control that it has, beside the list of values. */
  readonly kind: 'range' | 'set' | 'text';
  readonly min?: number;
  readonly max?: number;
  readonly text?: string;
  readonly values?: ReadonlySet<string>;
}

/** Text with more distinct values than this is filtered by typing. */
export const MOST_CHOICES = 30;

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

export function isActive({ min, max, text, values }: Filter): boolean {
  return min !== undefined || max !== undefined || Boolean(text?.trim()) || Boolean(values?.size);
}

/** The filters that still suit the columns of new data. It is the same map if all do. */
export function fitting(filters: ReadonlyMap<string, Filter>, columns: readonly Column[]): ReadonlyMap<string, Filter> {
  const fits = ([name, { kind }]: [string, Filter]): boolean =>
    columns.some((column) => column.name === name && (kind === 'range') === (filterKindOf(column) === 'range'));
  return [...filters].every(fits) ? filters : new Map([...filters].filter(fits));
}

function valuesTest(column: Column, values: ReadonlySet<string>): RowTest {
  const { cells } = column;
  if ('codes' in cells) {
    const isChosen = testLevels(cells, (text) => values.has(text));
    return (row) => (cells.codes[row] < 0 ? values.has('') : isChosen(row));
  }
  const numbers = new Set(Array.from(values, (text) => readAs(column, text, '.')));
  return (row) =>
    Number.isNaN(cells.values[row]) ? values.has(cells.odd?.get(row) ?? '') : numbers.has(cells.values[row]);
}

export function* filterTest(column: Column, { min, max, text, values }: Filter, locale: string): Steps<RowTest> {
  const tests: RowTest[] = [];
  const wanted = fold(text?.trim() ?? '');
  if (wanted !== '') tests.push((yield* containsTest(column, wanted, locale)) ?? (() => false));
  if (min !== undefined || max !== undefined) {
    const [{ numbers }, low, high] = [column, min ?? -Infinity, max ?? Infinity];
    tests.push((row) => numbers[row] >= low && numbers[row] <= high);
  }
  if (values?.size) tests.push(valuesTest(column, values));
  return tests.length === 1 ? tests[0] : (row) => tests.every((test) => test(row));
}
