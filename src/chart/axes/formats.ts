import { once } from '../../cache/memo.js';
import { isUnset } from '../../options/checks.js';
import type { Column, Style } from '../../table/column.js';
import {
  dataPrecision,
  exactDecimals,
  fixedDigits,
  preciseFormat,
  styledFormat,
  timeFormat,
  type Format,
} from '../../table/format.js';
import { formatStyle } from '../../table/named-format.js';
import { rangeOf } from '../../table/range.js';
import { isUngrouped } from '../../table/roles/ids.js';
import { callFormat, type ValueFormat } from '../options.js';

/** How the values of one column are written in a chart. */
export interface Formats {
  /** One value at full precision, for tooltips. */
  readonly precise: Format;
  /** One value, briefly, for the labels on marks. */
  readonly brief: Format;
  readonly ticks: ((ticks: readonly number[]) => string[]) | undefined;
}

/** The place of the last digit that is not zero, float noise aside: -2 for 0.25, and 3 for 12,000. */
function lastPlace(value: number): number {
  const [digits, exponent] = Math.abs(value).toExponential(14).split('e');
  return Number(exponent) - digits.replace(/0*$/, '').length + 2;
}

interface TickStyle {
  readonly style: Style;
  readonly base: Intl.NumberFormatOptions;
  /** `always` shortens thousands as well as millions. */
  readonly compact: 'always' | 'millions' | 'never';
}

/** Labels that are exact, as short as that allows, and alike in form. */
function tickLabels(ticks: readonly number[], locale: string, { style, base, compact }: TickStyle): string[] {
  const sizes = ticks.filter((tick) => tick !== 0).map((tick) => Math.abs(tick) * (style.percent ? 100 : 1));
  const most = Math.max(0, ...sizes);
  const places = sizes.map(lastPlace);
  const digits = Math.max(1, ...sizes.map((size, index) => Math.floor(Math.log10(size) + 1e-12) - places[index] + 1));
  const decimals = Math.max(0, -Math.min(0, ...places));
  const isSpread = most / Math.min(...sizes) >= 100;
  const short = { maximumSignificantDigits: Math.min(21, digits) };

  let options = isSpread ? short : fixedDigits(decimals);
  if (digits <= 4 && compact !== 'never' && most >= (compact === 'always' ? 1e3 : 1e6))
    options = { ...short, notation: 'compact' };
  if (digits <= 6 && (most >= 1e15 || decimals - digits >= 5)) options = { ...short, notation: 'scientific' };
  const format = styledFormat(locale, style, { ...base, ...options });
  const zero = styledFormat(locale, style, { ...base, ...fixedDigits(0) });
  return ticks.map((tick) => (tick === 0 ? zero : format)(tick));
}

/** Whether every value is short enough to be a label as it is. Labels of which only some were rounded would look uneven. */
function isBrief(column: Column): boolean {
  const { least, most } = rangeOf(column.origin.numbers);
  const size = Math.max(-least, most, 1) * (column.style.percent ? 100 : 1);
  return !column.style.isRounded && Math.min(size, 999_999).toFixed(0).length + (exactDecimals(column) ?? 9) <= 6;
}

function numberFormats(column: Column, locale: string, tickStyle: TickStyle): Formats {
  const precise = preciseFormat(column, locale);
  const isExact = once(() => isBrief(column));
  const { style, base, compact } = tickStyle;
  const short = styledFormat(locale, style, {
    ...base,
    notation: 'compact',
    minimumSignificantDigits: 1,
    maximumSignificantDigits: 3,
  });
  const rounded = styledFormat(locale, style, { ...base, maximumSignificantDigits: 3 });
  const whole = styledFormat(locale, style, { ...base, ...fixedDigits(0) });
  const extreme = styledFormat(locale, style, { ...base, notation: 'scientific', maximumSignificantDigits: 3 });
  const brief: Format = (value) => {
    const size = Math.abs(value) * (style.percent ? 100 : 1);
    if (size >= 1e15 || (size < 1e-4 && size > 0)) return extreme(value);
    if (compact !== 'never' && size >= (compact === 'always' ? 1e3 : 1e6)) return short(value);
    if (isExact()) return precise(value);
    return (size >= 100 ? whole : rounded)(value);
  };
  return { precise, brief, ticks: (ticks) => tickLabels(ticks, locale, tickStyle) };
}

function alike(format: Format): Formats {
  return { precise: format, brief: format, ticks: (ticks) => ticks.map(format) };
}

/** The column under a named `x-format` or `y-format`, which outranks `formats`. */
export function withFormat(column: Column, option: string, given: ValueFormat<never> | undefined): Column {
  return typeof given === 'function' || isUnset(given) ? column : column.restyle(formatStyle(column, given, option));
}

/** The formats for an `x-format` or `y-format`. Without one, they follow how the column was written. */
export function formatsFor(
  source: Column,
  option: string,
  given: ValueFormat<never> | undefined,
  locale: string,
): Formats {
  if (typeof given === 'function')
    return alike((value) => callFormat(option, given, source.type === 'date' ? new Date(value) : value));
  const column = withFormat(source, option, given);
  const { style } = column;
  if (column.type === 'date') {
    const formats = alike(timeFormat(column, locale, dataPrecision(column)));
    return style.format ? formats : { ...formats, ticks: undefined };
  }
  const { fixed, isCompact, suffix = '' } = style.format ?? {};
  if (fixed !== undefined) return alike(preciseFormat(column, locale));
  const isPlain = isUngrouped(column);
  // The M of a million would run into a unit.
  const isWhole = isPlain || /^\p{L}/u.test(suffix) || (style.percent && style.format);
  const compact = isCompact ? 'always' : isWhole ? 'never' : 'millions';
  return numberFormats(column, locale, { style, base: isPlain ? { useGrouping: false } : {}, compact });
}
