import { toNumber } from '../numerals.js';
import { fail } from './errors.js';
import type { Row } from './types.js';

export function typed<Cell>(cell: Cell): Cell | number {
  const number = toNumber(cell);
  return Number.isFinite(number) ? number : cell;
}

/** Changes the rows in place. */
export function numberize(rows: Row[]): Row[] {
  for (const row of rows) row.forEach((cell, column) => (row[column] = typed(cell)));
  return rows;
}

export function numberColumns(matrix: readonly Row[]): number[][] {
  return matrix.at(0)?.map((_, column) => matrix.map((row) => toNumber(row[column]))) ?? [];
}

/** Names are compared as text, because a header such as 2020 is read as a number. −1 if there is none. */
export function columnIndex(rows: readonly Row[], name: string): number {
  return rows.at(0)?.findIndex((cell) => String(cell) === name) ?? -1;
}

export function requireNames(rows: readonly Row[], columns: readonly unknown[]): void {
  const unknown = columns.find((name) => typeof name === 'string' && columnIndex(rows, name) < 0);
  if (typeof unknown === 'string') fail(`unknown column "${unknown}". The header is: ${rows.at(0)?.join(', ') ?? ''}`);
}

/** The indexes of `rows.slice(begin, end)`. */
export function sliceIndexes(rows: readonly Row[], begin?: number | null, end?: number | null): number[] {
  return [...rows.keys()].slice(begin ?? 0, end ?? undefined);
}
