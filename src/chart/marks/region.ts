import { crossings, type Bounds, type Region } from '../../geo/boundaries.js';
import { fillOf, symbolPath } from '../colors/cues.js';
import { MISSING, type Paint } from '../colors/paint.js';
import {
  around,
  contains,
  joinPaths,
  label,
  withVariant,
  type Dots,
  type PathShape,
  type Pixel,
  type Shape,
} from '../scene/scene.js';
import type { Space } from '../scene/space.js';
import { boxOf } from '../scene/text.js';
import { isInView, landPlane, regionPath } from './geometry/land.js';
import { pointLabels } from './geometry/point-labels.js';
import { DEPTH, type Hit, type Layer, type Plane } from './mark.js';
import { paintAt, type Point, type Track } from './track.js';

export interface RegionStyle {
  readonly regions: readonly Region[];
  readonly view: Bounds;
  readonly regionOf: (point: Point) => Region;
  readonly textOf?: (point: Point) => string;
  readonly isStressed?: (point: Point) => boolean;
}

/** A region that is smaller than this both ways gets a dot, unless such regions are so many that dots would hide the rest. */
const TOO_SMALL = 3.5;
const MOST_DOTS = 120;
const MOST_LABELLED = 1500;
/** How far from a region the pointer may be. */
const REACH = 12;

const pixelOf = ({ anchor }: Region, { x, y }: Plane): Pixel => ({ x: x(anchor[0]), y: y(anchor[1]) });

function holds({ rings, bounds: [left, top, right, bottom] }: Region, x: number, y: number): boolean {
  return (
    x >= left &&
    x <= right &&
    y >= top &&
    y <= bottom &&
    crossings(rings, y).filter((each) => each < x).length % 2 === 1
  );
}

/** Every region of a map, in the colour of its point if it has one. With no tracks it is only the land under other marks. */
export function regionMark(tracks: readonly Track[], style: RegionStyle): Layer {
  const { regions, view, regionOf, textOf } = style;
  const points = new Map(
    tracks.flatMap((track) =>
      Array.from(track.y, (_, index) => [regionOf({ track, index }), { track, index }] as const),
    ),
  );
  return {
    tracks,
    depth: DEPTH.area,
    reach: () => [],
    draw: (panel) => {
      const plane = landPlane(panel, view);
      const shown = regions.filter((region) => isInView(region, plane));
      const paintOf = (region: Region): Paint => (points.has(region) ? paintAt(points.get(region) as Point) : MISSING);
      const small = shown.filter((region) => {
        const [left, top, right, bottom] = region.main;
        return points.has(region) && Math.max(right - left, bottom - top) * plane.x.factor < TOO_SMALL;
      });
      const dotted = new Set(small.length > MOST_DOTS ? small.filter(({ rings }) => rings.length === 0) : small);
      const radius = Math.min(3.5, Math.max(2, plane.area.width / 220));
      const dotPath = (region: Region, more = 0): string =>
        symbolPath(0, pixelOf(region, plane).x, pixelOf(region, plane).y, radius + more);
      const shapeOf = (region: Region, d: string): PathShape => ({
        kind: 'path',
        role: 'region',
        d,
        ...fillOf(paintOf(region)),
      });
      const [filled, empty] = [true, false].map((hasPoint) =>
        shown
          .filter((region) => points.has(region) === hasPoint)
          .map((region) => shapeOf(region, regionPath(region, plane))),
      );
      const named = shown.filter(
        (region) => points.has(region) && contains(plane.area, around(pixelOf(region, plane), 0)),
      );
      const isStressed = (region: Region): boolean => style.isStressed?.(points.get(region) as Point) ?? false;
      const outlineOf = (region: Region): string =>
        (!dotted.has(region) && regionPath(region, plane)) || dotPath(region, 1.5);
      const outlines = named
        .filter(isStressed)
        .map((region): PathShape => ({ kind: 'path', role: 'outline', d: outlineOf(region) }));
      /** A text stands on its region if it fits there. Otherwise only that of a highlighted region is written, beside it. */
      const labels = (space: Space): Shape[] => {
        const textAt = (region: Region): string => textOf?.(points.get(region) as Point) ?? '';
        const within = new Map<Region, Shape>();
        for (const region of named.length > MOST_LABELLED ? [] : named) {
          const { x, y } = pixelOf(region, plane);
          const text = label('value-label', textAt(region), x, y, 'middle');
          const box = boxOf(text, plane.metrics);
          const fits = [-0.4, 0.4].every((share) =>
            holds(region, plane.x.invert(x + box.width * share), plane.y.invert(y)),
          );
          if (!text.text || !fits || !contains(plane.area, box) || space.hitsText(box)) continue;
          space.addText(box);
          const paint = paintOf(region);
          within.set(
            region,
            paint.tone === 'muted' ? text : withVariant({ ...text, ...fillOf(paint), pattern: undefined }, 'inside'),
          );
        }
        const names = {
          textOf: (_: number, index: number) => textAt(named[index]),
          isStressed: (_: number, index: number) => isStressed(named[index]) && !within.has(named[index]),
        };
        return [...within.values(), ...pointLabels([anchors], names, space, plane.metrics)];
      };
      const anchors: Dots = {
        series: '',
        paint: MISSING,
        x: Float32Array.from(named, (region) => pixelOf(region, plane).x),
        y: Float32Array.from(named, (region) => pixelOf(region, plane).y),
        radius: 1,
        opacity: 1,
      };
      const nearest = (pointer: Pixel): Hit | undefined => {
        const distanceOf = (region: Region): number =>
          Math.hypot(pixelOf(region, plane).x - pointer.x, pixelOf(region, plane).y - pointer.y);
        const closest = (among: Iterable<Region>, reach: number): Region | undefined =>
          [...among].filter((region) => distanceOf(region) <= reach).sort((a, b) => distanceOf(a) - distanceOf(b))[0];
        const [x, y] = [plane.x.invert(pointer.x), plane.y.invert(pointer.y)];
        // Over a region with no data, its neighbour's value would pass for its own.
        const region =
          closest(dotted, radius + 1) ?? shown.findLast((each) => holds(each, x, y)) ?? closest(named, REACH);
        const point = region && points.get(region);
        return point && { ...point, distance: 0 };
      };
      return {
        shapes: [
          ...joinPaths(empty),
          ...filled.filter(({ d }) => d),
          ...Array.from(dotted, (region) => shapeOf(region, dotPath(region))),
          ...outlines,
        ],
        cover: () => undefined,
        notePlane: plane,
        labels: textOf && labels,
        locate: (point) => {
          const region = regionOf(point);
          const tip = pixelOf(region, plane);
          return { ...around(tip, radius), tip, isRound: true, outline: outlineOf(region) };
        },
        nearest,
      };
    },
  };
}
