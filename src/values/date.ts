import { yearFromTwoDigits } from './century.js';
import { monthNumber } from './month-names.js';
import { toAscii } from './number.js';
import { usualStamp } from './stamps.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export const DATE_ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];

export type Period = 'year' | 'quarter' | 'month' | 'day';

export const DAY = 86_400_000;

/** A date split into its parts. What the three fields mean may depend on the column's order. */
export interface WrittenDate {
  readonly fields: readonly [number, number, number];
  /** The orders that the spelling allows. With more than one, the column decides. */
  readonly orders: readonly DateOrder[];
  /** Milliseconds to add to midnight UTC: the time of day less the zone's offset. */
  readonly time: number;
  /** That offset, if one was written. `Z` is 0. */
  readonly offset?: number;
  readonly period: Period;
  readonly shortYear: boolean;
}

type Calendar = Pick<WrittenDate, 'fields'> & Partial<WrittenDate>;

const YMD: readonly DateOrder[] = ['ymd'];
const YEAR_LAST: readonly DateOrder[] = ['dmy', 'mdy'];

function named(year: string, name: string, day?: string): Calendar | undefined {
  const month = monthNumber(name);
  if (month === undefined) return undefined;
  return { fields: [+year, month, +(day ?? 1)], period: day ? 'day' : 'month', shortYear: year.length === 2 };
}

function quarter(year: string, number: string): Calendar {
  return { fields: [+year, +number * 3 - 2, 1], period: 'quarter', shortYear: year.length === 2 };
}

/** ISO 8601: week 1 holds 4 January, and weeks start on Monday. */
function weekDate(year: number, week: number, weekday: number): Calendar | undefined {
  const fourth = utcDate(year, 1, 4);
  const monday = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY + (week - 1) * 7 * DAY;
  if (new Date(monday + 3 * DAY).getUTCFullYear() !== year) return undefined;
  const date = new Date(monday + (weekday - 1) * DAY);
  return { fields: [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()] };
}

/** Every spelling of the calendar part. A new spelling is a new row. */
const SPELLINGS: readonly [RegExp, (parts: string[]) => Calendar | undefined][] = [
  [/^(\d{4}|[-+]\d{6})([-/._]) ?(\d\d?)\2 ?(\d\d?)\.?$/, ([, y, , m, d]) => ({ fields: [+y, +m, +d] })],
  [/^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})\.?$/, ([, a, , b, y]) => ({ fields: [+a, +b, +y], orders: YEAR_LAST })],
  // With dots and dashes, short fields are more often version or part numbers.
  [
    /^(\d\d?(?=\/)|\d\d)([-/.])(\d\d?(?=\/)|\d\d)\2(\d\d)$/,
    ([, a, , b, c]) => ({ fields: [+a, +b, +c], orders: DATE_ORDERS, shortYear: true }),
  ],
  [/^([12]\d{3})(?:[-/]|[- ]?M|m)(\d\d|(?<=m)\d)$/i, ([, y, m]) => ({ fields: [+y, +m, 1], period: 'month' })],
  [/^(\d\d?)[-/]((?:19|20)\d\d)$/, ([, m, y]) => ({ fields: [+y, +m, 1], period: 'month' })],
  [/^(\d{4})(?:[- _/:]?Q|[- ]T)([1-4])$/i, ([, y, q]) => quarter(y, q)],
  [/^[QT]([1-4])[-/ ](\d{4})$/i, ([, q, y]) => quarter(y, q)],
  [/^([1-4])Q[- ]?(\d{4}|\d\d)$/, ([, q, y]) => quarter(y, q)],
  [/^Q([1-4])(?:[-/ ]|\s?')(\d\d)$/, ([, q, y]) => quarter(y, q)],
  [/^((?:19|20)\d\d)[ .]([1-4])\/4$/, ([, y, q]) => quarter(y, q)],
  [/^(\d{4})[年년] ?第?([1-4])(?:季度?|분기|四半期)$/, ([, y, q]) => quarter(y, q)],
  [/^(\d{4})[年년]$/, ([, y]) => ({ fields: [+y, 1, 1], period: 'year' })],
  [/^(\d{4})-?W(\d\d)(?:-?([1-7]))?$/, ([, y, w, d]) => weekDate(+y, +w, +(d ?? 1))],
  [
    /^(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de |of )?(\p{L}{3,10})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)(?: ?г\.?)?$/iu,
    ([, d, name, y]) => named(y, name, d),
  ],
  [/^(\p{L}{3,10})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)$/iu, ([, name, d, y]) => named(y, name, d)],
  [/^(\p{L}{3,10})\.?,?[-/ ](?:de )?(\d{4})$/u, ([, name, y]) => named(y, name)],
  [/^(\d{4})[-/ ](\p{L}{3,10})\.?(?:[-/ ](\d\d?))?$/u, ([, y, name, d]) => named(y, name, d)],
  [
    /^(\d{4})[年년] ?(\d\d?)[月월](?: ?(\d\d?)[日일])?$/,
    ([, y, m, d]) => ({ fields: [+y, +m, +(d ?? 1)], period: d ? 'day' : 'month' }),
  ],
];

