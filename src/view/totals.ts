import { mean, sum } from '../stats/sum.js';
import { Column, gatherNumbers } from '../table/column.js';
import { writtenDecimals } from '../table/decimals.js';
import { cellFormat } from '../table/format.js';
import { isLabelNumber } from '../table/roles/roles.js';

export type Totals = 'sum' | 'mean';

/** The sum or mean of these rows, as text. Empty for what it makes no sense to add up, such as years and ids. */
export function totalText(
  column: Column,
  columns: readonly Column[],
  rows: Uint32Array,
  method: Totals,
  locale: string,
): string {
  if (column.type !== 'number' || isLabelNumber(column, columns)) return '';
  const values = gatherNumbers(column.numbers, rows).filter((value) => !Number.isNaN(value));
  if (values.length === 0) return '';
  const decimals = writtenDecimals(column);
  // A mean keeps the column's decimals, so that it lines up, unless those are too few to say much.
  const style = {
    ...column.style,
    decimals: method === 'sum' || decimals === undefined ? decimals : Math.max(2, decimals),
  };
  const total = new Column(
    '',
    'number',
    { values: Float64Array.of((method === 'sum' ? sum : mean)(values)) },
    { ...style, isGrouped: true },
  );
  return cellFormat(total, locale)(0);
}
