import { atOnce, inRanges, type Steps } from './steps.js';

const BITS = 11;
const MASK = 2 ** BITS - 1;
const HIGH_WORD = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

/** Below this length, setting up the buckets costs more than comparing. */
const SHORT = 160;

/** The high or the low one of two unsigned words that order as the keys do. NaN comes last in either direction. */
function sortableWords(keys: Float64Array, rows: Uint32Array, descending: boolean, isHigh: boolean): Uint32Array {
  const sortable = new Uint32Array(rows.length);
  const float = new Float64Array(1);
  const word = new Int32Array(float.buffer, 4 * (isHigh ? HIGH_WORD : 1 - HIGH_WORD), 1);
  const sign = isHigh ? 1 << 31 : 0;
  for (let index = 0; index < rows.length; index++) {
    // Subtracting from or adding to 0 makes -0 and 0 one key.
    const key = descending ? 0 - keys[rows[index]] : keys[rows[index]] + 0;
    float[0] = key;
    sortable[index] = key >= 0 ? word[0] | sign : key < 0 ? ~word[0] : -1;
  }
  return sortable;
}

/** Rows in some order, and a word of each one's key. */
interface Keyed {
  readonly order: Uint32Array;
  readonly words: Uint32Array;
}

/** One pass, by the digit at `shift`. Returns false, and leaves `to` alone, if all have the same digit. */
function distribute({ order, words }: Keyed, to: Keyed, shift: number): boolean {
  const starts = new Uint32Array(MASK + 2);
  for (let index = 0; index < words.length; index++) starts[((words[index] >>> shift) & MASK) + 1]++;
  if (starts.includes(words.length)) return false;
  for (let digit = 1; digit <= MASK; digit++) starts[digit] += starts[digit - 1];
  const { order: nextOrder, words: nextWords } = to;
  for (let index = 0; index < words.length; index++) {
    const target = starts[(words[index] >>> shift) & MASK]++;
    nextOrder[target] = order[index];
    nextWords[target] = words[index];
  }
  return true;
}

/** Sorts `order` by `words`, which are in the same order and are used up. */
function* sortByWords(order: Uint32Array, words: Uint32Array): Steps<Keyed> {
  let from: Keyed = { order, words };
  let to: Keyed = { order: new Uint32Array(order.length), words: new Uint32Array(order.length) };
  for (let shift = 0; shift < 32; shift += BITS) {
    yield;
    if (distribute(from, to, shift)) [from, to] = [to, from];
  }
  return from;
}

/** Sorts a short stretch in place, by insertion. */
function sortStretch(keys: Float64Array, order: Uint32Array, start: number, end: number, sign: number): void {
  for (let next = start + 1; next < end; next++) {
    const row = order[next];
    const key = keys[row] * sign;
    let place = next;
    for (; place > start && !Number.isNaN(key) && !(keys[order[place - 1]] * sign <= key); place--)
      order[place] = order[place - 1];
    order[place] = row;
  }
}

/**
 * `rows` in the order of their keys: stable, NaN last, in linear time. A least-significant-digit radix sort of the keys'
 * high words settles most rows. Those that tie there are then sorted among themselves.
 */
export function* sortByKeyInSteps(keys: Float64Array, rows: Uint32Array, descending = false): Steps<Uint32Array> {
  const sign = descending ? -1 : 1;
  if (rows.length < SHORT) {
    const order = rows.slice();
    sortStretch(keys, order, 0, order.length, sign);
    return order;
  }
  const { order, words } = yield* sortByWords(rows.slice(), sortableWords(keys, rows, descending, true));
  const long: Uint32Array[] = [];
  let tieStart = 0;
  yield* inRanges(order.length, 1 << 17, (start, end) => {
    for (let index = start + 1; index <= end; index++) {
      if (index < order.length && words[index] === words[tieStart]) continue;
      if (index - tieStart >= SHORT) long.push(order.subarray(tieStart, index));
      else if (index - tieStart > 1) sortStretch(keys, order, tieStart, index, sign);
      tieStart = index;
    }
  });
  for (const tie of long) tie.set((yield* sortByWords(tie, sortableWords(keys, tie, descending, false))).order);
  return order;
}

export function sortRowsByKey(keys: Float64Array, rows: Uint32Array, descending = false): Uint32Array {
  return atOnce(sortByKeyInSteps(keys, rows, descending));
}
