import { readAs } from './cell-text.js';
import type { Column } from './column.js';
import { cellFormat } from './format.js';
import { groupByColumn } from './group.js';
import { loose } from './labels.js';

/** Numbers and dates are also known by their labels, if there are no more than this many to put into words. */
export const MOST_LABELS = 5000;

/**
 * For each row, the index of the name that its cell has, or -1. A cell is known by the file's spelling and by what
 * readers see. Case and outer spaces count only where they tell two names apart. `blank` is the name of an empty cell.
 */
export function rowsNamed(
  column: Column,
  names: readonly (string | undefined)[],
  locale: string,
  blank = '',
): Int32Array {
  const { ids, firstRows } = groupByColumn(column);
  const given = names.flatMap((name, index) => (name === undefined ? [] : [[name, index] as const])).reverse();
  const [exact, near] = [new Map(given), new Map(given.map(([name, index]) => [loose(name), index]))];
  const isText = column.type === 'text';
  const values = new Map(isText ? [] : given.map(([name, index]) => [readAs(column, name), index]));
  values.delete(NaN);
  const format = cellFormat(column, locale, true);
  const indexOf = (row: number): number | undefined => {
    const written = column.textAt(row);
    const found =
      written === undefined ? values.get(column.numberAt(row)) : (exact.get(written) ?? near.get(loose(written)));
    return found ?? (isText || firstRows.length <= MOST_LABELS ? near.get(loose(format(row) || blank)) : undefined);
  };
  const found = Int32Array.from(firstRows, (row) => indexOf(row) ?? -1);
  return Int32Array.from(ids, (id) => found[id]);
}
