import type { Table } from '../table/table.js';
import type { Carried } from './carry.js';

/** Edits that new data has left no place for. They are kept until the reader has seen to them. */
export class LostEdits {
  count = 0;
  /** The table as it was before the last loss. */
  #had: Table | undefined;
  /** The rows that were lost in it, and those that were lost before. */
  #last: Table | undefined;
  #earlier: Table | undefined;

  /** What the reader had. */
  get table(): Table | undefined {
    return this.#had && (this.#earlier?.concat(this.#had) ?? this.#had);
  }

  /** `ids` are the rows of `cells` that the reader had. One that was lost may have been out of sight. */
  add({ lostCount, lostIds }: Carried, cells: Table, ids: Uint32Array): void {
    const had = Uint32Array.from(new Set([...ids, ...lostIds]));
    this.#earlier = this.#last && (this.#earlier?.concat(this.#last) ?? this.#last);
    [this.#had, this.#last] = [cells.take(had), cells.take(Uint32Array.from(lostIds))];
    this.count += lostCount;
  }

  /** For edits from an earlier visit. */
  keep(count: number, had: Table): void {
    this.count += count;
    this.#had = this.#last = had;
  }

  clear(): void {
    this.count = 0;
    this.#had = this.#last = this.#earlier = undefined;
  }
}
