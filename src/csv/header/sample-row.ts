import { isYearLike } from '../../table/roles/years.js';
import { isTyped, kindOf, standsForNumber, type CellKind } from '../cell-kind.js';
import { filledIn, usedWidth, type CsvRecord } from '../split/splitter.js';

/** A record near the top of a file, with what its cells look like. */
export class SampleRow {
  readonly record: CsvRecord;
  readonly usedWidth: number;
  readonly filled: number;
  #kinds: CellKind[] | undefined;
  #valueColumns: number[] | undefined;
  #text: string | undefined;

  constructor(record: CsvRecord) {
    this.record = record;
    this.usedWidth = usedWidth(record);
    this.filled = filledIn(record);
  }

  get cells(): readonly string[] {
    return this.record.cells;
  }

  /** Bounds such as `<1`, and numbers with a status letter, count as numbers here. */
  get kinds(): readonly CellKind[] {
    return (this.#kinds ??= this.cells.map((cell) => {
      const kind = kindOf(cell);
      const isNumber = kind === 'number' || standsForNumber(cell) || /^(?:[\d.]+|:) [a-z]{1,3}$/.test(cell);
      return isNumber ? 'number' : kind;
    }));
  }

  isValueAt(column: number): boolean {
    return isTyped(this.kinds[column]);
  }

  get hasValues(): boolean {
    return this.valueColumns.length > 0;
  }

  get valueColumns(): readonly number[] {
    return (this.#valueColumns ??= [...this.kinds.keys()].filter((column) => this.isValueAt(column)));
  }

  get text(): string {
    return (this.#text ??= this.cells.filter(Boolean).join(', '));
  }
}

/** How many rows below a candidate header are looked at. */
export const ROWS_BELOW = 20;

export function below(rows: readonly SampleRow[], index: number): SampleRow[] {
  return rows.slice(index + 1, index + 1 + ROWS_BELOW);
}

/** The kind that most cells of each column have in these rows: `text` if no kind of value has most, `missing` if none is filled. */
export function columnKinds(rows: readonly SampleRow[], width: number): CellKind[] {
  // Notes below a short table would otherwise outvote it.
  const full = rows.filter((row) => row.usedWidth > 1);
  const voters = full.length > 0 ? full : rows;
  return Array.from({ length: width }, (_, column) => {
    const counts = { missing: 0, number: 0, date: 0, boolean: 0, text: 0 };
    for (const row of voters) counts[row.kinds[column] ?? 'missing']++;
    const filled = voters.length - counts.missing;
    const winner = (['number', 'date', 'boolean'] as const).find((kind) => counts[kind] * 2 >= filled);
    return filled === 0 ? 'missing' : (winner ?? 'text');
  });
}

function isYear(cell: string | undefined): boolean {
  return /^\d{4}$/.test(cell ?? '') && isYearLike(Number(cell));
}

/** Whether the column has values in these rows, and all are years. */
export function holdsYears(rows: readonly SampleRow[], column: number): boolean {
  const filled = rows.filter((row) => row.isValueAt(column));
  return filled.length > 0 && filled.every((row) => isYear(row.cells[column]));
}

function isInOrder(numbers: readonly number[]): boolean {
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  return steps.every((step) => step >= 0 && step <= 100) || steps.every((step) => step <= 0 && step >= -100);
}

/** Whether the row's values are all years or dates that head columns of something else. */
export function headsWithPeriods(row: SampleRow, below: readonly SampleRow[]): boolean {
  const columns = row.valueColumns;
  if (columns.length === 0) return false;
  if (columns.every((column) => row.kinds[column] === 'date')) {
    const kinds = columnKinds(below, row.cells.length);
    return columns.every((column) => kinds[column] !== 'date') && columns.some((column) => kinds[column] === 'number');
  }
  if (!columns.every((column) => isYear(row.cells[column]))) return false;
  const years = columns.map((column) => Number(row.cells[column]));
  // With no word in the row, one column that goes on in years is enough to make it data.
  const standsOverYears = row.kinds.includes('text')
    ? columns.every((column) => holdsYears(below, column))
    : holdsYears(below, columns[0]);
  const isRun =
    years.length > 1 && years.every((year, index) => index === 0 || Math.abs(year - years[index - 1]) === 1);
  return isInOrder(years) && (!standsOverYears || isRun);
}

/** Whether the row's values count its columns from 0 or 1, for longer than chance would or over values of another kind. */
export function headsWithCounts(row: SampleRow, below: readonly SampleRow[]): boolean {
  const counts = (each: SampleRow): boolean => {
    const cells = each.valueColumns.map((column) => each.cells[column]);
    return cells.every((cell, index) => /^\d+$/.test(cell) && +cell - index === +cells[0] && +cells[0] < 2);
  };
  const columns = row.valueColumns;
  if (columns.length < 3 || below.length === 0 || !counts(row)) return false;
  const isOther = (column: number): boolean => below.some(({ cells }) => /[^\d-]/.test(cells[column] ?? ''));
  return row.cells[0] === '' || columns.every(isOther) || (columns.length > 7 && !below.some(counts));
}

/** Whether the row could be a header: it has no values, or only years, dates or counts that head other values. */
export function isNames(row: SampleRow, below: readonly SampleRow[]): boolean {
  return !row.hasValues || headsWithPeriods(row, below) || headsWithCounts(row, below);
}

/** Whether the row is names, and one of them stands over a column of values. That is what shows a header. */
export function headsValues(row: SampleRow, below: readonly SampleRow[]): boolean {
  if (!isNames(row, below)) return false;
  return columnKinds(below, row.cells.length).some((kind, column) => isTyped(kind) && row.kinds[column] !== 'missing');
}
