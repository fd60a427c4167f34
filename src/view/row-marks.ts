import { memo } from '../cache/memo.js';
import type { Table } from '../table/table.js';
import { GONE } from './equal-rows.js';

/** A pointer at a row, which follows it through new data. It is undefined once the row is gone. */
export interface Mark {
  id: number | undefined;
}

/** What the reader has done to rows, short of editing them: the selection, pointers, and an order that is held. */
export class RowMarks {
  /** Added to an id, this gives a number that stays the same for the row in use, so that its elements can stay too. */
  keyOffset = 0;
  /** Rows that show whatever the search and filters say, until those change. */
  pinned: ReadonlySet<number> = new Set();
  /** The order that the rows had when the reader began to edit. */
  #held: Uint32Array | undefined;
  /** The cells as they were then, which say what group each row is in. */
  heldCells: Table | undefined;
  /** Goes up each time that the rows are put in order. */
  arrangement = 0;
  readonly #marks: Mark[] = [];
  /** 1 for each selected id. It is replaced at each change. */
  #selected: Uint8Array = new Uint8Array(0);
  readonly #memos = { selected: memo<Uint32Array>(), shown: memo<Uint32Array>() };

  get isInUse(): boolean {
    return this.#selected.includes(1) || this.#marks.some(({ id }) => id !== undefined);
  }

  /** Those that are made first matter most. */
  mark(): Mark {
    return this.#marks[this.#marks.push({ id: undefined }) - 1];
  }

  isSelected(id: number): boolean {
    return this.#selected[id] === 1;
  }

  select(ids: Iterable<number>, isSelected: boolean, rowCount: number): void {
    const selected = new Uint8Array(Math.max(rowCount, this.#selected.length));
    selected.set(this.#selected);
    for (const id of ids) if (id < rowCount) selected[id] = isSelected ? 1 : 0;
    this.#selected = selected;
  }

  selectedAmong(rows: Uint32Array): Uint32Array {
    const selected = this.#selected;
    return this.#memos.selected([rows, selected], () =>
      selected.length > 0 ? rows.filter((id) => selected[id]) : new Uint32Array(0),
    );
  }

  /** The rows in their held places, then any that have come since. It is `sorted` itself if that comes to the same. */
  shown(sorted: Uint32Array, live: Uint32Array, rowCount: number): Uint32Array {
    const held = this.#held;
    if (!held) return sorted;
    return this.#memos.shown([held, sorted, live], () => {
      const isWaiting = new Uint8Array(rowCount);
      const rows = new Uint32Array(live.length);
      let count = 0;
      for (const id of live) isWaiting[id] = 1;
      for (const ids of [held, sorted])
        for (const id of ids) if (isWaiting[id]) [rows[count++], isWaiting[id]] = [id, 0];
      return count === sorted.length && sorted.every((id, place) => id === rows[place]) ? sorted : rows.slice(0, count);
    });
  }

  /** Rows that have come since it was first held are at the end, and are now held too. */
  hold(rows: Uint32Array): void {
    const held = this.#held;
    if (!held) this.#held = rows;
    else if (rows.length > 0 && !held.includes(rows[rows.length - 1]))
      this.#held = Uint32Array.from(new Set([...held, ...rows]));
  }

  /** Lets the rows go where the search, the filters and the sort put them. */
  release(): void {
    this.#held = this.heldCells = undefined;
    this.arrangement++;
    if (this.pinned.size > 0) this.pinned = new Set();
  }

  /** `ids` has each id's new value, or `GONE`. */
  renumber(ids: Int32Array, rowCount: number): void {
    const moved = (old: Iterable<number>): number[] =>
      Array.from(old, (id) => ids[id] ?? GONE).filter((id) => id !== GONE);
    const lead = [...this.#marks.flatMap(({ id }) => id ?? []), ids.findIndex((id) => id !== GONE)].find(
      (id) => ids[id] >= 0,
    );
    if (lead !== undefined) this.keyOffset += lead - ids[lead];
    for (const mark of this.#marks) mark.id = mark.id === undefined ? undefined : moved([mark.id]).at(0);
    const selected = new Uint8Array(this.#selected.includes(1) ? rowCount : 0);
    for (let id = 0; id < this.#selected.length; id++) if (this.#selected[id] && ids[id] >= 0) selected[ids[id]] = 1;
    [this.#selected, this.heldCells] = [selected, undefined];
    if (this.pinned.size > 0) this.pinned = new Set(moved(this.pinned));
    const held = this.#held && moved(this.#held);
    this.#held = held?.length ? Uint32Array.from(held) : undefined;
  }
}
