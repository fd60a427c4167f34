import { bisectLeft, bisectRight } from 'd3-array';
import type { Extent, Scale } from '../../axes/axis.js';

/** The indexes of sorted `x` that are in view, and one more on each side so that lines run on to the edge. */
export function visibleRange(x: Float64Array, [low, high]: Extent, extra = 1): Extent {
  return [Math.max(0, bisectLeft(x, low) - extra), Math.min(x.length, bisectRight(x, high) + extra)];
}

/**
 * The points of a line that are worth drawing, as indexes, in unbroken runs. Each pixel column keeps its first,
 * lowest, highest and last point (M4; Jugel and others, 2014), so the line looks the same and a one-row spike shows.
 * A value at or below `floor`, or NaN, breaks the line, unless the gap lies wholly inside one column.
 */
export function reduceLine(x: Float64Array, y: Float64Array, scale: Scale, floor = -Infinity): number[][] {
  const [start, end] = visibleRange(x, scale.domain);
  const runs: number[][] = [];
  let previous = -2;
  for (let index = start; index < end;) {
    const pixel = scale(x[index]);
    const edge = scale.invert(Math.floor(pixel) + 1);
    const stop = Number.isNaN(pixel) ? index + 1 : Math.max(index + 1, bisectLeft(x, edge, index, end));
    let [first, lowest, highest, last] = [-1, -1, -1, -1];
    let [least, most] = [Infinity, -Infinity];
    for (; index < stop && !Number.isNaN(pixel); index++) {
      const value = y[index];
      if (!(value > floor)) continue;
      if (first < 0) first = index;
      last = index;
      if (value < least) {
        least = value;
        lowest = index;
      }
      if (value > most) {
        most = value;
        highest = index;
      }
    }
    index = stop;
    if (first < 0) continue;
    if (first !== previous + 1) runs.push([]);
    runs[runs.length - 1].push(...new Set([first, Math.min(lowest, highest), Math.max(lowest, highest), last]));
    previous = last;
  }
  return runs;
}