const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /i;
const TIME =
  /(?:T|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)? ?(Z|UTC|GMT)?(?:([-+])(\d\d?):?(\d\d)?)?$/i;

function offsetOf(parts: string[]): number | undefined {
  const [zone, sign, hours = '0', minutes = '0'] = parts.slice(6);
  return zone || sign ? (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) * 60_000 + 0 : undefined;
}

/** NaN for a time that no clock shows. */
function timeOfDay(parts: string[]): number {
  const [, hours, minutes = '0', seconds = '0', fraction = '', half, , , zoneHours = '0', zoneMinutes = '0'] = parts;
  if (+minutes > 59 || +seconds > 60 || +zoneHours > 23 || +zoneMinutes > 59 || (half && +hours > 12)) return NaN;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours;
  const clock = ((hour * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
  return clock > DAY ? NaN : clock - (offsetOf(parts) ?? 0);
}

export function scanDate(cell: string): WrittenDate | undefined {
  if (cell.length < 4 || cell.length > 80) return undefined;
  let text = toAscii(cell);
  if (!/\d/.test(text)) return undefined;
  text = text.replace(/ {2,}/g, ' ').replace(WEEKDAY, '');
  const date = scanUsual(text);
  const stamp = date ? undefined : usualStamp(text);
  return stamp && stamp !== text ? scanUsual(stamp) : date;
}

function scanUsual(text: string): WrittenDate | undefined {
  const clock = TIME.exec(text);
  const time = clock ? timeOfDay(clock) : 0;
  if (Number.isNaN(time)) return undefined;
  const day = clock ? text.slice(0, clock.index) : text;
  for (const [pattern, read] of SPELLINGS) {
    const parts = pattern.exec(day);
    const calendar = parts && read(parts);
    if (!calendar) continue;
    const { fields, orders = YMD, period = 'day', shortYear = false } = calendar;
    return { fields, orders, time, offset: clock ? offsetOf(clock) : undefined, period, shortYear };
  }
  return undefined;
}

/** Midnight UTC, or NaN for a day that the calendar lacks. */
export function utcDate(year: number, month: number, day: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? 28 + Number(leap) : 30 + ((month + (month >> 3)) & 1);
  if (month < 1 || month > 12 || day < 1 || day > length) return NaN;
  // Counted from 1 March, so that a leap day is the last of its year. It is far faster than Date.UTC.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const time = (years * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719_469) * DAY;
  return Math.abs(time) <= 8.64e15 ? time : NaN;
}

/** A year with a fraction, to the minute: 1993.5 is the middle of 1993. */
export function dateOfYear(decimal: number): number {
  const year = Math.floor(decimal);
  const [start, end] = [utcDate(year, 1, 1), utcDate(year + 1, 1, 1)];
  return start + Math.round(((decimal - year) * (end - start)) / 60_000) * 60_000;
}

/** Milliseconds since 1970, or NaN. `order` counts only where the spelling leaves a choice. */
export function dateValue(date: WrittenDate, order: DateOrder, pivot?: number): number {
  const [first, second, third] = date.fields;
  const used = date.orders.length === 1 ? date.orders[0] : order;
  if (!date.orders.includes(used)) return NaN;
  const written = used === 'ymd' ? first : third;
  const year = date.shortYear ? yearFromTwoDigits(written, pivot) : written;
  const day = used === 'dmy' ? first : used === 'mdy' ? second : third;
  return utcDate(year, used === 'mdy' ? first : second, day) + date.time;
}

/** One date on its own; a bare year is its first day. NaN if it is none, or could be two days and no order is given. */
export function readDate(text: string, order?: DateOrder, pivot?: number): number {
  if (/^\d{4}$/.test(text.trim())) return utcDate(Number(text), 1, 1);
  const date = scanDate(text);
  if (!date) return NaN;
  if (order) return dateValue(date, order, pivot);
  const readings = new Set(date.orders.map((each) => dateValue(date, each, pivot)));
  readings.delete(NaN);
  return readings.size === 1 ? [...readings][0] : NaN;
}

/** ISO 8601 in UTC, with the time of day only if asked for or not midnight. */
export function isoDate(time: number, withTime = time % DAY !== 0): string {
  const text = new Date(time).toISOString();
  return withTime ? text.replace('.000Z', 'Z') : text.slice(0, text.indexOf('T'));
}

/** Whether any of the times is not a whole number of this unit. It divides, because `%` is slow on numbers this large. */
export function hasPartOf(times: Float64Array, unit: number): boolean {
  for (let index = 0; index < times.length; index++)
    if (times[index] - Math.floor(times[index] / unit) * unit > 0) return true;
  return false;
}
