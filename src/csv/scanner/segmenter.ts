import { LF } from '../split/characters.js';

/** Small enough to keep a task short, and large enough that sending one to a worker costs little. */
export const SEGMENT_SIZE = 1 << 19;

/** The first is just long enough to show the dialect and the header, so that early rows come soon. */
const FIRST_SIZE = 80_000;

/** Regroups chunks into segments that end at a line feed, if there is one. Each has a buffer of its own. */
export class Segmenter {
  readonly #size: number;
  #buffer: Uint8Array;
  #length = 0;
  readonly #spares: Uint8Array[] = [];

  constructor(size = SEGMENT_SIZE) {
    this.#size = size;
    this.#buffer = new Uint8Array(Math.min(size, FIRST_SIZE));
  }

  *add(chunk: Uint8Array): Generator<Uint8Array> {
    for (let start = 0; start < chunk.length;) {
      const full = this.#buffer;
      const piece = chunk.subarray(start, (start += full.length - this.#length));
      full.set(piece, this.#length);
      this.#length += piece.length;
      if (this.#length < full.length) return;
      const end = full.lastIndexOf(LF) + 1 || full.length;
      (this.#buffer = this.#spares.pop() ?? new Uint8Array(this.#size)).set(full.subarray(end));
      this.#length = full.length - end;
      yield full.subarray(0, end);
    }
  }

  /** Takes back a segment that nothing refers to. Memory that was used before is several times quicker to fill. */
  recycle({ buffer }: Uint8Array): void {
    if (buffer.byteLength === this.#size) this.#spares.push(new Uint8Array(buffer));
  }

  /** What is left at the end. */
  rest(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }
}
