import { commonest } from '../split/splitter.js';
import { headsValues, isNames, ROWS_BELOW, type SampleRow } from './sample-row.js';

/** How many rows of titles and export details may stand above a header. Comments come on top of these. */
const LONGEST_PREAMBLE = 60;

export function below(rows: readonly SampleRow[], index: number): SampleRow[] {
  return rows.slice(index + 1, index + 1 + ROWS_BELOW);
}

export function isFence(cell: string): boolean {
  return /^(?:```|~~~)[\w ]*$/.test(cell);
}

/** `#` also starts headers (`#,Name`, `# x,y`) and data (`#ff0000`), which have the shape of the row below. */
function isComment(rows: readonly SampleRow[], index: number): boolean {
  const [row, next] = [rows[index], rows.at(index + 1)];
  if (isFence(row.cells[0]) && row.usedWidth === 1) return true;
  if (!row.cells[0].startsWith('#')) return false;
  const isSpaced = /^#(?:#|\s+(?!of\b))/.test(row.cells[0]);
  if (!next) return isSpaced && row.usedWidth === 1;
  if (next.cells.length !== row.cells.length || /^#(?:#|\s|$)/.test(next.cells[0]))
    return isSpaced || row.usedWidth === 1;
  const rest = below(rows, index + 1);
  return isSpaced ? isNames(next, rest) : headsValues(next, rest);
}

/** Whether these rows hold a table of their own: names, then at least two rows of values of that width. */
function holdsTable(rows: readonly SampleRow[], leastWidth: number): boolean {
  return rows.some((row, index) => {
    const next = rows.slice(index + 1, index + 3);
    const isTable = next.length === 2 && next.every((each) => each.hasValues && each.cells.length === row.cells.length);
    return row.filled >= leastWidth && isTable && isNames(row, next);
  });
}

/** Words that were split at their own commas: spaces follow those, and none follow the table's. */
function isSentence({ record, cells }: SampleRow, header: SampleRow): boolean {
  return Boolean(record.isSpaced) && !header.record.isSpaced && cells[0].includes(' ');
}

type Confidence = 'certain' | 'likely';

/** Whether `row` is a header under the rows `above`, which are then titles or export details. */
function supersedes(row: SampleRow, above: readonly SampleRow[], rest: readonly SampleRow[]): Confidence | undefined {
  if (rest.length === 0 || !isNames(row, rest)) return undefined;
  const body = rest.some((each) => each.usedWidth > 1) ? rest.filter((each) => each.usedWidth > 1) : rest;
  const width = commonest(body.map((each) => each.cells.length));
  if (row.usedWidth > width || row.filled * 2 <= commonest(body.map((each) => each.filled))) return undefined;

  const isTyped = headsValues(row, rest);
  const isSetOff = row.record.isAfterBlank && !rest.every((each) => each.record.isAfterBlank && rest.length > 1);
  if (above.every((each) => each.usedWidth < row.usedWidth || each.filled * 2 <= row.filled)) {
    if (holdsTable(above, 3)) return undefined;
    if (isTyped || isSetOff) return 'certain';
    if (!above.every((each) => each.filled === 1 && each.usedWidth === 1)) return undefined;
    return row.filled > 2 || above.every((each) => /\s/.test(each.cells[0])) ? 'certain' : 'likely';
  }

  // What stands above is as wide as the table, so it takes more to show that it is not part of it.
  if (holdsTable(above, above.length > rest.length ? 1 : 3)) return undefined;
  const wide = above.filter((each) => each.usedWidth >= row.usedWidth);
  const areTitles = wide.every((each) => isSentence(each, row));
  const isLabel = ({ cells }: SampleRow): boolean => cells[0].endsWith(':');
  if (isSetOff && wide.every(isLabel) && !isLabel(row)) return 'certain';
  if (areTitles && (isTyped || isSetOff)) return isTyped && isSetOff ? 'certain' : 'likely';
  if (!isTyped) return undefined;
  const areDetails = wide.every(
    (each) => /:/.test(each.cells[0]) || (each.filled === 2 && !each.isValueAt(0) && each.isValueAt(1)),
  );
  if (isSetOff) return areDetails || wide.length > 1 ? 'certain' : 'likely';
  return areDetails && above.length < rest.length && row.filled === row.usedWidth ? 'likely' : undefined;
}

/** The index of the first row that belongs to the table, whether it is a header or already data. */
export function findTableStart(rows: readonly SampleRow[]): { index: number; confidence: Confidence } {
  let first = 0;
  while (first < rows.length && isComment(rows, first)) first++;
  // Over nothing but words, a last comment that has the table's shape may as well be the header.
  const mayBeHeader =
    first > 0 &&
    rows[first]?.usedWidth > 1 &&
    rows[first - 1].usedWidth === rows[first].usedWidth &&
    !rows[first - 1].record.isSpaced;
  const isDoubtful = mayBeHeader && !headsValues(rows[first], below(rows, first));
  let found: ReturnType<typeof findTableStart> = { index: first, confidence: isDoubtful ? 'likely' : 'certain' };
  for (let index = first + 1; index < Math.min(rows.length, first + LONGEST_PREAMBLE); index++) {
    const above = rows.slice(first, index);
    // Once a wide table is under way, nothing further down can be the header.
    if (holdsTable(above.slice(-3), 3)) break;
    const confidence = supersedes(rows[index], above, below(rows, index));
    if (confidence) found = { index, confidence };
  }
  return found;
}
