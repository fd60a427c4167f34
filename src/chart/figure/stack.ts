import { rangeOf } from '../../table/range.js';
import type { Outline, Track } from '../marks/track.js';

/** Piles tracks up. Negative values pile downward, and shares are of the sum of sizes. An absent row adds nothing. */

export interface StackRequest {
  /** Each slot's place on the axis. */
  readonly positions: Float64Array;
  readonly isPercent: boolean;
  /** For areas, the slots at which the whole stack has a gap. Bars need no outline, and have none. */
  readonly broken?: ReadonlySet<number>;
}

/**
 * The slots at which a series has an empty cell between two values. So is its last, if that alone is empty and ends the
 * chart: such a figure is most likely not in yet. A longer run of empty cells at the end is a series that has ended.
 */
export function gapsOf({ y, slots }: Track, slotCount: number): number[] {
  const isValue = (value: number): boolean => !Number.isNaN(value);
  const [first, last] = [y.findIndex(isValue), y.findLastIndex(isValue)];
  const end = slots?.[last] === slotCount - 2 ? y.length : last;
  const gaps: number[] = [];
  for (let index = first + 1; slots && first >= 0 && index < end; index++)
    if (!isValue(y[index])) gaps.push(slots[index]);
  return gaps;
}

/**
 * The points of a track that lie on one pile, with a zero on each side that has no neighbour there. So its area runs
 * down to the pile below it, and never across zero.
 */
function outlineOf(
  track: Track,
  { positions, broken }: StackRequest,
  pile: Float64Array,
  isOnPile: (value: number) => boolean,
): Outline {
  const [x, from, to]: number[][] = [[], [], []];
  let last = -1;
  const add = (slot: number, start: number, end: number): void => {
    const isGap = broken?.has(slot);
    x.push(positions[(last = slot)]);
    from.push(isGap ? NaN : start);
    to.push(isGap ? NaN : end);
  };
  const slots = track.slots as Uint32Array;
  track.y.forEach((value, index) => {
    if (!isOnPile(value)) return;
    const slot = slots[index];
    if (last >= 0 && last < slot - 2) add(last + 1, NaN, NaN);
    if (last < slot - 1) add(slot - 1, pile[slot - 1], pile[slot - 1]);
    add(slot, value === 0 ? pile[slot] : (track.from?.[index] ?? NaN), pile[slot]);
    const hasNext = slots[index + 1] === slot + 1 && isOnPile(track.y[index + 1]);
    if (!hasNext && slot + 1 < positions.length) add(slot + 1, pile[slot + 1], pile[slot + 1]);
  });
  return { x: Float64Array.from(x), from: Float64Array.from(from), to: Float64Array.from(to) };
}

export function stack(tracks: readonly Track[], request: StackRequest): Track[] {
  const { positions, isPercent, broken } = request;
  const [wholes, above, below] = [0, 0, 0].map(() => new Float64Array(positions.length));
  const pileFor = (value: number): Float64Array => (value < 0 ? below : above);
  for (const { y, slots } of isPercent ? tracks : [])
    slots?.forEach((slot, index) => (wholes[slot] += Math.abs(y[index]) || 0));

  return tracks.map((track) => {
    const { y } = track;
    const slots = track.slots as Uint32Array;
    const from = new Float64Array(y.length).fill(NaN);
    const to = from.slice();
    let count = 0;
    for (let index = 0; index < y.length; index++) {
      const slot = slots[index];
      if (Number.isNaN(y[index]) || (broken?.size && broken.has(slot))) continue;
      const pile = pileFor(y[index]);
      from[index] = pile[slot];
      to[index] = pile[slot] += y[index] / (wholes[slot] || 1);
      count++;
    }
    const stacked = { ...track, from, to };
    const { least, most } = rangeOf(y);
    if (!broken || (count === positions.length && (least >= 0 || most < 0))) return stacked;
    // A zero lies with the other values of a series that has only negative ones.
    const isDownward = most <= 0 && least < 0;
    const outlines = [
      outlineOf(stacked, request, above, (value) => value >= 0 && !isDownward),
      outlineOf(stacked, request, below, (value) => (isDownward ? value <= 0 : value < 0)),
    ];
    return { ...stacked, outlines: outlines.filter(({ x }) => x.length > 0) };
  });
}
