import { phrase } from '../messages/phrase.js';
import { badOption, choiceOption, flagOrChoice } from '../options/checks.js';
import {
  aggregateColumn,
  AGGREGATES,
  presentIn,
  REDUCERS,
  requireNumbers,
  type Aggregate,
} from '../table/aggregate.js';
import { Column } from '../table/column.js';
import { writtenDecimals } from '../table/decimals.js';
import { cellFormat } from '../table/format.js';
import { groupByColumns } from '../table/group.js';
import { pairsOption, type Pairs } from '../table/present.js';
import { isUngrouped } from '../table/roles/ids.js';
import { isLabelNumber } from '../table/roles/roles.js';
import type { Table } from '../table/table.js';

export interface Totals {
  /** The method, if all columns have the same. */
  readonly method: Aggregate | undefined;
  /** The columns that the author named. */
  readonly names: readonly string[];
  readonly methodOf: (column: Column) => Aggregate | undefined;
}

/** One method passes over what it makes no sense to add up, such as years and ids. A column that is named gets its own. */
export function totalsOption(table: Table, given: boolean | Pairs | undefined): Totals | undefined {
  if (given === null || (typeof given !== 'object' && !String(given).includes(':'))) {
    if (typeof given === 'string' && /\S[\s,]+\S/.test(given))
      throw badOption('totals', given, phrase('allowed.totals'));
    const method = flagOrChoice('totals', given, AGGREGATES);
    const isMeasure = (column: Column): boolean => column.type === 'number' && !isLabelNumber(column, table.columns);
    return method && { method, names: [], methodOf: (column) => (isMeasure(column) ? method : undefined) };
  }
  const pairs = pairsOption('totals', given as Pairs);
  const methods = new Map(
    pairs.map(([name, text]) => {
      const [column, method] = [table.column(name), choiceOption('totals', text, AGGREGATES)];
      if (method !== 'count' && column.type !== 'boolean' && (column.type !== 'date' || method === 'sum'))
        requireNumbers(column);
      return [column.name, method];
    }),
  );
  if (methods.size < pairs.length) throw badOption('totals', given, phrase('allowed.one-total'));
  const [method, ...others] = new Set(methods.values());
  return methods.size > 0
    ? {
        method: others.length === 0 ? method : undefined,
        names: [...methods.keys()],
        methodOf: ({ name }) => methods.get(name),
      }
    : undefined;
}

const MOST_EXTRA = 8;

/** A total keeps its column's decimals, so that it lines up, unless those are too few to say it. */
function decimalsFor(column: Column, total: number, method: Aggregate): number | undefined {
  const decimals = writtenDecimals(column);
  if (decimals === undefined) return undefined;
  const shown = total * (column.style.percent ? 100 : 1);
  // A small mean keeps two digits, unless it is only what rounding has left of zero.
  if (method === 'mean') {
    const needed = 1 - Math.floor(Math.log10(Math.abs(shown)));
    return Math.max(2, decimals, needed <= decimals + MOST_EXTRA ? needed : 0);
  }
  const scaled = shown * 10 ** decimals;
  return method === 'median' && Math.abs(scaled - Math.round(scaled)) > 0.25 ? decimals + 1 : decimals;
}

/** The total of these rows, as text. Empty if they have no values. */
export function totalText(column: Column, rows: Uint32Array, method: Aggregate, locale: string): string {
  if (column.type !== 'number' || method === 'count')
    return cellFormat(aggregateColumn(column.take(rows), groupByColumns([], rows.length), method), locale)(0);
  const values = presentIn(column.numbers, rows);
  if (values.length === 0) return '';
  const total = REDUCERS[method](values);
  const isGrouped = method === 'sum' || !isUngrouped(column);
  const style = { ...column.style, decimals: decimalsFor(column, total, method), isGrouped };
  return cellFormat(
    new Column(isGrouped ? '' : column.name, 'number', { values: Float64Array.of(total) }, style),
    locale,
  )(0);
}
