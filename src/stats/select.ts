import { nullAsNaN } from './missing.js';

/** A copy that `select` may rearrange. Undefined if there are no values, or one is NaN. */
export function workingCopy(values: ArrayLike<number>): Float64Array | undefined {
  // The copy is what is checked, since undefined and text become NaN only there.
  const copy = new Float64Array(values.length);
  copy.set(nullAsNaN(values));
  for (let index = 0; index < copy.length; index++) if (Number.isNaN(copy[index])) return undefined;
  return copy.length > 0 ? copy : undefined;
}

/**
 * Rearranges `values` so that the one of the given rank (from 0) stands at that index, with none larger before it and
 * none smaller after it. Hoare's FIND (1961), in linear expected time. There must be no NaN.
 */
export function select(values: Float64Array, rank: number): number {
  let low = 0;
  let high = values.length - 1;
  // Scattered pivots keep sorted and patterned input fast, and make no call on a random source.
  for (let state = 1; low < high;) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const pivot = values[low + Math.floor((state / 2 ** 32) * (high - low + 1))];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}
