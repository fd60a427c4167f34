import { Inflate } from 'fflate';
import { decodeLeniently } from '../../csv/decode/utf8.js';
import { ChartbookError } from '../../messages/notice.js';
import { partOf, viewOf } from '../bytes.js';
import { crc32 } from '../crc32.js';
import { check, decoding, locked, type FileKind } from '../damage.js';
import type { ZipEntry } from '../reader.js';
import { PACKED_STEP, piecesOf } from './pieces.js';

/** The marks of the records that PKWARE's APPNOTE.TXT lays out. */
const [LOCAL_HEADER, CENTRAL_HEADER, END, END_64_LOCATOR] = [0x04034b50, 0x02014b50, 0x06054b50, 0x07064b50];
const [STORED, DEFLATED] = [0, 8];
/** In a field of 32 bits: the value is in the Zip64 field. */
const ELSEWHERE = 0xffffffff;

interface Header {
  readonly isLocked: boolean;
  readonly method: number;
  readonly sum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly start: number;
}

function packedBytes(zip: Uint8Array, { start, packedSize }: Header): Uint8Array {
  const view = viewOf(zip);
  check(view.getUint32(start, true) === LOCAL_HEADER, 'a local header');
  return partOf(zip, start + 30 + view.getUint16(start + 26, true) + view.getUint16(start + 28, true), packedSize);
}

function* unpack(zip: Uint8Array, header: Header, kind: FileKind): Generator<Uint8Array, void> {
  if (header.isLocked) throw locked('zip');
  if (header.method !== STORED && header.method !== DEFLATED) throw new ChartbookError('not-csv.zip-method');
  const packed = decoding(kind, () => packedBytes(zip, header));
  const output: Uint8Array[] = [];
  const inflate = new Inflate((bytes) => output.push(bytes));
  let [sum, size] = [0, 0];
  for (const piece of piecesOf(packed, PACKED_STEP)) {
    if (header.method === STORED) output.push(piece);
    else decoding(kind, () => inflate.push(piece));
    for (const bytes of output.splice(0)) {
      size += bytes.length;
      sum = crc32(bytes, sum);
      // The last bytes are held back from a file that fails its check, so that the damage is what is reported.
      decoding(kind, () =>
        check(size < header.size || (size === header.size && sum === header.sum), 'the checksum to agree'),
      );
      yield* bytes.length > 0 ? piecesOf(bytes) : [bytes];
    }
  }
  decoding(kind, () => check(size === header.size, 'the stated size'));
}

/** Where the directory starts, and how many entries it has. */
function findDirectory(view: DataView): [start: number, count: number] {
  let end = view.byteLength - 22;
  // A comment of up to 65,535 bytes may follow.
  while (view.getUint32(end, true) !== END) check(view.byteLength - --end < 65_558, 'the end of the directory');
  if (end < 20 || view.getUint32(end - 20, true) !== END_64_LOCATOR)
    return [view.getUint32(end + 16, true), view.getUint16(end + 10, true)];
  const wide = (place: number): number => Number(view.getBigUint64(place, true));
  return [wide(wide(end - 12) + 48), wide(wide(end - 12) + 32)];
}

function headerAt(view: DataView, place: number, extra: DataView): Header {
  let field = 0;
  while (field + 4 <= extra.byteLength && extra.getUint16(field, true) !== 1)
    field += 4 + extra.getUint16(field + 2, true);
  field -= 4;
  const [size, packedSize, start] = [24, 20, 42].map((offset) => {
    const value = view.getUint32(place + offset, true);
    return value === ELSEWHERE ? Number(extra.getBigUint64((field += 8), true)) : value;
  });
  const [flags, method] = [view.getUint16(place + 8, true), view.getUint16(place + 10, true)];
  return { isLocked: (flags & 1) === 1, method, sum: view.getUint32(place + 16, true), size, packedSize, start };
}

/** `kind` is what the file is called if it is damaged. */
export function zipEntries(zip: Uint8Array, kind: FileKind): ZipEntry[] {
  return decoding(kind, () => {
    const view = viewOf(zip);
    const [start, count] = findDirectory(view);
    const entries: ZipEntry[] = [];
    for (let place = start; entries.length < count;) {
      check(view.getUint32(place, true) === CENTRAL_HEADER, 'an entry of the directory');
      const [nameLength, extraLength, commentLength] = [28, 30, 32].map((offset) =>
        view.getUint16(place + offset, true),
      );
      const name = decodeLeniently(partOf(zip, place + 46, nameLength))
        .text.replaceAll('\\', '/')
        .normalize();
      const header = headerAt(view, place, viewOf(partOf(zip, place + 46 + nameLength, extraLength)));
      entries.push({ name, size: header.size, unpack: () => unpack(zip, header, kind) });
      place += 46 + nameLength + extraLength + commentLength;
    }
    return entries;
  });
}
