import type { Column } from '../table/column.js';
import { monthIndex, monthStart } from '../values/calendar.js';
import { DAY, hasPartOf } from '../values/date.js';

/** Numbers the periods of a column, so that neighbours differ by `step`. */
interface Calendar {
  readonly indexOf: (value: number) => number;
  readonly valueAt: (index: number) => number;
}

const AS_IS: Calendar = { indexOf: (value) => value, valueAt: (index) => index };
const DAYS: Calendar = { indexOf: (time) => time / DAY, valueAt: (index) => index * DAY };
/** Monday to Friday, from Monday 29 December 1969. */
const WORKDAYS: Calendar = {
  indexOf: (time) => Math.floor((time / DAY + 3) / 7) * 5 + new Date(time).getUTCDay() - 1,
  valueAt: (index) => (index + Math.floor(index / 5) * 2 - 3) * DAY,
};

/** Months that are all dated by one day of the month. Day 31 stands for the last. */
function months(day: number): Calendar {
  return {
    indexOf: monthIndex,
    valueAt: (index) => Math.min(monthStart(index) + (day - 1) * DAY, monthStart(index + 1) - DAY),
  };
}

/** With fewer dates than these, an even spacing or a lack of weekends may well be chance. */
const LEAST_FOR_SPACING = 5;
const LEAST_FOR_WORKDAYS = 15;

function calendarOf(column: Column, values: Float64Array): Calendar {
  if (column.type !== 'date' || hasPartOf(values, DAY)) return AS_IS;
  const dayOf = (time: number): number => new Date(time).getUTCDate();
  if (values.every((time) => dayOf(time + DAY) === 1)) return months(31);
  if (values.every((time) => dayOf(time) === dayOf(values[0]))) return months(dayOf(values[0]));
  // One date in each month, such as its last working day or its first Monday.
  const isMonthly = values
    .subarray(1)
    .every((time, index) => time - values[index] > 21 * DAY && monthIndex(time) > monthIndex(values[index]));
  const span = monthIndex(values[values.length - 1]) - monthIndex(values[0]) + 1;
  if (isMonthly && values.length > 2 && values.length > span / 2) return months(dayOf(values[values.length >> 1]));
  const weekdays = new Set(values.map((time) => new Date(time).getUTCDay()));
  return values.length >= LEAST_FOR_WORKDAYS && weekdays.size === 5 && !weekdays.has(0) && !weekdays.has(6)
    ? WORKDAYS
    : DAYS;
}

function greatestDivisor(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}

export function distinctRising(values: Float64Array): Float64Array {
  return Float64Array.from(new Set(values)).filter(Number.isFinite).sort();
}

/** The periods that a column of dates or years counts in, judged before any filter. Undefined if it has none. */
function periodsOf(column: Column): (Calendar & { step: number }) | undefined {
  const values = distinctRising(column.origin.numbers);
  if (values.length < 2) return undefined;
  const calendar = calendarOf(column, values);
  const gaps = values.subarray(1).map((value, index) => calendar.indexOf(value) - calendar.indexOf(values[index]));
  const step = gaps.reduce(greatestDivisor);
  if (calendar === DAYS && step % 7 > 0 && values.length < LEAST_FOR_SPACING) return { ...calendar, step: 1 };
  // Local midnights are 23 to 25 hours apart, and are no count of hours.
  const isRegular = calendar !== AS_IS || column.type !== 'date' || gaps.some((gap) => gap < 20 * step);
  return isRegular ? { ...calendar, step } : undefined;
}

function countBetween({ indexOf, step }: Calendar & { step: number }, present: Float64Array): number {
  return (indexOf(present[present.length - 1]) - indexOf(present[0])) / step + 1 - present.length;
}

/** How many periods lie between the rising values of a column and are not among them. */
export function emptyPeriodCount(column: Column, present: Float64Array): number {
  const periods = periodsOf(column);
  return periods && present.length > 1 ? countBetween(periods, present) : 0;
}

/**
 * The periods that lie between the rising values of a column and are not among them. If they are more than `most`,
 * only the first and the last of each stretch, which draw the same line.
 */
export function emptyPeriods(column: Column, present: Float64Array, most: number): number[] {
  const periods = periodsOf(column);
  if (!periods || present.length < 2) return [];
  const { indexOf, valueAt, step } = periods;
  const indexes = present.map(indexOf);
  const isWhole = countBetween(periods, present) <= most;
  const empty: number[] = [];
  for (let place = 1; place < indexes.length; place++) {
    const [first, last] = [indexes[place - 1] + step, indexes[place] - step];
    const stride = isWhole ? step : Math.max(step, last - first);
    for (let index = first; index <= last; index += stride) empty.push(valueAt(index));
  }
  return empty;
}
