import { once } from '../../cache/memo.js';
import { correlation } from '../../stats/correlation.js';
import { hasValues, varies } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { countOf, groupByColumn } from '../../table/group.js';
import { rolesOf } from '../../table/roles/roles.js';
import type { Table } from '../../table/table.js';
import { areShares } from '../defaults/alike.js';
import { freeColumns } from '../defaults/free.js';
import { findTime, type Time } from '../defaults/time.js';
import type { NamedColumns } from '../figure/encoding.js';

/** Shapes and strengths are judged on this many rows, from all over the table. */
const SAMPLE_ROWS = 2000;
/** Pairs are looked for among this many measures. */
const MOST_PAIRED = 10;

/** What a table holds, as far as the choice of a form goes. */
export class Survey {
  readonly table: Table;
  readonly named: NamedColumns;
  readonly locale: string;
  readonly free: readonly Column[];
  readonly measures: readonly Column[];
  readonly #rows: Uint32Array;

  constructor(table: Table, named: NamedColumns, locale: string) {
    const roles = rolesOf(table.columns);
    const { rowCount } = table;
    const count = Math.min(rowCount, SAMPLE_ROWS);
    [this.table, this.named, this.locale] = [table, named, locale];
    this.free = freeColumns(table, named).filter((column) => column !== named.x);
    this.measures =
      named.ys ??
      this.free.filter(
        (column) => roles.get(column) === 'measure' && hasValues(column) && (varies(column) || rowCount < 8),
      );
    this.#rows = new Uint32Array(count).map((_, index) => Math.floor((index * rowCount) / count));
  }

  readonly time = once((): Time | undefined => {
    const { x } = this.named;
    if (x) return rolesOf(this.table.columns).get(x) === 'time' ? { column: x, parts: [x] } : undefined;
    return findTime(this.table, this.free, this.named.aggregate !== undefined, this.locale);
  });

  sampleOf(column: Column): Column {
    return column.take(this.#rows);
  }

  /** The measures that have enough different values to be spread along an axis. */
  readonly continuous = once(() =>
    this.measures
      .slice(0, 4 * MOST_PAIRED)
      .filter((column) => countOf(this.sampleOf(column)) >= Math.min(12, this.#rows.length * 0.7)),
  );

  /** The columns of words or of yes and no that sort the rows into at most so many groups of several. */
  categories(most: number): Column[] {
    const isGrouping = (column: Column): boolean => {
      const sample = this.sampleOf(column);
      const { ids, firstRows } = groupByColumn(sample);
      const blank = firstRows.findIndex((row) => sample.isMissing(row));
      const isFilled = blank < 0 || ids.filter((id) => id === blank).length * 3 < ids.length;
      return isFilled && varies(sample) && firstRows.length <= Math.min(most, ids.length / 2);
    };
    return this.free.filter((column) => ['text', 'boolean'].includes(column.type) && isGrouping(column));
  }

  correlation(a: Column, b: Column): number {
    const [xs, ys] = [a, b].map((column) => this.sampleOf(column).numbers);
    const isWhole = (_: number, row: number): boolean => Number.isFinite(xs[row] + ys[row]);
    const [left, right] = [xs, ys].map((values) => values.filter(isWhole));
    return left.length * 2 < xs.length ? 0 : correlation(left, right) || 0;
  }

  /** The two measures that go together most, short of being the same thing twice. */
  closestPair(): [Column, Column] | undefined {
    const columns = this.continuous().slice(0, MOST_PAIRED);
    const pairs = columns.flatMap((a, place) => columns.slice(place + 1).map((b): [Column, Column] => [a, b]));
    const strengths = new Map(pairs.map((pair) => [pair, Math.abs(this.correlation(...pair))]));
    const worth = (pair: [Column, Column]): number =>
      (strengths.get(pair) ?? 0) > 0.97 ? 0.01 : (strengths.get(pair) ?? 0);
    // One that is the rest of the other, as two chances are, shows nothing.
    return pairs
      .filter((pair) => !areShares(pair))
      .sort((a, b) => worth(b) - worth(a))
      .at(0);
  }

  /** The share of a measure's variance that lies between the groups of a category. */
  separation(category: Column, measure: Column): number {
    const { ids, firstRows } = groupByColumn(this.sampleOf(category));
    const [sums, counts] = [new Float64Array(firstRows.length), new Float64Array(firstRows.length)];
    let squares = 0;
    this.sampleOf(measure).numbers.forEach((value, row) => {
      if (!Number.isFinite(value)) return;
      sums[ids[row]] += value;
      counts[ids[row]]++;
      squares += value * value;
    });
    const total = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);
    const whole = total(sums) ** 2 / total(counts);
    return (total(sums.map((sum, group) => (sum * sum) / (counts[group] || 1))) - whole) / (squares - whole) || 0;
  }
}
