import type { BoxSummary } from '../../stats/quantile.js';
import { colorOf, fillOf } from '../colors/cues.js';
import { joinPaths, rect, type Dots, type PathShape, type Role, type Shape } from '../scene/scene.js';
import { Bars, nearestBar } from './geometry/bars.js';
import { coverDots, pixelsOf } from './geometry/dots.js';
import { crossbar, whisker } from './geometry/strokes.js';
import { DEPTH, type Layer, type Plane } from './mark.js';
import { paintAt, type Track } from './track.js';

/** One box's figures and the values behind it. */
export interface BoxData extends BoxSummary {
  readonly values: Float64Array;
}

/** Steps of this share of a turn never bunch up, so the spread looks even and is the same at each drawing. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The outliers of a track's boxes, on their middle lines; or with `showsAll`, every value, spread across its box. */
function dotsOf(bars: Bars, boxes: readonly BoxData[], plane: Plane, showsAll: boolean): Dots {
  const { track } = bars;
  const shown = bars.indexes().map((index) => {
    const { values, outliers } = boxes[index];
    return { index, values: showsAll ? values : Float64Array.from(outliers, (place) => values[place]) };
  });
  const count = shown.reduce((total, { values }) => total + values.length, 0);
  const [along, out, owners] = [new Float32Array(count), new Float32Array(count), new Uint32Array(count)];
  let next = 0;
  for (const { index, values } of shown) {
    const [center, spread] = [bars.center(index), showsAll ? bars.thickness(index) * 0.7 : 0];
    out.set(pixelsOf(values, plane.y), next);
    owners.fill(index, next, next + values.length);
    for (let turn = 0; turn < values.length; turn++)
      along[next++] = center + (((0.5 + turn * GOLDEN) % 1) - 0.5) * spread;
  }
  return {
    series: track.series.key,
    paint: track.series.paint,
    paintAt: track.paintAt && ((place) => paintAt({ track, index: owners[place] })),
    x: plane.isHorizontal ? out : along,
    y: plane.isHorizontal ? along : out,
    radius: count > 500 ? 1.5 : 2.5,
    opacity: count > 500 ? 0.35 : 0.6,
  };
}

/** A path for each colour, from a stroke for each box. */
function strokes(bars: Bars, role: Role, strokeOf: (index: number) => string): PathShape[] {
  const { track } = bars;
  return joinPaths(
    bars.indexes().map((index) => ({
      kind: 'path',
      role,
      d: strokeOf(index),
      series: track.series.key,
      ...colorOf(paintAt({ track, index })),
    })),
  );
}

function boxShapes(bars: Bars, boxes: readonly BoxData[], plane: Plane): Shape[] {
  const { track } = bars;
  const bodies = bars.indexes().map((index) => ({
    ...rect('box', bars.box(index)),
    series: track.series.key,
    ...fillOf(paintAt({ track, index })),
  }));
  const whiskers = strokes(bars, 'whisker', (index) => {
    const { low, q1, q3, high } = boxes[index];
    const [center, cap] = [bars.center(index), Math.min(12, bars.thickness(index) / 2)];
    return whisker(plane, center, q1, low, cap) + whisker(plane, center, q3, high, cap);
  });
  const medians = strokes(bars, 'median', (index) =>
    crossbar(plane, bars.center(index), boxes[index].median, bars.thickness(index)),
  );
  return [...bodies, ...whiskers, ...medians];
}

/** A box from `from` to `to` for each point, with its median, its whiskers and its outliers. */
export function boxMark(
  tracks: readonly Track[],
  boxesOf: (track: Track) => readonly BoxData[],
  showsAll: boolean,
): Layer {
  const sideBySide = tracks[0]?.room?.count ?? 1;
  return {
    tracks,
    depth: DEPTH.bar,
    reach: () => tracks.flatMap((track) => boxesOf(track).map(({ values }) => values)),
    overhang: 4,
    rowHeight: (count) => (sideBySide > 1 ? sideBySide * 0.95 : count > 15 ? 1.4 : 2.8),
    draw: (plane) => {
      const all = tracks.map((track) => new Bars(track, plane));
      const dots = all.map((bars) => dotsOf(bars, boxesOf(bars.track), plane, showsAll));
      return {
        shapes: all.flatMap((bars) => boxShapes(bars, boxesOf(bars.track), plane)),
        dots,
        cover: (cover) => {
          coverDots(cover, dots);
          for (const bars of all) {
            for (const index of bars.indexes()) {
              const { low, high } = boxesOf(bars.track)[index];
              cover.box(bars.box(index));
              cover.box(bars.box(index, [bars.out(low), bars.out(high)], 2));
            }
          }
        },
        locate: ({ track, index }) => new Bars(track, plane).spot(index),
        nearest: (pointer) => nearestBar(all, plane, pointer),
      };
    },
  };
}
