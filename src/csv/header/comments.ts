import { verdictOf, type Rule } from '../rule.js';
import { below, headsValues, isNames, type SampleRow } from './sample-row.js';

export function isFence(cell: string): boolean {
  return /^(?:```|~~~)[\w ]*$/.test(cell);
}

interface Evidence {
  readonly row: SampleRow;
  readonly next: SampleRow | undefined;
  /** The rows below `next`. */
  readonly rest: readonly SampleRow[];
  /** A space or a second mark follows the `#`. "# of cats" is a name. */
  readonly isSpaced: boolean;
}

/** `#` also starts headers (`#,Name`, `# x,y`) and data (`#ff0000`), which have the shape of the row below. */
export const COMMENT_RULES: readonly Rule<Evidence, true>[] = [
  {
    // It stands alone on its line, and ends the file or has other cells than the next line, or that is a comment too.
    name: 'a comment of another shape',
    example: '# made by hand\na,b\n1,2',
    judge: ({ row, next, isSpaced }) =>
      next
        ? (next.cells.length !== row.cells.length || /^#(?:#|\s|$)/.test(next.cells[0])) &&
          (isSpaced || row.usedWidth === 1)
        : isSpaced && row.usedWidth === 1,
  },
  {
    // It has the table's shape, but the line under it is the header.
    name: 'a comment over names',
    example: '# by day, in mm\na,b\n1,2',
    judge: ({ row, next, rest, isSpaced }) =>
      next?.cells.length === row.cells.length &&
      !/^#(?:#|\s|$)/.test(next.cells[0]) &&
      (isSpaced ? isNames(next, rest) : headsValues(next, rest)),
  },
];

export function isComment(rows: readonly SampleRow[], index: number): boolean {
  const row = rows[index];
  if (isFence(row.cells[0]) && row.usedWidth === 1) return true;
  if (!row.cells[0].startsWith('#')) return false;
  const isSpaced = /^#(?:#|\s+(?!of\b))/.test(row.cells[0]);
  return verdictOf(COMMENT_RULES, { row, next: rows.at(index + 1), rest: below(rows, index + 1), isSpaced }) ?? false;
}
