import { itemsAt } from './cells.js';
import * as columns from './columns.js';
import { matchingRows } from './filters.js';
import { getColAsDataSeries, getColSummary, getComparisonSummary, getComparisonSummaryString } from './summaries.js';
import type { DataConfig, Layout, PlainRows, Row, Rows, Test } from './types.js';

/** Each takes the rows first. They are methods of both `Analyser` and a rows object. */
export const rowFunctions = {
  ...columns,
  getColSummary,
  getColAsDataSeries,
  getComparisonSummary,
  getComparisonSummaryString,
};

function filtersFor(layout: Layout): DataConfig['filters'] {
  const by =
    (isOr: boolean) =>
    (rows: PlainRows, ...conditions: Test[]): Rows =>
      withMethods(matchingRows(rows, layout, isOr, conditions), layout);
  return {
    filterRows: (rows, ...given) =>
      typeof given[0] === 'boolean' ? by(given[0])(rows, ...given.slice(1)) : by(false)(rows, ...given),
    filterRowsAnd: by(false),
    filterRowsOr: by(true),
  };
}

/** The methods are not enumerable, so the array still loops, compares and serialises as a plain one. */
function withMethods(rows: Row[], layout: Layout): Rows {
  const { filterRows, filterRowsAnd, filterRowsOr } = filtersFor(layout);
  const filter = (own: PlainRows, ...given: Test[]): Rows =>
    typeof given[0] === 'function'
      ? withMethods(Array.prototype.filter.call(own, given[0], given[1]) as Row[], layout)
      : filterRows(own, ...given);
  const kept = (['slice', 'splice', 'concat'] as const).map(
    (name) =>
      [
        name,
        (own: PlainRows, ...given: unknown[]): Rows =>
          withMethods(Reflect.apply(Array.prototype[name], own, given) as Row[], layout),
      ] as const,
  );
  const methods = {
    ...rowFunctions,
    ...Object.fromEntries(kept),
    filter,
    filterAnd: filterRowsAnd,
    filterOr: filterRowsOr,
  };
  for (const [name, method] of Object.entries(methods) as [string, (rows: PlainRows) => unknown][])
    Object.defineProperty(rows, name, { value: method.bind(undefined, rows), writable: true, configurable: true });
  return rows as Rows;
}

function enumsOf(rows: PlainRows, { cols, enumsMap, uniqueCols }: Layout): DataConfig['enums'] {
  const without = new Set([...uniqueCols, ...Object.values(enumsMap).flat()]);
  const own = Object.entries(cols).flatMap(([name, index]) => (without.has(index) ? [] : [[name, [index]] as const]));
  return Object.fromEntries(
    [...own, ...Object.entries(enumsMap)].map(([name, indexes]) => [
      name,
      [...new Set(rows.flatMap((row) => indexes.flatMap((index) => itemsAt(row, index))))],
    ]),
  );
}

export function dataConfigOf(rows: Row[], layout: Layout): DataConfig {
  return { rows: withMethods(rows, layout), ...layout, filters: filtersFor(layout), enums: enumsOf(rows, layout) };
}
