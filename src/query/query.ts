import type { Aggregate } from '../table/aggregate.js';
import type { Cycle, Span } from '../values/calendar.js';

/** What a chart asks of the rows that its `Shape` gives, as plain data. It names columns and holds none, so any runner can answer it. */
export interface Query {
  /** Columns to lay end to end first, so that each row becomes one row for each of them. */
  readonly fold?: readonly string[];
  /** The first key is the one along the axis. The others split the records, into panels and series. */
  readonly keys: readonly Field[];
  readonly measures: readonly Measure[];
  /** Rows that agree in every key become one record. Otherwise each row is a record. */
  readonly merges: boolean;
  /** The column that says how many rows each row stands for, when they are merged. */
  readonly weight?: string;
  /** Cuts the first key into bins. Every split gets a record for every bin. */
  readonly bins?: Bins;
  /**
   * Adds records of no rows, whose counts and sums are zero. With `values`, every split gets each value of the first
   * key. With `periods`, it also gets the days, months or years between them.
   */
  readonly fill?: 'values' | 'periods';
  readonly order?: Order;
  /** Applies to the measures that ask for it, in each split, after they are merged. */
  readonly transform?: Transform;
}

/** A column of the table, or one that the runner makes and gives this name. */
export type Field = ColumnField | MadeField;

export interface ColumnField {
  readonly column: string;
  /** Replaces each date by its period. */
  readonly period?: Span | Cycle;
  readonly kept?: Kept;
}

/** These values, written as in CSV, stay as they are. All others become the text `other`. */
export interface Kept {
  readonly values: readonly string[];
  readonly other: string;
}

export interface MadeField {
  readonly made: 'row-number' | 'folded-name' | 'folded-value' | 'row-count' | 'pooled';
  readonly name: string;
  /** Columns whose cells are merged as if they were one's. Within a row they are added up. */
  readonly pooled?: readonly string[];
}

export interface Measure {
  readonly field: Field;
  /** `first` is the first row's cell, and `common` the cell that all rows share, if there is one. */
  readonly aggregate?: Aggregate | 'first' | 'common';
  /** Merges the rows that agree in only this many of the keys, and gives each of their records the result. */
  readonly keyCount?: number;
  readonly isTransformed?: boolean;
}

export const TRANSFORMS = ['cumulative', 'change', 'percent-change', 'share', 'rank', 'index'] as const;

export interface Transform {
  readonly kind: (typeof TRANSFORMS)[number];
  /** The value of the first key at which an index is 100. By default it is each split's first. */
  readonly base?: string;
}

/** A bin holds its lower edge, and the last holds its upper edge too. A record's key is the middle of its bin. */
export interface Bins {
  readonly edges: readonly number[];
  readonly isLog: boolean;
}

/** The order of the first key's values, when they are categories. By default it is that of their first rows. */
export interface Order {
  readonly by?: 'label' | 'value';
  readonly isDescending?: boolean;
  /** Names of values that come before all others. */
  readonly list?: readonly string[];
  readonly limit?: number;
}
