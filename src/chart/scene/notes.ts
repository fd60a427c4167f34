import type { Extent, Scale } from '../axes/axis.js';
import type { Note } from '../figure/figure.js';
import { nearestIndex } from '../marks/geometry/order.js';
import { heightOn } from '../marks/geometry/paths.js';
import { pixelAt, type Plane, type Spot } from '../marks/mark.js';
import type { Point } from '../marks/track.js';
import type { NotePlace } from './note-place.js';
import { placeNoteTexts, ring, RING_RADIUS, stripLines, type NoteRoom } from './note-text.js';
import { boxBetween, clamp, contains, crisp, grow, rect, segment, type Shape } from './scene.js';
import type { TextMetrics } from './text.js';

/** Draws notes: their rules, ranges and rings. Their text is placed by `note-text.ts`. */

/** Whether a note runs from the top of its panel to the bottom, and so has its text above the panel. */
function isUpright({ x, y, track }: Note, isHorizontal: boolean): boolean {
  return isHorizontal ? !x : !y && !(track && x?.[0] === x?.[1]);
}

/** The lines of text that these notes need above their panel. */
export function noteStripLines(
  notes: readonly Note[],
  isHorizontal: boolean,
  room: { width: number; cellWidth: number; metrics: TextMetrics },
): number {
  return stripLines(
    notes.filter((note) => note.text && isUpright(note, isHorizontal)).map(({ text }) => text),
    room,
  );
}

/** The pixels of an extent, cut to the panel. Undefined if none of it is in view. */
function pixelsOn(scale: Scale, extent: Extent | undefined, [least, most]: Extent): Extent | undefined {
  if (!extent) return [least, most];
  const [start, end] = extent.map((value) => scale(value)).sort((a, b) => a - b);
  return end >= least - 0.5 && start <= most + 0.5 ? [clamp(start, least, most), clamp(end, least, most)] : undefined;
}

/** Where a note on a series is: on its line, or at the nearest of its marks. */
function placeOnTrack({ track, index, x }: Note, plane: Plane, locate: Locator): NotePlace | undefined {
  if (!track || !x || track.x.length === 0) return undefined;
  const { spot, isJoined } = locate({ track, index: index ?? nearestIndex(track, x[0]) });
  const isBetween = isJoined && x[0] >= track.x[0] && x[0] <= track.x[track.x.length - 1] && !track.x.includes(x[0]);
  const out = isBetween ? heightOn(track, plane, plane.x(x[0])) : undefined;
  const tip = out === undefined ? spot.tip : pixelAt(plane, plane.x(x[0]), out);
  const box = { ...tip, width: 0, height: 0 };
  if (!contains(grow(plane.area, 1), box)) return undefined;
  // An empty cell has no mark to ring.
  if (spot.isMissing && out === undefined) return { kind: 'place', box, radius: 0 };
  return {
    kind: 'mark',
    box,
    radius: spot.isRound ? Math.max(RING_RADIUS, isJoined ? 0 : spot.width / 2 + 1.5) : spot.isFilled ? RING_RADIUS : 0,
  };
}

function placeOf(note: Note, plane: Plane, locate: Locator): NotePlace | undefined {
  if (note.track && !note.y && note.x?.[0] === note.x?.[1]) return placeOnTrack(note, plane, locate);
  const { area, isHorizontal } = plane;
  const [across, down]: Extent[] = [
    [area.x, area.x + area.width],
    [area.y, area.y + area.height],
  ];
  const [along, out] = [
    pixelsOn(plane.x, note.x, isHorizontal ? down : across),
    pixelsOn(plane.y, note.y, isHorizontal ? across : down),
  ];
  if (!along || !out) return undefined;
  const box = boxBetween(pixelAt(plane, along[0], out[0]), pixelAt(plane, along[1], out[1]));
  const thinCount = [note.x, note.y].filter((extent) => extent && extent[0] === extent[1]).length;
  return {
    kind: thinCount === 2 ? 'place' : thinCount === 1 ? 'rule' : 'range',
    box,
    radius: 0,
    isUpright: isUpright(note, isHorizontal),
  };
}

export type Locator = (point: Point) => { readonly spot: Spot; readonly isJoined: boolean };

export interface DrawnNotes {
  /** Under the marks, and over them. */
  readonly under: readonly Shape[];
  readonly over: readonly Shape[];
  /** Places the texts, once the marks' own labels have their places. */
  readonly texts: (room: NoteRoom) => Shape[];
}

/** `planeOf` gives the plane of the value axis that a note is on. */
export function drawNotes(
  notes: readonly Note[],
  planeOf: (note: Note) => Plane,
  locate: Locator,
  { space }: Pick<NoteRoom, 'space'>,
): DrawnNotes {
  const [under, over]: Shape[][] = [[], []];
  const placed = notes.flatMap((note) => {
    const place = placeOf(note, planeOf(note), locate);
    return place ? { note, place } : [];
  });
  for (const { kind, box, radius } of placed.map(({ place }) => place)) {
    const end = { x: box.x + box.width, y: box.y + box.height };
    if (kind === 'range')
      under.push(rect('annotation-range', grow(box, box.width < 1 ? 0.5 : 0, box.height < 1 ? 0.5 : 0)));
    else if (kind === 'rule') {
      over.push(
        box.width === 0
          ? segment('rule', crisp(box.x), box.y, crisp(box.x), end.y)
          : segment('rule', box.x, crisp(box.y), end.x, crisp(box.y)),
      );
      space.addMarks((cover) => cover.line(box, end));
    } else if (radius > 0) {
      over.push(ring(box, radius));
      space.addMarks((cover) => cover.circle(box, radius));
    }
  }
  return { under, over, texts: (room) => placeNoteTexts(placed, room) };
}
