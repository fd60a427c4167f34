import { extentOf, type Extent } from '../axes/axis.js';
import { SYMBOL_REACH } from '../colors/cues.js';
import { around, type Dots, type Pixel } from '../scene/scene.js';
import { Bars } from './geometry/bars.js';
import { countInView, coverDots, pixelsOf, radiusAt } from './geometry/dots.js';
import { MARKER_RADIUS } from './geometry/paths.js';
import { pointLabels } from './geometry/point-labels.js';
import { DEPTH, pixelAt, reachOf, type Drawn, type Hit, type Layer, type Plane } from './mark.js';
import type { Point, Track } from './track.js';

export interface PointOptions {
  /** The markers sit on a line, which is what the reader points at. They are small and solid. */
  readonly isOnLine?: boolean;
  /** They cannot hide each other, so they are large and opaque. */
  readonly isSolid?: boolean;
  /** No other series is beside them for a symbol to tell apart. */
  readonly isRound?: boolean;
  /** Each stands on a row, so its label keeps to that. */
  readonly isInRows?: boolean;
  /** They are the steps of one story, so each should have its label. */
  readonly isEachWanted?: boolean;
  /** For each record, its marker's area as a share of the largest. */
  readonly sizes?: Float64Array;
  readonly textOf?: (point: Point) => string;
  /** If there is this test, only the points that pass it are named. */
  readonly isStressed?: (point: Point) => boolean;
}

const LARGEST_PLAIN = 4;
const SMALLEST_SIZED = 1.5;

/** The more markers there are, the smaller and fainter they get, so that density shows. */
function crowdedStyle(count: number): { radius: number; opacity: number } {
  const crowding = Math.log10(Math.max(count, 50) / 50);
  return { radius: Math.max(1, LARGEST_PLAIN - crowding * 0.95), opacity: Math.max(0.3, 0.8 - crowding * 0.15) };
}

function positionsOf(track: Track, plane: Plane): Pick<Dots, 'x' | 'y'> {
  const [along, out] = [pixelsOf(track.x, plane.x), pixelsOf(track.to, plane.y)];
  const bars = (track.room?.count ?? 1) > 1 ? new Bars(track, plane) : undefined;
  for (let index = 0; bars && index < along.length; index++)
    along[index] += bars.center(index) - plane.x(track.x[index]);
  return plane.isHorizontal ? { x: out, y: along } : { x: along, y: out };
}

function dotsOf(tracks: readonly Track[], plane: Plane, { isOnLine, isSolid, isRound, sizes }: PointOptions): Dots[] {
  const placed = tracks.map((track) => positionsOf(track, plane));
  const crowded = crowdedStyle(countInView(placed));
  return tracks.map(({ series, paintAt, records, x }, place) => ({
    ...placed[place],
    series: series.key,
    paint: isRound ? { ...series.paint, style: 0 } : series.paint,
    paintAt,
    ...(isOnLine ? { radius: x.length > 200 && !paintAt ? 2 : MARKER_RADIUS, opacity: 1 } : crowded),
    ...(isSolid && { radius: LARGEST_PLAIN + 1, opacity: 1 }),
    ...(sizes && {
      radius: new Float32Array(x.length).map((_, index) =>
        Math.max(SMALLEST_SIZED, Math.sqrt(sizes[records[index]]) * plane.largestRadius || 0),
      ),
      opacity: Math.min(crowded.opacity, 0.6),
    }),
  }));
}

/** The first marker from `start` on whose centre is within `reach` of the pointer. It is kept small, since it runs over every row. */
function nextWithin({ x, y }: Dots, start: number, { x: px, y: py }: Pixel, reach: number): number {
  const most = reach * reach;
  let index = start;
  while (index < x.length && !((x[index] - px) * (x[index] - px) + (y[index] - py) * (y[index] - py) <= most)) index++;
  return index;
}

