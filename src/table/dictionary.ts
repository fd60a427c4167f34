import { Levels, unpack, type PackedTexts } from './levels.js';

/** Past this many levels, text that seldom repeats is no longer looked up: the map would cost more than it saves. */
const TRIAL_SIZE = 20_000;

/** Gives each distinct text a code, in order of first appearance. */
export class Dictionary {
  readonly levels = new Levels();
  readonly #codes = new Map<string, number>();
  #cellCount = 0;
  #isFreeText = false;

  codeOf(text: string): number {
    if (this.#isFreeText) return this.levels.push(text);
    this.#cellCount++;
    let code = this.#codes.get(text);
    if (code === undefined) {
      this.#codes.set(text, (code = this.levels.push(text)));
      this.#isFreeText = code >= TRIAL_SIZE && code > this.#cellCount / 2;
      if (this.#isFreeText) this.#codes.clear();
    }
    return code;
  }

  /** The codes of texts that stand for `cellCount` cells. Free text is kept as the bytes that it is. */
  codesOf(texts: PackedTexts, cellCount: number): Int32Array {
    const codes = new Int32Array(texts.ends.length);
    if (this.#isFreeText) {
      const first = this.levels.pushPacked(texts);
      for (let index = 0; index < codes.length; index++) codes[index] = first + index;
      return codes;
    }
    this.#cellCount += cellCount - codes.length;
    unpack(texts).forEach((text, index) => (codes[index] = this.codeOf(text)));
    return codes;
  }
}
