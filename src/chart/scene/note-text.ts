import { symbolPath } from '../colors/cues.js';
import type { Note } from '../figure/figure.js';
import { findPlace, type NotePlace, type Room } from './note-place.js';
import { around, label, type Box, type Footnote, type Shape } from './scene.js';
import { isPhone, textBlock, widest, wrapEvenly, type TextMetrics } from './text.js';

/** A note's text. Where it has no room, and on a phone, it becomes a numbered footnote. */

export interface NoteRoom extends Room {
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
  const isCrowded =
    cellWidth === width &&
    lowest.length > 1 &&
    lowest.reduce((total, block) => total + block.width, 0) > cellWidth * 0.4;
  return Math.min(cellWidth === width ? MOST_STRIP_LINES : 2, lines + (isCrowded ? 1 : 0));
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

/** A note's own words beside what it is about. Undefined if they have no room. */
function textShapes({ text }: Note, place: NotePlace, room: NoteRoom): Shape[] | undefined {
  const { space, metrics } = room;
  const blocks = blocksOf(text, space.area.width - 6, metrics);
  const found = blocks.length > 0 ? findPlace(place, blocks, room, false) : undefined;
  if (!found) return undefined;
  const { box, choice, leader } = found;
  const middle = place.box.x + place.box.width / 2;
  // Text is aligned towards what it is about.
  const isInRange = place.kind === 'range' && !place.isUpright;
  const anchor = isInRange || box.x >= middle - 4 ? 'start' : box.x + box.width <= middle + 4 ? 'end' : 'middle';
  const x = box.x + box.width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return [...(leader ? [leader] : []), ...textBlock('annotation', blocks[choice].lines, [x, box.y], anchor, metrics)];
}

export const RING_RADIUS = 4;

export function ring({ x, y }: Box, radius = RING_RADIUS): Shape {
  return { kind: 'path', role: 'annotation-marker', variants: ['hollow'], d: symbolPath(0, x, y, radius) };
}

/** Those with the least choice of place go first. */
const KINDS = ['place', 'mark', 'range', 'rule'];

/**
 * A note is told once, in the first panel that has it. In later ones a point gets its number or a ring, and a rule or a
 * range speaks for itself.
 */
export function placeNoteTexts(placed: readonly { note: Note; place: NotePlace }[], room: NoteRoom): Shape[] {
  const { told } = room;
  const untold = placed.filter(({ note }) => note.text && !told.has(note.id));
  const texts = new Map(
    untold
      .toSorted((a, b) => KINDS.indexOf(a.place.kind) - KINDS.indexOf(b.place.kind))
      .map(({ note, place }) => [note, room.isFootnote(note) ? undefined : textShapes(note, place, room)]),
  );
  for (const { note } of untold) {
    const number = [...told.values()].filter(Boolean).length + 1;
    told.set(note.id, texts.get(note) ? undefined : { id: note.id, number, text: note.text });
  }
  return placed.flatMap(({ note, place }) => {
    const [own, footnote] = [texts.get(note), told.get(note.id)];
    const isPoint = place.kind === 'place' || place.kind === 'mark';
    if (own) return own;
    if (footnote && (isPoint || texts.has(note))) return numberShapes(footnote, place, room);
    return isPoint && place.radius === 0 ? ring(place.box) : [];
  });
}
