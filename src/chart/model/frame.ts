import { warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { cellText } from '../../table/cell-text.js';
import { Column, gatherNumbers } from '../../table/column.js';
import { membersOf } from '../../table/group.js';
import { distinctColumns } from '../../table/names.js';
import { rangeOf } from '../../table/range.js';
import { Table } from '../../table/table.js';
import { isByRow } from '../axes/from-options.js';
import type { Track } from '../plot.js';
import type { Records, SeriesSource } from './records.js';
import type { Slots } from './slots.js';
import type { Subject } from './subject.js';

/** A series with its points placed. */
export interface Series extends Track {
  /** The column that the values come from, for its display style. */
  readonly column: Column;
  /** Each point's record. */
  readonly records: Uint32Array;
}

export interface SlottedSeries extends Series {
  /** Each point's slot. They rise. */
  readonly slots: Uint32Array;
}

/** The data of a bar chart or a line graph. */
export interface Frame {
  /** Each slot's x, as a cell and as a position on the axis. */
  readonly x: Column;
  readonly positions: Float64Array;
  readonly series: readonly SlottedSeries[];
}

/** Lists of rows that were found to count from 0. Series often share one. */
const counting = new WeakSet<Uint32Array>();

function isEveryRow(rows: Uint32Array, count: number): boolean {
  if (rows.length !== count || counting.has(rows)) return rows.length === count;
  for (let index = 0; index < rows.length; index++) if (rows[index] !== index) return false;
  counting.add(rows);
  return true;
}

/** The values of these records. They are the column's own array when they are all of it, in order. */
export function valuesAt({ numbers }: Column, records: Uint32Array): Float64Array {
  const values = isEveryRow(records, numbers.length) ? numbers : gatherNumbers(numbers, records);
  // No axis can hold infinity, so it counts as missing.
  const { least, most } = rangeOf(values);
  return least === -Infinity || most === Infinity
    ? values.map((value) => (Number.isFinite(value) ? value : NaN))
    : values;
}

export function frameOf(
  records: Records,
  sources: readonly SeriesSource[],
  slots: Slots,
  isCategorical: boolean,
): Frame {
  const { order, slotAt, firstRecords } = slots;
  const { groups } = records;
  const positions = isCategorical
    ? new Float64Array(firstRecords.length).map((_, slot) => slot)
    : valuesAt(records.x, firstRecords);
  const itemsOf = groups && membersOf({ ids: order.map((record) => groups.ids[record]), firstRows: groups.firstRows });
  const series = sources.map(({ group, ...source }): SlottedSeries => {
    const items = itemsOf?.(group);
    const own = items
      ? { records: items.map((item) => order[item]), slots: items.map((item) => slotAt[item]) }
      : { records: order, slots: slotAt };
    const x = items ? gatherNumbers(positions, own.slots) : positions;
    return { ...source, ...own, x, y: valuesAt(source.column, own.records), isSorted: true };
  });
  return {
    x: isEveryRow(firstRecords, records.x.length) ? records.x : records.x.take(firstRecords),
    positions,
    series,
  };
}

/** Warns of rows that share an x, and of rows that have none. */
export function slotNotices({ records: { x }, options }: Subject, { repeat }: Slots, isCategorical: boolean): Notice[] {
  const notices: Notice[] = [];
  if (repeat !== undefined && !isByRow(options))
    notices.push(warning('repeated-x', { column: x.name, example: excerpt(cellText(x, repeat)) }));
  let count = 0;
  const numbers = isCategorical ? [] : x.numbers;
  for (let row = 0; row < numbers.length; row++) if (!Number.isFinite(numbers[row])) count++;
  if (count > 0) notices.push(warning('missing-x', { column: x.name, count }));
  return notices;
}

export function tableOf(columns: readonly Column[]): Table {
  return new Table(distinctColumns(columns));
}

/** `x`, then a column for each series, which is missing where the series has no row. */
export function frameTable({ x, positions, series }: Frame): Table {
  const columns = series.map(({ name, column, slots, y }) => {
    let values = y;
    if (y.length < positions.length) {
      values = new Float64Array(positions.length).fill(NaN);
      slots.forEach((slot, index) => (values[slot] = y[index]));
    }
    return new Column(name, 'number', { values }, column.style);
  });
  return tableOf([x, ...columns]);
}
