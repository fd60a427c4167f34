import { symbol, symbolCross, symbolDiamond, symbolSquare, symbolStar, symbolTriangle } from 'd3-shape';
import { round, type Painted } from '../scene/scene.js';
import { COLOR_COUNT, type Paint } from './paint.js';

/** What tells series apart besides colour. Each list is a different length from the palette's, so pairs seldom repeat. */

const DASHES = ['', '7 4', '1 4', '10 4 1 4', '3 4', '14 5', '7 4 1 4 1 4', '1 8', '14 4 5 4'];

export const PATTERN_SIZE = 8;

/** Strokes on a square tile. The first series is plain. */
export const PATTERNS = [
  '',
  'M-2,2L2,-2M0,8L8,0M6,10L10,6',
  'M2,2h.01M6,6h.01',
  'M-2,6L2,10M0,0L8,8M6,-2L10,2',
  'M0,4H8',
  'M0,0L8,8M0,8L8,0',
  'M4,0V8',
  'M0,4H8M4,0V8',
  'M0,6L4,2L8,6',
];

type Ink = Omit<Painted, 'role'>;

/** No series has this dash. */
const PARTIAL_DASH = '0.1 4';

export function colorOf({ color, tone, isPartial }: Paint): Ink {
  return { color, variants: isPartial ? [...(tone ? [tone] : []), 'partial'] : tone && [tone] };
}

/** How a line looks. One that is named where it lies needs no dashes, even if its hue is also another's. */
export function strokeOf(paint: Paint, isNamed: boolean): Ink {
  const { cue, style } = paint;
  const dash = !cue || (isNamed && cue !== 'pattern') ? 0 : cue === 'repeat' ? Math.floor(style / COLOR_COUNT) : style;
  return { ...colorOf(paint), dash: paint.isPartial ? PARTIAL_DASH : DASHES[dash % DASHES.length] || undefined };
}

/** How a bar or an area looks. The second time round the palette is pale, and later times are hatched too. */
export function fillOf(paint: Paint): Ink {
  const { cue, style } = paint;
  const turn = cue === 'repeat' ? Math.floor(style / COLOR_COUNT) : 0;
  const pattern = (cue && cue !== 'repeat' ? style : turn >> 1) % PATTERNS.length;
  return {
    ...colorOf(paint),
    ...(turn % 2 === 1 && !paint.isPartial && { variants: ['pale'] }),
    pattern: pattern || undefined,
  };
}

/** Each symbol after the circle, and how far it is turned, in eighths of a circle. */
const SYMBOLS = [
  [symbolSquare, 0],
  [symbolTriangle, 0],
  [symbolDiamond, 0],
  [symbolCross, 0],
  [symbolTriangle, 4],
  [symbolCross, 1],
  [symbolStar, 0],
  [symbolTriangle, 2],
] as const;

/** The corners of each, with the area of a circle of radius 1. */
const CORNERS = SYMBOLS.map(([type, turn]) => {
  const corners: number[][] = [];
  const [cos, sin] = [Math.cos((turn * Math.PI) / 4), Math.sin((turn * Math.PI) / 4)];
  const add = (x: number, y: number): unknown => corners.push([x * cos - y * sin, x * sin + y * cos]);
  const rect = (x: number, y: number, width: number, height: number): unknown[] => [
    add(x, y),
    add(x + width, y),
    add(x + width, y + height),
    add(x, y + height),
  ];
  const recorder = { moveTo: add, lineTo: add, rect, closePath: () => undefined };
  symbol(type, Math.PI).context(recorder as unknown as CanvasRenderingContext2D)();
  return corners;
});

/** No symbol reaches further from its centre than this many radii. */
export const SYMBOL_REACH = 1.7;

export function symbolOf(style: number): number {
  return style % (SYMBOLS.length + 1);
}

/** A pixel's coverage is that of this many points each way. */
const SAMPLES = 4;

/** Whether a ray to the right of a point crosses the outline an odd number of times. */
function encloses(corners: readonly number[][], x: number, y: number): boolean {
  return corners.reduce((isInside, [x1, y1], index) => {
    const [x2, y2] = corners[(index + 1) % corners.length];
    return isInside !== (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1));
  }, false);
}

/** How much of the pixel that lies this far from a symbol's centre the symbol covers. */
export function symbolCoverage(style: number, radius: number, dx: number, dy: number): number {
  const corners = CORNERS[symbolOf(style) - 1] as number[][] | undefined;
  const depth = radius - Math.hypot(dx, dy);
  if (!corners && Math.abs(depth) > 0.75) return Number(depth > 0);
  let count = 0;
  for (let sample = 0; sample < SAMPLES * SAMPLES; sample++) {
    const x = (dx + ((sample % SAMPLES) + 0.5) / SAMPLES - 0.5) / radius;
    const y = (dy + (Math.floor(sample / SAMPLES) + 0.5) / SAMPLES - 0.5) / radius;
    if (corners ? encloses(corners, x, y) : x * x + y * y <= 1) count++;
  }
  return count / (SAMPLES * SAMPLES);
}

export function symbolPath(style: number, x: number, y: number, radius: number): string {
  const corners = CORNERS[symbolOf(style) - 1] as number[][] | undefined;
  if (corners) return `M${corners.map(([dx, dy]) => `${round(x + dx * radius)},${round(y + dy * radius)}`).join('L')}Z`;
  const r = round(radius);
  return `M${round(x - r)},${round(y)}a${r},${r} 0 1,0 ${2 * r},0a${r},${r} 0 1,0 ${-2 * r},0Z`;
}
