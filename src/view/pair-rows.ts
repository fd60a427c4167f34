import { rowRange } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { areEqual, GONE, pairEqual, type Pair } from './equal-rows.js';
import { shiftBetween } from './row-line.js';

/** Finds the rows of a table again in the one that replaces it. */

export interface Pairing {
  /** For each earlier row, and after those each that the reader added: its row in the later table, or `GONE`. */
  readonly rows: Int32Array;
  /** A row that was not found has left. Otherwise it may only have changed. */
  readonly isCertain: boolean;
}

/** A type such as `date` can give numbers another meaning, so they say nothing of which row is which. */
function areComparable([a, b]: Pair): boolean {
  return a.type === b.type || a.type === 'text' || b.type === 'text';
}

function pairsOf(earlier: Table, later: Table): Pair[] {
  const byName = new Map(later.columns.map((column) => [column.name, column]));
  return earlier.columns.flatMap((column): Pair[] => {
    const twin = byName.get(column.name);
    return twin ? [[column, twin]] : [];
  });
}

/**
 * `edited` is `earlier` with the reader's edits, since a page may hand those back as its new data. Rows are known by the
 * line that both tables are of; else by `keys`; else by being equal in all the columns that both tables have.
 */
export function pairRows(
  earlier: Table,
  edited: Table,
  later: Table,
  keys: readonly string[],
  isOwn: boolean,
): Pairing {
  const rows = new Int32Array(edited.rowCount).fill(GONE);
  const line = shiftBetween(earlier, later);
  if (line) {
    // With `isOwn` it was taken from the edited table, and has the added rows too.
    const known = isOwn ? edited.rowCount : earlier.rowCount;
    const end = Math.min(known, later.rowCount + line.shift);
    for (let row = Math.max(0, line.first + line.shift); row < end; row++) rows[row] = row - line.shift;
    return { rows, isCertain: true };
  }

  const isTaken = new Uint8Array(later.rowCount);
  const [plain, patched] = [earlier, edited].map((table) => pairsOf(table, later).filter(areComparable));
  const [byKey, byEditedKey] = [plain, patched].map((pairs) => pairs.filter(([{ name }]) => keys.includes(name)));
  const hasKeys = keys.length > 0 && byKey.length === keys.length;
  // A stray column that both happen to have does not make them the same table.
  const isAkin = plain[0]?.[0] === earlier.columns[0] || plain.length * 2 >= earlier.columns.length;
  if (!hasKeys && (plain.length === 0 || !isAkin)) return { rows, isCertain: false };

  // Most new data starts as the old did. In the same number of rows, a column with a new type may be spelt anew.
  const kept = plain.filter(([a, b]) => a.type === b.type);
  const firm = !hasKeys && kept.length > 0 && earlier.rowCount === later.rowCount ? kept : plain;
  let same = 0;
  while (same < Math.min(earlier.rowCount, later.rowCount) && areEqual(firm, same, same)) same++;
  for (let row = 0; row < same; row++) [rows[row], isTaken[row]] = [row, 1];
  if (hasKeys) pairEqual(byKey, rows, isTaken, true);
  if (edited !== earlier) pairEqual(patched, rows, isTaken);
  pairEqual(plain, rows, isTaken);
  if (hasKeys && edited !== earlier) pairEqual(byEditedKey, rows, isTaken, true);
  // An added row may have been saved before it had its key.
  const isKeyless = (row: number): boolean => !isTaken[row] && byKey.every(([, column]) => column.isMissing(row));
  const keyless =
    hasKeys && edited.rowCount > earlier.rowCount ? [...rowRange(0, later.rowCount).filter(isKeyless)] : [];
  for (let row = earlier.rowCount; row < edited.rowCount; row++)
    if (rows[row] === GONE) rows[row] = keyless.shift() ?? GONE;
  return { rows, isCertain: hasKeys || !isTaken.includes(0) };
}

/** Whether two tables have the same columns and the same cells. */
export function areSameTables(a: Table, b: Table): boolean {
  const pairs = pairsOf(a, b).filter(
    ([first, second], place) => first.type === second.type && second === b.columns[place],
  );
  const isAlike = a.rowCount === b.rowCount && [a, b].every(({ columns }) => columns.length === pairs.length);
  const other = pairs.filter(([first, second]) => first.cells !== second.cells);
  return isAlike && rowRange(0, a.rowCount).every((row) => areEqual(other, row, row));
}
