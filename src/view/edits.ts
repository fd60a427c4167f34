import type { Column } from '../table/column.js';
import { Table } from '../table/table.js';
import { memo } from '../cache/memo.js';
import { recomputed, type Computed } from './computed.js';
import { patchColumn, type Cell } from './patch.js';

/** Rows are known by id: their row in the base table, or for added rows, the numbers after its last. */
export type Edit =
  | { readonly kind: 'set'; readonly ids: readonly [number]; readonly column: string; readonly cell: Cell }
  | { readonly kind: 'add'; readonly ids: readonly [number] }
  | { readonly kind: 'delete'; readonly ids: readonly number[] };

/** A history of edits over a table that is never changed. What it comes to is worked out from the history each time. */
export class Edits {
  #base = new Table([]);
  #computed: Computed | undefined;
  /** Each is replaced at a change, so that it can be compared by identity. */
  #done: readonly Edit[] = [];
  #undone: readonly Edit[] = [];
  readonly #columns = new Map<string, ReturnType<typeof memo<Column>>>();
  readonly #memos = { table: memo<Table>(), rows: memo<Uint32Array>() };

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** The edited table, with a row for every id, deleted rows too. */
  get table(): Table {
    const base = this.#base;
    return this.#memos.table([base, this.#done], () => {
      const length = base.rowCount + this.#done.filter(({ kind }) => kind === 'add').length;
      const own = (this.#computed?.source ?? base).columns;
      const columns = own.map((column) => this.#patched(column, length));
      if (columns.every((column, index) => column === own[index])) return base;
      return this.#computed ? recomputed(columns, base, this.#computed) : new Table(columns, base.notices);
    });
  }

  /** The same as `applyToRows`, remembered. */
  liveRows(sourceRows: Uint32Array): Uint32Array {
    const changes = this.#done.filter(({ kind }) => kind !== 'set');
    return this.#memos.rows([sourceRows, ...changes], () => this.applyToRows(sourceRows));
  }

  /** The ids of `sourceRows` and of the added rows, less the deleted ones. */
  applyToRows(sourceRows: Uint32Array): Uint32Array {
    const idsOf = (wanted: Edit['kind']): number[] =>
      this.#done.flatMap(({ kind, ids }) => (kind === wanted ? ids : []));
    const [added, deleted] = [idsOf('add'), new Set(idsOf('delete'))];
    if (added.length + deleted.size === 0) return sourceRows;
    const rows = new Uint32Array(sourceRows.length + added.length);
    rows.set(sourceRows);
    rows.set(added, sourceRows.length);
    return rows.filter((id) => !deleted.has(id));
  }

  /** Moves to a base with the same rows and perhaps more. `renumber` gives each id's new value. */
  rebase(base: Table, renumber: (id: number) => number, computed?: Computed): void {
    const moved = (edit: Edit): Edit => ({ ...edit, ids: edit.ids.map(renumber) }) as Edit;
    if (base.rowCount !== this.#base.rowCount)
      [this.#done, this.#undone] = [this.#done.map(moved), this.#undone.map(moved)];
    [this.#base, this.#computed] = [base, computed];
  }

  isComputed({ name }: Column): boolean {
    return this.#computed?.names.has(name) ?? false;
  }

  clear(): void {
    [this.#done, this.#undone] = [[], []];
    this.#columns.clear();
  }

  apply(edit: Edit): void {
    [this.#done, this.#undone] = [[...this.#done, edit], []];
  }

  undo(): Edit | undefined {
    const edit = this.#done.at(-1);
    if (edit) [this.#done, this.#undone] = [this.#done.slice(0, -1), [...this.#undone, edit]];
    return edit;
  }

  redo(): Edit | undefined {
    const edit = this.#undone.at(-1);
    if (edit) [this.#done, this.#undone] = [[...this.#done, edit], this.#undone.slice(0, -1)];
    return edit;
  }

  #patched(column: Column, length: number): Column {
    const own = this.#done.filter((edit) => edit.kind === 'set').filter((edit) => edit.column === column.name);
    if (own.length === 0 && length === column.length) return column;
    const remembered = this.#columns.get(column.name) ?? memo<Column>();
    this.#columns.set(column.name, remembered);
    return remembered([column, length, ...own], () =>
      patchColumn(column, length, new Map(own.map(({ ids, cell }) => [ids[0], cell]))),
    );
  }
}
