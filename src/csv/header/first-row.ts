import { readNumber } from '../../values/number.js';
import { isTyped } from '../cell-kind.js';
import { verdictOf, type Rule } from '../rule.js';
import { isLabelWord } from './words.js';
import { columnKinds, headsWithCounts, headsWithPeriods, ROWS_BELOW, type SampleRow } from './sample-row.js';

export type FirstRow = 'names' | 'likely-names' | 'likely-data' | 'data';

/** The first row of a table, with what its columns hold. */
class Evidence {
  readonly row: SampleRow;
  /** Rows from all over the table, less any copies of the first. */
  readonly rest: readonly SampleRow[];
  /** The nearest of those. */
  readonly near: readonly SampleRow[];
  /** The columns that hold values below, and those of them over which the row has a word. */
  readonly typed: readonly number[];
  readonly named: readonly number[];

  constructor(row: SampleRow, rest: readonly SampleRow[]) {
    this.row = row;
    this.rest = rest.filter(({ text }) => text !== row.text);
    this.near = rest.slice(0, ROWS_BELOW);
    const kinds = columnKinds(rest, row.cells.length);
    this.typed = kinds.flatMap((kind, column) => (isTyped(kind) ? [column] : []));
    this.named = this.typed.filter((column) => ![kinds[column], 'missing'].includes(row.kinds[column]));
  }

  /** The row has values, and has them just where the rows below have theirs. */
  get fits(): boolean {
    return this.row.hasValues && this.typed.length > 0 && this.named.length === 0;
  }

  get wordColumns(): number[] {
    return this.row.kinds.flatMap((kind, column) => (kind === 'text' ? [column] : []));
  }

  cellsIn(column: number): string[] {
    return this.rest.map(({ cells }) => cells[column]).filter(Boolean);
  }

  recurs(column: number): boolean {
    return this.rest.some(({ cells }) => cells[column] === this.row.cells[column]);
  }

  /** The value is of its column's kind and size. */
  isAlike(column: number): boolean {
    if (this.row.kinds[column] !== 'number') return true;
    const cell = this.row.cells[column];
    const numbers = this.cellsIn(column).map((each) => readNumber(each));
    const [least, most] = [Math.min, Math.max].map((end) => end(...numbers.filter((each) => !Number.isNaN(each))));
    const slack = Math.max(most - least, Math.abs(most), Math.abs(least)) * 3;
    return !(readNumber(cell) < least - slack || readNumber(cell) > most + slack);
  }
}

function numbersIn(row: SampleRow): number[] {
  return row.valueColumns.map((column) => (row.kinds[column] === 'number' ? readNumber(row.cells[column]) : NaN));
}

function rises(numbers: readonly number[]): boolean {
  return numbers.every((number, index) => index === 0 || number > numbers[index - 1]);
}

/** Doses, sizes and wavelengths across the top go up in even or round steps, or for longer than chance would. */
function isScale({ row, near }: Evidence): boolean {
  const numbers = numbersIn(row);
  const [first, second] = numbers;
  const isEven = numbers.every((number, index) => Math.abs(first + index * (second - first) - number) < 1e-9);
  const isRound = row.valueColumns.every((column) =>
    /^(?:\d*[05]|0[.,]0*(?:\d|[279]5)|[12])%?$/.test(row.cells[column]),
  );
  const areOthersLikewise = near.length > 0 && near.every((each) => each.hasValues && rises(numbersIn(each)));
  const isOrderly = isRound || (isEven && numbers.length > 2) || numbers.length > 5;
  return (
    numbers.length > 1 && rises(numbers) && isOrderly && !row.isValueAt(0) && !(areOthersLikewise && near.length > 3)
  );
}

