import { rises } from '../table/all-values.js';
import { gatherNumbers, type Column } from '../table/column.js';
import { crossGroups, groupByColumn, groupByKey, membersOf, type Groups } from '../table/group.js';
import { sortRowsByKey } from '../table/radix-sort.js';
import { rowRange, rowsWhere } from '../table/rows.js';

/**
 * The places along the x axis of a bar chart or a line graph. Series share a slot where they share an x. A series that
 * has one x twice gets two slots, because rows are never merged unasked.
 */
export interface Slots {
  /** The records that are drawn, in the order of their slots. */
  readonly order: Uint32Array;
  /** The slot of each item of `order`. */
  readonly slotAt: Uint32Array;
  /** Each slot's first record. */
  readonly firstRecords: Uint32Array;
  /** A record that repeats an earlier one's x in its series. */
  readonly repeat: number | undefined;
}

/** Slots in rising order of x. `groups` are the series. Records whose position is not finite get none. */
export function slotsByValue(positions: Float64Array, groups: Groups | undefined): Slots {
  if (!groups && rises(positions) && Number.isFinite(positions[0]) && Number.isFinite(positions.at(-1))) {
    const all = rowRange(0, positions.length);
    return { order: all, slotAt: all, firstRecords: all, repeat: undefined };
  }
  let order = rowsWhere(positions.length, (record) => Number.isFinite(positions[record]));
  for (let index = 1; index < order.length; index++) {
    if (positions[order[index]] >= positions[order[index - 1]]) continue;
    order = sortRowsByKey(positions, order);
    break;
  }

  const slotAt = new Uint32Array(order.length);
  const firstRecords = new Uint32Array(order.length);
  const nextSlots = new Uint32Array(groups?.firstRows.length ?? 1);
  let repeat: number | undefined;
  let count = 0;
  for (let index = 0, runStart = 0; index < order.length; index++) {
    const record = order[index];
    if (index > 0 && positions[record] !== positions[order[index - 1]]) runStart = count;
    const group = groups ? groups.ids[record] : 0;
    const slot = (slotAt[index] = Math.max(runStart, nextSlots[group]));
    nextSlots[group] = slot + 1;
    if (slot > runStart) repeat ??= record;
    if (slot === count) firstRecords[count++] = record;
  }
  return { order, slotAt, firstRecords: firstRecords.subarray(0, count), repeat };
}

/** Slots in order of first appearance. */
export function slotsByCategory(x: Column, groups: Groups | undefined): Slots {
  const categories = groupByColumn(x);
  const pairs = groups ? crossGroups(categories, groups) : categories;
  const counts = new Uint32Array(pairs.firstRows.length);
  const turns = pairs.ids.map((pair) => counts[pair]++);
  const repeat = turns.findIndex((turn) => turn > 0);
  const slots =
    repeat < 0
      ? categories
      : groupByKey(x.length, (record) => turns[record] * categories.firstRows.length + categories.ids[record]);
  const all = {
    order: rowRange(0, x.length),
    slotAt: slots.ids,
    firstRecords: slots.firstRows,
    repeat: repeat < 0 ? undefined : repeat,
  };
  return groups ? keepSlots(all, rowRange(0, slots.firstRows.length)) : all;
}

/** Only these slots, in this order. */
export function keepSlots({ order, slotAt, firstRecords, repeat }: Slots, kept: Uint32Array): Slots {
  const places = new Float64Array(firstRecords.length).fill(NaN);
  kept.forEach((slot, place) => (places[slot] = place));
  const keys = gatherNumbers(places, slotAt);
  const items = sortRowsByKey(
    keys,
    rowsWhere(keys.length, (index) => !Number.isNaN(keys[index])),
  );
  return {
    order: items.map((index) => order[index]),
    slotAt: items.map((index) => keys[index]),
    firstRecords: kept.map((slot) => firstRecords[slot]),
    repeat,
  };
}

/** The slots that each group of records has, numbered afresh. `places` says which of the whole each one was. */
export function slotsOfGroups(whole: Slots, { ids, firstRows }: Groups): (Slots & { places: Uint32Array })[] {
  const itemsOf = membersOf({ ids: whole.order.map((record) => ids[record]), firstRows });
  return Array.from(firstRows, (_, group) => {
    const items = itemsOf(group);
    const starts: number[] = [];
    const slotAt = items.map((item, index) =>
      index > 0 && whole.slotAt[item] === whole.slotAt[items[index - 1]] ? starts.length - 1 : starts.push(item) - 1,
    );
    return {
      order: items.map((item) => whole.order[item]),
      slotAt,
      firstRecords: Uint32Array.from(starts, (item) => whole.order[item]),
      places: Uint32Array.from(starts, (item) => whole.slotAt[item]),
      repeat: whole.repeat,
    };
  });
}
