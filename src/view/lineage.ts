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
