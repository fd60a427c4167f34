import { gunzipSync } from 'fflate';
import type { ColumnMetaData, DataReader, Encoding, PageHeader } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { ChartbookError } from '../../messages/notice.js';
import { partOf, viewOf } from '../bytes.js';
import { unpackBlock } from '../columnar/lz4.js';
import { unpackSnappy } from '../columnar/snappy.js';
import { unpackZstd } from '../columnar/zstd.js';
import { crc32 } from '../crc32.js';
import { check } from '../damage.js';
import { isOneRun, readRuns } from './runs.js';
import { checkStruct } from './thrift.js';

/** The levels of a column: how deep its values lie in what may be null, and in lists. */
export interface Depth {
  readonly defined: number;
  readonly repeated: number;
}

/** A page, unpacked, with its values yet to be decoded. */
export interface Page {
  readonly isDictionary: boolean;
  readonly encoding: Encoding;
  readonly bytes: Uint8Array;
  /** How many cells it has, and how many of them are not null. */
  readonly count: number;
  readonly present: number;
  /** Undefined if no cell is null or in a list. */
  readonly definitions?: Uint32Array;
  readonly repetitions?: Uint32Array;
}

export const readerOf = (bytes: Uint8Array): DataReader => ({ view: viewOf(bytes), offset: 0 });

/** Gives a buffer of this size for a page to be unpacked into. */
export type Allocate = (size: number) => Uint8Array;

export const allocateFresh: Allocate = (size) => new Uint8Array(size);

function unpack(packed: Uint8Array, size: number, codec: ColumnMetaData['codec'], allocate: Allocate): Uint8Array {
  if (codec === 'UNCOMPRESSED' || size === 0) return packed;
  const output = allocate(size);
  if (codec === 'ZSTD') return unpackZstd(packed, output.fill(0));
  if (codec === 'SNAPPY') check(unpackSnappy(packed, output) === size, 'the stated size');
  else if (codec === 'LZ4_RAW') check(unpackBlock(packed, output) === size, 'the stated size');
  else if (codec === 'GZIP') {
    gunzipSync(packed, { out: output });
    check(crc32(output) === viewOf(packed).getUint32(packed.length - 8, true), 'the checksum to agree');
  } else {
    check(codec, 'a codec');
    throw new ChartbookError('not-csv.codec', { name: codec });
  }
  return output;
}

function levelsOf(bytes: Uint8Array, most: number, count: number): Uint32Array | undefined {
  return most > 0 ? readRuns(bytes, 32 - Math.clz32(most), count) : undefined;
}

function countOf(levels: Uint32Array, level: number): number {
  let count = 0;
  for (let index = 0; index < levels.length; index++) if (levels[index] === level) count++;
  return count;
}

/** The bytes of a data page's repetition levels, definition levels and values. */
function sectionsOf(
  header: PageHeader,
  packed: Uint8Array,
  unpacked: (packed: Uint8Array, size: number) => Uint8Array,
  depth: Depth,
): Uint8Array[] {
  const second = header.data_page_header_v2;
  if (second) {
    const { repetition_levels_byte_length: repeated, definition_levels_byte_length: defined } = second;
    const values = packed.subarray(repeated + defined);
    const size = header.uncompressed_page_size - repeated - defined;
    return [
      partOf(packed, 0, repeated),
      partOf(packed, repeated, defined),
      second.is_compressed ? unpacked(values, size) : values,
    ];
  }
  let rest = unpacked(packed, header.uncompressed_page_size);
  const levels = [depth.repeated, depth.defined].map((most) => {
    if (most === 0) return rest;
    const own = partOf(rest, 4, viewOf(rest).getUint32(0, true));
    rest = rest.subarray(4 + own.length);
    return own;
  });
  return [...levels, rest];
}

/** The pages of one column in one group of rows. None may claim more than the footer gave the column, and that is within the limits. */
export function* pagesOf(
  file: Uint8Array,
  chunk: ColumnMetaData,
  depth: Depth,
  allocate: Allocate,
): Generator<Page, void> {
  const { codec, data_page_offset: dataStart, dictionary_page_offset: dictionaryStart } = chunk;
  // Some writers give 0 for a dictionary that there is not.
  const start = Number(dictionaryStart && (!dataStart || dictionaryStart < dataStart) ? dictionaryStart : dataStart);
  const rest = partOf(file, start, file.length - start);
  const reader = readerOf(rest);
  for (let cells = Number(chunk.num_values), room = Number(chunk.total_uncompressed_size); cells > 0;) {
    checkStruct(rest, reader.offset);
    const header = parquetHeader(reader);
    const packed = partOf(rest, reader.offset, header.compressed_page_size);
    reader.offset += packed.length;
    const size = header.uncompressed_page_size;
    check(size >= 0 && (room -= size) >= 0, 'pages within the size of their column');
    check(header.crc === undefined || crc32(packed) === header.crc >>> 0, 'the checksum to agree');
    if (header.dictionary_page_header) {
      const count = header.dictionary_page_header.num_values;
      check(count >= 0 && count <= size, 'a dictionary within its page');
      yield {
        isDictionary: true,
        encoding: 'PLAIN',
        bytes: unpack(packed, size, codec, allocateFresh),
        count,
        present: count,
      };
      continue;
    }
    const { num_values: count = -1, encoding } = header.data_page_header_v2 ?? header.data_page_header ?? {};
    check(encoding && count >= 0 && (cells -= count) >= 0, 'pages within the length of their column');
    const [repeated, defined, bytes] = sectionsOf(
      header,
      packed,
      (part, length) => unpack(part, length, codec, allocate),
      depth,
    );
    const repetitions = levelsOf(repeated, depth.repeated, count);
    const isFull = !repetitions && isOneRun(defined, depth.defined, count);
    const definitions = isFull ? undefined : levelsOf(defined, depth.defined, count);
    const present = definitions ? countOf(definitions, depth.defined) : count;
    yield { isDictionary: false, encoding, bytes, count, present, definitions, repetitions };
  }
}
