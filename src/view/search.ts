import { cellText } from '../table/cell-text.js';
import type { Column } from '../table/column.js';
import { alignedFormat, cellFormat, dateFormat, writtenPrecision } from '../table/format.js';
import { testLevels, type RowTest } from '../table/where/match.js';
import { fold } from '../values/fold.js';

/** Dates and whole numbers repeat, so up to this many verdicts are remembered. */
const MOST_REMEMBERED = 50_000;

/** Every word that the cells of a column that is not text can hold: month names, currency codes and the like. */
function vocabularyOf(column: Column, locale: string): string {
  if (column.type === 'boolean') return 'true false';
  if (column.type === 'number') return fold(`e infinity ${alignedFormat(column, locale)(-1234.5)}`);
  const format = dateFormat(locale, writtenPrecision(column));
  return fold(
    `t z ${Array.from({ length: 24 }, (_, index) => format(Date.UTC(2001, index % 12, 15, index))).join(' ')}`,
  );
}

/** Tests whether a cell holds `wanted`, which is folded. Undefined if no cell of the column can. */
export function containsTest(column: Column, wanted: string, locale: string): RowTest | undefined {
  const { cells } = column;
  const holds = (text: string): boolean => fold(text).includes(wanted);
  if ('codes' in cells) return testLevels(cells, holds);

  const { values, odd } = cells;
  const oddTest: RowTest | undefined = odd && ((row) => holds(odd.get(row) ?? ''));
  const vocabulary = vocabularyOf(column, locale);
  if (!(wanted.match(/\p{L}+/gu) ?? []).every((word) => vocabulary.includes(word))) return oddTest;

  const shown = cellFormat(column, locale);
  const verdicts = new Map<number, boolean>();
  return (row) => {
    if (Number.isNaN(values[row])) return oddTest?.(row) ?? false;
    const verdict = verdicts.get(values[row]) ?? (holds(shown(row)) || holds(cellText(column, row)));
    if (verdicts.size < MOST_REMEMBERED) verdicts.set(values[row], verdict);
    return verdict;
  };
}

/**
 * A row matches if one of its cells holds the whole text, whatever the case and accents. Numbers and dates match as
 * they are shown (`1,200.50`, `Jan 31, 2024`) and in their plain form (`1200.5`, `2024-01-31`).
 */
export function searchTest(columns: readonly Column[], text: string, locale: string): RowTest | undefined {
  const wanted = fold(text.trim());
  if (wanted === '') return undefined;
  const tests = columns.flatMap((column) => containsTest(column, wanted, locale) ?? []);
  return (row) => tests.some((test) => test(row));
}
