import { sortByKeyInSteps } from '../radix-sort.js';
import { rowRange } from '../rows.js';
import { inRanges, type Steps } from '../steps.js';

/**
 * A collator takes about as long to compare two texts as a radix sort takes to place one. So texts are first put
 * nearly in order by keys made from the collator's order of single characters. The keys need not be right: what they
 * get wrong, such as letters that a language pairs up, is mended afterwards.
 */

/** Characters past this many are left to the collator. */
const KEY_LENGTH = 24;

/** Groups up to this size are sorted by insertion. */
const SMALL_GROUP = 24;

const BATCH = 16_384;
const ZERO = 48;

const isDigit = (unit: number): boolean => unit >= ZERO && unit <= ZERO + 9;

/** The place in the alphabet of each UTF-16 unit that occurs, from 1. Case and accents make no difference. */
function* alphabetOf(
  texts: readonly string[],
  locale: string | undefined,
): Steps<{ ranks: Uint16Array; size: number }> {
  const ranks = new Uint16Array(0x10000).fill(1, ZERO, ZERO + 10);
  yield* inRanges(texts.length, BATCH, (start, end) => {
    for (let index = start; index < end; index++) {
      const text = texts[index];
      for (let place = Math.min(KEY_LENGTH, text.length) - 1; place >= 0; place--) ranks[text.charCodeAt(place)] = 1;
    }
  });
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  const characters = [...ranks.keys()]
    .filter((unit) => ranks[unit])
    .map((unit) => String.fromCharCode(unit))
    .sort(compare);
  let size = 1;
  for (const [index, character] of characters.entries()) {
    ranks[character.charCodeAt(0)] = index > 0 && compare(characters[index - 1], character) === 0 ? size - 1 : size++;
  }
  return { ranks, size };
}

/** A run of digits is written as its length and then its digits, so that longer numbers come later. */
function writeKey(text: string, ranks: Uint16Array, keys: Uint8Array | Uint16Array, start: number): void {
  for (let place = 0, at = start; place < text.length && at < start + KEY_LENGTH;) {
    if (!isDigit(text.charCodeAt(place))) {
      keys[at++] = ranks[text.charCodeAt(place++)];
      continue;
    }
    while (text.charCodeAt(place) === ZERO) place++;
    let end = place;
    while (isDigit(text.charCodeAt(end))) end++;
    keys[at++] = ranks[ZERO + Math.min(9, end - place)];
    if (end - place >= 9 && at < start + KEY_LENGTH) keys[at++] = ranks[ZERO + Math.min(9, end - place - 9)];
    for (; place < end && at < start + KEY_LENGTH; place++) keys[at++] = ranks[text.charCodeAt(place)];
  }
}

function sortByInsertion(
  order: Uint32Array,
  start: number,
  end: number,
  keys: Uint8Array | Uint16Array,
  depth: number,
): void {
  for (let next = start + 1; next < end; next++) {
    const item = order[next];
    let place = next;
    for (; place > start; place--) {
      const own = item * KEY_LENGTH;
      const other = order[place - 1] * KEY_LENGTH;
      let at = depth;
      while (at < KEY_LENGTH && keys[own + at] === keys[other + at]) at++;
      if (at === KEY_LENGTH || keys[own + at] > keys[other + at]) break;
      order[place] = order[place - 1];
    }
    order[place] = item;
  }
}

/** The indexes of `texts`, nearly in the locale's natural order. */
export function* roughOrder(texts: readonly string[], locale: string | undefined): Steps<Uint32Array> {
  const { ranks, size } = yield* alphabetOf(texts, locale);
  const keys = new (size <= 256 ? Uint8Array : Uint16Array)(texts.length * KEY_LENGTH);
  yield* inRanges(texts.length, BATCH, (start, end) => {
    for (let index = start; index < end; index++) writeKey(texts[index], ranks, keys, index * KEY_LENGTH);
  });

  // As many characters as a double holds are sorted at once, and each group of ties goes on to the next ones.
  const stride = Math.floor(52 / Math.log2(size));
  const order = rowRange(0, texts.length);
  const packed = new Float64Array(texts.length);
  function* sortGroup(start: number, end: number, depth: number): Steps<void> {
    const group = order.subarray(start, end);
    const stop = Math.min(KEY_LENGTH, depth + stride);
    yield* inRanges(group.length, 8 * BATCH, (from, to) => {
      for (let index = from; index < to; index++) {
        let key = 0;
        for (let at = group[index] * KEY_LENGTH + depth, last = at + stop - depth; at < last; at++)
          key = key * size + keys[at];
        packed[group[index]] = key;
      }
    });
    group.set(yield* sortByKeyInSteps(packed, group));
    const large: number[] = [];
    let tieStart = start;
    yield* inRanges(stop < KEY_LENGTH ? group.length : 0, 4 * BATCH, (from, to) => {
      for (let index = start + from + 1; index <= start + to; index++) {
        if (index < end && packed[order[index]] === packed[order[tieStart]]) continue;
        if (index - tieStart > SMALL_GROUP) large.push(tieStart, index);
        else sortByInsertion(order, tieStart, index, keys, stop);
        tieStart = index;
      }
    });
    for (let index = 0; index < large.length; index += 2) yield* sortGroup(large[index], large[index + 1], stop);
  }
  yield* sortGroup(0, texts.length, 0);
  return order;
}
