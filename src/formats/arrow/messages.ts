import { requireSize, type Limits } from '../../csv/options.js';
import type { Steps } from '../../table/steps.js';
import { latin1, partOf, viewOf } from '../bytes.js';
import { unpackFrame } from '../columnar/lz4.js';
import { unpackZstd, zstdSize } from '../columnar/zstd.js';
import { check } from '../damage.js';
import { requireShape } from '../limits.js';
import { FlatTable } from './flatbuffer.js';

/**
 * flechette believes every length in a file, and makes arrays of them. So the messages are gone through first, by the
 * field numbers of Arrow's Message.fbs, Schema.fbs and File.fbs.
 */

const [SCHEMA, DICTIONARY, RECORDS] = [1, 2, 3];
const [DECIMAL, UNION] = [7, 14];
const ZSTD = 1;
const MOST_LEVELS = 64;

export class Messages {
  /** The buffers that were compressed, by the place of their packed bytes. */
  readonly unpacked = new Map<number, Uint8Array>();
  rowCount = 0;
  /** A stream may end without its mark, and then nothing shows whether it is whole. */
  hasEnd = true;
  /** How far into the file the check has come. */
  place = 0;
  readonly #bytes: Uint8Array;
  readonly #limits: Limits;
  #size = 0;
  #fields = 0;

  constructor(bytes: Uint8Array, limits: Limits) {
    [this.#bytes, this.#limits] = [bytes, limits];
  }

  *check(): Steps<void> {
    const bytes = this.#bytes;
    if (bytes[0] === 0xff) {
      while (this.place < bytes.length) if (!(yield* this.#checkMessage())) return check(this.place > 8, 'a schema');
      this.hasEnd = false;
      return;
    }
    check(bytes.length > 18 && latin1(bytes.subarray(-6)) === 'ARROW1', 'the mark at the end');
    const length = viewOf(bytes).getInt32(bytes.length - 10, true);
    const footer = new FlatTable(viewOf(partOf(bytes, bytes.length - 10 - length, length)));
    this.#checkSchema(footer.table(1));
    footer.vector(4, 4);
    for (const [start] of [...footer.structs(2, 3), ...footer.structs(3, 3)]) {
      this.place = start;
      check(yield* this.#checkMessage(), 'a message in every block');
    }
  }

  /** False for the mark that ends a stream. */
  *#checkMessage(): Steps<boolean> {
    const view = viewOf(this.#bytes);
    if (view.getInt32(this.place, true) === -1) this.place += 4;
    const head = partOf(this.#bytes, this.place + 4, view.getInt32(this.place, true));
    this.place += 4 + head.length;
    if (head.length === 0) return false;
    const message = new FlatTable(viewOf(head));
    const [kind, content] = [message.byte(1), message.table(2)];
    const body = partOf(this.#bytes, this.place, message.long(3));
    this.place += body.length;
    message.vector(4, 4);
    // Versions before the fourth, of 2017, lay out their buffers in another way.
    check(message.byte(0) >= 3, 'a version from 4 on');
    if (kind === SCHEMA) this.#checkSchema(content);
    else yield* this.#checkBatch(kind === DICTIONARY ? content?.table(1) : content, body, kind === RECORDS);
    yield;
    return true;
  }

  #checkSchema(schema: FlatTable | undefined): void {
    check(schema?.byte(0) === 0, 'a schema, of little-endian data');
    schema.vector(2, 4);
    const visit = (field: FlatTable, level: number): void => {
      // A list or a map takes up to four fields for its one column.
      requireShape(0, ++this.#fields / 4, this.#limits);
      check(level < MOST_LEVELS, 'fields that are not inside themselves');
      field.vector(6, 4);
      if (field.byte(2) === DECIMAL) check(Math.abs(field.table(3)?.int(1) ?? 0) <= 400, 'a likely scale');
      if (field.byte(2) === UNION) field.table(3)?.vector(1, 4);
      for (const child of field.tables(5)) visit(child, level + 1);
    };
    for (const field of schema.tables(1)) visit(field, 0);
  }

  #unpack(packed: Uint8Array, stated: number, isZstd: boolean): Uint8Array {
    // apache-arrow 21 states the packed size in place of the unpacked one. LZ4 unpacks at most 255 times.
    const isMisstated = stated === packed.length;
    const size = isMisstated && isZstd ? (zstdSize(packed) ?? stated) : stated;
    requireSize(this.#size + size, this.#limits);
    if (isZstd) return unpackZstd(packed, new Uint8Array(size));
    const output = new Uint8Array(isMisstated ? Math.min(size * 255, this.#limits.maxBytes) : size);
    const length = unpackFrame(packed, output);
    check(isMisstated || length === size, 'the stated size');
    return length < output.length ? output.slice(0, length) : output;
  }

  *#checkBatch(batch: FlatTable | undefined, body: Uint8Array, isRows: boolean): Steps<void> {
    check(batch && batch.long(0) >= 0, 'a batch');
    const rows = isRows ? batch.long(0) : 0;
    requireShape((this.rowCount += rows), 0, this.#limits);
    const [compression, before] = [batch.table(3), this.#size];
    const buffers = batch.structs(2, 2).map(([start, length]) => partOf(body, start, length));
    for (const buffer of buffers) {
      const size = compression && buffer.length > 0 ? Number(viewOf(buffer).getBigInt64(0, true)) : -1;
      const packed = buffer.subarray(8);
      const output = size < 0 ? buffer : this.#unpack(packed, size, compression?.byte(0) === ZSTD);
      requireSize((this.#size += output.length), this.#limits);
      if (size < 0) continue;
      this.unpacked.set(packed.byteOffset, output);
      yield;
    }
    // Only nulls take less than a bit each.
    const most = Math.max(rows, (this.#size - before) * 8);
    check(
      batch.structs(1, 2).every(([length]) => length >= 0 && length <= most),
      'lengths that the buffers can hold',
    );
    check(
      batch.structs(4, 1).every(([count]) => count <= buffers.length),
      'buffers for every view',
    );
  }
}
