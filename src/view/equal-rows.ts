import { readAs } from '../table/cell-text.js';
import type { Column } from '../table/column.js';

/** Compares the rows of two tables by their cells. */

export const GONE = -1;

export type Pair = readonly [earlier: Column, later: Column];

/** A cell, in a form that is equal for equal values. Across a change of type, text is read as the other type. */
function cellKey(column: Column, other: Column, row: number): string | number {
  const text = column.textAt(row);
  if (text === undefined) return column.isMissing(row) ? '' : column.numberAt(row);
  const value = column.type === 'text' && other.type !== 'text' ? readAs(other, text) : NaN;
  return Number.isNaN(value) ? text : value;
}

export function areEqual(pairs: readonly Pair[], row: number, laterRow: number): boolean {
  for (const [a, b] of pairs)
    if (a.numberAt(row) !== b.numberAt(laterRow) && cellKey(a, b, row) !== cellKey(b, a, laterRow)) return false;
  return true;
}

/** FNV-1a. */
function hashOf(key: string | number): number {
  if (typeof key === 'number') return key ^ ((key % 1) * 2 ** 31) ^ (key / 2 ** 32);
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x1000193);
  return hash;
}

function hashesOf(pairs: readonly Pair[], side: 0 | 1, rows: Uint32Array): Int32Array {
  const hashes = new Int32Array(rows.length);
  for (const pair of pairs) {
    const [column, other] = [pair[side], pair[1 - side]];
    const { cells } = column;
    const byCode = new Int32Array('codes' in cells ? cells.levels.length + 1 : 0);
    for (let place = 0; place < rows.length; place++) {
      const row = rows[place];
      const own =
        'codes' in cells
          ? (byCode[cells.codes[row] + 1] ||= hashOf(cellKey(column, other, row)))
          : hashOf(Number.isNaN(cells.values[row]) ? cellKey(column, other, row) : cells.values[row]);
      const mixed = Math.imul(hashes[place] ^ own, 0x9e3779b1);
      hashes[place] = mixed ^ (mixed >>> 15);
    }
  }
  return hashes;
}

function rowsWhere(count: number, isWanted: (row: number) => boolean): Uint32Array {
  const rows = new Uint32Array(count);
  let length = 0;
  for (let row = 0; row < count; row++) if (isWanted(row)) rows[length++] = row;
  return rows.subarray(0, length);
}

/** Pairs the rows that are still free and agree in these columns. Equal rows pair in their order, or with `isStrict` not at all. */
export function pairEqual(pairs: readonly Pair[], rows: Int32Array, isTaken: Uint8Array, isStrict = false): void {
  const waiting = rowsWhere(Math.min(rows.length, pairs[0][0].length), (row) => rows[row] === GONE);
  const free = rowsWhere(isTaken.length, (row) => !isTaken[row]);
  if (waiting.length === 0 || free.length === 0) return;
  const [hashes, laterHashes] = [hashesOf(pairs, 0, waiting), hashesOf(pairs, 1, free)];

  // An open hash table. Each slot has a hash, and the first of a chain of the waiting rows that have it.
  const mask = 2 ** Math.ceil(Math.log2(waiting.length * 2)) - 1;
  const [keys, isUsed, claims] = [new Int32Array(mask + 1), new Uint8Array(mask + 1), new Uint32Array(mask + 1)];
  const [firsts, next] = [new Int32Array(mask + 1).fill(GONE), new Int32Array(waiting.length)];
  const slotOf = (hash: number): number => {
    let slot = hash & mask;
    while (isUsed[slot] && keys[slot] !== hash) slot = (slot + 1) & mask;
    return slot;
  };
  for (let place = waiting.length - 1; place >= 0; place--) {
    const slot = slotOf(hashes[place]);
    next[place] = firsts[slot];
    firsts[slot] = place;
    keys[slot] = hashes[place];
    isUsed[slot] = 1;
  }
  const slots = laterHashes.map(slotOf);
  if (isStrict) for (const slot of slots) claims[slot]++;

  for (let index = 0; index < free.length; index++) {
    const slot = slots[index];
    let [place, before] = [firsts[slot], GONE];
    if (place === GONE || (isStrict && (next[place] !== GONE || claims[slot] > 1))) continue;
    for (; place !== GONE && !areEqual(pairs, waiting[place], free[index]); place = next[place]) before = place;
    if (place === GONE) continue;
    if (before === GONE) firsts[slot] = next[place];
    else next[before] = next[place];
    rows[waiting[place]] = free[index];
    isTaken[free[index]] = 1;
  }
}
