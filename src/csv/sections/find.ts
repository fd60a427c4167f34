import type { FileRows } from '../file-rows.js';
import { isComment } from '../header/comments.js';
import { columnKinds, type SampleRow } from '../header/sample-row.js';
import { isRunningHead } from '../header/words.js';
import { verdictOf } from '../rule.js';
import { blockStarts } from './blocks.js';
import { fits, SECTION_RULES, type OpenTable } from './rules.js';

/** One of the tables in a file, by the indexes of its rows. */
export interface Section {
  /** Its first title, its first row, and the row after its last. */
  readonly start: number;
  readonly head: number;
  readonly end: number;
  readonly width: number;
}

/** How far into a block its table may start, and how many rows below that are looked at. */
const LONGEST_TITLE = 8;
const ROWS_BELOW = 12;

interface Found extends Section {
  end: number;
  readonly table: OpenTable;
  readonly titles: string;
}

function opened(rows: readonly SampleRow[], index: number, start: number, end: number): Found {
  const [head, ...rest] = rows.slice(index);
  const width = Math.max(...[head, ...rest].map(({ usedWidth }) => usedWidth));
  const isRegular = rest.every(({ usedWidth }) => usedWidth === head.usedWidth);
  const table = { head, kinds: columnKinds(rest, width), isRegular };
  return { start, head: start + index, end, width, table, titles: titlesOf(rows, index) };
}

function titlesOf(rows: readonly SampleRow[], index: number): string {
  return rows
    .slice(0, index)
    .filter(({ text }) => !isRunningHead(text))
    .map(({ text }) => text)
    .join();
}

/** The row of a block at which a table starts, or -1. Only titles and sentences may stand above it. */
function findHead(rows: readonly SampleRow[], open: OpenTable | undefined, isUnderTitle: boolean): number {
  for (const [index, row] of rows.slice(0, LONGEST_TITLE).entries()) {
    if (row.filled < 2 && !(row.cells[0] === '' && row.filled === 1)) continue;
    if (isComment(rows, index)) continue;
    const rest = rows.slice(index + 1, index + 1 + ROWS_BELOW).filter(({ usedWidth }) => usedWidth > 1);
    const hasTitle = isUnderTitle || rows[index - 1]?.filled === 1;
    const isSetOff = hasTitle || rows[0].record.isAfterBlank;
    if (verdictOf(SECTION_RULES, { row, rest, open, hasTitle, isSetOff })) return index;
    if (open && (!isSetOff || fits(row, open))) break;
  }
  return -1;
}

/** The tables of a file, in order. Notes and details between them belong to none. */
export function findSections(file: FileRows, headerIndex: number): Section[] {
  const starts = blockStarts(file, headerIndex);
  if (starts.length < 2) return [];
  const found: Found[] = [];
  let hasTitle = false;
  /** How many rows since the last table's belong to none. A heading or two may stand between its groups of rows. */
  let strays = 0;
  for (let block = 0; block < starts.length; block++) {
    const start = starts[block];
    const rowsTo = (end = file.length): SampleRow[] =>
      file.slice(start, Math.min(end, start + LONGEST_TITLE + ROWS_BELOW));
    let rows = rowsTo(starts[block + 1]);
    // A blank line may stand between a header and its rows.
    const last = rows.at(-1) as SampleRow;
    const isLoneHeader = last.filled > 1 && rows.every((row) => row === last || row.filled === 1);
    const next = isLoneHeader && block + 1 < starts.length ? file.at(starts[block + 1]) : undefined;
    if (next?.hasValues && !last.hasValues && next.usedWidth === last.usedWidth) rows = rowsTo(starts[++block + 1]);
    const end = starts[block + 1] ?? file.length;

    const open = found.at(-1);
    // What the rules for titles passed over on the way to the header is no part of the table under it.
    const isFound = open && headerIndex >= start && headerIndex < start + rows.length && file.offset > headerIndex;
    const index: number = isFound ? headerIndex - start : findHead(rows, open?.table, hasTitle);
    // The same header again, with no title or the same one, is the next page of the same table.
    const isNextPage =
      open &&
      rows[index]?.text === open.table.head.text &&
      strays === 0 &&
      ['', open.titles].includes(titlesOf(rows, index));
    const isPart = (table: OpenTable): boolean =>
      (strays === 0 && !rows[0].record.isAfterBlank) ||
      (strays < 3 && rows.slice(0, LONGEST_TITLE).some((row) => row.filled > 1 && fits(row, table)));
    const goesOn = open && index < 0 && isPart(open.table);
    if (open && (isNextPage || goesOn)) open.end = end;
    else if (index >= 0) found.push(opened(rows, index, start, end));
    strays = index >= 0 || goesOn ? 0 : strays + end - start;
    hasTitle = index < 0 && rows.length < 3 && rows.every(({ filled }) => filled === 1);
  }
  return found;
}
