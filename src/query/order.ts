import type { Column } from '../table/column.js';
import { sortRowsByKey } from '../table/radix-sort.js';
import { rowRange } from '../table/rows.js';
import { sortRows } from '../table/sort.js';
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

/** Sorts slots by their label in `x` or by the sum of their `ys`, then keeps the first few. */
export function orderSlots(
  slots: Slots,
  { x, ys }: { readonly x: Column; readonly ys: readonly Column[] },
  { by, isDescending: descending = false, limit = Infinity }: Order,
  locale: string,
): Slots {
  const count = slots.firstRecords.length;
  if (!by && limit >= count) return slots;
  let kept = rowRange(0, count);
  if (by === 'value') kept = sortRowsByKey(slotTotals(ys, slots), kept, descending);
  else if (by) kept = sortRows([{ column: x.take(slots.firstRecords), descending }], kept, locale);
  return keepSlots(slots, kept.slice(0, limit));
}
