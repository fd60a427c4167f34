import { bisectLeft, bisectRight } from 'd3-array';
import type { Extent, Scale } from '../../axes/axis.js';
import { lineOf } from '../../axes/scales.js';

/** The indexes of sorted `x` that are in view, and one more on each side so that lines run on to the edge. */
export function visibleRange(x: Float64Array, [low, high]: Extent, extra = 1): Extent {
  return [Math.max(0, bisectLeft(x, low) - extra), Math.min(x.length, bisectRight(x, high) + extra)];
}

/** The indexes of the first, lowest, highest and last of the values above `floor`, in order and each once. */
function cornersOf(y: Float64Array, start: number, stop: number, floor: number): number[] {
  let first = start;
  while (first < stop && !(y[first] > floor)) first++;
  if (first === stop) return [];
  let last = stop - 1;
  while (!(y[last] > floor)) last--;
  let lowest = first;
  let highest = first;
  let least = y[first];
  let most = least;
  for (let index = first + 1; index <= last; index++) {
    const value = y[index];
    if (value > most) {
      most = value;
      highest = index;
    } else if (value < least && value > floor) {
      least = value;
      lowest = index;
    }
  }
  const corners = [first, Math.min(lowest, highest), Math.max(lowest, highest), last];
  return corners.filter((corner, place) => place === 0 || corner !== corners[place - 1]);
}

/**
 * The points of a line that are worth drawing, as indexes, in unbroken runs. Each pixel column keeps its first,
 * lowest, highest and last point (M4; Jugel and others, 2014), so the line looks the same and a one-row spike shows.
 * A value at or below `floor`, or NaN, breaks the line, unless the gap lies wholly inside one column.
 */
export function reduceLine(x: Float64Array, y: Float64Array, scale: Scale, floor = -Infinity): number[][] {
  const [start, end] = visibleRange(x, scale.domain);
  const { place, invert } = lineOf(scale);
  const runs: number[][] = [];
  let previous = -2;
  for (let index = start; index < end;) {
    const pixel = place(x[index]);
    const edge = invert(Math.floor(pixel) + 1);
    const stop = Number.isNaN(pixel) ? index + 1 : Math.max(index + 1, bisectLeft(x, edge, index, end));
    const kept = Number.isNaN(pixel) ? [] : cornersOf(y, index, stop, floor);
    index = stop;
    if (kept.length === 0) continue;
    if (kept[0] !== previous + 1) runs.push([]);
    runs[runs.length - 1].push(...kept);
    previous = kept[kept.length - 1];
  }
  return runs;
}
