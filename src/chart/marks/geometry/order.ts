import { bisectLeft } from 'd3-array';
import { sortRowsByKey } from '../../../table/radix-sort.js';
import { rowRange } from '../../../table/rows.js';
import type { Track } from '../track.js';

const orders = new WeakMap<Float64Array, Uint32Array>();

/** A track's indexes by rising x. Undefined if that is their own order. */
export function orderByX({ x, slots }: Track): Uint32Array | undefined {
  if (slots) return undefined;
  if (!orders.has(x)) orders.set(x, sortRowsByKey(x, rowRange(0, x.length)));
  return orders.get(x);
}

/** The index of the point whose x is nearest. The track must have points. */
export function nearestIndex({ x, slots, isUnordered }: Track, position: number): number {
  if (slots && !isUnordered) {
    const after = Math.min(x.length - 1, bisectLeft(x, position));
    return after > 0 && position - x[after - 1] <= x[after] - position ? after - 1 : after;
  }
  let best = 0;
  for (let index = 1; index < x.length; index++)
    if (Math.abs(x[index] - position) < Math.abs(x[best] - position)) best = index;
  return best;
}
