import { zoneOf } from '../table/clock.js';
import type { Style } from '../table/column.js';
import { NeedsRows } from '../table/summary.js';
import type { Cycle, Span } from '../values/calendar.js';
import { clockIn } from '../values/zone.js';
import { sqlNumber, sqlText } from './escape.js';
import { whenPresent, type Field } from './fields.js';

/** Parts and periods of dates as SQL. They are arithmetic on the clock's seconds, so the server's own zone has no say. */

const WEEK_MINUTES = 7 * 1440;

const remainder = (sql: string, divisor: number): string => `(${sql} - floor(${sql} / ${divisor}) * ${divisor})`;

/** How many seconds the zone is ahead. Old servers have no function for it, so it comes from the minute of the week. */
function offsetOf({ stored }: Field, zone: string): string {
  if (/^UTC(?:$|[-+])/.test(zone)) return sqlNumber(clockIn(zone).shown(0) / 1000);
  const minuteIn = (name: string): string =>
    Object.entries({ toDayOfWeek: 1440, toHour: 60, toMinute: 1 })
      .map(([part, minutes]) => `${part}(toTimeZone(assumeNotNull(${stored}), ${sqlText(name)})) * ${minutes}`)
      .join(' + ');
  return `((toInt64(${minuteIn(zone)}) - toInt64(${minuteIn('UTC')}) + ${WEEK_MINUTES * 1.5}) % ${WEEK_MINUTES} - ${WEEK_MINUTES / 2}) * 60`;
}

/** Seconds since 1970 on the column's clock. */
export function clockSeconds(field: Field, style: Style, sql = field.sql): string {
  const zone = zoneOf(style) ?? 'UTC';
  const seconds = field.unit === 1000 ? sql : `(${sql} * ${sqlNumber((field.unit ?? 1) / 1000)})`;
  return zone === 'UTC' ? seconds : `(${seconds} + ${offsetOf(field, zone)})`;
}

type Part = (seconds: string, field: Field) => string;

const day = (seconds: string): string => `floor(${seconds} / 86400)`;
const ofDate =
  (part: string): Part =>
  (seconds, { isWide }) =>
    `${part}(${isWide ? `toDate32('1970-01-01') + toInt32(${day(seconds)})` : `toDate(toUInt16(greatest(${day(seconds)}, 0)))`})`;
const [year, month] = [ofDate('toYear'), ofDate('toMonth')];

const PARTS: Readonly<Record<string, Part>> = {
  year,
  month,
  quarter: (seconds, field) => `floor((${month(seconds, field)} + 2) / 3)`,
  day: ofDate('toDayOfMonth'),
  weekday: (seconds) => `${remainder(`(${day(seconds)} + 3)`, 7)} + 1`,
  hour: (seconds) => remainder(`floor(${seconds} / 3600)`, 24),
};

export function datePart(name: string, field: Field, style: Style): string {
  if (!(name in PARTS)) throw new NeedsRows(`${name}()`);
  return whenPresent(field, (sql) => PARTS[name](clockSeconds(field, style, sql), field));
}

/** A number that is the same for the dates of one period, and for no others. */
export function periodKey(period: Span | Cycle, field: Field, style: Style): string {
  return whenPresent(field, (sql) => {
    const seconds = clockSeconds(field, style, sql);
    const inYear = (part: string): string => `${year(seconds, field)} * 12 + ${PARTS[part](seconds, field)}`;
    return {
      // An hour that the clocks repeat is two periods.
      hour: `${clockSeconds(field, {}, sql)} - ${remainder(seconds, 3600)}`,
      day: day(seconds),
      week: `floor((${day(seconds)} + 3) / 7)`,
      month: inYear('month'),
      quarter: inYear('quarter'),
      year: year(seconds, field),
      'month-of-year': month(seconds, field),
      weekday: PARTS.weekday(seconds, field),
      'hour-of-day': PARTS.hour(seconds, field),
    }[period];
  });
}
