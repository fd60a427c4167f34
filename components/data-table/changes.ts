import { excerpt, phrase, type Phrase } from '../../src/messages/phrase.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { holds, readInput, valueOf } from '../../src/view/cell-input.js';
import { emit } from '../shared/events.js';
import type { TableHost } from './host.js';

/** Text that the reader has typed or pasted for a cell. */
export interface Entry {
  readonly id: number;
  readonly column: Column;
  readonly text: string;
}

export interface Outcome {
  /** How many cells have changed. */
  readonly count: number;
  /** Why none has: in words for one cell, and for several. */
  readonly refusal?: { readonly one: Phrase; readonly several: Phrase };
}

/** Why a column cannot be edited, if it cannot. */
export function lockOf({ view, lockedColumns }: TableHost, column: Column): Phrase | undefined {
  const key = view.edits.isComputed(column) ? 'edit.computed' : lockedColumns.has(column.name) && 'edit.read-only';
  return key ? phrase(key, { column: shownName(column) }) : undefined;
}

function refused(reason: 'misfit' | 'refused', { column, text }: Entry): Outcome {
  const details = { value: excerpt(text), column: shownName(column), expected: phrase(`type.${column.type}`) };
  return { count: 0, refusal: { one: phrase(`edit.${reason}`, details), several: phrase(`cells.${reason}`, details) } };
}

export const misfitOf = (entry: Entry): Phrase | undefined => refused('misfit', entry).refusal?.one;

/** Changes all of the cells, as one step of undo, or none of them. */
export function changeCells(host: TableHost, entries: readonly Entry[]): Outcome {
  const { view, activeLocale } = host;
  const changes = entries
    .map((entry) => ({ ...entry, cell: readInput(entry.column, entry.text, activeLocale) }))
    .filter(({ id, column, cell }) => !holds(column, id, cell));
  for (const change of changes) {
    const lock = lockOf(host, change.column);
    if (lock) return { count: 0, refusal: { one: lock, several: lock } };
    if (Number.isNaN(change.cell)) return refused('misfit', change);
  }
  if (changes.length === 0) return { count: 0 };

  const indexes = new Uint32Array(view.cells.rowCount);
  view.editedRows.forEach((id, index) => (indexes[id] = index));
  for (const change of changes) {
    const { id, column, cell } = change;
    const detail = { index: indexes[id], column: column.name, value: valueOf(column, cell), previous: column.get(id) };
    if (!emit(host, 'cell-edit', detail, true)) return refused('refused', change);
  }
  view.hold();
  view.edits.apply(changes.map(({ id, column, cell }) => ({ kind: 'set', ids: [id], column: column.name, cell })));
  host.requestUpdate();
  return { count: changes.length };
}
