import { runningSum, sum } from '../stats/sum.js';
import { cellText, readAs } from '../table/cell-text.js';
import { clockOf } from '../table/clock.js';
import { Column, gatherNumbers, type Style } from '../table/column.js';
import { writtenDecimals } from '../table/decimals.js';
import { groupByColumns, membersOf } from '../table/group.js';
import { rowsNamed } from '../table/named-rows.js';
import { sortRowsByKey } from '../table/radix-sort.js';
import { rowRange, rowsWhere } from '../table/rows.js';
import { scanDate } from '../values/date.js';
import { nextPeriod, periodStart } from '../values/zone.js';
import { orderSlots } from './order.js';
import type { Order, Transform } from './query.js';
import { slotsByCategory } from './slots.js';

/** Replaces the values of each series by others that are worked out from them, in the order of the first key. */

export interface Transformed {
  readonly columns: readonly Column[];
  /** For an index, the earliest record that is 100. */
  readonly base: number | undefined;
  /** A record of each series that gets no values, because it has no base or its total is zero. */
  readonly lacking: readonly { readonly column: Column; readonly record: number }[];
  /** Some value was divided by a negative one, so that its sign says the opposite of its direction. */
  readonly hasNegativeBase: boolean;
  /** The series of an index are 100 at different values of x, or those of a share have values of both signs. */
  readonly hasSeveralBases: boolean;
  readonly hasBothSigns: boolean;
}

/** A missing value stays a gap, and the total goes on after it. */
function runningTotals(values: Float64Array): Float64Array {
  const add = runningSum();
  return values.map((value) => (Number.isNaN(value) ? NaN : add(value)));
}

/** The largest is 1. Equal values share the best of their places. */
function ranks(values: Float64Array): Float64Array {
  const order = sortRowsByKey(
    values,
    rowsWhere(values.length, (index) => !Number.isNaN(values[index])),
    true,
  );
  const ranked = new Float64Array(values.length).fill(NaN);
  order.forEach(
    (index, place) =>
      (ranked[index] = values[index] === values[order[place - 1]] ? ranked[order[place - 1]] : place + 1),
  );
  return ranked;
}

/** Time and numbers run forward, and categories as they are drawn. A running total follows a sort by value too. */
function sequenceOf(
  x: Column,
  splits: readonly Column[],
  ys: readonly Column[],
  { kind }: Transform,
  order: Order,
  locale: string,
): Uint32Array {
  const isByValue = order.by === 'value' && kind === 'cumulative';
  if (!isByValue && (x.type === 'number' || x.type === 'date'))
    return sortRowsByKey(
      x.numbers,
      rowsWhere(x.length, (record) => !x.isMissing(record)),
    );
  const own = { ...order, by: isByValue || order.by === 'label' ? order.by : undefined, limit: undefined };
  return orderSlots(slotsByCategory(x, groupByColumns(splits, x.length)), { x, ys }, own, locale).order;
}

/** Whether a record lies at the base of an index. A year, a quarter or a month stands for all the dates in it. */
function baseTest(x: Column, base: string | undefined, locale: string): (record: number) => boolean {
  if (base === undefined) return () => true;
  if (x.type !== 'date') {
    const named = rowsNamed(x, [base], locale);
    return (record) => named[record] === 0;
  }
  const [{ numbers, style }, start, clock] = [x, readAs(x, base), clockOf(x.style)];
  const from = style.span ? periodStart(style.span, clock)(start) : start;
  const until = base.includes(':') ? start + 1 : nextPeriod(scanDate(base)?.period ?? 'year', clock)(start);
  return (record) => numbers[record] >= from && numbers[record] < until;
}

function styleOf(column: Column, { kind }: Transform): Style {
  const { labels } = column.style;
  if (kind === 'cumulative' || kind === 'change')
    return { ...column.style, decimals: writtenDecimals(column), isGrouped: true };
  if (kind === 'rank') return { labels, decimals: 0, isGrouped: true };
  return { labels, decimals: 1, isRounded: true, isGrouped: true, percent: kind !== 'index' };
}

export function transformed(
  [x, ...splits]: readonly Column[],
  ys: readonly Column[],
  transform: Transform,
  order: Order,
  locale: string,
): Transformed {
  const { kind } = transform;
  const sequence = sequenceOf(x, splits, ys, transform, order, locale);
  const groups = groupByColumns(splits, x.length);
  const placesOf = membersOf({ ids: sequence.map((record) => groups.ids[record]), firstRows: groups.firstRows });
  const isBase = baseTest(x, transform.base, locale);
  const lacking: Transformed['lacking'][number][] = [];
  const bases = new Set<string>();
  let [basePlace, hasNegativeBase, hasBothSigns] = [Infinity, false, false];
  const over = (value: number, divisor: number): number => {
    hasNegativeBase ||= divisor < 0 && kind !== 'share';
    return divisor === 0 ? NaN : value / divisor + 0;
  };

  const columns = ys.map((column) => {
    const values = new Float64Array(x.length).fill(NaN);
    for (const group of rowRange(0, groups.firstRows.length)) {
      const places = placesOf(group);
      const records = places.map((place) => sequence[place]);
      const own = gatherNumbers(column.numbers, records).map((value) => (Number.isFinite(value) ? value : NaN));
      let result: Float64Array;
      if (kind === 'cumulative') result = runningTotals(own);
      else if (kind === 'rank') result = ranks(own);
      else if (kind === 'change') result = own.map((value, index) => value - own[index - 1]);
      else if (kind === 'percent-change')
        result = own.map((value, index) => over(value - own[index - 1], own[index - 1]));
      else {
        const present = own.filter((value) => !Number.isNaN(value));
        const base =
          kind === 'index' ? own.findIndex((value, index) => !Number.isNaN(value) && isBase(records[index])) : -1;
        const divisor = kind === 'index' ? (own[base] ?? 0) : sum(present);
        if (base >= 0) basePlace = Math.min(basePlace, places[base]);
        if (divisor !== 0 && base >= 0) bases.add(cellText(x, records[base]));
        hasBothSigns ||= kind === 'share' && present.some((value) => value * divisor < 0);
        if (divisor === 0 && present.length > 0) lacking.push({ column, record: records[0] });
        result = own.map((value) => over(value, divisor) * (kind === 'index' ? 100 : 1));
      }
      records.forEach((record, index) => (values[record] = result[index]));
    }
    return new Column(column.name, 'number', { values }, styleOf(column, transform));
  });
  return {
    columns,
    base: sequence[basePlace],
    lacking,
    hasNegativeBase,
    hasSeveralBases: bases.size > 1,
    hasBothSigns,
  };
}
