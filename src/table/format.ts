import { cycleFormat } from '../values/calendar-names.js';
import type { Span } from '../values/calendar.js';
import { DAY, hasPartOf, type Period } from '../values/date.js';
import { cellText } from './cell-text.js';
import { clockOf, onClock, zoneOf } from './clock.js';
import { perColumn, type Column, type Style } from './column.js';
import { writtenDecimals } from './decimals.js';
import { labelOf, shownName } from './labels.js';
import { rangeOf } from './range.js';
import { allValues } from './all-values.js';
import { isUngrouped } from './roles/ids.js';

/** Cells as people read them, in their locale and the way that the column was written. */

export type Format = (value: number) => string;

/** Past this many decimals, digits are float noise or better written with an exponent. */
const MOST_DECIMALS = 10;

const formats = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

/** Making an `Intl` format takes far longer than using one. */
function cached<Made extends Intl.NumberFormat | Intl.DateTimeFormat>(key: string, make: () => Made): Made {
  if (formats.size > 500) formats.clear();
  if (!formats.has(key)) formats.set(key, make());
  return formats.get(key) as Made;
}

/** Formats numbers with the signs of a style, and as its named format says. */
export function styledFormat(
  locale: string,
  { percent, currency, format = {} }: Style,
  options: Intl.NumberFormatOptions,
): Format {
  const all: Intl.NumberFormatOptions = {
    signDisplay: 'negative',
    ...(percent && { style: 'percent' }),
    ...(format.currencyCode && { style: 'currency', currency: format.currencyCode }),
    ...options,
  };
  let made: Intl.NumberFormat | undefined;
  const intl = (): Intl.NumberFormat =>
    (made ??= cached(`n${locale}${JSON.stringify(all)}`, () => new Intl.NumberFormat(locale, all)));
  const plain: Format =
    options.notation === 'scientific'
      ? (value) =>
          intl()
            .format(value)
            .replace(/E0(?!\d)/, '')
            .replace('E', 'e')
      : (value) => intl().format(value);
  const sign = currency && !currency.after ? currency.sign : '';
  const before = format.prefix ?? (/^$|\p{Sc}$/u.test(sign) ? sign : `${sign}\u00a0`);
  const after = (format.suffix ?? '') + (currency?.after ? `\u00a0${currency.sign}` : '');
  return before || after ? (value) => plain(value).replace(/\p{Nd}/u, (digit) => before + digit) + after : plain;
}

export function fixedDigits(decimals: number): Intl.NumberFormatOptions {
  const digits = Math.max(0, Math.min(20, decimals));
  return { minimumFractionDigits: digits, maximumFractionDigits: digits };
}

/** The least and the greatest size of the values, zero and infinity aside. */
const sizesOf = perColumn(({ numbers, style }): [number, number] => {
  let [least, most] = [Infinity, 0];
  for (let row = 0; row < numbers.length; row++) {
    const size = Math.abs(numbers[row]) * (style.percent ? 100 : 1);
    if (size > 0 && size < least) least = size;
    if (size > most && size < Infinity) most = size;
  }
  return [least, most];
});

/** Whether a finite value is so large that it needs an exponent. */
const hasVast = perColumn((column): boolean => {
  const { least, most } = rangeOf(column.numbers);
  return Math.max(-least, most) >= 1e19 && sizesOf(column)[1] >= 1e21;
});

/** The decimals that a column is shown with, if one short count suits all of its values. */
export function exactDecimals(column: Column): number | undefined {
  const decimals = writtenDecimals(column);
  return decimals !== undefined && decimals <= MOST_DECIMALS && !hasVast(column.origin) ? decimals : undefined;
}

/** The format of a column whose named format settles its digits. */
function settledFormat(column: Column, locale: string, mostDecimals = Infinity): Format | undefined {
  const { style } = column;
  const { fixed, currencyCode } = style.format ?? {};
  if (fixed !== undefined)
    return styledFormat(locale, style, { ...(isUngrouped(column) && { useGrouping: false }), ...fixedDigits(fixed) });
  if (!currencyCode) return undefined;
  const { decimals, isRounded } = style;
  return styledFormat(
    locale,
    style,
    decimals === undefined || isRounded || decimals > mostDecimals
      ? {}
      : fixedDigits(decimals && Math.max(2, decimals)),
  );
}

