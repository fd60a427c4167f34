import { verdictOf, type Confidence, type Rule } from '../rule.js';
import { commonest } from '../split/splitter.js';
import { isComment } from './comments.js';
import { below, headsValues, isNames, type SampleRow } from './sample-row.js';

/** How many rows of titles and export details may stand above a header. Comments come on top of these. */
const LONGEST_PREAMBLE = 60;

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

const isLabel = ({ cells }: SampleRow): boolean => cells[0].endsWith(':');

/** A label and its value, as in `Exported:,2024-01-31` or `Station,4`. */
const isDetail = (row: SampleRow): boolean =>
  /:/.test(row.cells[0]) || (row.filled === 2 && !row.isValueAt(0) && row.isValueAt(1));

/** A row of names that may be the header, with what stands around it. */
interface Evidence {
  readonly row: SampleRow;
  readonly above: readonly SampleRow[];
  readonly rest: readonly SampleRow[];
  /** The rows above that are as wide as this one. Undefined if all are narrower, or mostly empty. */
  readonly wide: readonly SampleRow[] | undefined;
  /** One of its names stands over a column of values. */
  readonly isTyped: boolean;
  /** A blank line comes before it, and not before every row. */
  readonly isSetOff: boolean;
}

/** When a row is the header, and the rows above it are titles or export details. */
export const PREAMBLE_RULES: readonly Rule<Evidence, Confidence>[] = [
  {
    // All that is above is narrower, and the row heads values or is set off.
    name: 'narrow lines over a table',
    example: 'Rain in May\ncity,mm\nOslo,53',
    judge: ({ wide, isTyped, isSetOff }) => !wide && (isTyped || isSetOff) && 'certain',
  },
  {
    // Over nothing but words, only lone cells are titles. One word over two columns may be a short header.
    name: 'a title over words',
    example: 'Staff list\nname,role\nAna,cook',
    judge: ({ row, above, wide }) =>
      !wide &&
      above.every((each) => each.filled === 1 && each.usedWidth === 1) &&
      (row.filled > 2 || above.every((each) => /\s/.test(each.cells[0])) ? 'certain' : 'likely'),
  },
  {
    // Each wide row starts with a label that ends in a colon.
    name: 'labelled details',
    example: 'Owner:,Ana\n\nname,role\nBo,cook',
    judge: ({ row, wide, isSetOff }) => wide && isSetOff && wide.every(isLabel) && !isLabel(row) && 'certain',
  },
  {
    // Each wide row is only wide because of its commas.
    name: 'titles with commas',
    example: 'Rain in May, by city\n\ncity,mm\nOslo,53',
    judge: ({ row, wide, isTyped, isSetOff }) =>
      wide?.every((each) => isSentence(each, row)) &&
      (isTyped || isSetOff) &&
      (isTyped && isSetOff ? 'certain' : 'likely'),
  },
  {
    // The row heads values and has just their width. Nothing above has that width.
    name: 'details of another width',
    example: 'run 7,bench 2,2023-05-16,8841\nHz,dB\n100,-3.1\n200,-3.4',
    judge: ({ row, above, rest, wide, isTyped }) =>
      wide &&
      isTyped &&
      rest.length > 1 &&
      row.filled > 1 &&
      rest.every((each) => each.usedWidth <= row.usedWidth) &&
      wide.every((each) => each.usedWidth > row.usedWidth) &&
      above.length < rest.length + 3 &&
      (wide.some((each) => each.hasValues) ? 'certain' : row.filled === row.usedWidth && 'likely'),
  },
  {
    // A blank line, then names over values. One wide row above might still be the header.
    name: 'details set off by a blank line',
    example: 'Account,123\nOwner,Ana\n\nday,sum\n2024-01-05,7',
    judge: ({ wide, isTyped, isSetOff }) =>
      wide && isTyped && isSetOff && (wide.every(isDetail) || wide.length > 1 ? 'certain' : 'likely'),
  },
  {
    // A few labels with their values, then full names over more rows than those.
    name: 'details with no blank line',
    example: 'Station,4\nday,sum\n2024-01-05,7\n2024-01-06,8',
    judge: ({ row, above, rest, wide, isTyped }) =>
      wide?.every(isDetail) && isTyped && above.length < rest.length && row.filled === row.usedWidth && 'likely',
  },
];

/** Whether `row` is a header under the rows `above`. */
function supersedes(row: SampleRow, above: readonly SampleRow[], rest: readonly SampleRow[]): Confidence | undefined {
  if (rest.length === 0 || !isNames(row, rest)) return undefined;
  // The same header again starts a further page or table.
  if (above.slice(0, -1).some((each) => each.filled > 1 && each.text === row.text)) return undefined;
  const body = rest.some((each) => each.usedWidth > 1) ? rest.filter((each) => each.usedWidth > 1) : rest;
  const width = commonest(body.map((each) => each.cells.length));
  if (row.usedWidth > width || row.filled * 2 <= commonest(body.map((each) => each.filled))) return undefined;

  const isNarrow = above.every((each) => each.usedWidth < row.usedWidth || each.filled * 2 <= row.filled);
  // What is as wide as the table takes more to show that it is not part of it.
  if (holdsTable(above, !isNarrow && above.length > rest.length ? 1 : 3)) return undefined;
  return verdictOf(PREAMBLE_RULES, {
    row,
    above,
    rest,
    wide: isNarrow ? undefined : above.filter((each) => each.usedWidth >= row.usedWidth),
    isTyped: headsValues(row, rest),
    isSetOff: row.record.isAfterBlank && !rest.every((each) => each.record.isAfterBlank && rest.length > 1),
  });
}

export interface TableStart {
  /** The first row that belongs to the table, whether it is a header or already data. */
  readonly index: number;
  readonly confidence: Confidence;
}

export function findTableStart(rows: readonly SampleRow[]): TableStart {
  let first = 0;
  while (first < rows.length && isComment(rows, first)) first++;
  // Over nothing but words, a last comment that has the table's shape may as well be the header.
  const mayBeHeader =
    first > 0 &&
    rows[first]?.usedWidth > 1 &&
    rows[first - 1].usedWidth === rows[first].usedWidth &&
    !rows[first - 1].record.isSpaced;
  const isDoubtful = mayBeHeader && !headsValues(rows[first], below(rows, first));
  let found: TableStart = { index: first, confidence: isDoubtful ? 'likely' : 'certain' };
  for (let index = first + 1; index < Math.min(rows.length, first + LONGEST_PREAMBLE); index++) {
    const above = rows.slice(first, index);
    // Once a wide table is under way, nothing further down can be the header.
    if (holdsTable(above.slice(-3), 3)) break;
    const confidence = supersedes(rows[index], above, below(rows, index));
    if (confidence) found = { index, confidence };
  }
  return found;
}
