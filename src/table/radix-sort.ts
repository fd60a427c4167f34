import { rowRange } from './rows.js';

const BITS = 11;
const MASK = 2 ** BITS - 1;
const HIGH_WORD = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

/** Below this length, setting up the buckets costs more than comparing. */
const SHORT = 256;

/** Two unsigned words for each key, which order as the keys do. NaN comes last in either direction. */
function sortableWords(keys: Float64Array, rows: Uint32Array, descending: boolean): [Uint32Array, Uint32Array] {
  const low = new Uint32Array(rows.length);
  const high = new Uint32Array(rows.length);
  const float = new Float64Array(1);
  const words = new Uint32Array(float.buffer);
  for (let index = 0; index < rows.length; index++) {
    // Subtracting from or adding to 0 makes -0 and 0 one key.
    const key = descending ? 0 - keys[rows[index]] : keys[rows[index]] + 0;
    float[0] = key;
    if (Number.isNaN(key)) high[index] = 0xffffffff;
    else {
      low[index] = key < 0 ? -words[1 - HIGH_WORD] : words[1 - HIGH_WORD];
      high[index] = key < 0 ? ~words[HIGH_WORD] + (low[index] === 0 ? 1 : 0) : words[HIGH_WORD] | 0x80000000;
    }
  }
  return [low, high];
}

/** Sorts `order` by `words`, which are in the same order and are used up. */
function sortByWords(order: Uint32Array, words: Uint32Array): Uint32Array {
  let nextOrder: Uint32Array = new Uint32Array(order.length);
  let nextWords: Uint32Array = new Uint32Array(order.length);
  for (let shift = 0; shift < 32; shift += BITS) {
    const starts = new Uint32Array(MASK + 2);
    for (let index = 0; index < words.length; index++) starts[((words[index] >>> shift) & MASK) + 1]++;
    if (starts.includes(words.length)) continue;
    for (let digit = 1; digit <= MASK; digit++) starts[digit] += starts[digit - 1];
    for (let index = 0; index < words.length; index++) {
      const target = starts[(words[index] >>> shift) & MASK]++;
      nextOrder[target] = order[index];
      nextWords[target] = words[index];
    }
    [order, nextOrder, words, nextWords] = [nextOrder, order, nextWords, words];
  }
  return order;
}

function permute(items: Uint32Array, order: Uint32Array): Uint32Array {
  const permuted = new Uint32Array(order.length);
  for (let index = 0; index < order.length; index++) permuted[index] = items[order[index]];
  return permuted;
}

/** `rows` in the order of their keys: stable, NaN last, in linear time (a least-significant-digit radix sort). */
export function sortRowsByKey(keys: Float64Array, rows: Uint32Array, descending = false): Uint32Array {
  if (rows.length < SHORT) {
    const isLast = (row: number): number => Number(Number.isNaN(keys[row]));
    return rows
      .slice()
      .sort((a, b) => isLast(a) - isLast(b) || (descending ? keys[b] - keys[a] : keys[a] - keys[b]) || 0);
  }
  const [low, high] = sortableWords(keys, rows, descending);
  const byLow = sortByWords(rowRange(0, rows.length), low);
  return permute(rows, sortByWords(byLow, permute(high, byLow)));
}
