import { fillOf } from '../../colors/cues.js';
import { label, withVariant, type Pixel, type Shape } from '../../scene/scene.js';
import { spread } from '../../scene/spread.js';
import { textBlock, wrap } from '../../scene/text.js';
import type { Plane } from '../mark.js';
import { paintAt, type Point } from '../track.js';
import { pathThrough } from './arrow.js';

/** Where the labels of a pie go. Angles run clockwise from the top. */

export interface Disc extends Pixel {
  readonly radius: number;
  readonly hole: number;
}

export interface Slice extends Point {
  readonly start: number;
  readonly end: number;
  readonly middle: number;
}

interface Words {
  readonly textOf: (point: Point) => string;
  readonly nameOf?: (point: Point) => string;
}

/** From the rim to a label. */
const GAP = 12;

export function pointAt({ x, y }: Pixel, angle: number, distance: number): Pixel {
  return { x: x + Math.sin(angle) * distance, y: y - Math.cos(angle) * distance };
}

/** A slice's figure on the slice itself, if all of it fits there. */
function inside(slice: Slice, text: string, disc: Disc, { metrics }: Plane): Shape | [] {
  const isWhole = slice.end - slice.start > 6.28;
  const center = pointAt(
    disc,
    slice.middle,
    disc.hole ? (disc.hole + disc.radius) / 2 : isWhole ? 0 : disc.radius * 0.66,
  );
  const [across, down] = [metrics.width(text) / 2 + 1, metrics.size / 2];
  const isOnSlice = ([right, below]: number[]): boolean => {
    const [x, y] = [center.x + right * across - disc.x, center.y + below * down - disc.y];
    const turn = (Math.atan2(x, -y) - slice.start + 4 * Math.PI) % (2 * Math.PI);
    return Math.hypot(x, y) < disc.radius && Math.hypot(x, y) >= disc.hole && turn <= slice.end - slice.start;
  };
  if (
    ![
      [-1, -1],
      [1, -1],
      [-1, 1],
      [1, 1],
    ].every(isOnSlice)
  )
    return [];
  const shape = label('value-label', text, center.x, center.y, 'middle');
  return withVariant({ ...shape, ...fillOf(paintAt(slice)), pattern: undefined }, 'inside');
}

/** The labels on one side, from the top down. Each keeps to the rim at its own height, and has a leader. */
function column(slices: readonly Slice[], side: 1 | -1, disc: Disc, words: Required<Words>, plane: Plane): Shape[] {
  const { area, metrics } = plane;
  const { lineHeight } = metrics;
  const room = area.width / 2 - disc.radius - GAP - 1;
  const linesOf = (slice: Slice, most: number, isTight: boolean): string[] => {
    const [name, text] = [words.nameOf(slice), words.textOf(slice)];
    const { lines } = wrap(name, room, most, metrics);
    const joined = `${lines.at(-1)} ${text}`;
    return isTight && metrics.width(joined) <= room ? lines.with(-1, joined) : [...lines, text];
  };
  const heightsOf = (all: readonly string[][]): number[] => all.map(({ length }) => length * lineHeight + 3);
  const fits = (all: readonly string[][]): boolean => heightsOf(all).reduce((a, b) => a + b, 0) <= area.height;
  const texts = [3, 3, 2, 1]
    .map((most, attempt) => slices.map((slice) => linesOf(slice, most, attempt > 0)))
    .find(fits);
  if (!texts) {
    // With too many to name, the smallest is left to the tooltip.
    const least = slices.reduce((a, b) => (b.end - b.start < a.end - a.start ? b : a));
    return column(
      slices.filter((slice) => slice !== least),
      side,
      disc,
      words,
      plane,
    );
  }
  const heights = heightsOf(texts);
  const wanted = slices.map(
    (slice, place) => pointAt(disc, slice.middle, disc.radius + GAP + heights[place] / 2).y - heights[place] / 2,
  );
  const tops = spread(wanted, heights, area.y, area.y + area.height);
  return slices.flatMap((slice, place): Shape[] => {
    const [top, bottom] = [tops[place], tops[place] + heights[place] - 3];
    const rise = Math.max(0, top - disc.y, disc.y - bottom);
    const rim = pointAt(disc, slice.middle, disc.radius + 1);
    const out = Math.max(
      Math.sqrt(Math.max(0, (disc.radius + GAP) ** 2 - rise ** 2)),
      Math.abs(rim.x - disc.x) + GAP - 2,
    );
    const x = disc.x + side * out;
    const lines = textBlock('point-label', texts[place], [x, top], side > 0 ? 'start' : 'end', metrics);
    const end = { x: x - side * 3, y: (top + bottom) / 2 };
    const knee = pointAt(disc, slice.middle, disc.radius + 5);
    return [
      { kind: 'path', role: 'leader', d: pathThrough([rim, knee, end]) },
      ...lines.map((line, index) =>
        index === lines.length - 1 && index > 0 ? { ...line, role: 'value-label' as const } : line,
      ),
    ];
  });
}

export function sliceLabels(slices: readonly Slice[], disc: Disc, { nameOf, textOf }: Words, plane: Plane): Shape[] {
  if (!nameOf) return slices.flatMap((slice) => inside(slice, textOf(slice), disc, plane));
  return ([1, -1] as const).flatMap((side) => {
    const own = slices.filter(({ middle }) => (Math.sin(middle) >= 0 ? 1 : -1) === side);
    return column(
      own.toSorted((a, b) => Math.cos(b.middle) - Math.cos(a.middle)),
      side,
      disc,
      { nameOf, textOf },
      plane,
    );
  });
}
