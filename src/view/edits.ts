import type { Column } from '../table/column.js';
import { Table } from '../table/table.js';
import { memo } from '../cache/memo.js';
import { recomputed, type Computed } from './computed.js';
import { patchColumn, type Cell } from './patch.js';
import { RowLine } from './row-line.js';

/** Rows are known by id: their row in the base table, or for added rows, the numbers after its last. */
export type Edit =
  | SetEdit
  | { readonly kind: 'add'; readonly ids: readonly [number] }
  | { readonly kind: 'delete'; readonly ids: readonly number[] };

export interface SetEdit {
  readonly kind: 'set';
  readonly ids: readonly [number];
  readonly column: string;
  readonly cell: Cell;
}

/** What one undo takes back. */
export type Step = readonly Edit[];

/** A history of edits over a table that is never changed. What it comes to is worked out from the history each time. */
export class Edits {
  /** Goes up with each edit, undo and redo. */
  changeCount = 0;
  #base = new Table([]);
  #computed: Computed | undefined;
  /** Each is replaced at a change, so that it can be compared by identity. */
  #done: readonly Step[] = [];
  #undone: readonly Step[] = [];
  #line = new RowLine();
  readonly #columns = new Map<string, ReturnType<typeof memo<Column>>>();
  readonly #memos = { table: memo<Table>(), rows: memo<Uint32Array>(), done: memo<readonly Edit[]>() };

  get base(): Table {
    return this.#base;
  }

  get steps(): readonly Step[] {
    return this.#done;
  }

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** The edits in force, from the first on. */
  get done(): readonly Edit[] {
    return this.#memos.done([this.#done], () => this.#done.flat());
  }

  get undone(): readonly Edit[] {
    return this.#undone.flat();
  }

  /** The ids of the added rows, rising. Those that redo would add again come last. */
  get addedIds(): number[] {
    return [...this.done, ...this.#undone.toReversed().flat()].flatMap(({ kind, ids }) => (kind === 'add' ? ids : []));
  }

  /** The edited table, with a row for every id, deleted rows too. */
  get table(): Table {
    const base = this.#base;
    return this.#memos.table([base, this.#done], () => {
      const length = base.rowCount + this.done.filter(({ kind }) => kind === 'add').length;
      const own = (this.#computed?.source ?? base).columns;
      const columns = own.map((column) => this.#patched(column, length));
      if (columns.every((column, index) => column === own[index])) return base;
      const table = this.#computed ? recomputed(columns, base, this.#computed) : new Table(columns, base.notices);
      for (const each of [base, table]) this.#line.note(each);
      return table;
    });
  }

  /** The same as `applyToRows`, remembered. */
  liveRows(sourceRows: Uint32Array): Uint32Array {
    const changes = this.done.filter(({ kind }) => kind !== 'set');
    return this.#memos.rows([sourceRows, ...changes], () => this.applyToRows(sourceRows));
  }

  /** The ids of `sourceRows` and of the added rows, less the deleted ones. */
  applyToRows(sourceRows: Uint32Array): Uint32Array {
    const idsOf = (wanted: Edit['kind']): number[] =>
      this.done.flatMap(({ kind, ids }) => (kind === wanted ? ids : []));
    const [added, deleted] = [idsOf('add'), new Set(idsOf('delete'))];
    if (added.length + deleted.size === 0) return sourceRows;
    const rows = new Uint32Array(sourceRows.length + added.length);
    rows.set(sourceRows);
    rows.set(added, sourceRows.length);
    return rows.filter((id) => !deleted.has(id));
  }

  /** Moves to another base. `carried` gives each edit as it applies there. */
  rebase(base: Table, carried: (edit: Edit) => Edit | undefined, computed?: Computed): void {
    const moved = (steps: readonly Step[]): Step[] =>
      steps.map((step) => step.flatMap((edit) => carried(edit) ?? [])).filter(({ length }) => length > 0);
    [this.#done, this.#undone] = [moved(this.#done), moved(this.#undone)];
    // Ids mean other rows now, unless the same stored rows are only picked anew.
    if (!this.#line.has(base) || base.rowCount !== this.#base.rowCount) this.#line = new RowLine();
    [this.#base, this.#computed] = [base, computed];
  }

  hasMade(table: Table): boolean {
    return this.#line.has(table);
  }

  isComputed({ name }: Column): boolean {
    return this.#computed?.names.has(name) ?? false;
  }

  clear(): void {
    [this.#done, this.#undone] = [[], []];
    this.#columns.clear();
  }

  /** Several edits are one step. */
  apply(edits: Edit | Step): void {
    [this.#done, this.#undone] = [[...this.#done, [edits].flat()], []];
    this.changeCount++;
  }

  undo(): Step | undefined {
    const step = this.#done.at(-1);
    if (step) [this.#done, this.#undone] = [this.#done.slice(0, -1), [...this.#undone, step]];
    if (step) this.changeCount++;
    return step;
  }

  redo(): Step | undefined {
    const step = this.#undone.at(-1);
    if (step) [this.#done, this.#undone] = [[...this.#done, step], this.#undone.slice(0, -1)];
    if (step) this.changeCount++;
    return step;
  }

  #patched(column: Column, length: number): Column {
    const own = this.done.filter((edit) => edit.kind === 'set').filter((edit) => edit.column === column.name);
    if (own.length === 0 && length === column.length) return column;
    const remembered = this.#columns.get(column.name) ?? memo<Column>();
    this.#columns.set(column.name, remembered);
    return remembered([column, length, ...own], () =>
      patchColumn(column, length, new Map(own.map(({ ids, cell }) => [ids[0], cell]))),
    );
  }
}
