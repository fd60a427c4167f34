import type { SchemaElement } from 'hyparquet';
import { DEFAULT_PARSERS, parseFloat16 } from 'hyparquet/src/convert.js';
import { decodeStrictly } from '../../csv/decode/utf8.js';
import {
  BOOLEAN,
  BYTES,
  clockType,
  decimalType,
  DOUBLE,
  FLOAT,
  instantType,
  INTEGER,
  type StoredType,
} from '../../table/stored-types.js';
import { DAY } from '../../values/date.js';
import { viewOf } from '../bytes.js';
import { check } from '../damage.js';

const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };
const JULIAN_1970 = 2_440_588n;

/** Older writers do not mark their strings, so whatever is valid UTF-8 is text. Other bytes are shown in hexadecimal. */
export const STRING: StoredType = {
  type: 'text',
  text: (stored) => decodeStrictly(stored as Uint8Array) ?? (BYTES.text?.(stored) as string),
};

/** A type whose stored values are first changed by `change`. */
function after<Stored>(
  change: (stored: Stored) => unknown,
  { number, text = String, ...rest }: StoredType,
): StoredType {
  return {
    ...rest,
    number: number && ((stored) => number(change(stored as Stored))),
    text: (stored) => text(change(stored as Stored)),
  };
}

/** Two's complement, with the highest byte first. Those that fit a double need no BigInt. */
function integerOf(bytes: Uint8Array): number | bigint {
  check(bytes.length <= 64, 'a decimal of at most 64 bytes');
  let value = (bytes[0] << 24) >> 24;
  for (let index = 1; index < bytes.length; index++) value = value * 256 + bytes[index];
  if (Math.abs(value) < 2 ** 52) return value;
  return BigInt.asIntN(
    bytes.length * 8,
    bytes.reduce((sum, byte) => (sum << 8n) + BigInt(byte), 0n),
  );
}

/** Months, days and milliseconds, as an ISO 8601 duration. */
function intervalText(bytes: Uint8Array): string {
  const [months, days, time] = [0, 4, 8].map((place) => viewOf(bytes).getUint32(place, true));
  return `P${months}M${days}DT${time / 1000}S`;
}

/** Files name a type in the newer way, in the older, or in both. */
export function storedTypeOf({ type, converted_type: older, logical_type: newer, scale }: SchemaElement): StoredType {
  const name = newer?.type ?? older ?? '';
  const isBytes = type === 'BYTE_ARRAY' || type === 'FIXED_LEN_BYTE_ARRAY';
  if (name === 'DECIMAL') {
    const places = newer?.type === 'DECIMAL' ? newer.scale : (scale ?? 0);
    check(Math.abs(places) <= 400, 'a likely scale');
    return isBytes ? after(integerOf, decimalType(places)) : decimalType(places);
  }
  if (name === 'UUID')
    return { type: 'text', text: (stored) => DEFAULT_PARSERS.uuidFromBytes(stored as Uint8Array) as string };
  if (name === 'FLOAT16') return after(parseFloat16, DOUBLE);
  if (name === 'INTERVAL') return { type: 'text', text: (stored) => intervalText(stored as Uint8Array) };
  if (isBytes) return STRING;
  if (name === 'DATE') return instantType(1 / DAY);
  if (name.startsWith('TIME')) {
    const unit = PER_MILLISECOND[newer && 'unit' in newer ? newer.unit : name.endsWith('MICROS') ? 'MICROS' : 'MILLIS'];
    const isInstant = !newer || ('isAdjustedToUTC' in newer && newer.isAdjustedToUTC);
    return name.startsWith('TIMESTAMP') ? instantType(unit, isInstant ? 'UTC' : undefined) : clockType(unit);
  }
  // Spark's and Impala's timestamps: a Julian day, over the nanoseconds of that day.
  if (type === 'INT96')
    return after(
      (stored: bigint) => ((stored >> 64n) - JULIAN_1970) * BigInt(DAY) + BigInt.asUintN(64, stored) / 1_000_000n,
      instantType(1),
    );
  if (newer?.type === 'INTEGER' ? !newer.isSigned : name.startsWith('UINT'))
    return after(
      (stored: number | bigint) => (stored >= 0 ? stored : BigInt.asUintN(type === 'INT64' ? 64 : 32, BigInt(stored))),
      INTEGER,
    );
  return type === 'BOOLEAN' ? BOOLEAN : type === 'FLOAT' ? FLOAT : type === 'INT64' ? INTEGER : DOUBLE;
}
