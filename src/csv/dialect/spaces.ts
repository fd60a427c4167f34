import { isUnit } from '../../values/unit.js';
import { isValue, kindOf } from '../cell-kind.js';
import type { Confidence } from '../rule.js';
import { Rewriter } from '../split/rewriter.js';
import { commonest, Splitter, UNLIMITED } from '../split/splitter.js';

export const ALIGNED = { delimiter: ' ', isAligned: true };

/**
 * Whether lines that no delimiter splits are columns with spaces between. Words have spaces too, so nearly every line
 * must have the same number of parts, and a column must hold values or stand in quotes.
 */
export function isSpaceSeparated(lines: readonly string[]): Confidence | undefined {
  const text = new Rewriter(ALIGNED).rewrite(lines.join('\n'), true);
  const rows = new Splitter(' ', UNLIMITED).split(text, true).map(({ cells }) => cells);
  const width = commonest(rows.slice(1).map(({ length }) => length));
  const isFull = (cells: readonly string[]): boolean => cells.length === width;
  const start = rows.findIndex((_, index) => index > 0 && rows.slice(index, index + 3).every(isFull));
  const body = rows.slice(start).filter(isFull);
  if (width < 2 || start < 0 || body.length < 2 || body.length < (rows.length - start) * 0.9) return undefined;

  const mostly = (test: (cells: readonly string[]) => boolean): boolean => body.filter(test).length > body.length * 0.6;
  const valueColumns = body[0].flatMap((_, column) => (mostly((cells) => isValue(cells[column])) ? [column] : []));
  const above = rows[start - 1];
  const isQuoted = lines.some((line) => /^\s*"[^"]*"[ \t]+"[^"]*"/.test(line));
  // R leaves out the name of a first column that names or counts the rows.
  const hasRowNames = above.length === width - 1 && (isQuoted || (valueColumns.length > 1 && valueColumns[0] > 0));
  if (!isFull(above) && !hasRowNames && start === 1 && !(valueColumns.length > 1 && above.length > width))
    return undefined;
  if (isQuoted) return 'certain';

  // `12 500`, `5 Jan 2024` and `5 km` are one value each.
  const isWhole = mostly((cells) => isValue(cells.join(' ')) || (width === 2 && isUnit(cells[1])));
  if (isWhole || valueColumns.length === 0) return undefined;
  const isAligned = lines.filter((line) => /\S {2,}\S/.test(line)).length > lines.length / 2;
  const isTelling = mostly((cells) => cells.some((cell) => kindOf(cell) === 'date' || /^-?\d*\.\d+$/.test(cell)));
  // "Room 101" and "Room 102" are names with a number in them.
  const isLabel = valueColumns[0] > 0 && body.every(([first]) => first === body[0][0]);
  // "Post code" and "phone number" are one name.
  const isOneName = /^\p{Lu}\p{Ll}+(?: \p{Ll}{3,})+$|^\S+ (?:name|number|code|address)$/u.test(above.join(' '));
  if (isOneName && !isAligned && !isTelling) return undefined;
  if (isAligned || valueColumns.length > (width > 2 || isTelling || !above.some(isValue) ? 1 : 2)) return 'certain';
  if (isLabel || (above.some(isValue) && !isTelling && valueColumns.length < 2)) return undefined;
  return isTelling ? 'certain' : 'likely';
}
