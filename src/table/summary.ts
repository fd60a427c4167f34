import { gatherNumbers, type Cells, type Column } from './column.js';
import type { Table } from './table.js';

/**
 * A summary is a small table in which each row stands for a group of rows. A chart draws from it as from any table,
 * and merges its rows again by their parts. So a server, or an index in the page, can do the pass over the rows.
 */

/** For each group, what is known of a column's values. `count` is how many are not missing. */
export interface Parts {
  readonly count: Float64Array;
  readonly sum?: Float64Array;
  readonly min?: Float64Array;
  readonly max?: Float64Array;
  readonly median?: Float64Array;
  readonly q1?: Float64Array;
  readonly q3?: Float64Array;
}

export type PartName = keyof Parts;

export interface Bins {
  readonly edges: readonly number[];
}

export interface Summary {
  /** The rows in each group. */
  readonly counts: Float64Array;
  /** By the name of a column. */
  readonly parts: ReadonlyMap<string, Parts>;
  readonly bins: ReadonlyMap<string, Bins>;
  /** Rows like those behind it, which show how precise its dates are. */
  readonly source: Table;
  /** Its quantiles may be estimates. */
  readonly isApproximate?: boolean;
  /** The rows behind some of its own, if they are at hand. */
  readonly rowsOf?: (groups: ArrayLike<number>) => Table;
}

/** Thrown by whatever cannot be worked out from a summary, or on a server. `feature` is named as the author wrote it. */
export class NeedsRows extends Error {
  readonly feature: string;

  constructor(feature: string) {
    super(`${feature} needs the rows`);
    this.feature = feature;
  }
}

const summaries = new WeakMap<Cells, Summary>();

export function asSummary(table: Table, summary: Summary): Table {
  for (const { cells } of table.columns) summaries.set(cells, summary);
  return table;
}

/** The summary that some columns are of, for the rows that they have of it. */
export function summaryOf({ columns }: { readonly columns: readonly Column[] }): Summary | undefined {
  const column = columns.find(({ origin }) => summaries.has(origin.cells));
  const [whole, rows] = [column && summaries.get(column.origin.cells), column?.originRows];
  if (!whole || !rows) return whole;
  const pick = (parts: Parts): Parts =>
    Object.fromEntries(
      Object.entries(parts).map(([name, values]) => [name, gatherNumbers(values as Float64Array, rows)]),
    ) as unknown as Parts;
  const { counts, parts, rowsOf } = whole;
  return {
    ...whole,
    counts: gatherNumbers(counts, rows),
    parts: new Map(Array.from(parts, ([name, own]) => [name, pick(own)])),
    rowsOf: rowsOf && ((groups) => rowsOf(Array.from(groups, (group) => rows[group]))),
  };
}

/** How many rows a table stands for, or how many of those its rows that pass a test do. */
export function rowsBehind(table: Table, test?: (row: number) => boolean): number {
  const counts = summaryOf(table)?.counts;
  if (!counts && !test) return table.rowCount;
  let total = 0;
  for (let row = 0; row < table.rowCount; row++) if (test?.(row) ?? true) total += counts ? counts[row] : 1;
  return total;
}
