import { warning, type Notice } from '../messages/notice.js';
import { excerpt, phrase } from '../messages/phrase.js';
import type { ColumnType } from './column.js';

/** The warning for cells that are not of their column's type. `lineOf` turns a row into a line of the file, if any. */
export function oddCellsWarning(
  column: string,
  type: ColumnType,
  odd: ReadonlyMap<number, string>,
  lineOf?: (row: number) => number,
): Notice {
  const [[row, text]] = odd;
  const details = { column, count: odd.size, example: excerpt(text), expected: phrase(`type.${type}`) };
  return lineOf
    ? warning('odd-cells', { ...details, line: lineOf(row) })
    : warning('odd-cells.values', { ...details, index: row + 1 });
}
