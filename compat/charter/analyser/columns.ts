import { cellAt, joinLines, setCell } from './cells.js';
import type { Cell, Cols, Derive, Item, PlainRows, Row } from './types.js';

export function getCol(rows: PlainRows, index: number): Cell[] {
  return rows.map((row) => cellAt(row, index));
}

export function addCol(rows: PlainRows, values: readonly Cell[]): number {
  if (values.length !== rows.length)
    throw new RangeError(`There are ${values.length} values for ${rows.length} rows. Give one value for each row.`);
  const index = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  rows.forEach((row, place) => setCell(row, index, values[place]));
  return index;
}

export function getDerivedCol(rows: PlainRows, derive: Derive, ...columns: (readonly unknown[])[]): Cell[] {
  return rows.map((row, place) => derive(row, ...columns.map((column) => column[place])));
}

export function addDerivedCol(rows: PlainRows, derive: Derive, ...columns: (readonly unknown[])[]): number {
  return addCol(rows, getDerivedCol(rows, derive, ...columns));
}

function joinedAt(row: Row, index: number, separator: string): Item {
  const cell = cellAt(row, index);
  return Array.isArray(cell) ? cell.join(separator) : cell;
}

export function createSubTable(rows: PlainRows, cols: Cols, arraySeparator = ', '): Record<string, Item>[] {
  const named = Object.entries(cols);
  return rows.map((row) =>
    Object.fromEntries(named.map(([name, index]) => [name, joinedAt(row, index, arraySeparator)])),
  );
}

export function createSubTableString(rows: PlainRows, cols: Cols): string {
  return joinLines([Object.keys(cols), ...createSubTable(rows, cols, ',').map((row) => Object.values(row))], '\t');
}