/** The marker under the pointer, or the topmost of several; else the one whose edge is nearest. */
function nearestDot(
  tracks: readonly Track[],
  all: readonly Dots[],
  pointer: Pixel,
  largestRadius: number,
): Hit | undefined {
  const { x: px, y: py } = pointer;
  let group = -1;
  let best = -1;
  let least = Infinity;
  let reach = Infinity;
  for (const [place, { x, y, radius, paint, paintAt }] of all.entries()) {
    const largest = typeof radius === 'number' ? radius : Math.max(SMALLEST_SIZED, largestRadius);
    for (let index = 0; ; index++) {
      index = nextWithin(all[place], index, pointer, reach + largest);
      if (index >= x.length) break;
      const own = radiusAt(all[place], index);
      const distance = Math.hypot(x[index] - px, y[index] - py);
      let cost = distance - own;
      // Among those that hold the pointer, colour lies over grey, and small over large.
      if (cost <= 0) cost = ((paintAt?.(index) ?? paint).tone === 'muted' ? -1e4 : -2e4) + own * 100 + distance;
      if (!(cost < least)) continue;
      least = cost;
      reach = Math.max(0, cost);
      group = place;
      best = index;
    }
  }
  return group < 0 ? undefined : { track: tracks[group], index: best, distance: reach };
}

/** Markers within this share of an end of an axis may reach past it. */
const NEAR_END = 0.15;

/** The radius of the largest marker near each end of an axis, be that linear or logarithmic. */
function bubbleInset(tracks: readonly Track[], side: 'x' | 'y', sizes: Float64Array, largestRadius: number): Extent {
  const [low, high] = extentOf(tracks.map((track) => track[side]));
  const [start, end] = [
    low + (high - low) * NEAR_END,
    low > 0 ? high * (low / high) ** NEAR_END : high - (high - low) * NEAR_END,
  ];
  let [first, last] = [0, 0];
  for (const track of tracks) {
    track[side].forEach((value, index) => {
      const size = sizes[track.records[index]];
      if (value <= start && size > first) first = size;
      if (value >= end && size > last) last = size;
    });
  }
  return [Math.sqrt(first) * largestRadius + 2, Math.sqrt(last) * largestRadius + 2];
}

/** A marker for each point. */
export function pointMark(tracks: readonly Track[], options: PointOptions = {}): Layer {
  const { isOnLine, sizes, textOf, isStressed } = options;
  return {
    tracks,
    depth: DEPTH.point,
    reach: reachOf(tracks, ({ to }) => [to]),
    inset:
      sizes &&
      (({ largestRadius }) => ({
        x: bubbleInset(tracks, 'x', sizes, largestRadius),
        y: bubbleInset(tracks, 'y', sizes, largestRadius),
      })),
    overhang: sizes ? 2 : LARGEST_PLAIN * SYMBOL_REACH + 1,
    draw: (plane) => {
      const dots = dotsOf(tracks, plane, options);
      const names = textOf && {
        isEachWanted: options.isEachWanted,
        isLevel: options.isInRows && plane.isHorizontal,
        textOf: (group: number, index: number) => textOf({ track: tracks[group], index }),
        isStressed: isStressed && ((group: number, index: number) => isStressed({ track: tracks[group], index })),
      };
      const drawn: Drawn = {
        dots,
        cover: (cover) => coverDots(cover, dots),
        labels: names && ((space) => pointLabels(dots, names, space, plane.metrics)),
      };
      if (isOnLine) return drawn;
      return {
        ...drawn,
        locate: ({ track, index }) => {
          const tip = pixelAt(plane, new Bars(track, plane).center(index), plane.y(track.to[index]));
          const radius = Math.max(MARKER_RADIUS, radiusAt(dots[tracks.indexOf(track)], index));
          return { ...around(tip, radius), tip, isRound: true, isMissing: Number.isNaN(tip.x + tip.y) };
        },
        nearest: (pointer) => nearestDot(tracks, dots, pointer, plane.largestRadius),
      };
    },
  };
}
