import { utcDate } from '../values/date.js';

/**
 * The commonest spellings of numbers and dates are stored as a double and a one-byte shape, from which the cell's text
 * can be rebuilt exactly. So a column costs no strings, and can still turn out to be text in its last row.
 */

export const EMPTY = 0;
/** Any other cell. Its value is a code in the column's dictionary. */
export const CODED = 1;
/** `-12`, `-12.50`: this plus the number of decimals. */
export const POINT = 32;
/** `-12,50`: this plus the number of decimals. */
export const COMMA = 64;
/** `2024-01-31`. With a time, this plus 1 to 3 (minutes, seconds, milliseconds), `SPACED` and `ZULU`. */
export const ISO = 96;
const SPACED = 4;
export const ZULU = 8;
export const SHAPE_COUNT = 112;
/** The bits of a number's shape that hold its decimals. */
export const DECIMALS = 31;

/** Up to 15 digits make an exact integer, and dividing by an exact power of ten then rounds as `Number()` does. */
const MOST_DIGITS = 15;
const POWERS = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));

const ISO_LENGTHS = [10, 16, 19, 23];
const LONGEST = 26;

const ZERO = 48;
const MINUS = 45;
const DOT = 46;
const COMMA_BYTE = 44;
const COLON = 58;
const SPACE = 32;
const LETTER_T = 84;
const LETTER_Z = 90;

function scanNumber(bytes: Uint8Array, start: number, end: number, values: Float64Array, row: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let whole = 0;
  let mark = -1;
  for (let index = first; index < end; index++) {
    const digit = bytes[index] - ZERO;
    if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
    else if (mark < 0 && (bytes[index] === DOT || bytes[index] === COMMA_BYTE)) mark = index;
    else return CODED;
  }
  const wholeDigits = (mark < 0 ? end : mark) - first;
  const decimals = mark < 0 ? 0 : end - mark - 1;
  if (wholeDigits === 0 || mark === end - 1) return CODED;
  if ((wholeDigits > 1 && bytes[first] === ZERO) || (whole === 0 && first > start)) return CODED;
  if (wholeDigits + decimals <= MOST_DIGITS) values[row] = (first > start ? -whole : whole) / POWERS[decimals];
  else {
    // Programs write doubles with up to 17 digits. Such a cell has a shape if the double gives its text back.
    if (mark < 0 || end - start > LONGEST || wholeDigits > MOST_DIGITS) return CODED;
    let text = '';
    for (let index = start; index < end; index++) text += index === mark ? '.' : String.fromCharCode(bytes[index]);
    if ((values[row] = Number(text)).toFixed(decimals) !== text) return CODED;
  }
  return (mark >= 0 && bytes[mark] === COMMA_BYTE ? COMMA : POINT) + decimals;
}

/** NaN unless both bytes are digits. */
function twoDigits(bytes: Uint8Array, index: number): number {
  const tens = bytes[index] - ZERO;
  const ones = bytes[index + 1] - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}

/** Milliseconds since midnight in `T10:30:15.250`, read to the given detail. NaN if it is no time. */
function scanTime(bytes: Uint8Array, start: number, detail: number): number {
  if ((bytes[start] !== LETTER_T && bytes[start] !== SPACE) || bytes[start + 3] !== COLON) return NaN;
  if ((detail > 1 && bytes[start + 6] !== COLON) || (detail > 2 && bytes[start + 9] !== DOT)) return NaN;
  const hours = twoDigits(bytes, start + 1);
  const minutes = twoDigits(bytes, start + 4);
  const seconds = detail > 1 ? twoDigits(bytes, start + 7) : 0;
  const thousandths = detail > 2 ? twoDigits(bytes, start + 10) * 10 + (twoDigits(bytes, start + 11) % 10) : 0;
  return hours < 24 && minutes < 60 && seconds < 60
    ? ((hours * 60 + minutes) * 60 + seconds) * 1000 + thousandths
    : NaN;
}

function scanIsoDate(bytes: Uint8Array, start: number, end: number, values: Float64Array, row: number): number {
  const isZulu = bytes[end - 1] === LETTER_Z;
  const detail = ISO_LENGTHS.indexOf(end - start - (isZulu ? 1 : 0));
  if (detail < (isZulu ? 1 : 0) || bytes[start + 7] !== MINUS) return CODED;
  const year = twoDigits(bytes, start) * 100 + twoDigits(bytes, start + 2);
  const day = utcDate(year, twoDigits(bytes, start + 5), twoDigits(bytes, start + 8));
  const time = detail === 0 ? day : day + scanTime(bytes, start + 10, detail);
  if (Number.isNaN(time)) return CODED;
  values[row] = time;
  return ISO + detail + (detail > 0 && bytes[start + 10] === SPACE ? SPACED : 0) + (isZulu ? ZULU : 0);
}

/** Returns the shape of a cell that is not empty. Unless that is `CODED`, its value is put in `values[row]`. */
export function scanQuickBytes(
  bytes: Uint8Array,
  start: number,
  end: number,
  values: Float64Array,
  row: number,
): number {
  if (bytes[start] > ZERO + 9) return CODED;
  if (end - start >= 10 && bytes[start + 4] === MINUS) return scanIsoDate(bytes, start, end, values, row);
  return scanNumber(bytes, start, end, values, row);
}

const scratch = new Uint8Array(LONGEST);

export function scanQuickText(text: string, values: Float64Array, row: number): number {
  if (text.length > LONGEST) return CODED;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > LETTER_Z) return CODED;
    scratch[index] = code;
  }
  return scanQuickBytes(scratch, 0, text.length, values, row);
}

/** The text that gave this shape and value. */
export function quickText(shape: number, value: number): string {
  if (shape < COMMA) return value.toFixed(shape - POINT);
  if (shape < ISO) return value.toFixed(shape - COMMA).replace('.', ',');
  const text = new Date(value).toISOString().slice(0, ISO_LENGTHS[shape & 3]);
  return (shape & SPACED ? text.replace('T', ' ') : text) + (shape & ZULU ? 'Z' : '');
}
