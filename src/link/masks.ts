import { findColumn } from '../table/names.js';
import type { Table } from '../table/table.js';
import { matcher } from '../table/where/match.js';
import type { Condition } from '../table/where/parse.js';
import { selectionIn } from './selection.js';

/** A byte for each row of a table: 1 if it passes a filter. */
export type Mask = Uint8Array;

/** Without branches, which a brush over rows in no order would make the processor guess wrongly. */
function markRange(mask: Mask, numbers: Float64Array, low: number, high: number, isOpen: boolean): void {
  if (isOpen) for (let row = 0; row < mask.length; row++) mask[row] = +(numbers[row] >= low) & +(numbers[row] < high);
  else for (let row = 0; row < mask.length; row++) mask[row] = +(numbers[row] >= low) & +(numbers[row] <= high);
}

export function maskOf(condition: Condition, { columns, rowCount }: Table): Mask {
  const test = matcher(condition, columns);
  const mask = new Uint8Array(rowCount);
  const first = 'parts' in condition ? condition.parts[0] : condition;
  const column = 'column' in first ? findColumn(columns, first.column.text) : undefined;
  const range = column && selectionIn(condition, column);
  if (column && range && !range.values)
    markRange(mask, column.numbers, range.low ?? -Infinity, range.high ?? Infinity, range.isOpen === true);
  else for (let row = 0; row < rowCount; row++) mask[row] = +test(row);
  return mask;
}

/** The rows that pass every one. Undefined if there are none to pass. */
export function allOf(masks: readonly Mask[]): Mask | undefined {
  if (masks.length < 2) return masks.at(0);
  const all = masks[0].slice();
  for (const mask of masks.slice(1)) for (let row = 0; row < all.length; row++) all[row] &= mask[row];
  return all;
}

const listed = new WeakMap<Mask, Uint32Array>();

export function rowsIn(mask: Mask): Uint32Array {
  let rows = listed.get(mask);
  if (rows) return rows;
  let count = 0;
  for (let row = 0; row < mask.length; row++) count += mask[row];
  rows = new Uint32Array(count);
  for (let row = 0, next = 0; next < count; next += mask[row++]) rows[next] = row;
  listed.set(mask, rows);
  return rows;
}

/** A mask of a table, for those of its rows that `within` keeps. */
export function narrowed(mask: Mask, within: Mask): Mask {
  const rows = rowsIn(within);
  const own = new Uint8Array(rows.length);
  for (let index = 0; index < rows.length; index++) own[index] = mask[rows[index]];
  return own;
}
