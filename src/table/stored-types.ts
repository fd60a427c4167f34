import { info, type Notice } from '../messages/notice.js';
import { Column, numericCells, type ColumnType, type Style } from './column.js';
import { Dictionary } from './dictionary.js';
import { oddCellsWarning } from './odd-cells.js';
import { rangeOf, rememberRange } from './range.js';
import type { Steps } from './steps.js';

/** What the values that Arrow and Parquet store stand for. */
export interface StoredType {
  readonly type: ColumnType;
  readonly style?: Style;
  /** Undefined for a number whose whole part a double cannot hold. */
  readonly number?: (stored: unknown) => number | undefined;
  readonly text?: (stored: unknown) => string;
}

/** Turns a stored value into what a column keeps: its number or, with a `dictionary`, the code of its text. */
export interface Coder {
  readonly code: (stored: unknown) => number;
  readonly dictionary?: Dictionary;
}

const safe = (value: number): number | undefined => (Math.abs(value) < 2 ** 53 ? value : undefined);

export const DOUBLE: StoredType = { type: 'number', number: Number };
export const BOOLEAN: StoredType = { type: 'boolean', number: Number };
export const INTEGER: StoredType = { type: 'number', number: (stored) => safe(Number(stored)) };

const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** The shortest decimal that the 32 bits stand for, as any program would print it: 0.1, not 0.10000000149. */
export const FLOAT: StoredType = {
  type: 'number',
  number(stored) {
    const value = stored as number;
    const first = 5 - Math.floor(Math.log10(Math.abs(value)));
    for (let decimals = first; decimals < first + 4; decimals++) {
      const power = POWERS[decimals];
      const short = power ? Math.round(value * power) / power : Number(value.toPrecision(decimals - first + 6));
      if (Math.fround(short) === value) return short;
    }
    return value;
  },
};

/** Whole numbers of units of 10 to the power of `-scale`. */
export function decimalType(scale: number): StoredType {
  const text = (stored: unknown): string =>
    scale > 0
      ? String(stored).replace(/\d+/, (digits) => {
          const padded = digits.padStart(scale + 1, '0');
          return `${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
        })
      : String(stored) + '0'.repeat(-scale);
  // Dividing one exact double by another rounds as reading the digits does.
  const number = (stored: unknown): number | undefined =>
    (safe(Number(stored)) ?? NaN) / POWERS[scale] || safe(Number(text(stored)));
  return { type: 'number', style: { decimals: scale >= 0 && scale < 7 ? scale : undefined }, number, text };
}

/** Ticks since 1970, of which so many make a millisecond. A finer part is dropped. */
export function instantType(perMillisecond: number, writtenZone?: string): StoredType {
  const number = (stored: unknown): number =>
    perMillisecond <= 1
      ? Math.round(Number(stored) / perMillisecond)
      : Math.floor((safe(Number(stored)) ?? NaN) / perMillisecond) ||
        Number(BigInt(stored as bigint) / BigInt(perMillisecond));
  return { type: 'date', style: { writtenZone }, number };
}

/** A time of day is text, as it is in CSV. */
export function clockType(perMillisecond: number): StoredType {
  const text = (stored: unknown): string => new Date(Number(stored) / perMillisecond).toISOString().slice(11, 23);
  return { type: 'text', text: (stored) => text(stored).replace('.000', '') };
}

function plain(_: string, item: unknown): unknown {
  if (typeof item === 'bigint') return safe(Number(item)) ?? String(item);
  if (item instanceof Map) return Object.fromEntries(item);
  return ArrayBuffer.isView(item) ? [...(item as Uint8Array)] : item;
}

/** Strings as they are, and lists and maps as JSON. */
export const TEXT: StoredType = {
  type: 'text',
  text: (stored) => (typeof stored === 'string' ? stored : JSON.stringify(stored, plain)),
};

export const BYTES: StoredType = {
  type: 'text',
  text: (stored) => Array.from(stored as Uint8Array, (byte) => (256 + byte).toString(16).slice(1)).join(''),
};

/** Makes a column of what `fill` gives, with NaN for missing. It is asked again, for text, if a number would lose digits. */
export function* storedColumn(
  name: string,
  { type, style, number, text = String }: StoredType,
  fill: (coder: Coder) => Steps<Float64Array>,
  notices: Notice[],
): Steps<Column> {
  if (number) {
    let example: string | undefined;
    const values = yield* fill({ code: (stored) => number(stored) ?? ((example ??= text(stored)), NaN) });
    if (!example) {
      // Infinities, and dates past the end of time, are odd cells, as they are in CSV.
      const [odd, most] = [new Map<number, string>(), type === 'date' ? 8.64e15 : Number.MAX_VALUE];
      const range = rangeOf(values);
      for (let row = 0; Math.max(-range.least, range.most) > most && row < values.length; row++) {
        if (!(Math.abs(values[row]) > most)) continue;
        odd.set(row, String(values[row] * Infinity));
        values[row] = NaN;
      }
      if (odd.size > 0) notices.push(oddCellsWarning(name, type, odd));
      else rememberRange(values, range);
      return new Column(name, type, numericCells(values, odd), style);
    }
    notices.push(info('code-column', { column: name, example }));
  }
  const dictionary = new Dictionary();
  const code = (stored: unknown): number => {
    const cell = text(stored);
    return cell ? dictionary.codeOf(cell.normalize()) : -1;
  };
  const values = yield* fill({ code, dictionary });
  const codes = new Int32Array(values.length);
  for (let row = 0; row < codes.length; row++) codes[row] = values[row] >= 0 ? values[row] : -1;
  return new Column(name, 'text', { codes, levels: dictionary.levels });
}
