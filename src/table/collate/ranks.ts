import { rowRange } from '../rows.js';
import { inRanges, type Steps } from '../steps.js';
import { roughOrder } from './rough-order.js';

type Compare = (a: number, b: number) => number;

/** Up to this many texts go straight to the collator. */
const FEW = 2000;
const BATCH = 8192;

function* merge(first: Uint32Array, second: Uint32Array, compare: Compare): Steps<Uint32Array> {
  const merged = new Uint32Array(first.length + second.length);
  let [left, right] = [0, 0];
  yield* inRanges(merged.length, BATCH, (start, end) => {
    for (let index = start; index < end; index++) {
      const takesLeft = right === second.length || (left < first.length && compare(first[left], second[right]) <= 0);
      merged[index] = takesLeft ? first[left++] : second[right++];
    }
  });
  return merged;
}

function* mergeSort(items: Uint32Array, compare: Compare): Steps<Uint32Array> {
  if (items.length <= FEW) return Uint32Array.from(Array.from(items).sort(compare));
  const half = items.length >> 1;
  const first = yield* mergeSort(items.subarray(0, half), compare);
  yield;
  return yield* merge(first, yield* mergeSort(items.subarray(half), compare), compare);
}

/**
 * Checks an order with one comparison for each item. Both items of a pair that is out of order are set aside, which
 * leaves the rest sorted (Levcopoulos and Petersson's Splitsort, 1991). `isTie` marks kept items that equal the one before.
 */
function* splitOffMisfits(
  order: Uint32Array,
  compare: Compare,
): Steps<{ kept: Uint32Array; isTie: Uint8Array; misfits: Uint32Array }> {
  const [kept, isTie] = [new Uint32Array(order.length), new Uint8Array(order.length)];
  const misfits: number[] = [];
  let count = 0;
  yield* inRanges(order.length, BATCH, (start, end) => {
    for (let index = start; index < end; index++) {
      const sign = count > 0 ? compare(kept[count - 1], order[index]) : -1;
      if (sign > 0) misfits.push(kept[--count], order[index]);
      else {
        isTie[count] = sign === 0 ? 1 : 0;
        kept[count++] = order[index];
      }
    }
  });
  return { kept: kept.subarray(0, count), isTie, misfits: Uint32Array.from(misfits) };
}

/** Each text's place in the locale's natural order (`item 2` before `item 10`). Texts that collate alike share one. */
export function* collationRanks(texts: readonly string[], locale: string | undefined): Steps<Float64Array> {
  const { compare: collate } = new Intl.Collator(locale, { numeric: true });
  const compare: Compare = (a, b) => collate(texts[a], texts[b]);
  const order =
    texts.length > FEW ? yield* roughOrder(texts, locale) : yield* mergeSort(rowRange(0, texts.length), compare);
  const { kept, isTie, misfits } = yield* splitOffMisfits(order, compare);

  // Kept texts get whole ranks. Each misfit gets that of its equal, or a fraction between those of its neighbours.
  const ranks = new Float64Array(texts.length);
  for (let index = 0, rank = 0; index < kept.length; index++) ranks[kept[index]] = rank += 1 - isTie[index];
  const strays = yield* mergeSort(misfits, compare);
  let next = 0;
  yield* inRanges(strays.length, BATCH / 4, (start, end) => {
    for (let index = start; index < end; index++) {
      const stray = strays[index];
      next = firstNotBefore(kept, next, (item) => compare(item, stray) < 0);
      if (next < kept.length && compare(kept[next], stray) === 0) ranks[stray] = ranks[kept[next]];
      else if (index > 0 && compare(strays[index - 1], stray) === 0) ranks[stray] = ranks[strays[index - 1]];
      else ranks[stray] = (next > 0 ? ranks[kept[next - 1]] : 0) + (index + 1) / (strays.length + 1);
    }
  });
  return ranks;
}

/** The first index from `start` whose item is not before some point. It gallops, since that is seldom far off. */
function firstNotBefore(items: Uint32Array, start: number, isBefore: (item: number) => boolean): number {
  let [low, high] = [start, start];
  for (let leap = 1; high < items.length && isBefore(items[high]); leap *= 2)
    [low, high] = [high + 1, Math.min(items.length, high + leap)];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
