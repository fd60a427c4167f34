import { callAuthors } from '../../options/checks.js';
import type { Slots } from '../../query/slots.js';
import { gatherNumbers, type Column } from '../../table/column.js';
import { membersOf } from '../../table/group.js';
import { rangeOf } from '../../table/range.js';
import type { Paint } from '../colors/paint.js';
import type { Point, Track } from '../marks/track.js';
import type { PointDetail } from '../options.js';
import { once, perKey } from '../../cache/memo.js';
import type { ChartData, ChartSeries } from './chart-data.js';

/** Lists of rows that were found to count from 0. Series often share one. */
const counting = new WeakSet<Uint32Array>();

export function isEveryRow(rows: Uint32Array, count: number): boolean {
  if (rows.length !== count || counting.has(rows)) return rows.length === count;
  for (let index = 0; index < rows.length; index++) if (rows[index] !== index) return false;
  counting.add(rows);
  return true;
}

/** The values of these records. They are the column's own array when they are all of it, in order. */
export function valuesAt({ numbers }: Pick<Column, 'numbers'>, records: Uint32Array): Float64Array {
  const values = isEveryRow(records, numbers.length) ? numbers : gatherNumbers(numbers, records);
  // No axis can hold infinity, so it counts as missing.
  const { least, most } = rangeOf(values);
  return least === -Infinity || most === Infinity
    ? values.map((value) => (Number.isFinite(value) ? value : NaN))
    : values;
}

export function detailOf({ records }: ChartData, { track, index }: Point): PointDetail {
  const [record, y] = [track.records[index], track.y[index]];
  const rows = once(() => records.rowsOf(record));
  return {
    x: records.x.get(record),
    y: Number.isNaN(y) ? null : y,
    series: track.series.written,
    ...(track.facet && { facet: track.facet.value }),
    // `pointColor` is asked about every point, and seldom wants the rows.
    get rows() {
      return rows();
    },
  };
}

/** The track of one series, from its records and their places. */
export function trackOf(
  series: ChartSeries,
  placed: Pick<Track, 'records' | 'x' | 'slots' | 'facet' | 'leftOut'>,
): Track {
  const { column, paintOf } = series;
  const y = valuesAt(column, placed.records);
  const paintAt = paintOf && ((index: number): Paint => paintOf(placed.records[index]));
  return { ...placed, series, column, y, to: y, paintAt, basePaintAt: paintAt };
}

/** Lets the author's `pointColor` outrank every other colour. It sees the values as they are drawn. */
export function withPointColor(data: ChartData, track: Track): Track {
  const { pointColor } = data.options;
  if (!pointColor) return track;
  const isColor = perKey(data.context.isColor);
  const paintAt = (index: number): Paint => {
    const point = Object.assign(detailOf(data, { track, index }), { index });
    const color = callAuthors('pointColor', point.y, () => pointColor(point));
    const usual = track.paintAt?.(index) ?? track.series.paint;
    return typeof color === 'string' && isColor(color)
      ? { color, style: usual.style, isPartial: usual.isPartial, cue: usual.cue === 'repeat' ? undefined : usual.cue }
      : usual;
  };
  return { ...track, paintAt };
}

/** In each slot, the first item that has a value, or else the first. */
function oneForEachSlot({ order, slotAt, firstRecords }: Slots, { numbers }: Column): Uint32Array {
  const items = new Uint32Array(firstRecords.length);
  for (let item = order.length - 1; item >= 0; item--) {
    const isLast = slotAt[item + 1] !== slotAt[item];
    if (isLast || !Number.isNaN(numbers[order[item]])) items[slotAt[item]] = item;
  }
  return items;
}

/** A track for each of these series, in x order. `positions` has each slot's place on the axis. */
export function slottedTracks(
  { records: { seriesGroups } }: ChartData,
  all: readonly ChartSeries[],
  slots: Slots,
  positions: Float64Array,
  facet: Track['facet'],
): Track[] {
  const { order, slotAt } = slots;
  const members = once(
    () =>
      seriesGroups &&
      membersOf({ ids: order.map((record) => seriesGroups.ids[record]), firstRows: seriesGroups.firstRows }),
  );
  return all.flatMap((series) => {
    const items = series.isShared
      ? oneForEachSlot(slots, series.column)
      : series.group === undefined
        ? undefined
        : members()?.(series.group);
    if (facet && (items ?? order).length === 0) return [];
    const own = items
      ? { records: items.map((item) => order[item]), slots: items.map((item) => slotAt[item]) }
      : { records: order, slots: slotAt };
    const isWhole = !items && order.length === positions.length;
    return trackOf(series, { ...own, facet, x: isWhole ? positions : gatherNumbers(positions, own.slots) });
  });
}
