/** A drawing as plain data, in CSS pixels. One renderer draws every chart from it. */

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What a shape is for. It becomes the element's class and `part`, and CSS decides how it looks. */
export type Role =
  | 'gridline'
  | 'baseline'
  | 'tick'
  | 'rule'
  | 'tick-label'
  | 'axis-title'
  | 'rule-label'
  | 'bar'
  | 'line'
  | 'area'
  | 'point'
  | 'trend'
  | 'band'
  | 'error-bar'
  | 'box'
  | 'whisker'
  | 'median'
  | 'leader'
  | 'series-label'
  | 'value-label'
  | 'point-label';

interface Painted {
  readonly role: Role;
  /** The series' style number, which picks its colour, dash, symbol and pattern. */
  readonly style?: number;
  /** A CSS colour for this shape alone. */
  readonly color?: string;
  readonly opacity?: number;
}

export interface PathShape extends Painted {
  readonly kind: 'path';
  readonly d: string;
  readonly isDashed?: boolean;
  /** A line with a point in nearly every pixel, which reads better thin. */
  readonly isDense?: boolean;
  /** A trend that lies over its series' own line. */
  readonly isOverLine?: boolean;
}

export interface RectShape extends Painted, Box {
  readonly kind: 'rect';
  readonly isPatterned?: boolean;
}

/** One line of text. `y` is its middle. */
export interface TextShape extends Painted {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly anchor: 'start' | 'middle' | 'end';
  /** The text lies on top of a mark. */
  readonly isInside?: boolean;
}

export type Shape = PathShape | RectShape | TextShape;

/** The markers of one series. A position that is NaN is not drawn. */
export interface Dots {
  readonly style: number;
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly radius: number | Float32Array;
  readonly opacity: number;
  readonly colorAt?: (index: number) => string | undefined;
}

export interface Scene {
  readonly width: number;
  readonly height: number;
  /** Where the marks go. */
  readonly area: Box;
  /** Marks are cut off at this box. */
  readonly clip: Box;
  /** Drawn in this order: axes and gridlines, the cloud, the marks, then labels. */
  readonly guides: readonly Shape[];
  /** Markers that are too many for SVG, and go on a canvas. */
  readonly cloud?: readonly Dots[];
  readonly marks: readonly Shape[];
  /** Lines over the marks, such as a trailing mean. They are cut off at `area`. */
  readonly curves?: readonly Shape[];
  readonly labels: readonly Shape[];
  /** How the legend shows a series, to match the marks. */
  readonly swatch: 'box' | 'line' | 'dashed-line' | 'symbol';
  /** The style numbers of series that have markers and no line. */
  readonly unlined?: readonly number[];
}

export function swatchOf({ swatch, unlined }: Scene, style: number): Scene['swatch'] {
  return unlined?.includes(style) ? 'symbol' : swatch;
}

/** Two decimals are finer than any screen. The cap keeps far-off points of a zoomed chart within what SVG can draw. */
export function round(pixels: number): number {
  return Math.round(Math.max(-1e6, Math.min(1e6, pixels)) * 100) / 100;
}

export function segment(role: Role, x1: number, y1: number, x2: number, y2: number, style?: number): PathShape {
  return { kind: 'path', role, d: `M${round(x1)},${round(y1)}L${round(x2)},${round(y2)}`, style };
}

export function label(role: Role, text: string, x: number, y: number, anchor: TextShape['anchor']): TextShape {
  return { kind: 'text', role, text, x: round(x), y: round(y), anchor };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(outer: Box, inner: Box): boolean {
  const [right, bottom] = [outer.x + outer.width, outer.y + outer.height];
  return inner.x >= outer.x && inner.y >= outer.y && inner.x + inner.width <= right && inner.y + inner.height <= bottom;
}

export function grow({ x, y, width, height }: Box, horizontal: number, vertical = horizontal): Box {
  return { x: x - horizontal, y: y - vertical, width: width + 2 * horizontal, height: height + 2 * vertical };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
