import { listOf } from '../values/list.js';
import type { Column, TextCells } from './column.js';
import { findColumn, requireColumn, type NameList } from './names.js';
import { sortRowsByKey } from './radix-sort.js';
import { rowsWhere } from './rows.js';

export interface SortKey {
  readonly column: Column;
  readonly descending: boolean;
}

/** Reads `-price, name`. A column whose own name starts with a minus is found first. */
export function parseSort(columns: readonly Column[], list: NameList): SortKey[] {
  const isWhole =
    typeof list === 'string' && (findColumn(columns, list) ?? findColumn(columns, list.replace(/^-/, '')));
  return (isWhole ? [list] : listOf(list)).map((item) => {
    const name = String(item);
    const descending = !findColumn(columns, name) && name.startsWith('-');
    return { column: requireColumn(columns, descending ? name.slice(1) : name), descending };
  });
}

/** Each row's place in natural order (`item 2` before `item 10`), so that each level is collated once. */
function textRanks({ codes, levels }: TextCells, rows: Uint32Array, locale: string | undefined): Float64Array {
  const isUsed = new Uint8Array(levels.length);
  for (let index = 0; index < rows.length; index++) if (codes[rows[index]] >= 0) isUsed[codes[rows[index]]] = 1;
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const sorted = Array.from(rowsWhere(levels.length, (code) => isUsed[code])).sort((a, b) =>
    compare(levels[a], levels[b]),
  );

  const levelRanks = new Uint32Array(levels.length);
  for (let index = 1; index < sorted.length; index++) {
    const [previous, code] = [sorted[index - 1], sorted[index]];
    levelRanks[code] = levelRanks[previous] + (compare(levels[previous], levels[code]) === 0 ? 0 : 1);
  }
  const ranks = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) ranks[row] = codes[row] < 0 ? NaN : levelRanks[codes[row]];
  return ranks;
}

/** Stable, by typed value, with missing cells last in either direction. */
export function sortRows(keys: readonly SortKey[], rows: Uint32Array, locale?: string): Uint32Array {
  return keys.reduceRight((order, { column: { cells }, descending }) => {
    return sortRowsByKey('codes' in cells ? textRanks(cells, order, locale) : cells.values, order, descending);
  }, rows);
}
