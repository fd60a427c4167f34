import { cellText } from '../table/cell-text.js';
import type { Column, NumericCells } from '../table/column.js';
import { findText } from '../table/find-text.js';
import { alignedFormat, cellFormat, exactDecimals, holdsCodes, timeFormat, writtenPrecision } from '../table/format.js';
import { labelOf } from '../table/labels.js';
import { inRanges, type Steps } from '../table/steps.js';
import type { Table } from '../table/table.js';
import type { RowTest } from '../table/where/match.js';
import { fold } from '../values/fold.js';

/** Dates and whole numbers repeat, so up to this many verdicts are remembered. */
const MOST_REMEMBERED = 50_000;

/** Every word that the cells of a column that is not text can hold: month names, currency codes and the like. */
function vocabularyOf(column: Column, locale: string): string {
  if (column.type === 'boolean' || holdsCodes(column.origin))
    return fold(`true false ${[...(column.style.labels?.values() ?? [])].join(' ')}`);
  if (column.type === 'number')
    return fold(`e infinity ${[-1234.5, 1e6, 1e9, 1e12].map(alignedFormat(column, locale)).join(' ')}`);
  const format = timeFormat(column, locale, writtenPrecision(column));
  return fold(
    `t z ${Array.from({ length: 24 }, (_, index) => format(Date.UTC(2001, index % 12, 15, index))).join(' ')}`,
  );
}

/**
 * Formatting a number is slow, so most are ruled out by arithmetic first: a match needs the wanted digits, in a row,
 * among the number's own. The test that is returned may pass too many, but never too few.
 */
function digitSieve(column: Column, wanted: string): (value: number) => boolean {
  const digits = wanted.replace(/\D/g, '');
  const decimals =
    column.type === 'number' && !column.style.format && !holdsCodes(column.origin) ? exactDecimals(column) : undefined;
  const sought = Number(digits);
  if (decimals === undefined || sought === 0 || digits.length > 15) return () => true;
  const scale = 10 ** (decimals + (column.style.percent ? 2 : 0));
  const span = 10 ** digits.length;
  return (value) => {
    const size = Math.abs(value);
    let rest = Math.round(size * scale);
    // These have other digits: an exponent, or float noise.
    if (rest / scale !== size || rest >= 1e15 || size < 1e-6) return true;
    for (; rest >= sought; rest = Math.floor(rest / 10))
      if (rest - Math.floor(rest / span) * span === sought) return true;
    return false;
  };
}

function valueTest(column: Column, { values, odd }: NumericCells, wanted: string, locale: string): RowTest | undefined {
  const holds = (text: string): boolean => fold(text).includes(wanted);
  const oddTest: RowTest | undefined = odd && ((row) => holds(odd.get(row) ?? ''));
  const vocabulary = vocabularyOf(column, locale);
  if (!(wanted.match(/\p{L}+/gu) ?? []).every((word) => vocabulary.includes(word))) return oddTest;

  const shown = cellFormat(column, locale);
  const couldHold = digitSieve(column, wanted);
  const verdicts = new Map<number, boolean>();
  return (row) => {
    if (Number.isNaN(values[row])) return oddTest?.(row) ?? false;
    if (!couldHold(values[row])) return false;
    const verdict = verdicts.get(values[row]) ?? (holds(cellText(column, row)) || holds(shown(row)));
    if (verdicts.size < MOST_REMEMBERED) verdicts.set(values[row], verdict);
    return verdict;
  };
}

/** Tests whether a cell holds `wanted`, which is folded. Undefined if no cell of the column can. */
export function* containsTest(column: Column, wanted: string, locale: string): Steps<RowTest | undefined> {
  const { cells } = column;
  if (!('codes' in cells)) return valueTest(column, cells, wanted, locale);
  const { codes, levels } = cells;
  const verdicts = yield* findText(levels, wanted);
  const isLabel = [...(column.style.labels?.values() ?? [])].some((label) => fold(label).includes(wanted));
  yield* inRanges(isLabel ? levels.length : 0, 8192, (start, end) => {
    for (let code = start; code < end; code++)
      verdicts[code] ||= Number(fold(labelOf(column.style, levels.at(code))).includes(wanted));
  });
  return verdicts.includes(1) ? (row) => codes[row] >= 0 && verdicts[codes[row]] === 1 : undefined;
}

/** For a column whose cells an author formats: the folded text that a row shows. */
export type ShownText = (table: Table, column: Column) => ((row: number) => string) | undefined;

export interface Searched {
  readonly columns: readonly Column[];
  readonly locale: string;
  readonly shownText?: ShownText;
  readonly cells?: Table;
}

/**
 * A row matches if one of its cells holds the whole text, whatever the case and accents. Cells match as they are shown
 * (`1,200.50`, `Jan 31, 2024`, a formatter's text) and in their plain form (`1200.5`, `2024-01-31`).
 */
export function* searchTest(text: string, { columns, locale, shownText, cells }: Searched): Steps<RowTest> {
  const wanted = fold(text.trim());
  const tests: RowTest[] = [];
  for (const column of columns) {
    const test = yield* containsTest(column, wanted, locale);
    if (test) tests.push(test);
  }
  for (const column of columns) {
    const textAt = cells && shownText?.(cells, column);
    if (textAt) tests.push((row) => textAt(row).includes(wanted));
  }
  return tests.length === 1 ? tests[0] : (row) => tests.some((test) => test(row));
}
