import { fold, foldCharacter } from '../values/fold.js';
import type { Levels, PackedTexts } from './levels.js';
import { inRanges, type Steps } from './steps.js';

/** A state has one bit for each character that is looked for. Longer texts are found by their start, then checked. */
const MOST_BITS = 31;

/**
 * Looks for folded text in UTF-8, with the shift-and method (Baeza-Yates and Gonnet, 1992): bit n of the state is set
 * while the last n + 1 characters match the start of the wanted text.
 */
class ByteSearch {
  /** For each UTF-16 unit of the wanted text, the places where it stands. */
  readonly #places = new Map<number, number>();
  /** The same by ASCII byte, in either case. */
  readonly #ascii = new Int32Array(128);
  /** For each other character, the places of each unit that it folds to. Those of the first plane are in an array. */
  readonly #common = new Array<Int32Array | undefined>(0x10000).fill(undefined);
  readonly #found: number;

  constructor(wanted: string) {
    const length = Math.min(MOST_BITS, wanted.length);
    for (let place = 0; place < length; place++) {
      const unit = wanted.charCodeAt(place);
      this.#places.set(unit, (this.#places.get(unit) ?? 0) | (1 << place));
    }
    for (let byte = 1; byte < 128; byte++)
      this.#ascii[byte] = this.#places.get(byte >= 65 && byte <= 90 ? byte + 32 : byte) ?? 0;
    this.#found = 1 << (length - 1);
  }

  /** Sets `verdicts[first + n]` for each text n that holds the wanted one. */
  search({ bytes, ends }: PackedTexts, verdicts: Uint8Array, first: number): void {
    const ascii = this.#ascii;
    const found = this.#found;
    for (let text = 0, index = 0; text < ends.length; index = ends[text++] + 1) {
      let state = 0;
      let seen = 0;
      for (const end = ends[text]; index < end; seen |= state) {
        const lead = bytes[index++];
        if (lead < 128) {
          state = ((state << 1) | 1) & ascii[lead];
          continue;
        }
        let point = lead & (lead < 0xe0 ? 0x1f : lead < 0xf0 ? 0xf : 7);
        while (bytes[index] >> 6 === 2) point = (point << 6) | (bytes[index++] & 0x3f);
        const units = point < 0x10000 ? (this.#common[point] ??= this.#placesOf(point)) : this.#placesOf(point);
        for (let unit = 0; unit < units.length; unit++) seen |= state = ((state << 1) | 1) & units[unit];
      }
      if (seen & found) verdicts[first + text] = 1;
    }
  }

  #placesOf(point: number): Int32Array {
    return Int32Array.from(
      foldCharacter(String.fromCodePoint(point)).split(''),
      (unit) => this.#places.get(unit.charCodeAt(0)) ?? 0,
    );
  }
}

/** For each level, 1 if it holds `wanted`, which is folded and not empty. */
export function* findText(levels: Levels, wanted: string): Steps<Uint8Array> {
  const verdicts = new Uint8Array(levels.length);
  let bytes: ByteSearch | undefined;
  for (const { start, texts } of levels.blocks) {
    const isPacked = !Array.isArray(texts);
    if (isPacked) (bytes ??= new ByteSearch(wanted)).search(texts, verdicts, start);
    if (!isPacked || wanted.length > MOST_BITS) {
      yield* inRanges((isPacked ? texts.ends : texts).length, 8192, (from, to) => {
        for (let code = start + from; code < start + to; code++) {
          if (!isPacked || verdicts[code]) verdicts[code] = Number(fold(levels.at(code)).includes(wanted));
        }
      });
    }
    yield;
  }
  return verdicts;
}
