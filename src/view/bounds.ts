import { clockOf } from '../table/clock.js';
import type { Column } from '../table/column.js';
import { DAY, scanDate, utcDate } from '../values/date.js';
import { inputText, readInput } from './cell-input.js';
import { columnOf } from './patch.js';

/** The ends of a range filter, as a reader types them: like the cells of its column. */

export type End = 'min' | 'max';

const MONTHS = { year: 12, quarter: 3, month: 1 };

/** Undefined for text that does not fit. A last day, month or year is included whole. */
export function readBound(column: Column, end: End, text: string, locale: string): number | undefined {
  const bound = Number(readInput(column, text, locale));
  if (Number.isNaN(bound)) return undefined;
  if (column.type !== 'date' || end === 'min' || text.includes(':')) return bound;
  const { shown, instant } = clockOf(column.style);
  const period = /^\d{4}$/.test(text.trim()) ? 'year' : (scanDate(text)?.period ?? 'day');
  if (period === 'day') return instant(shown(bound) + DAY) - 1;
  const start = new Date(shown(bound));
  const month = start.getUTCMonth() + MONTHS[period];
  return instant(utcDate(start.getUTCFullYear() + Math.floor(month / 12), (month % 12) + 1, 1)) - 1;
}

export function boundText(column: Column, bound: number | undefined, locale: string): string {
  if (bound === undefined) return '';
  const text = inputText(columnOf(column, bound), 0, locale);
  return column.type === 'date' ? text.replace(/T(?:00:00(?::00)?|23:59:59\.999)Z?$/, '') : text;
}
