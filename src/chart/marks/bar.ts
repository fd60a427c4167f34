import { bisectLeft } from 'd3-array';
import type { Extent } from '../axes/axis.js';
import { fillOf } from '../colors/cues.js';
import {
  boxBetween,
  boxPath,
  joinPaths,
  label,
  rect,
  round,
  withVariant,
  type Box,
  type PathShape,
  type Pixel,
  type Shape,
} from '../scene/scene.js';
import { placeCallout } from '../scene/callout.js';
import type { Space } from '../scene/space.js';
import { widest } from '../scene/text.js';
import { Bars, nearestBar } from './geometry/bars.js';
import { labelLength, valueLabels } from './geometry/value-labels.js';
import { DEPTH, pixelAt, reachOf, type Layer, type Plane, type Setting } from './mark.js';
import { paintAt, type Point, type Track } from './track.js';

/** More upright bars than this get a warning. So do more in a list, which then no longer have a row each. */
export const MOST_READABLE_BARS = 200;
export const MOST_LISTED_BARS = 1000;

function barShapes(bars: Bars): Shape[] {
  const { track } = bars;
  const isCrowded = (index: number): number => (bars.isCrowded(index) ? 1 : 0);
  // Where bars overlap, the shorter goes in front.
  const indexes = bars
    .indexes()
    .sort((a, b) => isCrowded(a) - isCrowded(b) || isCrowded(a) * (Math.abs(track.y[b]) - Math.abs(track.y[a])));
  return indexes.map((index) => {
    let [start, end] = bars.reach(index);
    const direction = Math.sign(end - start);
    // Segments of a pile stand a pixel apart, and a value too small to see still gets a sliver.
    if (track.from?.[index] && !track.isFloating && Math.abs(end - start) > 2) start += direction;
    if (Math.abs(end - start) < 1) end = start + direction;
    const box = bars.box(index, [start, end], Math.max(bars.thickness(index), 1));
    const shape = { ...rect('bar', box), series: track.series.key, ...fillOf(paintAt({ track, index })) };
    return withVariant(shape, bars.isCrowded(index) ? 'crowded' : !bars.hasGaps && 'dense');
  });
}

/** A box for each pixel column, over all the bars in it, with the index of the one that decides its colour. */
function* pixelColumns(bars: Bars, plane: Plane): Generator<[Box, number]> {
  const { track } = bars;
  const { x, from, to } = track;
  const [start, end] = bars.visible;
  for (let index = start; index < end;) {
    const along = Math.floor(plane.x(x[index]));
    const stop = Math.max(index + 1, bisectLeft(x, plane.x.invert(along + 1), index, end));
    let [least, most, chosen, weight] = [Infinity, -Infinity, index, -1];
    for (; index < stop; index++) {
      if (Number.isNaN(to[index])) continue;
      least = Math.min(least, to[index], from?.[index] ?? 0);
      most = Math.max(most, to[index], from?.[index] ?? 0);
      // The longest shows, but a highlighted one is never lost among grey ones.
      const own = track.basePaintAt?.(index).tone === 'muted' ? 0 : 1 + Math.abs(to[index]);
      if (own > weight) [chosen, weight] = [index, own];
    }
    if (least <= most && !Number.isNaN(along))
      yield [boxBetween(pixelAt(plane, along, bars.out(least)), pixelAt(plane, along + 1, bars.out(most))), chosen];
  }
}

/** A path for each colour. */
function denseShapes(bars: Bars, plane: Plane): PathShape[] {
  const { track } = bars;
  return joinPaths(
    Array.from(pixelColumns(bars, plane), ([box, index]) => ({
      kind: 'path',
      role: 'bar',
      d: boxPath(box),
      series: track.series.key,
      ...fillOf(paintAt({ track, index })),
    })),
  );
}

