import { perKey } from '../cache/memo.js';
import { cellText, readAs } from '../table/cell-text.js';
import { clockOf, zoneOf } from '../table/clock.js';
import { perColumn, valueOfNumber, type Column, type Value } from '../table/column.js';
import { dateFormat, partsFormat } from '../table/format.js';
import { labelOf } from '../table/labels.js';
import { DAY, isoDate, readDate, utcDate, type DateOrder } from '../values/date.js';
import { fold } from '../values/fold.js';
import { scanNumeral, toAscii, type DecimalMark } from '../values/number.js';
import { choicesOf } from './filters.js';
import type { Cell } from './patch.js';

/** Cells as a reader types them. */

const decimalMarkOf = perKey((locale: string): DecimalMark => ((0.5).toLocaleString(locale).includes(',') ? ',' : '.'));

const dateOrderOf = perKey((locale: string): DateOrder => {
  const first = new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => type !== 'literal')?.type;
  return first === 'month' ? 'mdy' : first === 'day' ? 'dmy' : 'ymd';
});

/** What must be added to a year of the locale's calendar, such as the Persian or the Buddhist, to come near ours. */
const yearOffsetOf = perKey((locale: string): number => {
  const own = /\d{4}/.exec(toAscii(partsFormat(locale, { year: 'numeric' }, true)(utcDate(2010, 7, 1))));
  return own ? 2010 - Number(own[0]) : 0;
});

/** The ISO form of the day that the locale writes like this, for spellings that files do not have. Empty if there is none. */
function shownDay(text: string, locale: string): string {
  const numbers = (toAscii(text).match(/\d+/g) ?? []).map(Number);
  const year = numbers.find((number) => number > 999);
  const formats = [
    dateFormat(locale, 'day'),
    partsFormat(locale, { year: 'numeric', month: 'numeric', day: 'numeric' }),
  ];
  const bare = (date: string): string =>
    toAscii(date)
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}]+|\b0+(?=\d)/gu, ' ')
      .replace(/ +/g, ' ')
      .trim();
  if (year === undefined || numbers.length > 3) return '';
  const offset = yearOffsetOf(locale);
  // Another calendar's year may start at any time in ours, and a lunar one drifts.
  const [start, length] = offset === 0 ? [utcDate(year, 1, 1), 366] : [utcDate(year + offset - 3, 1, 1), 7 * 366];
  const days = Array.from({ length }, (_, index) => start + index * DAY);
  // Accents may be left off, though in Thai they are all that tells January from March.
  const dayBy = (spelt: (date: string) => string, wanted = spelt(text)): number | undefined =>
    days.find((time) => formats.some((format) => spelt(format(time)) === wanted));
  const day = dayBy(bare) ?? dayBy((date) => fold(bare(date)));
  return day === undefined ? '' : isoDate(day);
}

/** The text that an editor starts with. Reading it gives the cell's value again. */
export function inputText(column: Column, row: number, locale: string): string {
  const value = column.numberAt(row);
  if (column.type === 'date' && !Number.isNaN(value) && (zoneOf(column.style) ?? 'UTC') !== 'UTC') {
    const { shown, instant } = clockOf(column.style);
    if (instant(shown(value)) === value) return isoDate(shown(value), true).replace('Z', '');
  }
  if (column.type === 'text') return labelOf(column.style, cellText(column, row));
  if (column.type !== 'number' || Number.isNaN(value)) return cellText(column, row);
  const text = column.style.percent ? `${Number((value * 100).toPrecision(15))}%` : cellText(column, row);
  return text.replace('.', decimalMarkOf(locale));
}

/** The values of a column that has few, as a reader would type them. */
export const suggestionsOf = perColumn((column): string[] | undefined => {
  const values = column.type === 'boolean' ? ['true', 'false'] : choicesOf(column)?.filter(Boolean);
  return values?.length ? values.map((value) => labelOf(column.style, value)).sort() : undefined;
});

/** A reader types a value as it is shown. The file's spelling is what is stored. */
function writtenAs({ cells, style }: Column, text: string): string {
  if (!('codes' in cells) || ![...(style.labels?.values() ?? [])].includes(text)) return text;
  for (let code = 0; code < cells.levels.length; code++)
    if (labelOf(style, cells.levels.at(code)) === text) return cells.levels.at(code);
  return text;
}

/** Blank is missing, and NaN is text that does not fit. In a column of percentages, the sign may be left off. */
export function readInput(column: Column, input: string, locale: string): Cell {
  const { prefix = '', suffix = '' } = column.style.format ?? {};
  const text = input.replace(prefix.trim(), '').replace(suffix.trim(), '').trim();
  if (text === '') return undefined;
  if (column.type === 'text') return writtenAs(column, text.normalize('NFC'));
  // Several cells of a spreadsheet are not one number with its digits in groups.
  if (/[\t\r\n]/.test(text)) return NaN;
  if (column.type === 'date') {
    const order = Number.isNaN(readDate(text)) ? dateOrderOf(locale) : undefined;
    const read = (date: string): number => readAs({ type: 'date', style: { ...column.style, order } }, date);
    // A year that is nearer to the locale's own count than to ours is of its calendar. The editor's own text is ISO.
    const year = Number(/\d{4}/.exec(toAscii(text))?.[0]);
    const isLocal = Math.abs(year + yearOffsetOf(locale) - 2000) < Math.abs(year - 2000) && !/^\d{4}-\d\d-/.test(text);
    return isLocal || Number.isNaN(read(text)) ? read(shownDay(text, locale)) : read(text);
  }
  const { percent, currency } = column.style;
  const typed = scanNumeral(text);
  const unit = typed?.percent ? '%' : typed?.currency?.sign;
  // $5 is not €5.
  if (unit && (percent || currency) && unit !== (percent ? '%' : currency?.sign)) return NaN;
  const value = readAs(column, percent && !text.includes('%') ? `${text}%` : text, decimalMarkOf(locale));
  // A number cannot hold every digit of a long code.
  const isRounded =
    Math.abs(value) > Number.MAX_SAFE_INTEGER &&
    !typed?.exponent &&
    !text.replace(/\D/g, '').startsWith(String(BigInt(Math.abs(value))));
  return isRounded ? NaN : value;
}

export function valueOf({ type }: Column, cell: Cell): Value {
  return typeof cell === 'number' ? valueOfNumber(type, cell) : (cell ?? null);
}

export function cellAt(column: Column, row: number): Cell {
  return Number.isNaN(column.numberAt(row)) ? column.textAt(row) : column.numberAt(row);
}

export function holds(column: Column, row: number, cell: Cell): boolean {
  return cellAt(column, row) === cell;
}