/** For a value on its own, as in a tooltip: every digit that the data has, and no float noise. */
export function preciseFormat(column: Column, locale: string): Format {
  const { style } = column;
  const settled = settledFormat(column, locale);
  if (settled) return settled;
  const grouping = isUngrouped(column) ? { useGrouping: false } : {};
  const decimals = exactDecimals(column);
  if (decimals !== undefined) {
    const least = style.isRounded ? decimals - 2 : decimals > 2 ? 0 : decimals;
    return styledFormat(locale, style, {
      ...grouping,
      minimumFractionDigits: Math.max(0, least),
      maximumFractionDigits: decimals,
    });
  }
  const digits = { ...grouping, maximumSignificantDigits: style.isRounded ? 6 : 15 };
  const usual = styledFormat(locale, style, digits);
  const extreme = styledFormat(locale, style, { ...digits, notation: 'scientific' });
  return (value) => (value !== 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e21) ? extreme : usual)(value);
}

/** For a column of a table: the same number of decimals in every row, so that digits line up. */
export function alignedFormat(column: Column, locale: string): Format {
  const { style } = column;
  // A whole column of amounts with three decimals would be taken for thousands.
  const settled = settledFormat(column, locale, 2);
  if (settled) return settled;
  if (style.format?.isCompact) return styledFormat(locale, style, { notation: 'compact', maximumSignificantDigits: 3 });
  const grouping = isUngrouped(column) ? { useGrouping: false } : {};
  const decimals = exactDecimals(column);
  if (decimals !== undefined) return styledFormat(locale, style, { ...grouping, ...fixedDigits(decimals) });
  const [least, most] = sizesOf(column.origin);
  const scientific = styledFormat(locale, style, { notation: 'scientific', ...fixedDigits(3) });
  if (most < 1e-4 || most >= 1e21) return scientific;
  // Six digits of the largest value, and if it can be done, two of the smallest.
  const shown = Math.max(0, 5 - Math.floor(Math.log10(most)), Math.min(8, 1 - Math.floor(Math.log10(least))));
  const fixed = styledFormat(locale, style, fixedDigits(shown));
  return (value) => (value !== 0 && Math.abs(value) < 10 ** -shown / 2 ? scientific : fixed)(value);
}

export type Precision = Period | 'minute' | 'second' | 'millisecond';

/** The longest that one step of each precision can be, in milliseconds. */
export const STEP_LENGTHS: Readonly<Record<Precision, number>> = {
  millisecond: 1,
  second: 1000,
  minute: 60_000,
  day: DAY,
  month: 31 * DAY,
  quarter: 92 * DAY,
  year: 366 * DAY,
};

const DATE_PARTS: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'short', day: 'numeric' };
export const TIME_PARTS: Intl.DateTimeFormatOptions = { hour: 'numeric', minute: '2-digit' };
const PARTS: Record<Exclude<Precision, 'quarter'>, Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'short' },
  day: DATE_PARTS,
  minute: { ...DATE_PARTS, ...TIME_PARTS },
  second: { ...DATE_PARTS, ...TIME_PARTS, second: '2-digit' },
  millisecond: { ...DATE_PARTS, ...TIME_PARTS, second: '2-digit', fractionalSecondDigits: 3 },
};

/** Calendars that only number the Gregorian years in their own way. */
const GREGORIAN_MONTHS = ['gregory', 'iso8601', 'buddhist', 'japanese', 'roc'];

/**
 * A day is the same day in any calendar. A Gregorian month or year has no name in the Persian or the Hebrew one, so it
 * keeps its own. `isOfDay` says that the parts stand for a day, though they may not show it.
 */
export function partsFormat(locale: string, parts: Intl.DateTimeFormatOptions, isOfDay = 'day' in parts): Format {
  const intl = cached(`d${locale}${isOfDay}${JSON.stringify(parts)}`, () => {
    const own = new Intl.DateTimeFormat(locale, { ...parts, timeZone: 'UTC' });
    return isOfDay || GREGORIAN_MONTHS.includes(own.resolvedOptions().calendar)
      ? own
      : new Intl.DateTimeFormat(locale, { ...parts, calendar: 'gregory', timeZone: 'UTC' });
  });
  return (time) => (Math.abs(time) <= 8.64e15 ? intl.format(time) : '');
}

