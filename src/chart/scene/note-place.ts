import { placeCallout } from './callout.js';
import { clamp, contains, crisp, grow, segment, type Box, type Shape } from './scene.js';
import type { Space } from './space.js';
import type { TextMetrics } from './text.js';

/** Finds room for a note's text or number, clear of marks and labels. */

/** What a note is about, in pixels. A `mark` is a point of the data, and a `place` is any other. */
export interface NotePlace {
  readonly kind: 'mark' | 'place' | 'rule' | 'range';
  readonly box: Box;
  readonly radius: number;
  /** It runs up to the top of the panel. */
  readonly isUpright?: boolean;
}

export interface Room {
  /** In the panel, and in the strip above it. */
  readonly space: Space;
  readonly strip: Space;
  readonly metrics: TextMetrics;
}

type Size = Pick<Box, 'width' | 'height'>;

/** Above a rule or a range: centred on it, or else starting or ending there, as low as there is room. */
function inStrip(
  { box }: NotePlace,
  { width, height }: Size,
  { strip, metrics }: Room,
): { box: Box; leader?: Shape } | undefined {
  const { area } = strip;
  const [middle, floor] = [box.x + box.width / 2, area.y + area.height];
  for (let y = floor - height; y >= area.y - 0.01; y -= metrics.lineHeight) {
    for (const wanted of [middle - width / 2, middle - 3, middle - width + 3]) {
      const own = { x: clamp(wanted, area.x, area.x + area.width - width), y, width, height };
      const [top, foot] = [
        { x: middle, y: y + height },
        { x: middle, y: floor + 3 },
      ];
      const isRaised = top.y < floor - 1;
      if (
        width > area.width ||
        strip.hitsText(grow(own, 5, -0.1)) ||
        strip.marksIn(grow(own, 2, -2)) > 0 ||
        (isRaised && strip.crossesText({ ...top, y: top.y + 1 }, foot))
      )
        continue;
      strip.addText(own);
      if (isRaised) strip.addMarks((cover) => cover.line(top, foot));
      return {
        box: own,
        leader: isRaised ? segment('leader', crisp(middle), top.y, crisp(middle), foot.y) : undefined,
      };
    }
  }
  return undefined;
}

function* placesInside({ kind, box }: NotePlace, { width, height }: Size): Generator<Box> {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  if (kind === 'place') yield { x: box.x - width / 2, y: box.y - height / 2, width, height };
  for (let y = box.y + 1; kind === 'range' && y + height <= bottom; y += 6)
    for (let x = box.x + 4; x + width <= right - 4; x += Math.max(10, box.width / 30)) yield { x, y, width, height };
}

/** Along both sides of a rule or a range, the best first. */
function* placesBeside({ kind, box }: NotePlace, { width, height }: Size): Generator<Box> {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  if (kind === 'place' || kind === 'mark') return;
  if (box.width >= box.height) {
    const least = Math.min(box.x + 3, right - width - 3);
    for (let x = right - width - 3; x >= least; x -= 10)
      for (const y of [box.y - height - 3, bottom + 4]) yield { x, y, width, height };
  } else {
    const most = Math.max(box.y + 1, bottom - height);
    for (let y = box.y + 1; y <= most; y += 6)
      for (const x of [right + 6, box.x - width - 6]) yield { x, y, width, height };
  }
}

/** A clear place for one of these sizes. With `isForced`, as for a number, it may lie on marks. */
export function findPlace(
  place: NotePlace,
  sizes: readonly Size[],
  room: Room,
  isForced: boolean,
): { box: Box; choice: number; leader?: Shape } | undefined {
  const { space, metrics } = room;
  const { kind, box, radius } = place;
  for (const [choice, size] of place.isUpright ? sizes.entries() : []) {
    const found = inStrip(place, size, room);
    if (found) return { ...found, choice };
  }
  for (const placesOf of [placesInside, placesBeside]) {
    for (const [choice, size] of sizes.entries()) {
      for (const own of placesOf(place, size)) {
        if (!contains(space.area, own) || space.hitsText(grow(own, 3, 0)) || space.marksIn(grow(own, 2, 0), 1) > 0)
          continue;
        space.addText(own);
        return { box: own, choice };
      }
    }
  }
  const target = {
    x: box.x + box.width * (kind === 'range' ? 0.5 : 0.85),
    y: box.y + box.height * (kind === 'range' ? 0.5 : 0.15),
  };
  const request = { target, radius, sizes, reach: metrics.size * (isForced ? 5 : 10) };
  return (
    placeCallout(space, request) ??
    (isForced ? placeCallout(space, { ...request, isForced, reach: metrics.size * 12 }) : undefined)
  );
}
