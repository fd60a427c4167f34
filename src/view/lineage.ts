import { cellText } from '../table/cell-text.js';
import type { Column } from '../table/column.js';
import { rowRange } from '../table/rows.js';
import { Table } from '../table/table.js';

/**
 * A table as rows picked from the table that it was filtered or sorted out of. Edits and selections are kept by row
 * of that base, so they outlast a change of `where` or of the filters of an element that is followed.
 */
export function lineageOf(table: Table): { base: Table; rows: Uint32Array } {
  const rows = table.columns[0]?.originRows;
  const isPicked =
    rows &&
    table.columns.every(({ originRows }) => originRows === rows) &&
    rows.every((row) => row < table.columns[0].origin.length);
  if (!isPicked) return { base: table, rows: rowRange(0, table.rowCount) };
  return {
    base: new Table(
      table.columns.map(({ origin }) => origin),
      table.notices,
    ),
    rows,
  };
}

function startsWith(column: Column, start: Column): boolean {
  if (column === start) return true;
  if (column.name !== start.name || column.type !== start.type) return false;
  for (let row = 0; row < start.length; row++) {
    const isSame =
      column.isMissing(row) || column.type === 'text'
        ? cellText(column, row) === cellText(start, row)
        : column.numberAt(row) === start.numberAt(row);
    if (!isSame) return false;
  }
  return true;
}

/** Whether `table` has the same rows as `earlier`, and perhaps more after them. Frameworks hand in equal data anew. */
export function continues(table: Table, earlier: Table): boolean {
  const isAsLarge = table.rowCount >= earlier.rowCount && table.columns.length === earlier.columns.length;
  return isAsLarge && table.columns.every((column, index) => startsWith(column, earlier.columns[index]));
}
