import { Column, NO_ROW } from '../table/column.js';
import { Table } from '../table/table.js';

/** The columns that `join` and `derive` made. They cannot be edited, and follow the edits of the others. */
export interface Computed {
  readonly names: ReadonlySet<string>;
  /** The table without them, and the way to add them. */
  readonly source: Table;
  readonly add: (source: Table) => Table;
}

/** The source's columns with their edits, and the computed ones worked out afresh. `base` is the same before any edit. */
export function recomputed(edited: readonly Column[], base: Table, { names, add }: Computed): Table {
  try {
    return new Table(add(new Table(edited)).columns, base.notices);
  } catch {
    // Text typed into a column that was empty may not suit an expression. The reader must still be able to take it back.
    const none = new Uint32Array(edited[0].length).fill(NO_ROW);
    const emptied = (column: Column): Column =>
      new Column(column.name, column.type, column.take(none).cells, column.style);
    return new Table(
      base.columns.map((column, place) => (names.has(column.name) ? emptied(column) : edited[place])),
      base.notices,
    );
  }
}
