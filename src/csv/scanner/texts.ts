import type { PackedTexts } from '../../table/levels.js';
import { QUOTE } from '../split/characters.js';

/** If this many cells in a row are all new, the column is free text, and looking for repeats is a waste. */
const TRIAL = 4096;

/** Gathers the texts of one column in one segment, giving a repeated text the index that it had before. */
export class TextCollector {
  readonly #bytes: Uint8Array;
  /** Where each text lies in the segment. A start is stored as its complement if the text was in quotes. */
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  /** A hash table with linear probing, which holds each index plus 1. It is never more than half full. */
  readonly #slots: Int32Array;
  #count = 0;
  #cellCount = 0;

  constructor(bytes: Uint8Array, mostCells: number) {
    this.#bytes = bytes;
    this.#starts = new Int32Array(mostCells);
    this.#ends = new Int32Array(mostCells);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * mostCells + 1)));
  }

  add(start: number, end: number, isQuoted: boolean): number {
    const isFreeText = this.#cellCount++ >= TRIAL && this.#count > this.#cellCount * 0.95;
    if (!isFreeText) {
      const bytes = this.#bytes;
      const slots = this.#slots;
      // FNV-1a.
      let hash = 0x811c9dc5 | 0;
      for (let index = start; index < end; index++) hash = Math.imul(hash ^ bytes[index], 0x01000193);
      let slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
      for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1))
        if (this.#equals(slots[slot] - 1, start, end, isQuoted)) return slots[slot] - 1;
      slots[slot] = this.#count + 1;
    }
    this.#starts[this.#count] = isQuoted ? ~start : start;
    this.#ends[this.#count] = end;
    return this.#count++;
  }

  /** The texts that lie before `limit`, with doubled quotes made single. Those after it are of a row that was given up. */
  pack(limit: number): PackedTexts & { cellCount: number } {
    const source = this.#bytes;
    let count = this.#count;
    while (count > 0 && this.#ends[count - 1] > limit) count--;
    let size = count;
    for (let text = 0; text < count; text++)
      size += this.#ends[text] - (this.#starts[text] < 0 ? ~this.#starts[text] : this.#starts[text]);
    const [bytes, ends] = [new Uint8Array(size), new Uint32Array(count)];
    let at = 0;
    for (let text = 0; text < count; text++) {
      const isQuoted = this.#starts[text] < 0;
      for (
        let index = isQuoted ? ~this.#starts[text] : this.#starts[text], end = this.#ends[text];
        index < end;
        index++
      ) {
        if ((bytes[at++] = source[index]) === QUOTE && isQuoted) index++;
      }
      ends[text] = at++;
    }
    return { bytes: bytes.subarray(0, at), ends, cellCount: this.#cellCount };
  }

  #equals(text: number, start: number, end: number, isQuoted: boolean): boolean {
    const bytes = this.#bytes;
    const own = isQuoted ? ~this.#starts[text] : this.#starts[text];
    if (own < 0 || this.#ends[text] - own !== end - start) return false;
    for (let offset = 0; offset < end - start; offset++)
      if (bytes[own + offset] !== bytes[start + offset]) return false;
    return true;
  }
}
