import type { ParquetType, SchemaElement } from 'hyparquet';
import { alpDecode } from 'hyparquet/src/alp.js';
import { deltaBinaryUnpack, deltaByteArray, deltaLengthByteArray } from 'hyparquet/src/delta.js';
import { byteStreamSplit } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { check } from '../damage.js';
import { readerOf, type Page } from './pages.js';
import { readRuns } from './runs.js';

export const hasIndexes = ({ encoding }: Page): boolean => encoding.endsWith('_DICTIONARY');

/** The places of a page's values in a dictionary of this size. */
export function indexesOf({ bytes, present }: Page, size: number): Uint32Array {
  const indexes = readRuns(bytes.subarray(1), present > 0 ? bytes[0] : 0, present);
  let most = -1;
  for (let index = 0; index < present; index++) if (indexes[index] > most) most = indexes[index];
  check(most < size, 'indexes within the dictionary');
  return indexes;
}

/** Texts that share their starts can be far longer than their page. */
function prefixedValues({ bytes, present }: Page, charge: (size: number) => void): Uint8Array[] {
  const shared = new Int32Array(present);
  deltaBinaryUnpack(readerOf(bytes), present, shared);
  charge(shared.reduce((size, length) => size + Math.abs(length), 0));
  const values: Uint8Array[] = [];
  deltaByteArray(readerOf(bytes), present, values);
  return values;
}

/** The values of a page that has no indexes, as they are stored. `charge` counts bytes against the limit. */
export function storedValues(page: Page, element: SchemaElement, charge: (size: number) => void): ArrayLike<unknown> {
  const { encoding, present: count } = page;
  if (count === 0) return [];
  const [type, width] = [element.type as ParquetType, element.type_length];
  // The decoders look past the end of a page as far as its buffer goes, so it gets one of its own.
  const bytes =
    page.bytes.byteOffset + page.bytes.length < page.bytes.buffer.byteLength ? page.bytes.slice() : page.bytes;
  const reader = readerOf(bytes);
  if (encoding === 'PLAIN' || encoding === 'BYTE_STREAM_SPLIT') {
    const least = type === 'BOOLEAN' ? 1 / 8 : type === 'FIXED_LEN_BYTE_ARRAY' ? (width ?? 0) : 4;
    check(least > 0 && count * least <= bytes.length, 'values within the page');
    return encoding === 'PLAIN' ? readPlain(reader, type, count, width) : byteStreamSplit(reader, count, type, width);
  }
  if (encoding === 'RLE') return readRuns(bytes.subarray(4), 1, count);
  if (encoding === 'ALP') return alpDecode(reader, count, type);
  if (encoding === 'DELTA_BYTE_ARRAY') return prefixedValues({ ...page, bytes }, charge);
  if (encoding === 'DELTA_LENGTH_BYTE_ARRAY') {
    const values: Uint8Array[] = [];
    deltaLengthByteArray(reader, count, values);
    return values;
  }
  check(encoding === 'DELTA_BINARY_PACKED', 'a known encoding');
  const values = type === 'INT32' ? new Int32Array(count) : new BigInt64Array(count);
  deltaBinaryUnpack(reader, count, values);
  return values;
}
