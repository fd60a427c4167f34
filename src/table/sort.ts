import { listOf } from '../values/list.js';
import { collationRanks } from './collate/ranks.js';
import type { Column, Style, TextCells } from './column.js';
import { labelOf } from './labels.js';
import { findColumn, requireColumn, type NameList } from './names.js';
import { sortByKeyInSteps } from './radix-sort.js';
import { atOnce, inRanges, type Steps } from './steps.js';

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

/** Each row's place in natural order, by what readers see. Each level that the rows use is collated once. */
function* textRanks(
  { codes, levels }: TextCells,
  style: Style,
  rows: Uint32Array,
  locale: string | undefined,
): Steps<Float64Array> {
  const places = new Int32Array(levels.length).fill(-1);
  for (let index = 0; index < rows.length; index++) if (codes[rows[index]] >= 0) places[codes[rows[index]]] = 0;
  const texts: string[] = [];
  yield* inRanges(levels.length, 16_384, (start, end) => {
    for (let code = start; code < end; code++)
      if (places[code] === 0) places[code] = texts.push(labelOf(style, levels.at(code))) - 1;
  });
  const ranks = yield* collationRanks(texts, locale);
  const keys = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++)
    keys[row] = codes[row] < 0 || places[codes[row]] < 0 ? NaN : ranks[places[codes[row]]];
  return keys;
}

/** Stable, by typed value, with missing cells last in either direction. */
export function* sortRowsInSteps(keys: readonly SortKey[], rows: Uint32Array, locale?: string): Steps<Uint32Array> {
  let order = rows;
  for (const {
    column: { cells, style },
    descending,
  } of keys.toReversed()) {
    const values = 'codes' in cells ? yield* textRanks(cells, style, order, locale) : cells.values;
    order = yield* sortByKeyInSteps(values, order, descending);
  }
  return order;
}

export function sortRows(keys: readonly SortKey[], rows: Uint32Array, locale?: string): Uint32Array {
  return atOnce(sortRowsInSteps(keys, rows, locale));
}
