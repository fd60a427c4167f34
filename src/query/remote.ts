import type { Column } from '../table/column.js';
import type { PresentOptions } from '../table/present.js';
import type { SortKey } from '../table/sort.js';
import type { Table } from '../table/table.js';
import type { Needs } from './needs.js';

/** What an element does to rows that a server can do too. */
export interface RemoteShape extends PresentOptions {
  readonly derive?: string;
  readonly where?: string;
}

export interface Thinned {
  readonly x: string;
  readonly ys: readonly string[];
  /** Columns whose values each have a line, or a cloud, of their own. */
  readonly splits: readonly string[];
}

export type Bounds = readonly [number, number];

/**
 * Rows on a server. Each method asks for one result, and rejects with `NeedsRows` if the server cannot work it out.
 * Aborting its signal cancels the request, unless another element waits for the same.
 */
export interface Remote {
  /** The same for the same rows. */
  readonly key: string;
  /** Its columns, with a few rows that need not pass any filter. They are for choosing columns, and never for show. */
  readonly sample: Table;
  /** The same rows before the filters of linked elements. */
  readonly whole: Remote;
  shaped(shape: RemoteShape): Remote;
  /** The rows that also pass another element's filter. `shape` is that element's, with the filter as its `where`. */
  linked(shape: RemoteShape): Remote;
  /** The rows in which each text is in one of these columns, whatever its case and accents. */
  searched(texts: readonly string[], columns: readonly Column[]): Remote;

  count(signal: AbortSignal): Promise<number>;
  /** Three rows: the least value of each column, the least above zero, and the greatest. */
  ends(columns: readonly string[], signal: AbortSignal): Promise<Table>;
  /** Every row. Past the limit it rejects with an error that names `feature`. */
  rows(feature: string, signal: AbortSignal): Promise<Table>;
  page(sort: readonly SortKey[], start: number, end: number, count: number, signal: AbortSignal): Promise<Table>;
  summary(needs: Needs, signal: AbortSignal): Promise<Table>;
  /** The commonest values of a column, or those of them that hold `typed`. */
  commonest(column: string, typed: string, most: number, signal: AbortSignal): Promise<Column>;
  /** The rows that are first, last, lowest and highest in each of so many equal parts of a span of x. */
  extremes(line: Thinned, span: Bounds, parts: number, signal: AbortSignal): Promise<Table>;
  /** A row for each cell of a grid that has any: the mean of its x and y, and in the last column its count. */
  cells(
    cloud: Thinned,
    spans: readonly [Bounds, Bounds],
    size: readonly [number, number],
    signal: AbortSignal,
  ): Promise<Table>;
}
