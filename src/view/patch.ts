import { Column, NO_ROW, numericCells } from '../table/column.js';
import { writtenDecimals } from '../table/decimals.js';

/** What a cell is set to: text, or a number for the other types. Missing is undefined. */
export type Cell = string | number | undefined;

/** A copy of a column, `length` rows long, with some cells replaced. */
export function patchColumn(column: Column, length: number, patches: ReadonlyMap<number, Cell>): Column {
  const { name, type, cells, style } = column;
  if ('codes' in cells) {
    const codes = new Int32Array(length).fill(-1, cells.codes.length);
    codes.set(cells.codes);
    const levels = patches.size > 0 ? cells.levels.copy() : undefined;
    for (const [row, cell] of patches) codes[row] = cell === undefined || !levels ? -1 : levels.push(String(cell));
    return new Column(name, type, { codes, levels: levels ?? cells.levels }, style);
  }

  const values = new Float64Array(length).fill(NaN, cells.values.length);
  values.set(cells.values);
  const odd = new Map(cells.odd);
  for (const [row, cell] of patches) {
    values[row] = Number(cell);
    odd.delete(row);
  }
  // A new value must not be shown rounded to the decimals that the file happened to have.
  const needed = writtenDecimals(
    new Column(name, type, { values: Float64Array.from(patches.values(), Number) }, { percent: style.percent }),
  );
  const decimals = style.decimals === undefined || needed === undefined ? undefined : Math.max(style.decimals, needed);
  return new Column(name, type, numericCells(values, odd), { ...style, decimals });
}

/** One cell, with the type and the style of a column. */
export function columnOf(column: Column, cell: Cell): Column {
  return patchColumn(column.take(Uint32Array.of(NO_ROW)), 1, new Map([[0, cell]]));
}
