import { round } from './scene.js';

/** What tells series apart besides colour. Each list is a different length from the palette's, so pairs seldom repeat. */

export const COLOR_COUNT = 8;

const DASHES = ['', '7 4', '1 4', '10 4 1 4', '3 4', '14 5', '7 4 1 4 1 4', '1 8', '14 4 5 4'];

export function dashOf(style: number): string {
  return DASHES[style % DASHES.length];
}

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

export function patternOf(style: number): number {
  return style % PATTERNS.length;
}

function star(points: number, outer: number, inner: number): number[][] {
  return Array.from({ length: points * 2 }, (_, index) => {
    const [angle, radius] = [(index * Math.PI) / points, index % 2 ? inner : outer];
    return [Math.sin(angle) * radius, -Math.cos(angle) * radius];
  });
}

const PLUS = [1, 2, 3, 4].flatMap((turn) => {
  const [cos, sin] = [Math.cos((turn * Math.PI) / 2), Math.sin((turn * Math.PI) / 2)];
  return [
    [0.42, 0.42],
    [0.42, 1.18],
    [-0.42, 1.18],
  ].map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
});
const TRIANGLE = star(3, 1.5, 0.75).filter((_, index) => index % 2 === 0);

/** Corners of each symbol after the circle, sized to about the area of a circle of radius 1. */
const SYMBOLS = [
  [
    [-0.88, -0.88],
    [0.88, -0.88],
    [0.88, 0.88],
    [-0.88, 0.88],
  ],
  TRIANGLE,
  star(2, 1.4, 1.1),
  PLUS,
  TRIANGLE.map(([x, y]) => [x, -y]),
  PLUS.map(([x, y]) => [(x - y) * Math.SQRT1_2, (x + y) * Math.SQRT1_2]),
  star(5, 1.5, 0.7),
  TRIANGLE.map(([x, y]) => [y, x]),
];

/** No symbol reaches further from its centre than this many radii. */
export const SYMBOL_REACH = 1.5;

export function symbolOf(style: number): number {
  return style % (SYMBOLS.length + 1);
}

export function symbolPath(style: number, x: number, y: number, radius: number): string {
  const corners = SYMBOLS[symbolOf(style) - 1] as number[][] | undefined;
  if (corners) return `M${corners.map(([dx, dy]) => `${round(x + dx * radius)},${round(y + dy * radius)}`).join('L')}Z`;
  const r = round(radius);
  return `M${round(x - r)},${round(y)}a${r},${r} 0 1,0 ${2 * r},0a${r},${r} 0 1,0 ${-2 * r},0Z`;
}
