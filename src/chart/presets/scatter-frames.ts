import { orderSlots } from '../../query/order.js';
import { slotsByCategory, slotsByValue, slotsOfGroups } from '../../query/slots.js';
import { Column } from '../../table/column.js';
import { groupByColumn, membersOf, type Groups } from '../../table/group.js';
import { rowRange } from '../../table/rows.js';
import { isByRow } from '../axes/from-options.js';
import type { ChartData } from '../figure/chart-data.js';
import { facetsOf, sortedTracks, type Frame } from '../figure/frames.js';
import { trackGroups } from '../figure/records.js';
import { slottedTracks, trackOf, valuesAt } from '../figure/tracks.js';

/** Records with the same x share a place, unless each row is to have its own. */
function categoriesOf({ records, options, context }: ChartData): Groups {
  const shared = isByRow(options) ? undefined : groupByColumn(records.x);
  const slots = shared
    ? { order: rowRange(0, shared.ids.length), slotAt: shared.ids, firstRecords: shared.firstRows, repeat: undefined }
    : slotsByCategory(records.x, trackGroups(records));
  const { order, slotAt, firstRecords } = orderSlots(slots, records, records.query.order ?? {}, context.locale);
  const ids = new Uint32Array(order.length);
  order.forEach((record, item) => (ids[record] = slotAt[item]));
  return { ids, firstRows: firstRecords };
}

/** The records, of `among` or of all, that have both an x and a y. */
function finitePairs(xs: Float64Array, ys: Float64Array, among: Uint32Array | undefined): Uint32Array {
  const kept = new Uint32Array((among ?? xs).length);
  let count = 0;
  for (let index = 0; index < kept.length; index++) {
    const record = among ? among[index] : index;
    if (Number.isFinite(xs[record]) && Number.isFinite(ys[record])) kept[count++] = record;
  }
  return kept.subarray(0, count);
}

/** The frames of a scatter plot. Its points keep the file's order, and a record that lacks x or y has none. */
export function scatterFrames(data: ChartData, isCategorical: boolean): Frame[] {
  const { records, layerSeries } = data;
  const { seriesGroups, facetGroups } = records;
  const categories = isCategorical ? categoriesOf(data) : undefined;
  const places = categories ? new Column('', 'number', { values: Float64Array.from(categories.ids) }) : records.x;
  const xs = places.numbers;
  const groups = trackGroups(records);
  const members = groups && membersOf(groups);
  const groupOf = new Map(
    Array.from(groups?.firstRows ?? [], (record, group) => [
      `${facetGroups?.ids[record] ?? 0} ${seriesGroups?.ids[record]}`,
      group,
    ]),
  );

  // A layer runs in x order, with one slot for all the records at an x.
  const apart = layerSeries.length > 0 ? rowRange(0, xs.length) : undefined;
  const whole = apart && slotsByValue(xs, { ids: apart, firstRows: apart });
  const layerSlots = whole && (facetGroups ? slotsOfGroups(whole, facetGroups) : [whole]);

  return facetsOf(data).map(({ group: panel, facet }) => {
    const own = data.series.flatMap((series) => {
      const group = groupOf.get(`${panel} ${series.group}`);
      if (members && group === undefined) return [];
      const all = members?.(group as number);
      const kept = finitePairs(xs, series.column.numbers, all);
      return trackOf(series, {
        records: kept,
        x: valuesAt(places, kept),
        facet,
        leftOut: (all ?? xs).length - kept.length,
      });
    });
    const slots = layerSlots?.[panel];
    const positions = slots ? valuesAt(places, slots.firstRecords) : new Float64Array(0);
    const added = slots ? slottedTracks(data, layerSeries, slots, positions, facet) : [];
    return { facet, ...sortedTracks(data, [...own, ...added]), categories: categories?.firstRows, positions };
  });
}
