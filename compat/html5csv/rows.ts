import { toNumber } from '../numerals.js';
import { columnIndex, sliceIndexes } from './cells.js';
import { fail, isList, isRecord, requireLists } from './errors.js';
import type { Bounds, Row, Shared } from './types.js';

export function push({ data }: Shared, ...rows: Row[]): void {
  requireLists(rows, 'push takes rows, each of them an array');
  for (const row of rows) data.rows.push([...row]);
}

function isWithin(cell: unknown, [low, high]: Bounds): boolean {
  const value = toNumber(cell);
  return (typeof low !== 'number' || value >= low) && (typeof high !== 'number' || value <= high);
}

function rangesByColumn(rows: Row[], ranges: unknown): [column: number, bounds: Bounds][] {
  if (!isList(ranges) && !isRecord(ranges)) fail('hslice takes row numbers, { name: [low, high] } or [[low, high], …]');
  const width = rows.at(0)?.length ?? 0;
  if (isList(ranges) && ranges.length !== width)
    fail(`hslice needs a [low, high] pair for each of the ${width} columns, but has ${ranges.length}`);
  return Object.entries(ranges).flatMap(([name, bounds]): [number, Bounds][] => {
    const column = isList(ranges) ? Number(name) : columnIndex(rows, name);
    if (column >= 0) return isList(bounds) ? [[column, bounds]] : fail(`hslice needs [low, high] for column ${name}`);
    console.warn(`CSV: hslice ignores the unknown column "${name}"`);
    return [];
  });
}

export function hslice({ data }: Shared, first: unknown, end?: number): void {
  const { rows } = data;
  if (typeof first === 'number') {
    const kept = sliceIndexes(rows, first, end).filter((index) => index > 0);
    data.rows = [...rows.slice(0, 1), ...kept.map((index) => rows[index])];
    return;
  }
  const ranges = rangesByColumn(rows, first);
  data.rows = rows.filter(
    (row, index) => index === 0 || ranges.every(([column, bounds]) => isWithin(row[column], bounds)),
  );
}

type CellMaker = (this: Shared, rowIndex: number, row: Row | Record<string, unknown>) => unknown;

export function appendCol(shared: Shared, name: unknown, source: readonly unknown[] | CellMaker, mode?: unknown): void {
  const { rows } = shared.data;
  const header = rows.at(0) ?? [];
  const start = typeof name === 'string' ? 1 : 0;
  const body = rows.slice(start);
  let cells: Row;
  if (typeof source === 'function') {
    const keyed = (row: Row): Record<string, unknown> =>
      Object.fromEntries(header.map((key, column) => [String(key), row[column]]));
    cells = body.map((row, index) => source.call(shared, start + index, mode ? keyed(row) : row));
  } else {
    if (!isList(source)) fail('appendCol takes an array or a function');
    // The spelling is html5csv's, and callers may match it.
    if (mode === 'strict' ? source.length !== body.length : source.length === 0 && body.length > 0)
      fail(`addCol new columnn data length ${source.length} needed ${body.length}`);
    cells = body.map((_, index) => source[index % source.length]);
  }
  if (start > 0) cells.unshift(name);
  // In ragged rows too, each new cell goes under its name.
  const width = start > 0 ? header.length : undefined;
  rows.forEach((row, index) => {
    while (row.length < (width ?? 0)) row.push(null);
    row.splice(width ?? row.length, 0, cells[index]);
  });
}
