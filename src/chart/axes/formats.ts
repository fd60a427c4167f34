import { badOption, isUnset } from '../../options/checks.js';
import { phrase } from '../../messages/phrase.js';
import { Column, type Style } from '../../table/column.js';
import {
  dataPrecision,
  dateFormat,
  fixedDigits,
  preciseFormat,
  styledFormat,
  type Format,
} from '../../table/format.js';
import { isUngrouped } from '../../table/roles.js';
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
  const digits = Math.max(1, ...sizes.map((size) => Math.floor(Math.log10(size) + 1e-12) - lastPlace(size) + 1));
  const decimals = Math.max(0, ...sizes.map((size) => -lastPlace(size)));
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

function numberFormats(precise: Format, locale: string, tickStyle: TickStyle): Formats {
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
    const exact = precise(value);
    if (!style.isRounded && exact.replace(/\P{Nd}/gu, '').length <= 6) return exact;
    return (size >= 100 ? whole : rounded)(value);
  };
  return { precise, brief, ticks: (ticks) => tickLabels(ticks, locale, tickStyle) };
}

function alike(format: Format): Formats {
  return { precise: format, brief: format, ticks: (ticks) => ticks.map(format) };
}

/** The formats for an `x-format` or `y-format`. Without one, they follow how the column was written. */
export function formatsFor(
  column: Column,
  option: string,
  given: ValueFormat<never> | undefined,
  locale: string,
): Formats {
  if (typeof given === 'function')
    return alike((value) => callFormat(option, given, column.type === 'date' ? new Date(value) : value));
  const name = isUnset(given) ? '' : String(given).trim();
  if (column.type === 'date') {
    if (name) throw badOption(option, given, phrase('allowed.date-format'));
    return { ...alike(dateFormat(locale, dataPrecision(column))), ticks: undefined };
  }

  const { style } = column;
  if (name === '' || name === 'compact') {
    const isPlain = name === '' && isUngrouped(column);
    const compact = isPlain ? 'never' : name ? 'always' : 'millions';
    return numberFormats(preciseFormat(column, locale), locale, {
      style,
      base: isPlain ? { useGrouping: false } : {},
      compact,
    });
  }
  if (name === 'percent') {
    const decimals = style.decimals === undefined || style.percent ? style.decimals : Math.max(0, style.decimals - 2);
    const shares = new Column(
      column.name,
      'number',
      { values: column.numbers },
      { percent: true, decimals, isRounded: style.isRounded },
    );
    return numberFormats(preciseFormat(shares, locale), locale, { style: shares.style, base: {}, compact: 'never' });
  }
  const [, decimals, currency] = /^fixed:\s*(1?\d|20)$|^currency:\s*([a-z]{3})$/i.exec(name) ?? [];
  const grouping = isUngrouped(column) ? { useGrouping: false } : {};
  if (decimals) return alike(styledFormat(locale, {}, { ...grouping, ...fixedDigits(Number(decimals)) }));
  if (!currency) throw badOption(option, given, phrase('allowed.format'));
  const base = { style: 'currency', currency } as const;
  const precise = styledFormat(
    locale,
    {},
    style.decimals === undefined || style.isRounded
      ? base
      : { ...base, ...fixedDigits(style.decimals && Math.max(2, style.decimals)) },
  );
  return numberFormats(precise, locale, { style: {}, base, compact: 'millions' });
}
