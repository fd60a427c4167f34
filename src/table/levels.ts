/** Texts as valid, NFC UTF-8, each followed by a zero byte. `ends` has the index of each of those. */
export interface PackedTexts {
  readonly bytes: Uint8Array;
  readonly ends: Uint32Array;
}

export interface LevelBlock {
  /** The code of its first text. */
  readonly start: number;
  readonly texts: string[] | PackedTexts;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** After this many texts in a row, the rest of their block is sure to be wanted, and is decoded in one go. */
const STREAK = 64;

export function unpack(texts: LevelBlock['texts']): string[] {
  return Array.isArray(texts) ? texts : decoder.decode(texts.bytes).split('\0', texts.ends.length);
}

/** The texts of a column, by code. Free text from a large file stays as bytes until it is asked for. */
export class Levels {
  length = 0;
  readonly blocks: LevelBlock[] = [];
  /** The block that takes new strings. */
  #tail: string[] | undefined;
  #last = { block: 0, code: -1, streak: 0 };
  #decoded: { block: number; texts: string[] } | undefined;

  /** A copy that shares the texts so far, and can be added to. */
  copy(): Levels {
    const copy = new Levels();
    for (const block of this.blocks) copy.blocks.push(block);
    copy.length = this.length;
    return copy;
  }

  /** Returns the text's code. */
  push(text: string): number {
    if (!this.#tail) this.blocks.push({ start: this.length, texts: (this.#tail = []) });
    this.#tail.push(text);
    return this.length++;
  }

  /** Returns the first text's code. */
  pushPacked(texts: PackedTexts): number {
    const start = this.length;
    this.blocks.push({ start, texts });
    this.#tail = undefined;
    this.length += texts.ends.length;
    return start;
  }

  at(code: number): string {
    const last = this.#last;
    if (code < this.blocks[last.block].start || code >= (this.blocks[last.block + 1]?.start ?? Infinity))
      last.block = this.#blockOf(code);
    const { start, texts } = this.blocks[last.block];
    if (Array.isArray(texts)) return texts[code - start];
    last.streak = code > last.code && code - last.code < 8 ? last.streak + 1 : code === last.code ? last.streak : 0;
    last.code = code;
    if (this.#decoded?.block !== last.block && last.streak > STREAK)
      this.#decoded = { block: last.block, texts: unpack(texts) };
    if (this.#decoded?.block === last.block) return this.#decoded.texts[code - start];
    return decoder.decode(
      texts.bytes.subarray(code === start ? 0 : texts.ends[code - start - 1] + 1, texts.ends[code - start]),
    );
  }

  #blockOf(code: number): number {
    let low = 0;
    for (let high = this.blocks.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.blocks[middle].start <= code) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
