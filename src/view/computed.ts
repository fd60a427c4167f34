import { Column, NO_ROW } from '../table/column.js';
import { Table } from '../table/table.js';
import { patchColumn } from './patch.js';

/** The columns that `join` and `derive` made. They cannot be edited, and follow the edits of the others. */
export interface Computed {
  readonly names: ReadonlySet<string>;
  /** The table without them, and the way to add them. */
  readonly source: Table;
  readonly add: (source: Table) => Table;
}

/** An edited table, with its computed columns worked out afresh. */
export function recomputed(edited: Table, { names, source, add }: Computed): Table {
  const own = source.columns.map((column, place) =>
    names.has(column.name) ? patchColumn(column, edited.rowCount, new Map()) : edited.columns[place],
  );
  try {
    return new Table(add(new Table(own)).columns, edited.notices);
  } catch {
    // Text typed into a column that was empty may not suit an expression. The reader must still be able to take it back.
    const none = new Uint32Array(edited.rowCount).fill(NO_ROW);
    const emptied = (column: Column): Column =>
      new Column(column.name, column.type, column.take(none).cells, column.style);
    return new Table(
      edited.columns.map((column) => (names.has(column.name) ? emptied(column) : column)),
      edited.notices,
    );
  }
}
