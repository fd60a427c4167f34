import { DAY, utcDate } from '../../values/date.js';
import type { NumberFormat } from './number-format.js';
import type { DateSystem } from './package.js';

/** A cell's number as the text that the CSV reader reads back as the same value, with its sign or as its date. */

/** Every digit of a number that is not negative, with its point moved `shift` places. Moving it in the text adds no rounding error. */
function digitsOf(size: number, shift: number): string {
  if (size === 0 || (shift === 0 && size >= 1e-6 && size < 1e15)) return String(size);
  const [mantissa, power] = size.toExponential().split('e');
  const point = Number(power) + shift + 1;
  // With an exponent, an integer of over 15 digits is not taken for a code.
  if (point > 15 || point < -5) return `${mantissa}e${point - 1}`;
  const digits = '0'.repeat(Math.max(0, 1 - point)) + mantissa.replace('.', '').padEnd(point, '0');
  const place = Math.max(1, point);
  return place < digits.length ? `${digits.slice(0, place)}.${digits.slice(place)}` : digits;
}

function filled(template: string, value: number): string {
  const digits = [...String(value).padStart(template.replace(/[^0]/g, '').length, '0')];
  const tail = [...template].reduceRight((text, mark) => (mark === '0' ? digits.pop() : mark) + text, '');
  return digits.join('') + tail;
}

export function amountText(
  value: number,
  { decimals = 0, isPercent, before = '', after = '', template }: NumberFormat,
): string {
  if (template && Number.isSafeInteger(value) && value >= 0) return filled(template, value);
  let digits = digitsOf(Math.abs(value), isPercent ? 2 : 0);
  if (decimals > 0 && decimals < 10 && !digits.includes('e')) {
    const [whole, fraction = ''] = digits.split('.');
    digits = `${whole}.${fraction.padEnd(decimals, '0')}`;
  }
  return (value < 0 ? '-' : '') + before + digits + (isPercent ? '%' : after);
}

function clockText(time: number, showsSeconds = false): string {
  const size = Math.abs(time);
  const rest = new Date(size % 3_600_000).toISOString().slice(13, 23).replace('.000', '');
  const hours = String(Math.floor(size / 3_600_000)).padStart(2, '0');
  return (time < 0 ? '-' : '') + hours + (showsSeconds || size % 60_000 > 0 ? rest : rest.slice(0, 3));
}

/** Undefined for a number that is no date in any year of four digits. */
export function dateText(
  serial: number,
  { calendar, showsSeconds }: NumberFormat,
  system: DateSystem,
): string | undefined {
  const span = Math.round(serial * DAY);
  // A time whose number is of some day since 1902 is a date, of which only the time is shown.
  if (calendar === 'elapsed' || (calendar === 'time' && Math.abs(serial) < 1000)) return clockText(span, showsSeconds);
  const day = Math.floor(span / DAY);
  // Excel shows these two days, though they never were. They become odd cells.
  if (system === 'excel' && (day === 0 || day === 60)) return day === 0 ? '1900-01-00' : '1900-02-29';
  const start =
    system === '1904' ? utcDate(1904, 1, 1) : utcDate(1899, 12, system === 'excel' && day > 0 && day < 60 ? 31 : 30);
  if (!(start + span >= utcDate(1000, 1, 1) && start + span < utcDate(9999, 12, 31) + DAY)) return undefined;
  const text = new Date(start + span).toISOString();
  if (span % DAY !== 0) return `${text.slice(0, 10)} ${text.slice(11, span % 1000 === 0 ? 19 : 23)}`;
  return text.slice(0, calendar === 'month' && text.slice(8, 10) === '01' ? 7 : 10);
}