/** A zigzag across each bar that runs on past an end of the axis. */
function cutShapes(bars: Bars, plane: Plane): PathShape[] {
  const [low, high] = plane.y.domain;
  const { to } = bars.track;
  const slack = (high - low) * 1e-9;
  return bars.indexes().flatMap((index): PathShape | [] => {
    const [start, end] = bars.reach(index);
    if (!(to[index] > high + slack || to[index] < low - slack) || start === end) return [];
    const out = end + Math.sign(start - end) * Math.min(6, Math.abs(start - end) / 2);
    const thickness = bars.thickness(index);
    const count = Math.max(2, Math.round(thickness / 6));
    const corners = Array.from({ length: count + 1 }, (_, place) =>
      pixelAt(plane, bars.center(index) + thickness * (place / count - 0.5), out + (place % 2 ? 2 : -2)),
    );
    return { kind: 'path', role: 'cut', d: `M${corners.map(({ x, y }) => `${round(x)},${round(y)}`).join('L')}` };
  });
}

/** Room beyond the longest bars for their labels. */
function labelInset(
  tracks: readonly Track[],
  textOf: (point: Point) => string,
  { metrics, isHorizontal }: Setting,
): Extent {
  if (
    tracks.some(({ from, isFloating }) => from && !isFloating) ||
    tracks.reduce((total, { y }) => total + y.length, 0) > MOST_LISTED_BARS
  )
    return [0, 0];
  const points = tracks.flatMap((track) => Array.from(track.to, (value, index) => ({ track, index, value })));
  const roomFor = (isNegative: boolean): number => {
    const texts = points.filter(({ value }) => (isNegative ? value < 0 : value >= 0)).map(textOf);
    return texts.some(Boolean) ? labelLength(widest(texts, metrics), isHorizontal, metrics) : 0;
  };
  return [roomFor(true), roomFor(false)];
}

/** Names some bars at their ends, or from further off where that has no room. A pile is named once. */
function barNames(
  all: readonly Bars[],
  nameOf: (point: Point) => string | undefined,
  plane: Plane,
  space: Space,
): Shape[] {
  const named = new Map<string, Pixel>();
  for (const bars of all) {
    for (const index of bars.indexes()) {
      const name = nameOf({ track: bars.track, index });
      if (name && !plane.isLabelled(bars.track.x[index])) named.set(name, bars.spot(index).tip);
    }
  }
  const { metrics } = plane;
  return [...named].slice(0, MOST_READABLE_BARS).flatMap(([name, target]) => {
    const sizes = [{ width: metrics.width(name), height: metrics.lineHeight }];
    const found = placeCallout(space, { target, radius: 0, sizes, reach: metrics.size * 8, isForced: true });
    if (!found) return [];
    return [
      found.leader,
      withVariant(label('point-label', name, found.box.x, found.box.y + found.box.height / 2, 'start'), 'strong'),
    ];
  });
}

export interface BarLabels {
  /** The text at each bar's end. */
  readonly textOf?: (point: Point) => string;
  /** The name of a bar that must be named, even if the axis has no label for it. */
  readonly nameOf?: (point: Point) => string | undefined;
}

/** A bar for each point: from zero, or from the one below it in a stack. */
export function barMark(tracks: readonly Track[], { textOf, nameOf }: BarLabels = {}): Layer {
  const sideBySide = tracks[0]?.room?.count ?? 1;
  return {
    tracks,
    depth: DEPTH.bar,
    reach: reachOf(tracks, ({ to }) => [to]),
    standsOnZero: true,
    inset: textOf && ((setting) => ({ y: labelInset(tracks, textOf, setting) })),
    rowHeight: (count) => (sideBySide > 1 ? sideBySide * (textOf ? 1.4 : 0.95) : count > 15 ? 1.4 : 1.8),
    draw: (plane) => {
      const all = tracks.map((track) => new Bars(track, plane));
      const apart = all.filter(({ isDense }) => !isDense);
      return {
        shapes: [
          ...all.flatMap((bars) => (bars.isDense ? denseShapes(bars, plane) : barShapes(bars))),
          ...apart.flatMap((bars) => cutShapes(bars, plane)),
        ],
        cover: (cover) => {
          for (const bars of all) {
            if (bars.isDense) for (const [box] of pixelColumns(bars, plane)) cover.box(box);
            else for (const index of bars.indexes()) cover.box(bars.box(index));
          }
        },
        labels: (space) => [
          ...(textOf ? valueLabels(all, textOf, plane, space) : []),
          ...(nameOf ? barNames(all, nameOf, plane, space) : []),
        ],
        locate: ({ track, index }) => new Bars(track, plane).spot(index),
        nearest: (pointer) => nearestBar(all, plane, pointer),
      };
    },
  };
}
