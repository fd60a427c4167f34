import { choiceOption, wholeOption } from '../../options/checks.js';
import { phrase } from '../../messages/phrase.js';
import { sortRowsByKey } from '../../table/radix-sort.js';
import { rowRange } from '../../table/rows.js';
import { sortRows } from '../../table/sort.js';
import { keepSlots, type Slots } from '../model/slots.js';
import type { Subject } from '../model/subject.js';

export interface OrderOptions {
  readonly sort?: string;
  readonly limit?: number | string;
}

/** The sum of each slot's values, hidden series included so that bars stay put. NaN for a slot with none. */
function slotTotals({ records }: Subject, { order, slotAt, firstRecords }: Slots): Float64Array {
  const totals = new Float64Array(firstRecords.length).fill(NaN);
  for (const { numbers } of records.ys) {
    order.forEach((record, item) => {
      if (!Number.isNaN(numbers[record])) totals[slotAt[item]] = (totals[slotAt[item]] || 0) + numbers[record];
    });
  }
  return totals;
}

/** Sorts the categories, then keeps the first `limit`. Unless told otherwise, time runs forward. */
export function orderSlots(subject: Subject, slots: Slots, options: OrderOptions, isTime: boolean): Slots {
  const sort =
    choiceOption('sort', options.sort, ['value', '-value', 'label', '-label']) ?? (isTime ? 'label' : undefined);
  const limit = wholeOption('limit', options.limit, 1) ?? Infinity;
  const count = slots.firstRecords.length;
  if (!sort && limit >= count) return slots;

  const descending = sort?.startsWith('-') ?? false;
  let kept = rowRange(0, count);
  if (sort?.endsWith('value')) kept = sortRowsByKey(slotTotals(subject, slots), kept, descending);
  else if (sort)
    kept = sortRows([{ column: subject.records.x.take(slots.firstRecords), descending }], kept, subject.context.locale);
  if (limit < count) subject.remarks.push(phrase('remark.limit', { shown: limit, count }));
  return keepSlots(slots, kept.slice(0, limit));
}
