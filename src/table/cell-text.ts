import { readBoolean } from '../values/boolean.js';
import { cycleNumber } from '../values/calendar-names.js';
import { DAY, hasPartOf, isoDate, readDate, scanDate } from '../values/date.js';
import { readNumber, type DecimalMark } from '../values/number.js';
import { clockOf } from './clock.js';
import { perColumn, type Column } from './column.js';

/** Cells as text that depends on no locale, and back. For display, see format.ts. */

const hasTimes = perColumn((column) => hasPartOf(column.numbers, DAY));

/** Integers over 15 digits would be read back as identifiers, so they get an exponent. */
function numberText(value: number): string {
  if (Object.is(value, -0)) return '-0';
  return Math.abs(value) >= 1e15 && Number.isInteger(value) ? value.toExponential() : String(value);
}

/** Empty for a missing cell. An odd cell is as it was typed. */
export function cellText(column: Column, row: number): string {
  const value = column.numberAt(row);
  if (Number.isNaN(value)) return column.textAt(row) ?? '';
  if (column.type === 'date') return isoDate(value, hasTimes(column.origin));
  return column.type === 'boolean' ? String(value === 1) : numberText(value);
}

/** Reads text as a value of a column that is not text. NaN if it does not fit. A time with no offset is on the column's clock. */
export function readAs(column: Pick<Column, 'type' | 'style'>, text: string, mark?: DecimalMark): number {
  const { cycle, order } = column.style;
  if (column.type === 'date') {
    const time = readDate(text, order);
    return column.style.writtenZone && scanDate(text)?.offset === undefined
      ? clockOf(column.style).instant(time)
      : time;
  }
  const named = cycle && cycle !== 'hour-of-day' && cycleNumber(cycle, 'en', text);
  if (named) return named;
  // A comma means what it meant in the file. Without one, a point is a program's.
  const preferred = mark ?? (text.includes(',') ? column.style.mark : undefined);
  const value = column.type === 'boolean' ? readBoolean(text) : readNumber(text, preferred);
  return Number.isFinite(value) ? value : NaN;
}
