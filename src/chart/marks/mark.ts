import type { Extent, Scale } from '../axes/axis.js';
import type { Box, Dots, Pixel, Shape } from '../scene/scene.js';
import type { Cover, Space } from '../scene/space.js';
import type { TextMetrics } from '../scene/text.js';
import { visibleRange } from './geometry/reduce.js';
import type { Point, Track } from './track.js';

/** What a mark is. Each has a file with a function from tracks to a `Layer`, and knows nothing of panels or other marks. */

/** What is known of a drawing before its axes are placed. */
export interface Setting {
  readonly metrics: TextMetrics;
  /** The x axis runs down the side. */
  readonly isHorizontal: boolean;
  /** The radius of the marker with the greatest `size`. */
  readonly largestRadius: number;
}

/** A panel, as a mark sees it. */
export interface Plane extends Setting {
  readonly area: Box;
  readonly x: Scale;
  readonly y: Scale;
  /** Whether the x axis has a label for the category at this position. */
  readonly isLabelled: (position: number) => boolean;
  /** Each series is named beside its marks. */
  readonly isNamed: boolean;
}

/** Where one mark lies. */
export interface Spot extends Box {
  /** The pixel of its value, such as the end of a bar. */
  readonly tip: Pixel;
  readonly isRound: boolean;
  readonly isMissing?: boolean;
  /** The path around it, if that is neither a circle nor its box. */
  readonly outline?: string;
  /** It is one of many that fill the panel, so a note must ring it to be understood. */
  readonly isFilled?: boolean;
}

export interface Hit extends Point {
  /** In pixels. Of the hits in a panel, the least wins. */
  readonly distance: number;
}

export interface Drawn {
  readonly shapes?: readonly Shape[];
  /** Markers. The scene makes them shapes, or paints them on a canvas if it has many. */
  readonly dots?: readonly Dots[];
  /** Enters the room that it takes, which text then keeps clear of. */
  readonly cover: (cover: Cover) => void;
  /** Places its labels, and enters them in the space. */
  readonly labels?: (space: Space) => Shape[];
  /** The scales by which notes are placed, where those are not the panel's. */
  readonly notePlane?: Plane;
  /** A layer that has these two can be pointed at, and walked by keyboard. */
  readonly locate?: (point: Point) => Spot;
  readonly nearest?: (pointer: Pixel) => Hit | undefined;
}

/** Layers are drawn in this order, whatever order the author gave them in. */
export const DEPTH = { area: 0, band: 1, bar: 2, line: 3, point: 4, stroke: 5 };

/** One kind of mark, for some tracks. */
export interface Layer {
  readonly tracks: readonly Track[];
  readonly depth: number;
  /** The values that the axis must hold while it shows this range of x. */
  readonly reach: (range: Extent) => (Float64Array | undefined)[];
  /** The value axis must hold zero too. */
  readonly standsOnZero?: boolean;
  /** Its points are joined: they have a crosshair, and a series can be named where it ends. */
  readonly isJoined?: boolean;
  /** Pixels to keep free inside the ends of each axis. */
  readonly inset?: (setting: Setting) => { readonly x?: Extent; readonly y?: Extent };
  /** Pixels by which a mark on an end of an axis may stick out of the panel. */
  readonly overhang?: number;
  /** When x runs down the side, the lines of text that one of so many categories should be as tall as. */
  readonly rowHeight?: (categoryCount: number) => number;
  readonly draw: (plane: Plane) => Drawn;
}

/** The usual `reach`: these arrays of each track, within the range and for `extra` points beyond it. */
export function reachOf(
  tracks: readonly Track[],
  arraysOf: (track: Track) => (Float64Array | undefined)[],
  extra = 0,
): Layer['reach'] {
  return (range) =>
    tracks.flatMap((track) => {
      const [start, end] =
        track.slots && !track.isUnordered ? visibleRange(track.x, range, extra) : [0, track.x.length];
      return arraysOf(track).map((values) => (end - start === track.x.length ? values : values?.subarray(start, end)));
    });
}

/** The pixel at a place along the x axis and a place along the value axis, whichever way those run. */
export function pixelAt({ isHorizontal }: Setting, along: number, out: number): Pixel {
  return isHorizontal ? { x: out, y: along } : { x: along, y: out };
}

/** The reverse. */
export function alongAndOut({ isHorizontal }: Setting, { x, y }: Pixel): [number, number] {
  return isHorizontal ? [y, x] : [x, y];
}

export function nearestOf(hits: Iterable<Hit | undefined>): Hit | undefined {
  let best: Hit | undefined;
  for (const hit of hits) if (hit && !(best && best.distance < hit.distance) && hit.distance < Infinity) best = hit;
  return best;
}
