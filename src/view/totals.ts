import { choiceOption, flagOrChoice } from '../options/checks.js';
import { mean, sum } from '../stats/sum.js';
import { aggregateColumn, AGGREGATES, requireNumbers, type Aggregate } from '../table/aggregate.js';
import { Column, gatherNumbers } from '../table/column.js';
import { writtenDecimals } from '../table/decimals.js';
import { cellFormat } from '../table/format.js';
import { groupByColumns } from '../table/group.js';
import { pairsOption, type Pairs } from '../table/present.js';
import { isLabelNumber } from '../table/roles/roles.js';
import type { Table } from '../table/table.js';

export interface Totals {
  /** The method, if all columns have the same. */
  readonly method: Aggregate | undefined;
  readonly methodOf: (column: Column) => Aggregate | undefined;
}

/** One method passes over what it makes no sense to add up, such as years and ids. A column that is named gets its own. */
export function totalsOption(table: Table, given: boolean | Pairs | undefined): Totals | undefined {
  if (given === null || (typeof given !== 'object' && !String(given).includes(':'))) {
    const method = flagOrChoice('totals', given, AGGREGATES);
    const isMeasure = (column: Column): boolean => column.type === 'number' && !isLabelNumber(column, table.columns);
    return method && { method, methodOf: (column) => (isMeasure(column) ? method : undefined) };
  }
  const methods = new Map(
    pairsOption('totals', given as Pairs).map(([name, text]) => {
      const [column, method] = [table.column(name), choiceOption('totals', text, AGGREGATES)];
      if (method !== 'count' && column.type !== 'boolean' && (column.type !== 'date' || method === 'sum'))
        requireNumbers(column);
      return [column.name, method];
    }),
  );
  const [method, ...others] = new Set(methods.values());
  return methods.size > 0
    ? { method: others.length === 0 ? method : undefined, methodOf: ({ name }) => methods.get(name) }
    : undefined;
}

/** The total of these rows, as text. Empty if they have no values. */
export function totalText(column: Column, rows: Uint32Array, method: Aggregate, locale: string): string {
  if (column.type !== 'number' || (method !== 'sum' && method !== 'mean')) {
    const total = aggregateColumn(column.take(rows), groupByColumns([], rows.length), method);
    return cellFormat(total, locale)(0);
  }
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
