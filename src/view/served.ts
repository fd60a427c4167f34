import { conditionOf, joined, nameText, quotedText } from '../link/selection.js';
import type { Needs } from '../query/needs.js';
import type { Remote } from '../query/remote.js';
import type { Aggregate } from '../table/aggregate.js';
import { Column } from '../table/column.js';
import { writtenDecimals } from '../table/decimals.js';
import { requireColumns, type NameList } from '../table/names.js';
import { parseSort } from '../table/sort.js';
import { summaryOf, type PartName } from '../table/summary.js';
import type { Table } from '../table/table.js';
import type { Filter } from './filters.js';
import { pageOf, type Page } from './pages.js';
import { totalText, type Totals } from './totals.js';

/** One page of a table whose rows are on a server. */
export interface Served {
  readonly table: Table;
  readonly page: Page;
  /** How many rows pass the search and the filters, and how many there are. */
  readonly matches: number;
  readonly total: number;
  /** By column. A median of many rows is an estimate. */
  readonly totals: ReadonlyMap<
    string,
    { readonly value: number; readonly isEstimate: boolean; readonly decimals?: number }
  >;
}

export interface PageRequest {
  readonly columns?: NameList;
  readonly search: string;
  readonly filters: ReadonlyMap<string, Filter>;
  readonly sort?: NameList;
  readonly totals?: Totals;
  readonly size: number;
  readonly index: number;
}

function filterText(column: Column, { min, max, text = '', values = new Set() }: Filter): string {
  const contains = text.trim() && `${nameText(column.name)} contains ${quotedText(text.trim())}`;
  return joined('and', [conditionOf(column, { low: min, high: max, values: [...values] }), contains]);
}

function shownColumns({ sample }: Remote, { columns }: Pick<PageRequest, 'columns'>): readonly Column[] {
  const named = columns ? requireColumns(sample.columns, columns) : [];
  return named.length > 0 ? named : sample.columns;
}

/** The rows that pass the filters, and hold every word of the search. */
export function matching(remote: Remote, request: Pick<PageRequest, 'columns' | 'search' | 'filters'>): Remote {
  const where = joined(
    'and',
    Array.from(request.filters, ([name, filter]) => filterText(remote.sample.column(name), filter)),
  );
  const words = [...new Set(request.search.split(/\s+/).filter(Boolean))];
  return remote.shaped({ where }).searched(words, shownColumns(remote, request));
}

async function totalsOf(rows: Remote, request: PageRequest, signal: AbortSignal): Promise<Served['totals']> {
  const methods = shownColumns(rows, request).flatMap((column): [string, Aggregate][] => {
    const method = request.totals?.methodOf(column);
    return method ? [[column.name, method]] : [];
  });
  const partOf = (method: Aggregate): PartName => (method === 'mean' ? 'sum' : method);
  const needs: Needs = { keys: [], parts: new Map(methods.map(([name, method]) => [name, ['count', partOf(method)]])) };
  const summary = methods.length > 0 ? summaryOf(await rows.summary(needs, signal)) : undefined;
  return new Map(
    methods.map(([name, method]) => {
      const parts = summary?.parts.get(name);
      const [count, part] = [parts?.count[0] ?? 0, parts?.[partOf(method)]?.[0] ?? NaN];
      const value = method === 'count' ? count : count === 0 ? NaN : method === 'mean' ? part / count : part;
      const decimals = summary && writtenDecimals(summary.source.column(name));
      return [name, { value, decimals, isEstimate: method === 'median' && summary?.isApproximate === true }];
    }),
  );
}

export function servedTotalText(column: Column, { totals }: Served, method: Aggregate, locale: string): string {
  const { value = NaN, isEstimate, decimals } = totals.get(column.name) ?? {};
  const [values, isCount] = [Float64Array.of(value), method === 'count'];
  const own = isCount
    ? new Column('', 'number', { values })
    : new Column(column.name, column.type === 'date' ? 'date' : 'number', { values }, { ...column.style, decimals });
  return (isEstimate ? '≈' : '') + totalText(own, Uint32Array.of(0), isCount ? 'sum' : method, locale);
}

export async function servePage(remote: Remote, request: PageRequest, signal: AbortSignal): Promise<Served> {
  const rows = matching(remote, request);
  const sort = request.sort ? parseSort(rows.sample.columns, request.sort) : [];
  const counted = rows.count(signal);
  // The first page need not wait for the count.
  const pageFor = async (): Promise<Table> => {
    const count = request.index === 0 ? Infinity : await counted;
    const { start, end } = pageOf(count, request.size, request.index);
    return rows.page(sort, start, end, count, signal);
  };
  const [table, matches, total, totals] = await Promise.all([
    pageFor(),
    counted,
    remote.count(signal),
    totalsOf(rows, request, signal),
  ]);
  return { table, matches, total, totals, page: pageOf(matches, request.size, request.index) };
}
