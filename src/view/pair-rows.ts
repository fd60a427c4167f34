import { readAs } from '../table/cell-text.js';
import type { Column } from '../table/column.js';
import { rowRange } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { shiftBetween } from './row-line.js';

/** Finds the rows of a table again in the one that replaces it. */

export const GONE = -1;

export interface Pairing {
  /** For each earlier row, and after those each that the reader added: its row in the later table, or `GONE`. */
  readonly rows: Int32Array;
  /** A row that was not found has left. Otherwise it may only have changed. */
  readonly isCertain: boolean;
}

type Pair = readonly [earlier: Column, later: Column];

/** A cell, in a form that is equal for equal values. Across a change of type, text is read as the other type. */
function cellKey(column: Column, other: Column, row: number): string | number {
  const text = column.textAt(row);
  if (text === undefined) return column.isMissing(row) ? '' : column.numberAt(row);
  const value = column.type === 'text' && other.type !== 'text' ? readAs(other, text) : NaN;
  return Number.isNaN(value) ? text : value;
}

function areEqual(pairs: readonly Pair[], row: number, laterRow: number): boolean {
  return pairs.every(([a, b]) => cellKey(a, b, row) === cellKey(b, a, laterRow));
}

/** FNV-1a, over the cells' texts. */
function hashOf(pairs: readonly Pair[], side: 0 | 1, row: number): number {
  let hash = 0x811c9dc5;
  for (const pair of pairs) {
    const key = cellKey(pair[side], pair[1 - side], row);
    if (typeof key === 'number') hash = Math.imul(hash ^ key ^ ((key % 1) * 2 ** 31) ^ (key / 2 ** 32), 0x1000193);
    else for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x1000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x1000193);
  }
  return hash >> 1;
}

/** Pairs the rows that are still free and agree in these columns. Equal rows pair in their order, or with `isStrict` not at all. */
function pairEqual(pairs: readonly Pair[], rows: Int32Array, isTaken: Uint8Array, isStrict = false): void {
  const waiting = new Map<number, number[]>();
  for (let row = Math.min(rows.length, pairs[0][0].length) - 1; row >= 0; row--) {
    if (rows[row] !== GONE) continue;
    const hash = hashOf(pairs, 0, row);
    if (!waiting.get(hash)?.push(row)) waiting.set(hash, [row]);
  }
  const free = waiting.size > 0 ? rowRange(0, isTaken.length).filter((row) => !isTaken[row]) : [];
  const hashes = Int32Array.from(free, (row) => hashOf(pairs, 1, row));
  const counts = new Map<number, number>();
  for (const hash of isStrict ? hashes : []) counts.set(hash, (counts.get(hash) ?? 0) + 1);
  free.forEach((laterRow, index) => {
    const same = waiting.get(hashes[index]) ?? [];
    const isDoubtful = isStrict && (same.length > 1 || counts.get(hashes[index]) !== 1);
    const place = isDoubtful ? -1 : same.findLastIndex((row) => areEqual(pairs, row, laterRow));
    if (place >= 0) [rows[same.splice(place, 1)[0]], isTaken[laterRow]] = [laterRow, 1];
  });
}

/** A type such as `date` can give numbers another meaning, so they say nothing of which row is which. */
function areComparable([a, b]: Pair): boolean {
  return a.type === b.type || a.type === 'text' || b.type === 'text';
}

function pairsOf(earlier: Table, later: Table): Pair[] {
  const byName = new Map(later.columns.map((column) => [column.name, column]));
  return earlier.columns.flatMap((column): Pair[] => {
    const twin = byName.get(column.name);
    return twin ? [[column, twin]] : [];
  });
}

/**
 * `edited` is `earlier` with the reader's edits, since a page may hand those back as its new data. Rows are known by the
 * line that both tables are of; else by `keys`; else by being equal in all the columns that both tables have.
 */
export function pairRows(
  earlier: Table,
  edited: Table,
  later: Table,
  keys: readonly string[],
  isOwn: boolean,
): Pairing {
  const rows = new Int32Array(edited.rowCount).fill(GONE);
  const line = shiftBetween(earlier, later);
  if (line) {
    // With `isOwn` it was taken from the edited table, and has the added rows too.
    const known = isOwn ? edited.rowCount : earlier.rowCount;
    const end = Math.min(known, later.rowCount + line.shift);
    for (let row = Math.max(0, line.first + line.shift); row < end; row++) rows[row] = row - line.shift;
    return { rows, isCertain: true };
  }

  const isTaken = new Uint8Array(later.rowCount);
  const [plain, patched] = [earlier, edited].map((table) => pairsOf(table, later).filter(areComparable));
  const [byKey, byEditedKey] = [plain, patched].map((pairs) => pairs.filter(([{ name }]) => keys.includes(name)));
  const hasKeys = keys.length > 0 && byKey.length === keys.length;
  // A stray column that both happen to have does not make them the same table.
  const isAkin = plain[0]?.[0] === earlier.columns[0] || plain.length * 2 >= earlier.columns.length;
  if (!hasKeys && (plain.length === 0 || !isAkin)) return { rows, isCertain: false };

  // Most new data starts as the old did. In the same number of rows, a column with a new type may be spelt anew.
  const kept = plain.filter(([a, b]) => a.type === b.type);
  const firm = !hasKeys && kept.length > 0 && earlier.rowCount === later.rowCount ? kept : plain;
  let same = 0;
  while (same < Math.min(earlier.rowCount, later.rowCount) && areEqual(firm, same, same)) same++;
  for (let row = 0; row < same; row++) [rows[row], isTaken[row]] = [row, 1];
  if (hasKeys) pairEqual(byKey, rows, isTaken, true);
  if (edited !== earlier) pairEqual(patched, rows, isTaken);
  pairEqual(plain, rows, isTaken);
  if (hasKeys && edited !== earlier) pairEqual(byEditedKey, rows, isTaken, true);
  return { rows, isCertain: hasKeys || !isTaken.includes(0) };
}

/** Whether two tables have the same columns and the same cells. */
export function areSameTables(a: Table, b: Table): boolean {
  const pairs = pairsOf(a, b).filter(
    ([first, second], place) => first.type === second.type && second === b.columns[place],
  );
  const isAlike = a.rowCount === b.rowCount && [a, b].every(({ columns }) => columns.length === pairs.length);
  return isAlike && rowRange(0, a.rowCount).every((row) => areEqual(pairs, row, row));
}
