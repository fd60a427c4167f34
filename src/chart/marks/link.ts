import { colorOf } from '../colors/cues.js';
import { MUTED, type Paint } from '../colors/paint.js';
import { clamp, withVariant, type PathShape, type Pixel } from '../scene/scene.js';
import { arrowHead, pathThrough, shortOf } from './geometry/arrow.js';
import { DEPTH, pixelAt, type Layer, type Plane } from './mark.js';
import { paintAt, type Point, type Track } from './track.js';

export const LINKS = ['range', 'arrow', 'stem'] as const;

export type LinkKind = (typeof LINKS)[number];

/** An arrow's tip stops at the edge of its dot. */
const DOT = 6;
const HEAD = 6;

/** The points of each slot, in the order of their series. */
function bySlot(tracks: readonly Track[]): Point[][] {
  const slots = new Map<number, Point[]>();
  for (const track of tracks)
    track.slots?.forEach((slot, index) => {
      if (!Number.isNaN(track.y[index]) && !slots.get(slot)?.push({ track, index }))
        slots.set(slot, [{ track, index }]);
    });
  return [...slots.values()];
}

interface Link {
  readonly from: Pixel;
  readonly to: Pixel;
  readonly paint: Paint;
}

function linkOf(points: readonly Point[], kind: LinkKind, plane: Plane): Link | [] {
  const values = points.map(({ track, index }) => track.y[index]);
  const last = points[points.length - 1];
  const zero = kind === 'stem' ? [0] : [];
  const ends =
    kind === 'arrow'
      ? [values[0], values[values.length - 1]]
      : [Math.min(...zero, ...values), Math.max(...zero, ...values)];
  const along = plane.x(last.track.x[last.index]);
  const [from, to] = ends.map((value) => pixelAt(plane, along, plane.y(clamp(value, ...plane.y.domain))));
  const paints = points.map(paintAt);
  // What joins dots of several colours belongs to none of them.
  const isOwn = kind === 'arrow' || paints.every(({ color }) => color === paints[0].color);
  return ends[0] === ends[1] || Number.isNaN(along) ? [] : { from, to, paint: isOwn ? paintAt(last) : MUTED };
}

/** A stroke through the dots of each category: from the lowest to the highest, from the first series to the last, or from zero. */
export function linkMark(tracks: readonly Track[], kind: LinkKind, isThick: boolean): Layer {
  return {
    tracks,
    depth: DEPTH.line,
    reach: () => [],
    standsOnZero: kind === 'stem',
    draw: (plane) => {
      const links = bySlot(tracks).flatMap((points) => linkOf(points, kind, plane));
      const shapeOf = ({ from, to, paint }: Link): PathShape => {
        const hasHead = kind === 'arrow' && Math.hypot(to.x - from.x, to.y - from.y) > 2 * DOT + HEAD / 2;
        const end = hasHead ? shortOf(from, to, DOT) : to;
        const d = pathThrough([from, end]) + (hasHead ? arrowHead(from, end, HEAD) : '');
        return withVariant({ kind: 'path', role: 'link', d, ...colorOf(paint) }, isThick && 'strong');
      };
      return { shapes: links.map(shapeOf), cover: (cover) => links.forEach(({ from, to }) => cover.line(from, to)) };
    },
  };
}
