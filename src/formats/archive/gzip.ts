import { Gunzip } from 'fflate';
import { joinBytes } from '../../csv/decode/utf8.js';
import { requireSize } from '../../csv/options.js';
import { viewOf } from '../bytes.js';
import { crc32 } from '../crc32.js';
import { check, decoding } from '../damage.js';
import type { FileJob } from '../reader.js';
import { PACKED_STEP, piecesOf } from './pieces.js';

/** The checksum and the size that end each member of the file. */
const TRAILER = 8;
/** How much is kept of the input, so that a trailer can be found from the header that follows it. */
const LOOK_BACK = 1024;
/** Data packs to a tenth or so. What packs this many times is measured before it is read. */
const SUSPECT_RATIO = 50;

/** Unpacks a file of one or more members, and checks each. */
class Unpacker {
  readonly #gunzip = new Gunzip((bytes) => {
    this.#output.push(bytes);
    this.#sum = crc32(bytes, this.#sum);
    this.#size += bytes.length;
  });
  readonly #output: Uint8Array[] = [];
  #recent: Uint8Array = new Uint8Array();
  #taken = 0;
  #sum = 0;
  #size = 0;

  constructor() {
    this.#gunzip.onmember = (start) => this.#endMember(start);
  }

  push(piece: Uint8Array): Uint8Array[] {
    // fflate holds on to what it is given, so it gets a copy.
    const own = piece.slice();
    this.#recent = joinBytes(this.#recent.subarray(-LOOK_BACK), own);
    this.#taken += own.length;
    decoding('gzip', () => this.#gunzip.push(own));
    return this.#output.splice(0);
  }

  end(): void {
    decoding('gzip', () => {
      check(this.#taken > 2 * TRAILER, 'a header and a trailer');
      this.#endMember(this.#taken);
    });
  }

  #endMember(end: number): void {
    const place = this.#recent.length - (this.#taken - end) - TRAILER;
    const view = viewOf(this.#recent);
    const agrees = (): boolean =>
      view.getUint32(place, true) === this.#sum && view.getUint32(place + 4, true) === this.#size >>> 0;
    check(place < 0 || agrees(), 'the checksum to agree');
    this.#sum = this.#size = 0;
  }
}

/**
 * Passes packed bytes on. If the first unpack to very much, the rest is counted ahead, since reading up to the limit
 * takes far longer than unpacking up to it.
 */
async function* measured(packed: AsyncGenerator<Uint8Array, void>, job: FileJob): AsyncGenerator<Uint8Array, void> {
  const held: Uint8Array[] = [];
  let [taken, size] = [0, 0];
  const counter = new Gunzip((bytes) => (size += bytes.length));
  const isSuspect = (): boolean => taken < PACKED_STEP || size > taken * SUSPECT_RATIO;
  for (let next; isSuspect() && !(next = await packed.next()).done;) {
    const chunk = new Uint8Array(next.value);
    held.push(chunk);
    for (const piece of piecesOf(chunk, PACKED_STEP)) {
      if (!isSuspect()) break;
      decoding('gzip', () => counter.push(piece));
      taken += piece.length;
      requireSize(size, job.settings);
      await job.giveWay();
    }
  }
  yield* held.splice(0);
  yield* packed;
}

export async function* gunzip(
  packed: AsyncGenerator<Uint8Array, void>,
  job: FileJob,
): AsyncGenerator<Uint8Array, void> {
  const unpacker = new Unpacker();
  let size = 0;
  for await (const chunk of measured(packed, job)) {
    for (const piece of piecesOf(chunk, PACKED_STEP)) {
      for (const bytes of unpacker.push(piece)) {
        requireSize((size += bytes.length), job.settings);
        yield* piecesOf(bytes);
      }
      await job.giveWay();
    }
  }
  unpacker.end();
}
