import { isTyped, type CellKind } from '../cell-kind.js';
import { isNoteLabel } from '../footer/notes.js';
import { columnKinds, headsValues, isNames, type SampleRow } from '../header/sample-row.js';
import { isExcuse, isLabelWord } from '../header/words.js';
import type { Rule } from '../rule.js';

/** What is known of the table that is under way. */
export interface OpenTable {
  readonly head: SampleRow;
  readonly kinds: readonly CellKind[];
  /** Its first rows all fill as many cells as its head. */
  readonly isRegular: boolean;
}

/** A row that may start a table. */
export interface Evidence {
  readonly row: SampleRow;
  /** The next rows, as far as the next blank line. */
  readonly rest: readonly SampleRow[];
  readonly hasTitle: boolean;
  /** It has a title, or a blank line comes before its block. */
  readonly isSetOff: boolean;
  readonly open: OpenTable | undefined;
}

function wordsOverValues({ row, rest }: Evidence): string[] {
  const kinds = columnKinds(rest, row.cells.length);
  return row.cells.filter((_, column) => isTyped(kinds[column]) && row.kinds[column] === 'text');
}

/** Whether a row has values where the open table has, and no more cells than that. */
export function fits(row: SampleRow, { head, kinds }: OpenTable): boolean {
  const typed = kinds.flatMap((kind, column) => (isTyped(kind) ? column : []));
  if (/[:：]$/.test(row.cells[0]) && !/[:：]$/.test(head.cells[0])) return false;
  if (typed.length === 0) return row.filled > 1;
  const count = (test: (column: number) => boolean): number => typed.filter(test).length;
  const alike = count((column) => row.kinds[column] === kinds[column]);
  const isBlank = row.cells.length >= head.usedWidth && row.filled > 1 && !isProse(row);
  return alike >= count((column) => row.kinds[column] === 'text') && (alike > 0 || isBlank);
}

function isProse({ cells }: SampleRow): boolean {
  return isNoteLabel(cells[0]) || /[:：](?: |$)/.test(cells[0]) || cells.some((cell) => cell.length > 80);
}

function isRegular({ row, rest }: Evidence): boolean {
  return rest.length > 0 && rest.every((each) => each.usedWidth === row.usedWidth && each.filled * 2 > row.usedWidth);
}

/** Whether the rows are another shape than the open table's: it has values where they have none, or another width. */
function differ({ row, rest, isSetOff, open }: Evidence): boolean {
  if (!open) return true;
  if (!isSetOff) return false;
  if (open.kinds.some(isTyped)) return rest.length > 0 && !rest.some((each) => fits(each, open));
  return open.isRegular && open.head.usedWidth !== row.usedWidth;
}

/** Among rows of one shape, words over the values are names unless they say "no value", or are written unlike the row's label. */
function areNewNames(evidence: Evidence): boolean {
  const { row, rest, hasTitle } = evidence;
  const words = wordsOverValues(evidence);
  const isLower = (cell: string): boolean => /^\p{Ll}/u.test(cell);
  const isMixed = /^\p{Lu}/u.test(row.cells[0]) && words.every(isLower) && !isLabelWord(row.cells[0]);
  const areNames = words.length > 0 && new Set(words).size === words.length && !words.some(isExcuse) && !isMixed;
  return (
    areNames &&
    (words.length > 1 || hasTitle || isLabelWord(row.cells[0]) || (rest.length > 1 && /^\p{L}{3}/u.test(words[0])))
  );
}

/** When a row starts a table. */
export const SECTION_RULES: readonly Rule<Evidence, true>[] = [
  {
    // Words where numbers belong may be odd cells, so with no blank line or title it takes more.
    name: 'names over values',
    example: 'city,rain\nOslo,53\nRome,40\n\nriver,length,depth\nPo,652,8',
    judge: (evidence) => {
      const { row, rest, isSetOff, open } = evidence;
      if (row.hasValues || !headsValues(row, rest) || row.usedWidth * 2 <= rest[0].usedWidth) return false;
      if (isProse(row) || !open) return !isProse(row);
      if (isSetOff) return differ(evidence) || row.cells[0] === open.head.cells[0] || areNewNames(evidence);
      const isOtherWidth = open.isRegular && isRegular(evidence) && row.usedWidth !== open.head.usedWidth;
      return isOtherWidth || row.cells[0] === open.head.cells[0] || (isTyped(open.kinds[0]) && areNewNames(evidence));
    },
  },
  {
    // A row of data may hold years too, so they must be under a title or a blank corner, or like the last header.
    name: 'periods over values',
    example: 'land,2020,2021\nPeru,5,6\nChile,7,8\n\nImports\nland,2020,2021\nPeru,1,2',
    judge: ({ row, rest, hasTitle, open }) =>
      row.hasValues &&
      headsValues(row, rest) &&
      (!open ||
        hasTitle ||
        ['', open.head.cells[0]].includes(row.cells[0]) ||
        (open.head.hasValues && row.valueColumns.length > 1)),
  },
  {
    name: 'words of another shape',
    example: 'plot,crop,keeper\nA,beans,Jo\nB,kale,Al\n\ntool,shed\nhoe,east',
    judge: (evidence) => {
      const rows = [evidence.row, ...evidence.rest];
      const { open, hasTitle } = evidence;
      const isAfterValues = open?.kinds.some(isTyped);
      if (isAfterValues && !hasTitle && open?.head.usedWidth === evidence.row.usedWidth) return false;
      const isTable = isRegular(evidence) && !rows.some(isProse) && !rows.some(({ hasValues }) => hasValues);
      return isTable && differ(evidence) && (!isAfterValues || rows.length > 2);
    },
  },
  {
    name: 'the same header under a title',
    example: 'North\nplot,crop\nA,beans\nB,kale\n\nSouth\nplot,crop\nC,leeks',
    judge: ({ row, rest, open }) => rest.length > 0 && row.text === open?.head.text && isNames(row, rest),
  },
  {
    // No header, but each column holds one kind of thing, which labels with their details do not.
    name: 'values of another shape',
    example: '1,2.5\n2,3.5\n3,4.5\n\nA,B,7,8\nC,D,9,1\nE,F,2,3',
    judge: (evidence) => {
      const { row, rest } = evidence;
      const isAlike = ({ kinds }: SampleRow): boolean =>
        kinds.every((kind, column) => kind === row.kinds[column] || [kind, row.kinds[column]].includes('missing'));
      return (
        row.hasValues &&
        rest.length > 1 &&
        isRegular(evidence) &&
        rest.every(isAlike) &&
        !isProse(row) &&
        differ(evidence)
      );
    },
  },
];
