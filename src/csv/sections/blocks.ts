import type { FileRows } from '../file-rows.js';
import { CODED, POINT } from '../quick-cell.js';

/** With more places than this where a table might start, they are the file's style, and it is read as one table. */
const MOST_BLOCKS = 2000;
const MOST_CELLS = 100_000;
const PROBES = 32;

/** Rows that have a word in each of the columns that hold plain numbers or dates nearly everywhere else. */
function rowsOfWords({ body, offset }: FileRows): number[] {
  const { rowCount } = body;
  const probes = Array.from({ length: PROBES }, (_, index) => Math.floor((index * rowCount) / PROBES));
  const plain = body.columns.filter(({ shapes }) => probes.filter((row) => shapes[row] >= POINT).length > PROBES / 3);
  const [rarest] = plain.toSorted((a, b) => a.dictionary.levels.length - b.dictionary.levels.length);
  if (!rarest?.dictionary.levels.length) return [];
  const found: number[] = [];
  for (let row = -1; found.length <= MOST_BLOCKS && (row = rarest.shapes.indexOf(CODED, row + 1)) >= 0;) {
    if (row < rowCount && !plain.some(({ shapes }) => shapes[row] >= POINT)) found.push(offset + row);
  }
  return found.length > MOST_BLOCKS ? [] : found;
}

/** The rows at which another table could start: those after a blank line, and those of nothing but words. */
export function blockStarts(rows: FileRows, headerIndex: number): number[] {
  const { top, body, offset } = rows;
  const inTop = top.slice(0, offset).flatMap(({ record }, index) => (record.isAfterBlank ? index : []));
  const { length, items } = body.rowsAfterBlank;
  const most = Math.min(MOST_BLOCKS, MOST_CELLS / body.columns.length);
  const isSpacedOut = length > most || (length > 2 && length > body.rowCount * 0.6);
  const afterBlank = isSpacedOut ? [] : Array.from(items.subarray(0, length), (row) => offset + row);
  const blanks = new Set([0, ...inTop, ...afterBlank]);
  // A table's titles belong to it.
  const withTitles = (index: number): number =>
    !blanks.has(index) && index - 1 > offset && rows.at(index - 1).filled === 1 ? index - 1 : index;
  const words = rowsOfWords(rows).filter((index) => index > headerIndex + 2);
  // What was passed over on the way to the header may be a table too.
  if (headerIndex > 2 && top[headerIndex - 1].filled > 1) words.push(headerIndex);
  const starts = isSpacedOut || words.length > most ? [] : words.map(withTitles);
  const isInHeading = (index: number): boolean => starts.includes(index - 1) || blanks.has(index - 1);
  return [...new Set([...blanks, ...starts.filter((index) => !isInHeading(index))])].sort((a, b) => a - b);
}
