import { symbolPath } from '../colors/cues.js';
import type { Note } from '../figure/figure.js';
import { placeCallout } from './callout.js';
import { around, clamp, contains, crisp, grow, label, segment, type Box, type Footnote, type Shape } from './scene.js';
import type { Space } from './space.js';
import { isPhone, textBlock, widest, wrapEvenly, type TextMetrics } from './text.js';

/** Places a note's text clear of marks and labels. Where it has no room, and on a phone, it becomes a numbered footnote. */

/** What a note is about, in pixels. A `mark` is a point of the data, and a `place` is any other. */
export interface NotePlace {
  readonly kind: 'mark' | 'place' | 'rule' | 'range';
  readonly box: Box;
  readonly radius: number;
  /** It runs up to the top of the panel. */
  readonly isUpright?: boolean;
}

export interface NoteRoom {
  /** In the panel, and in the strip above it. */
  readonly space: Space;
  readonly strip: Space;
  readonly metrics: TextMetrics;
  readonly locale: string;
  /** Whether a note must be a footnote, whatever room there is. */
  readonly isFootnote: (note: Note) => boolean;
  /** The notes that earlier panels have told, with the footnote of each that has one. */
  readonly told: Map<number, Footnote | undefined>;
}

interface Block {
  readonly lines: readonly string[];
  readonly width: number;
  readonly height: number;
}

/** In ems, the widths at which a note may wrap, and the most lines that it may then have. */
const MEASURES = [
  [15, 3],
  [26, 2],
  [10, 4],
  [20, 5],
  [7, 3],
] as const;
const MOST_STRIP_LINES = 3;

function blocksOf(text: string, room: number, metrics: TextMetrics): Block[] {
  const blocks = new Map<string, Block>();
  for (const [ems, mostLines] of MEASURES) {
    const { lines, isWhole } = wrapEvenly(text, Math.min(room, ems * metrics.size), mostLines, metrics);
    if (isWhole && text.length < 240)
      blocks.set(lines.join('\n'), { lines, width: widest(lines, metrics), height: lines.length * metrics.lineHeight });
  }
  return [...blocks.values()];
}

/** The height of the strip for these texts: one line for a row of numbers, and more where texts may meet. */
export function stripLines(
  texts: readonly string[],
  { width, cellWidth, metrics }: { width: number; cellWidth: number; metrics: TextMetrics },
): number {
  if (texts.length === 0) return 0;
  if (isPhone(width, metrics)) return 1;
  const lowest = texts.flatMap(
    (text) =>
      blocksOf(text, cellWidth * 0.75, metrics)
        .sort((a, b) => a.height - b.height)
        .at(0) ?? [],
  );
  const lines = Math.max(1, ...lowest.map((block) => block.lines.length));
  const isCrowded = lowest.length > 1 && lowest.reduce((total, block) => total + block.width, 0) > cellWidth * 0.4;
  return Math.min(MOST_STRIP_LINES, lines + (isCrowded ? 1 : 0));
}

type Size = Pick<Box, 'width' | 'height'>;

/** Above a rule or a range: centred on it, or else starting or ending there, as low as there is room. */
function inStrip(
  { box }: NotePlace,
  { width, height }: Size,
  { strip, metrics }: NoteRoom,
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

/** The places inside a range, or along both sides of a rule, the best first. */
function* placesAlong({ kind, box }: NotePlace, { width, height }: Size): Generator<Box> {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const isInside = kind === 'range' && box.width >= width + 8 && box.height >= height + 2;
  if (isInside) {
    for (let y = box.y + 1; y + height <= bottom; y += 6)
      for (let x = box.x + 4; x + width <= right - 4; x += Math.max(10, box.width / 30)) yield { x, y, width, height };
  } else if (box.width >= box.height) {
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
function findPlace(
  place: NotePlace,
  sizes: readonly Size[],
  room: NoteRoom,
  isForced: boolean,
): { box: Box; choice: number; leader?: Shape } | undefined {
  const { space, metrics } = room;
  const { kind, box, radius } = place;
  for (const [choice, size] of place.isUpright ? sizes.entries() : []) {
    const found = inStrip(place, size, room);
    if (found) return { ...found, choice };
  }
  for (const [choice, { width, height }] of sizes.entries()) {
    const centered = { x: box.x - width / 2, y: box.y - height / 2, width, height };
    for (const own of kind === 'mark' ? [] : kind === 'place' ? [centered] : placesAlong(place, { width, height })) {
      if (!contains(space.area, own) || space.hitsText(grow(own, 3, 0)) || space.marksIn(grow(own, 2, 0), 1) > 0)
        continue;
      space.addText(own);
      return { box: own, choice };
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

function numberShapes({ number }: Footnote, place: NotePlace, room: NoteRoom): Shape[] {
  const { metrics, locale } = room;
  const text = number.toLocaleString(locale);
  const side = Math.max(metrics.lineHeight, metrics.width(text) + 4);
  const found = findPlace(place, [{ width: side, height: metrics.lineHeight }], room, true);
  if (!found) return [];
  const { box, leader } = found;
  const center = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  room.space.addText(around(center, side / 2));
  return [
    ...(leader ? [leader] : []),
    { kind: 'path', role: 'annotation-marker', d: symbolPath(0, center.x, center.y, side / 2 - 0.5) },
    { ...label('annotation', text, center.x, center.y, 'middle'), variants: ['inside'] },
  ];
}

/** A note is told once, in the first panel that has it. In later ones a point gets its number or a ring, and a rule or a range speaks for itself. */
export function placeNoteText(note: Note, place: NotePlace, room: NoteRoom): Shape[] {
  const { told, metrics, space } = room;
  if (told.has(note.id)) {
    const footnote = told.get(note.id);
    if (place.kind === 'rule' || place.kind === 'range') return [];
    if (footnote) return numberShapes(footnote, place, room);
    return place.radius > 0
      ? []
      : [
          {
            kind: 'path',
            role: 'annotation-marker',
            variants: ['hollow'],
            d: symbolPath(0, place.box.x, place.box.y, 4),
          },
        ];
  }
  const blocks = room.isFootnote(note) ? [] : blocksOf(note.text, space.area.width - 6, metrics);
  const found = blocks.length > 0 ? findPlace(place, blocks, room, false) : undefined;
  if (found) {
    told.set(note.id, undefined);
    const { box, choice, leader } = found;
    const middle = place.box.x + place.box.width / 2;
    // Text is aligned towards what it is about.
    const anchor =
      box.x + box.width <= middle + 4
        ? 'end'
        : box.x >= middle - 4 || (place.kind === 'range' && !place.isUpright)
          ? 'start'
          : 'middle';
    const x = box.x + box.width * { start: 0, middle: 0.5, end: 1 }[anchor];
    return [...(leader ? [leader] : []), ...textBlock('annotation', blocks[choice].lines, [x, box.y], anchor, metrics)];
  }
  const footnote = { id: note.id, number: [...told.values()].filter(Boolean).length + 1, text: note.text };
  told.set(note.id, footnote);
  return numberShapes(footnote, place, room);
}
