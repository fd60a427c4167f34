import { cellText, readAs } from '../table/cell-text.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import { cellAt, holds } from './cell-input.js';
import type { Edit, Edits, SetEdit } from './edits.js';
import { GONE } from './equal-rows.js';
import { pairRows } from './pair-rows.js';
import { columnOf, type Cell } from './patch.js';
import { shiftBetween } from './row-line.js';

/** Carries edits over to new data. */

export interface Carried {
  /** For each id, its new one, or `GONE`. */
  readonly ids: Int32Array;
  /** An edit as it applies to the new data. Undefined if it does not. */
  readonly edit: (edit: Edit) => Edit | undefined;
  /** The old ids of the rows with edits that could not be carried over, and how many edits those are. */
  readonly lostIds: readonly number[];
  readonly lostCount: number;
  /** What keeps an undo in force, where the new data has taken in the edit that was undone. */
  readonly repairs: readonly SetEdit[];
}

/** The same value in a column of another type. NaN if it does not fit. */
function retyped(cell: Cell, from: Column, to: Column): Cell {
  if (cell === undefined || from.type === to.type) return cell;
  const text = cellText(columnOf(from, cell), 0);
  return to.type === 'text' ? text : readAs(to, text);
}

const placeOf = ({ ids, column }: SetEdit): string => `${ids[0]} ${column}`;

export function carry(edits: Edits, earlier: Table, later: Table, keys: readonly string[]): Carried {
  const { table: edited, done } = edits;
  const { rows: ids, isCertain } = pairRows(earlier, edited, later, keys, edits.hasMade(later));
  const [before, now, after] = [earlier, edited, later].map(
    ({ columns }) => new Map(columns.map((each) => [each.name, each])),
  );

  // Added rows stay with the table that they were added to. The new data may have taken some in.
  const isSameTable = isCertain || earlier.rowCount === 0 || ids.some((id) => id !== GONE);
  const newIds = new Map<number, number>();
  let next = later.rowCount;
  for (const id of edits.addedIds) {
    const isTakenIn = id < ids.length && ids[id] !== GONE;
    if (!isTakenIn && isSameTable) newIds.set(id, next++);
  }
  const idOf = (id: number): number => newIds.get(id) ?? ids[id] ?? GONE;

  const moved = (edit: SetEdit): SetEdit | undefined => {
    const [id, from, to] = [idOf(edit.ids[0]), now.get(edit.column), after.get(edit.column)];
    const cell = from && to ? retyped(edit.cell, from, to) : NaN;
    return id === GONE || Number.isNaN(cell) ? undefined : { ...edit, ids: [id], cell };
  };
  const deleted = new Set(done.flatMap((edit) => (edit.kind === 'delete' ? edit.ids : [])));
  const latest = new Map(done.filter((edit) => edit.kind === 'set').map((edit) => [placeOf(edit), edit]));
  const dropped = new Set<string>();
  const lostIds: number[] = [];
  for (const [place, edit] of latest) {
    const [[id], column, carried] = [edit.ids, before.get(edit.column), moved(edit)];
    const isChange = !column || id >= earlier.rowCount || !holds(column, id, edit.cell);
    // What the new data has taken in is no longer the reader's, so later data may change it.
    const isTakenIn =
      carried &&
      isChange &&
      carried.ids[0] < later.rowCount &&
      holds(after.get(edit.column) as Column, carried.ids[0], carried.cell);
    if (!carried || isTakenIn) dropped.add(place);
    if (!carried && isChange && !deleted.has(id)) lostIds.push(id);
  }
  // A deleted row that has only changed would be back without a word.
  const lostDeletions = isCertain ? 0 : [...deleted].filter((id) => id < earlier.rowCount && idOf(id) === GONE).length;

  // A page that saves each change may come back with one that the reader has since undone.
  const undone = shiftBetween(earlier, later) ? [] : edits.undone;
  const repairs = undone.flatMap((each) => {
    const saved = each.kind === 'set' && !latest.has(placeOf(each)) && each.ids[0] < earlier.rowCount && moved(each);
    if (!saved || !holds(after.get(saved.column) as Column, saved.ids[0], saved.cell)) return [];
    return moved({ ...each, cell: cellAt(now.get(each.column) as Column, each.ids[0]) }) ?? [];
  });
  for (const id of undone.flatMap((each) => (each.kind === 'delete' ? each.ids : [])))
    if (isSameTable && id < earlier.rowCount && idOf(id) === GONE) lostIds.push(id);

  const edit = (each: Edit): Edit | undefined => {
    if (each.kind === 'set') return dropped.has(placeOf(each)) ? undefined : moved(each);
    if (each.kind === 'add') return newIds.has(each.ids[0]) ? { kind: 'add', ids: [idOf(each.ids[0])] } : undefined;
    const kept = each.ids.map(idOf).filter((id) => id !== GONE);
    return kept.length > 0 ? { kind: 'delete', ids: kept } : undefined;
  };
  return {
    ids: ids.map((_, id) => idOf(id)),
    edit,
    repairs,
    lostIds: [...new Set(lostIds)],
    lostCount: lostIds.length + lostDeletions,
  };
}
