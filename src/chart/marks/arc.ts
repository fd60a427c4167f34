import { arc } from 'd3-shape';
import { fillOf } from '../colors/cues.js';
import { MISSING } from '../colors/paint.js';
import { around, clamp, label, withVariant, type PathShape, type Pixel, type Shape } from '../scene/scene.js';
import type { Space } from '../scene/space.js';
import { bold, shorten, textBoxes } from '../scene/text.js';
import { pointAt, sliceLabels, type Disc, type Slice } from './geometry/slices.js';
import { DEPTH, type Layer, type Plane } from './mark.js';
import { paintAt, type Point, type Track } from './track.js';

export interface ArcStyle {
  readonly isHalf: boolean;
  /** The lines in a donut's hole: a figure, and what it is. Undefined for a whole pie. */
  readonly centerOf?: (track: Track) => readonly [string, string];
  readonly textOf: (point: Point) => string;
  /** Undefined where a legend names the slices. */
  readonly nameOf?: (point: Point) => string;
}

const HOLE = 0.58;
/** A ring that holds its own labels is thicker. */
const SMALL_HOLE = 0.46;

/** The room beside a pie that its names get. */
function nameRoom(names: readonly string[], { area, metrics }: Plane): number {
  const widest = Math.max(0, ...names.map((name) => metrics.width(name))) + metrics.size * 1.6;
  return names.length > 0 ? clamp(widest, metrics.size * 4.5, area.width * 0.3) : 0;
}

function discOf(names: readonly string[], { isHalf, centerOf }: ArcStyle, plane: Plane): Disc {
  const { area, metrics } = plane;
  const edge = names.length > 0 ? metrics.lineHeight * (isHalf ? 2.4 : 0.7) : 1;
  const radius = Math.max(
    1,
    Math.min(area.width / 2 - nameRoom(names, plane) - 1, isHalf ? area.height - edge : area.height / 2 - edge),
  );
  const y = isHalf ? area.y + area.height - 1 : area.y + area.height / 2;
  return {
    x: area.x + area.width / 2,
    y,
    radius,
    hole: centerOf ? radius * (names.length > 0 ? HOLE : SMALL_HOLE) : 0,
  };
}

/** Clockwise, from the top or in a half from the left. A slice with no value has no angle. */
function slicesOf(track: Track, isHalf: boolean): Slice[] {
  const total = track.y.reduce((sum, value) => sum + (value || 0), 0) || 1;
  let angle = isHalf ? -Math.PI / 2 : 0;
  return Array.from(track.y, (value, index) => {
    const start = angle;
    angle += ((value || 0) / total) * Math.PI * (isHalf ? 1 : 2);
    return { track, index, start, end: angle, middle: (start + angle) / 2 };
  });
}

/** d3 draws around the origin. Each of its commands ends in a point, which is moved to the centre. */
function pathOf({ start, end }: Pick<Slice, 'start' | 'end'>, { x, y, radius, hole }: Disc): string {
  const local = arc().digits(2)({ innerRadius: hole, outerRadius: radius, startAngle: start, endAngle: end }) ?? '';
  return local.replace(
    /(-?[\d.]+),(-?[\d.]+)(?=[A-Z]|$)/g,
    (_, across: string, down: string) => `${(x + Number(across)).toFixed(2)},${(y + Number(down)).toFixed(2)}`,
  );
}

function centerLabels(
  [figure, name]: readonly [string, string],
  disc: Disc,
  isHalf: boolean,
  { metrics }: Plane,
): Shape[] {
  const room = disc.hole * 1.8;
  if (bold(metrics).width(figure) > room) return [];
  const hasName = disc.hole > metrics.lineHeight * (isHalf ? 2.8 : 1.7);
  const middle = disc.y - (isHalf ? metrics.lineHeight * (hasName ? 1.1 : 0.6) : 0);
  const half = hasName ? metrics.lineHeight / 2 : 0;
  return [
    ...(hasName ? [label('key-label', shorten(name, room * 0.9, metrics), disc.x, middle - half, 'middle')] : []),
    withVariant(label('total', figure, disc.x, middle + half, 'middle'), 'strong'),
  ];
}

/** The slice at the pointer's angle, or the nearest by angle. */
function sliceAt(slices: readonly Slice[], { x, y }: Disc, pointer: Pixel, isHalf: boolean): Slice | undefined {
  const turned = Math.atan2(pointer.x - x, y - pointer.y);
  const angle = isHalf || turned >= 0 ? turned : turned + 2 * Math.PI;
  return slices.find(({ end }) => angle <= end) ?? slices.at(-1);
}

/** A slice for each point of a panel's one track. */
export function arcMark(tracks: readonly Track[], style: ArcStyle): Layer {
  const { isHalf, centerOf, nameOf } = style;
  const all = tracks.slice(0, 1).flatMap((track) => slicesOf(track, isHalf));
  const slices = all.filter(({ start, end }) => end > start);
  const whole = isHalf ? { start: -Math.PI / 2, end: Math.PI / 2 } : { start: 0, end: 2 * Math.PI };
  return {
    tracks,
    depth: DEPTH.bar,
    reach: () => [],
    overhang: 2,
    draw: (plane) => {
      const disc = discOf(nameOf ? slices.map(nameOf) : [], style, plane);
      const labels = (space: Space): Shape[] => {
        const shapes = [
          ...(centerOf && slices.length > 0 ? centerLabels(centerOf(tracks[0]), disc, isHalf, plane) : []),
          ...sliceLabels(slices, disc, style, plane),
        ];
        for (const box of textBoxes(shapes, plane.metrics)) space.addText(box);
        return shapes;
      };
      return {
        shapes: (slices.length > 0 ? slices : [undefined]).map((slice): PathShape => ({
          kind: 'path',
          role: 'slice',
          d: pathOf(slice ?? whole, disc),
          ...fillOf(slice ? paintAt(slice) : MISSING),
        })),
        cover: (cover) => cover.circle(disc, disc.radius),
        labels,
        locate: ({ index }) => {
          const tip = pointAt(disc, all[index].middle, (disc.hole + disc.radius * 3) / 4);
          return {
            ...around(tip, 2),
            tip,
            isRound: true,
            outline: pathOf(all[index], disc),
            isMissing: !slices.includes(all[index]),
          };
        },
        nearest: (pointer) => {
          const slice = sliceAt(slices, disc, pointer, isHalf);
          return slice && { ...slice, distance: 0 };
        },
      };
    },
  };
}
