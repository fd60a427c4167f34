import { dateOfYear, DAY, readDate, utcDate, type DateOrder } from '../../values/date.js';
import { POINT } from '../quick-cell.js';
import type { Survey } from './survey.js';

/** Dates that are written as plain numbers. */

/** A spreadsheet's day number. Day 60 is a 29 February 1900 that never was, so earlier ones are a day off. */
export function serialDate(serial: number): number {
  return Math.round(((serial < 60 ? serial + 1 : serial) * DAY) / 1000) * 1000 + utcDate(1899, 12, 30);
}

/** `20240131`, or NaN. */
export function compactDate(value: number): number {
  if (!Number.isInteger(value) || value < 1000_01_01 || value > 2999_12_31) return NaN;
  return utcDate(Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100);
}

/** A number that is declared a date. Its size tells its kind: a year, a serial, `202401`, `20240131` or Unix time. */
function dateFromNumber(value: number): number {
  if (value >= 1000 && value < 3000) return dateOfYear(value);
  if (value >= 1 && value < 100_000) return serialDate(value);
  if (value < 1e6) return compactDate(value * 100 + 1);
  if (value < 1e8) return compactDate(value);
  return value < 1e11 ? Math.round(value * 1000) : value <= 8.64e15 ? Math.round(value) : NaN;
}

type NumberReader = (value: number) => number;

/** `2024013112`, `202401311200` and `20240131120000`. */
export function compactTime(value: number): number {
  const [, day, time] = /^((?:19|20)\d{6})(\d\d|\d{4}|\d{6})$/.exec(String(value)) ?? [];
  return day ? readDate(`${day}T${time.padEnd(6, '0')}`) : NaN;
}

/** `310124` and `31012024`, whose leading zero may be gone. */
function yearLast(value: number, order: DateOrder): number {
  const digits = String(value).padStart(value < 1e6 ? 6 : 8, '0');
  const [, first, second, year] = /^(\d\d)(\d\d)((?:19|20)?\d\d)$/.exec(digits) ?? [];
  return year && value > 10_000 ? readDate(`${first}/${second}/${year}`, order) : NaN;
}

/**
 * How to read the numbers of a column that is declared to hold dates. Digits that spell out a date could also be a
 * serial or Unix time, so they count only if every number of the column does. Five digits alone are always serials.
 */
export function numberReader({ raw, rowCount, rules, numbers }: Survey, order: DateOrder | undefined): NumberReader {
  const everyNumber = (test: (value: number) => boolean): boolean =>
    raw.shapes.subarray(0, rowCount).every((shape, row) => {
      return shape !== POINT || rules.missing.hasQuick(shape, raw.values[row]) || test(raw.values[row]);
    });
  const layouts: NumberReader[] = [compactTime];
  if (order && order !== 'ymd' && (numbers.code !== undefined || !everyNumber((value) => value < 100_000)))
    layouts.push((value) => yearLast(value, order));
  const fitting = layouts.filter((read) => everyNumber((value) => !Number.isNaN(read(value))));
  return (value) => {
    for (const read of fitting) {
      const time = read(value);
      if (!Number.isNaN(time)) return time;
    }
    return dateFromNumber(value);
  };
}