/** A cell with its digits and its letters made alike. Undefined unless it is a code, a time or an address. */
function patternOf(cell: string): string | undefined {
  if (/^\S+@\S+\.\w+$/.test(cell)) return '@';
  if (/^\w+:\/\//.test(cell)) return '://';
  return /(?:\d\D*){3}/.test(cell) ? cell.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9') : undefined;
}

/** Whether a table starts with names or with data. */
export const FIRST_ROW_RULES: readonly Rule<Evidence, FirstRow>[] = [
  {
    // Its values are years or dates in order, and the columns hold something else.
    name: 'periods across the top',
    example: 'land,2020,2021\nChile,4.2,4.4',
    judge: ({ row, near }) => headsWithPeriods(row, near) && 'names',
  },
  {
    // Its values count the columns, as pandas and plate readers do.
    name: 'numbered columns',
    example: '0,1,2\n0.5,0.25,0.75\n0.1,0.9,0.4',
    judge: ({ row, near }) => headsWithCounts(row, near) && 'names',
  },
  {
    // A blank corner with numbers beside it, over rows that all have a label, may be the top of a cross table.
    name: 'a blank corner',
    example: ',10,20\n1,5,6\n2,7,8',
    judge: ({ row, near, fits }) =>
      row.hasValues &&
      !row.kinds.includes('text') &&
      row.cells[0] === '' &&
      near.length > 0 &&
      near.every(({ cells }) => cells[0] !== '') &&
      (fits ? 'likely-names' : 'names'),
  },
  {
    name: 'nothing but values',
    example: '1,2.5\n3,4',
    judge: ({ row }) => row.hasValues && !row.kinds.includes('text') && 'data',
  },
  {
    // A word of the row comes again further down its column, and its values stand over values.
    name: 'a category that comes again',
    example: 'M,15\nF,9\nM,7',
    judge: (evidence) => evidence.fits && evidence.wordColumns.some((column) => evidence.recurs(column)) && 'data',
  },
  {
    name: 'a word for labels in the corner',
    example: 'Month,101,102\nJan,120,88\nFeb,130,91',
    judge: ({ row, fits }) => fits && isLabelWord(row.cells[0]) && 'names',
  },
  {
    name: 'a scale across the top',
    example: 'drug,10,20,30\nA,14,12,35\nB,9,31,22',
    judge: (evidence) => evidence.fits && isScale(evidence) && 'likely-names',
  },
  {
    // Names are seldom dates, fractions or signed amounts, and never ones that are just like the cells below them.
    name: 'values like those below',
    example: '2022-03-14,Seeds,-12.4\n2022-03-15,Ferry,-6.1',
    judge: (evidence) => {
      const { row, fits, typed, rest } = evidence;
      const own = typed.filter((column) => row.isValueAt(column));
      const isTelling = (column: number): boolean =>
        /\D|^0\d/.test(row.cells[column]) && evidence.cellsIn(column).some((cell) => /\D|^0\d/.test(cell));
      if (!fits || own.length === 0) return undefined;
      if (own.some(isTelling)) return 'data';
      if (own.filter((column) => evidence.isAlike(column)).length * 2 <= own.length) return 'likely-names';
      // Codes across the top are in order, where few rows of data are.
      const areInOrder = own.length > 1 && rises(numbersIn(row)) && !row.isValueAt(0);
      if (areInOrder && rest.filter((each) => rises(numbersIn(each))).length * 2 < rest.length)
        return own.length > 2 ? 'likely-names' : 'likely-data';
      return own.length > 1 || rest.length >= 10 ? 'data' : 'likely-data';
    },
  },
  {
    // A word stands over one column of values, but fractions stand over most: that is an odd cell, not a name.
    name: 'one odd cell',
    example: 'A,closed,2.5,0.4,7.1\nB,3,2.1,0.9,6.5',
    judge: (evidence) => {
      const { row, named, typed } = evidence;
      const fractions = typed.filter((column) => /^-?\d*[.,]\d+$/.test(row.cells[column]) && evidence.isAlike(column));
      return named.length === 1 && named[0] > 0 && fractions.length > 2 && !rises(numbersIn(row)) && 'likely-data';
    },
  },
  {
    // With no values to go by, most of its words come again in their own columns.
    name: 'words that come again',
    example: 'red,big\nred,small\nblue,big\nblue,small\nred,tiny\nblue,huge',
    judge: (evidence) => {
      const { named, rest, wordColumns } = evidence;
      const count = wordColumns.filter((column) => evidence.recurs(column)).length;
      return named.length === 0 && rest.length > 4 && count > 1 && count * 2 > wordColumns.length && 'data';
    },
  },
  {
    // With no values to go by, a cell has the pattern of all those below it.
    name: 'codes like those below',
    example: 'AB-101,kite\nAC-230,ball\nZX-777,rope\nQQ-120,tar',
    judge: (evidence) => {
      const { row, named, wordColumns } = evidence;
      if (named.length > 0) return undefined;
      const patterned = wordColumns.filter((column) => {
        const patterns = evidence.cellsIn(column).map(patternOf);
        return patterns.length > 2 && patterns.every((each) => each !== undefined && each === patterns[0]);
      });
      const isAlike = (column: number): boolean =>
        patternOf(row.cells[column]) === patternOf(evidence.cellsIn(column)[0]);
      return patterned.length > 0 && patterned.every(isAlike) && 'data';
    },
  },
];

export function classifyFirstRow(row: SampleRow, rest: readonly SampleRow[]): FirstRow {
  return verdictOf(FIRST_ROW_RULES, new Evidence(row, rest)) ?? 'names';
}
