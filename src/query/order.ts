import type { Column } from '../table/column.js';
import { groupByColumn } from '../table/group.js';
import { labelOf } from '../table/labels.js';
import { rowsNamed } from '../table/named-rows.js';
import { sortRowsByKey } from '../table/radix-sort.js';
import { rowRange } from '../table/rows.js';
import { sortRows } from '../table/sort.js';
import { calendarRanks } from '../values/calendar-names.js';
import type { Order } from './query.js';
import { keepSlots, type Slots } from './slots.js';

/** The sum of each slot's values. NaN for a slot with none. */
function slotTotals(values: readonly Column[], { order, slotAt, firstRecords }: Slots): Float64Array {
  const totals = new Float64Array(firstRecords.length).fill(NaN);
  for (const { numbers } of values) {
    order.forEach((record, item) => {
      if (!Number.isNaN(numbers[record])) totals[slotAt[item]] = (totals[slotAt[item]] || 0) + numbers[record];
    });
  }
  return totals;
}

/** Months and weekdays go by the calendar, and other labels in natural order. */
function byLabel(labels: Column, descending: boolean, locale: string): Uint32Array {
  const all = rowRange(0, labels.length);
  const natural = (): Uint32Array => sortRows([{ column: labels, descending }], all, locale);
  if (labels.type !== 'text') return natural();
  const { ids, firstRows } = groupByColumn(labels);
  const named = firstRows.filter((row) => !labels.isMissing(row));
  const texts = Array.from(named, (row) => labels.textAt(row) as string);
  const ranks =
    texts.length > 1 &&
    (calendarRanks(texts, locale) ??
      calendarRanks(
        texts.map((text) => labelOf(labels.style, text)),
        locale,
      ));
  if (!ranks) return natural();
  const rankOf = new Map(Array.from(named, (row, place) => [ids[row], ranks[place]]));
  return sortRowsByKey(
    Float64Array.from(ids, (id) => rankOf.get(id) ?? NaN),
    all,
    descending,
  );
}

/** The rows that a list names, in its order, and then the others as they were. */
export function listedFirst(column: Column, rows: Uint32Array, list: readonly string[], locale: string): Uint32Array {
  if (list.length === 0) return rows;
  return sortRowsByKey(
    Float64Array.from(rowsNamed(column, list, locale), (place) => (place < 0 ? NaN : place)),
    rows,
  );
}

/** Sorts slots by their label in `x` or by the sum of their `ys`, brings those that are listed to the front, then keeps the first few. */
export function orderSlots(
  slots: Slots,
  { x, ys }: { readonly x: Column; readonly ys: readonly Column[] },
  { by, isDescending: descending = false, list = [], limit = Infinity }: Order,
  locale: string,
): Slots {
  const count = slots.firstRecords.length;
  if (!by && list.length === 0 && limit >= count) return slots;
  let kept = rowRange(0, count);
  if (by === 'value') kept = sortRowsByKey(slotTotals(ys, slots), kept, descending);
  else if (by) kept = byLabel(x.take(slots.firstRecords), descending, locale);
  return keepSlots(slots, listedFirst(x.take(slots.firstRecords), kept, list, locale).slice(0, limit));
}