export function dateFormat(locale: string, precision: Precision): Format {
  if (precision !== 'quarter') return partsFormat(locale, PARTS[precision]);
  const year = partsFormat(locale, PARTS.year);
  return (time) => `${year(time)} Q${Math.floor(new Date(time).getUTCMonth() / 3) + 1}`;
}

/** The coarsest precision that holds every date: `month` if all are the first of a month. */
const finestPart = perColumn((column): Precision => {
  const { numbers } = onClock(column);
  if (hasPartOf(numbers, DAY))
    return hasPartOf(numbers, 1000) ? 'millisecond' : hasPartOf(numbers, 60_000) ? 'second' : 'minute';
  if (numbers.some((time) => new Date(time).getUTCDate() > 1)) return 'day';
  return numbers.some((time) => new Date(time).getUTCMonth() > 0) ? 'month' : 'year';
});

const SPAN_PRECISIONS: Record<Span, Precision> = {
  hour: 'minute',
  day: 'day',
  week: 'day',
  month: 'month',
  quarter: 'quarter',
  year: 'year',
};

/** The precision that a column was written with. */
export function writtenPrecision({ origin, style: { period = 'day', span } }: Column): Precision {
  if (span) return SPAN_PRECISIONS[span];
  const finest = finestPart(origin);
  if (finest === 'year') return period;
  return finest === 'month' && period !== 'year' ? period : finest;
}

/** The precision that the dates have: a run of first days of the month is monthly, however it was written. */
export function dataPrecision(column: Column): Precision {
  if (column.style.span) return writtenPrecision(column);
  const { numbers } = column.origin;
  const isRun = numbers.some((time) => Math.abs(time - numbers[0]) > 0);
  return isRun && column.style.period !== 'quarter' ? finestPart(column.origin) : writtenPrecision(column);
}

export function hasTimeOfDay(precision: Precision): boolean {
  return precision === 'minute' || precision === 'second' || precision === 'millisecond';
}

/** Dates on their column's clock, as its named format says or else to this precision. A time in UTC says so, unless the author chose that zone. */
export function timeFormat({ style }: Column, locale: string, usual: Precision): Format {
  const precision = style.format?.precision ?? usual;
  const [format, { shown }] = [dateFormat(locale, precision), clockOf(style)];
  const zone = hasTimeOfDay(precision) && zoneOf(style) === 'UTC' && !style.timeZone ? ' UTC' : '';
  return (time) => format(shown(time)) + zone;
}

/** A table renames numbers only where every one has a label. Otherwise a 1 among measurements would be taken for a code. */
export const holdsCodes = perColumn((column): boolean => {
  const { labels } = column.style;
  return labels !== undefined && column.type === 'number' && allValues(column, (value) => labels.has(String(value)));
});

/** Gives the text of a row's cell, in a table or with `forChart`, in a chart. Empty if the cell is missing. */
export function cellFormat(column: Column, locale: string, forChart = false): (row: number) => string {
  const { type, style } = column;
  let format: Format = (value) => String(value === 1);
  if (type === 'number')
    format = style.cycle
      ? cycleFormat(style.cycle, locale)
      : (forChart ? preciseFormat : alignedFormat)(column, locale);
  if (type === 'date') format = timeFormat(column, locale, (forChart ? dataPrecision : writtenPrecision)(column));
  const isNameable = !style.cycle && (forChart || type === 'boolean' || holdsCodes(column.origin));
  return (row) => {
    const value = column.numberAt(row);
    if (Number.isNaN(value)) return labelOf(style, column.textAt(row) ?? '');
    return (isNameable ? style.labels?.get(cellText(column, row)) : undefined) ?? format(value);
  };
}

/** A column's name as readers see it, with its unit if a units row gave one. */
export function titleOf(column: Column): string {
  const { unit } = column.style;
  return unit ? `${shownName(column)} (${unit})` : shownName(column);
}
