import type { Column, TextCells } from './column.js';
import { NumberIndex } from './number-index.js';

/** Rows sorted into groups, which are numbered in order of first appearance. Missing cells form a group too. */
export interface Groups {
  /** Each row's group. */
  readonly ids: Uint32Array;
  /** Each group's first row. */
  readonly firstRows: Uint32Array;
}

export function groupByKey(rowCount: number, keyOf: (row: number) => unknown): Groups {
  const ids = new Uint32Array(rowCount);
  const firstRows: number[] = [];
  const known = new Map<unknown, number>();
  for (let row = 0; row < rowCount; row++) {
    const key = keyOf(row);
    let id = known.get(key);
    if (id === undefined) known.set(key, (id = firstRows.push(row) - 1));
    ids[row] = id;
  }
  return { ids, firstRows: Uint32Array.from(firstRows) };
}

/** The same for keys that are numbers, and far faster. */
function groupByNumber(keys: Float64Array): Groups {
  const ids = new Uint32Array(keys.length);
  const firstRows: number[] = [];
  const index = new NumberIndex();
  for (let row = 0; row < keys.length; row++) {
    ids[row] = row > 0 && keys[row] === keys[row - 1] ? ids[row - 1] : index.add(keys[row]);
    if (ids[row] === firstRows.length) firstRows.push(row);
  }
  return { ids, firstRows: Uint32Array.from(firstRows) };
}

/** Levels may repeat, so each is looked up by its text, but only once. */
function groupByLevel({ codes, levels }: TextCells): Groups {
  const ids = new Uint32Array(codes.length);
  const firstRows: number[] = [];
  const byText = new Map<string | null, number>();
  const byCode = new Int32Array(levels.length + 1).fill(-1);
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row];
    if (byCode[code + 1] < 0) {
      const text = code < 0 ? null : levels.at(code);
      if (!byText.has(text)) byText.set(text, firstRows.push(row) - 1);
      byCode[code + 1] = byText.get(text) as number;
    }
    ids[row] = byCode[code + 1];
  }
  return { ids, firstRows: Uint32Array.from(firstRows) };
}

/** An odd cell is grouped by what was typed. */
export function groupByColumn(column: Column): Groups {
  const { cells } = column;
  if ('codes' in cells) return groupByLevel(cells);
  const { odd, values } = cells;
  return odd ? groupByKey(column.length, (row) => odd.get(row) ?? values[row]) : groupByNumber(values);
}

/** How many different cells a column has. With no column, all rows are alike. */
export function countOf(column: Column | undefined): number {
  return column ? groupByColumn(column).firstRows.length : 1;
}

/** The groups of rows that agree in both. */
export function crossGroups(first: Groups, second: Groups): Groups {
  const keys = new Float64Array(first.ids.length);
  for (let row = 0; row < keys.length; row++) keys[row] = first.ids[row] * second.firstRows.length + second.ids[row];
  return groupByNumber(keys);
}

/** With no columns, every row is in one group. */
export function groupByColumns(columns: readonly Column[], rowCount: number): Groups {
  if (columns.length === 0) return { ids: new Uint32Array(rowCount), firstRows: Uint32Array.of(0) };
  return columns.map(groupByColumn).reduce(crossGroups);
}

/** Returns a function that gives a group's rows, in order. */
export function membersOf({ ids, firstRows }: Groups): (group: number) => Uint32Array {
  const starts = new Uint32Array(firstRows.length + 1);
  for (let row = 0; row < ids.length; row++) starts[ids[row] + 1]++;
  for (let group = 1; group < starts.length; group++) starts[group] += starts[group - 1];
  const next = starts.slice();
  const rows = new Uint32Array(ids.length);
  for (let row = 0; row < ids.length; row++) rows[next[ids[row]]++] = row;
  return (group) => rows.subarray(starts[group], starts[group + 1]);
}
