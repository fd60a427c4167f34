import { bisectLeft, bisectRight } from 'd3-array';
import type { Extent, Scale } from '../../axes/axis.js';
import { lineOf } from '../../axes/scales.js';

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
  const { place, invert } = lineOf(scale);
  const runs: number[][] = [];
  let previous = -2;
  for (let index = start; index < end;) {
    const pixel = place(x[index]);
    const edge = invert(Math.floor(pixel) + 1);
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
    const run = runs[runs.length - 1];
    run.push(first);
    for (const next of first < last ? [Math.min(lowest, highest), Math.max(lowest, highest), last] : [])
      if (next !== run[run.length - 1]) run.push(next);
    previous = last;
  }
  return runs;
}
