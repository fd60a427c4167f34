import { periodColumn } from '../query/calendar.js';
import { summaryTable, type Key, type Needs } from '../query/needs.js';
import { binOf } from '../stats/histogram.js';
import { quantiles } from '../stats/quantile.js';
import { presentIn } from '../table/aggregate.js';
import { Column } from '../table/column.js';
import { groupByColumns, membersOf, type Groups } from '../table/group.js';
import { rowRange, rowsWhere } from '../table/rows.js';
import type { PartName, Parts } from '../table/summary.js';
import type { Table } from '../table/table.js';

/** What sorts the rows of a key into groups. Missing cells are a bin apart from those outside the edges. */
function keyColumn(table: Table, { column: name, period, bins }: Key): Column {
  const column = table.column(name);
  if (period) return periodColumn(column, period);
  if (!bins) return column;
  const values = column.numbers.map((value) => (Number.isFinite(value) ? binOf(value, bins.edges) : NaN));
  return new Column(name, 'number', { values });
}

function countsOf({ ids, firstRows }: Groups, rows: Uint32Array): Float64Array {
  const counts = new Float64Array(firstRows.length);
  for (let index = 0; index < rows.length; index++) counts[ids[rows[index]]]++;
  return counts;
}

/** The count, the sum and the ends of each group, side by side. The sum is compensated (Kahan), as that of `aggregate` is. */
function tally(numbers: Float64Array, { ids, firstRows }: Groups, rows: Uint32Array): Float64Array {
  const cells = new Float64Array(firstRows.length * 5).map((_, place) => [0, 0, 0, Infinity, -Infinity][place % 5]);
  for (let index = 0; index < rows.length; index++) {
    const value = numbers[rows[index]];
    if (Number.isNaN(value)) continue;
    const place = ids[rows[index]] * 5;
    const added = value - cells[place + 2];
    const sum = cells[place + 1] + added;
    cells[place]++;
    cells[place + 2] = sum - cells[place + 1] - added || 0;
    cells[place + 1] = sum;
    if (value < cells[place + 3]) cells[place + 3] = value;
    if (value > cells[place + 4]) cells[place + 4] = value;
  }
  return cells;
}

function mediansOf(numbers: Float64Array, { ids, firstRows }: Groups, rows: Uint32Array): Float64Array {
  const members = membersOf({ ids: rows.map((row) => ids[row]), firstRows });
  return Float64Array.from(firstRows, (_, group) => {
    const values = presentIn(
      numbers,
      members(group).map((index) => rows[index]),
    );
    return values.length > 0 ? quantiles(values, [0.5])[0] : NaN;
  });
}

/** Answers one chart's needs for any rows of a table. Each row's group is found once, so that a filter costs a single pass. */
export class Cube {
  readonly #table: Table;
  readonly #needs: Needs;
  readonly #groups: Groups;
  /** The groups of the last answer. */
  #shown: Uint8Array;

  constructor(table: Table, needs: Needs) {
    [this.#table, this.#needs] = [table, needs];
    this.#groups = groupByColumns(
      needs.keys.map((key) => keyColumn(table, key)),
      table.rowCount,
    );
    this.#shown = new Uint8Array(this.#groups.firstRows.length);
  }

  /** With `keepsGroups`, the groups of the last answer stay though they have no rows. */
  summary(picked: Uint32Array | undefined, keepsGroups: boolean): Table {
    const [table, groups, before] = [this.#table, this.#groups, this.#shown];
    const rows = picked ?? rowRange(0, table.rowCount);
    const counts = countsOf(groups, rows);
    const shown = (this.#shown = before.map((was, group) => +(counts[group] > 0 || (keepsGroups && was === 1))));
    const kept = rowsWhere(shown.length, (group) => shown[group]);
    const ofKept = (at: (group: number) => number): Float64Array => Float64Array.from(kept, at);
    const partsOf = (column: Column, names: readonly PartName[]): Parts => {
      if (column.type === 'text') {
        const present = countsOf(
          groups,
          rows.filter((row) => !column.isMissing(row)),
        );
        return { count: ofKept((group) => present[group]) };
      }
      const cells = tally(column.numbers, groups, rows);
      const [count, sum, min, max] = [0, 1, 3, 4].map((offset) => ofKept((group) => cells[group * 5 + offset]));
      const medians = names.includes('median') ? mediansOf(column.numbers, groups, rows) : undefined;
      return { count, sum, min, max, ...(medians && { median: ofKept((group) => medians[group]) }) };
    };
    const firstRows = kept.map((group) => groups.firstRows[group]);
    return summaryTable(this.#needs, {
      source: table,
      counts: ofKept((group) => counts[group]),
      keys: new Map(this.#needs.keys.map(({ column }) => [column, table.column(column).take(firstRows)])),
      parts: new Map(Array.from(this.#needs.parts, ([name, names]) => [name, partsOf(table.column(name), names)])),
      rowsOf: (own) => {
        const wanted = new Set(Array.from(own, (place) => kept[place]));
        return table.take(rows.filter((row) => wanted.has(groups.ids[row])));
      },
    });
  }
}
