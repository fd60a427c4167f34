import { phrase } from '../messages/phrase.js';
import { badOption } from '../options/checks.js';
import type { Column, NamedFormat, Style } from './column.js';
import { hasValues } from './all-values.js';

/** The formats that `formats`, `x-format` and `y-format` name. Each comes to a change of the column's style. */

const DATE_FORMATS = { year: 'year', month: 'month', day: 'day', time: 'minute' } as const;

export const FORMAT_START = /^\s*"?(?:(?:percent|compact|plain)"?\s*$|(?:fixed|currency|prefix|suffix|date):)/i;

function numberStyle(style: Style, name: string, argument: string | undefined): Style | undefined {
  const bare: Style = { ...style, percent: undefined, currency: undefined, unit: undefined };
  const formatted = (base: Style, format: NamedFormat): Style => ({ ...base, format });
  if (argument === undefined) {
    if (name === 'compact') return formatted(style, { isCompact: true });
    if (name === 'plain') return formatted(style, { isPlain: true });
    if (name !== 'percent') return undefined;
    const { decimals, percent } = style;
    const shown = decimals === undefined || percent ? decimals : Math.max(0, decimals - 2);
    return formatted({ ...bare, percent: true, decimals: shown, isGrouped: true }, {});
  }
  const word = argument.trim();
  if (name === 'fixed' && /^(?:1?\d|20)$/.test(word))
    return formatted(
      { ...bare, unit: style.unit, decimals: style.percent ? undefined : style.decimals },
      { fixed: Number(word) },
    );
  if (name === 'currency' && /^[a-z]{3}$/i.test(word)) return formatted(bare, { currencyCode: word });
  if (name === 'prefix' && word) return formatted({ ...style, currency: undefined }, { prefix: argument.trimStart() });
  // A column that was written with percent signs has them already.
  if (name === 'suffix' && word)
    return formatted(style, style.percent && word === '%' ? {} : { suffix: argument.trimEnd() });
  return undefined;
}

/** The column's style under a named format. `option` is for the error. */
export function formatStyle(column: Column, given: unknown, option: string): Style {
  const { type, style } = column;
  const [, word = '', argument] = /^\s*([a-z]+)\s*(?::(.*))?$/is.exec(typeof given === 'string' ? given : '') ?? [];
  const [name, part] = [word.toLowerCase(), argument?.trim().toLowerCase()];
  const isDate = name === 'date' && Object.hasOwn(DATE_FORMATS, part);
  const made = isDate
    ? { ...style, format: { precision: DATE_FORMATS[part as keyof typeof DATE_FORMATS] } }
    : numberStyle(style, name, argument);
  if (made && type === (isDate ? 'date' : 'number')) return made;
  if (made && !hasValues(column)) return style;
  const allowed =
    type === 'number' ? 'allowed.format' : type === 'date' ? 'allowed.date-format' : 'allowed.text-format';
  throw badOption(option, given, phrase(allowed, { column: column.name }));
}
