import type { Paint } from '../colors/paint.js';

/** A drawing as plain data, in CSS pixels. One renderer draws every chart from it. */

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Pixel {
  readonly width: number;
  readonly height: number;
}

/** What a shape is for. It becomes the element's class and `part`, and CSS decides how it looks. */
export type Role =
  | 'panel'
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
  | 'point-label'
  | 'target'
  | 'slice'
  | 'total'
  | 'cell'
  | 'link'
  | 'region'
  | 'outline'
  | 'cut'
  | 'panel-title'
  | 'key-swatch'
  | 'key-label'
  | 'annotation'
  | 'annotation-range'
  | 'annotation-marker';

/**
 * A change to a role's usual look, which becomes a further class.
 *
 * - `muted`, `ramp`, `missing`, `pale`: the kind of colour.
 * - `dense`: a line with a point in nearly every pixel, or shapes with no gap between them.
 * - `crowded`: a bar that may lie over its neighbour.
 * - `inside`: text on top of a mark.
 * - `over`: a trend on its series' own line, or a line or a marker on bars.
 * - `strong`: the label of something that is highlighted.
 * - `tinted`: an axis' text in its series' colour.
 * - `hollow`: an outline.
 */
export type Variant =
  | 'muted'
  | 'ramp'
  | 'missing'
  | 'pale'
  | 'partial'
  | 'dense'
  | 'crowded'
  | 'inside'
  | 'over'
  | 'strong'
  | 'tinted'
  | 'hollow';

export interface Painted {
  readonly role: Role;
  readonly variants?: readonly Variant[];
  /** The key of the series that it belongs to. */
  readonly series?: string;
  readonly color?: string;
  readonly opacity?: number;
  readonly dash?: string;
  /** The number of its hatching. */
  readonly pattern?: number;
}

export interface PathShape extends Painted {
  readonly kind: 'path';
  readonly d: string;
}

export interface RectShape extends Painted, Box {
  readonly kind: 'rect';
}

/** One line of text. `y` is its middle. */
export interface TextShape extends Painted {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly anchor: 'start' | 'middle' | 'end';
}

export type Shape = PathShape | RectShape | TextShape;

/** The markers of one series. A position that is NaN is not drawn. */
export interface Dots {
  readonly series: string;
  readonly paint: Paint;
  /** For markers that differ from each other. */
  readonly paintAt?: (index: number) => Paint;
  readonly x: Float32Array;
  readonly y: Float32Array;
  /** Markers with a radius each are all circles, so that their areas can be compared. */
  readonly radius: number | Float32Array;
  /** They lie on bars, and need an outline to stand out. */
  readonly isOver?: boolean;
  readonly opacity: number;
}

/** The shapes of one layer in one panel, and the box at which they are cut off. */
export interface MarkGroup {
  readonly clip: Box;
  readonly shapes: readonly Shape[];
}

/** A note that had no room in the drawing. A marker with its number stands there instead. */
export interface Footnote {
  /** Which of the figure's notes it is. */
  readonly id: number;
  readonly number: number;
  readonly text: string;
}

export interface Scene {
  readonly width: number;
  readonly height: number;
  /** Where the marks go: the box around all panels. */
  readonly area: Box;
  /** Drawn in this order: axes and gridlines, the cloud, the marks, then labels. */
  readonly guides: readonly Shape[];
  /** Markers that are too many for SVG, and go on a canvas. */
  readonly cloud?: readonly Dots[];
  readonly marks: readonly MarkGroup[];
  readonly labels: readonly Shape[];
  /** Where each series is named, by its key. Undefined if the legend must name them. */
  readonly names?: ReadonlyMap<string, Box>;
  readonly footnotes: readonly Footnote[];
}

/** Two decimals are finer than any screen. The cap keeps far-off points of a zoomed chart within what SVG can draw. */
export function round(pixels: number): number {
  return Math.round(Math.max(-1e6, Math.min(1e6, pixels)) * 100) / 100;
}

export function segment(role: Role, x1: number, y1: number, x2: number, y2: number): PathShape {
  return { kind: 'path', role, d: `M${round(x1)},${round(y1)}L${round(x2)},${round(y2)}` };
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

export function rect(role: Role, { x, y, width, height }: Box): RectShape {
  return { kind: 'rect', role, x: round(x), y: round(y), width: round(width), height: round(height) };
}

export function boxPath({ x, y, width, height }: Box): string {
  return `M${round(x)},${round(y)}h${round(width)}v${round(height)}h${-round(width)}Z`;
}

export function withVariant<Kind extends Omit<Painted, 'role'>>(
  shape: Kind,
  variant: Variant | false | undefined,
): Kind {
  return variant ? { ...shape, variants: [...(shape.variants ?? []), variant] } : shape;
}

/** The square that reaches this far from a pixel. */
export function around({ x, y }: Pixel, reach: number): Box {
  return { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
}

export function boxBetween(a: Pixel, b: Pixel): Box {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

/** The pixel of a box that is nearest to another. */
export function nearestIn(box: Box, { x, y }: Pixel): Pixel {
  return { x: clamp(x, box.x, box.x + box.width), y: clamp(y, box.y, box.y + box.height) };
}

/** Zero inside the box. */
export function distanceTo(box: Box, pixel: Pixel): number {
  const { x, y } = nearestIn(box, pixel);
  return Math.hypot(x - pixel.x, y - pixel.y);
}

/** The middle of a pixel, where a thin line is sharp. */
export function crisp(position: number): number {
  return Math.round(position - 0.01) + 0.5;
}

/** Joins the paths that look alike and belong to one series. Each keeps the place of the first of its kind. */
export function joinPaths(shapes: Iterable<PathShape>): PathShape[] {
  const joined = new Map<string, PathShape>();
  for (const shape of shapes) {
    const { role, series, color, variants, dash, pattern, opacity } = shape;
    const key = [role, series, color, variants, dash, pattern, opacity].join('\n');
    if (shape.d) joined.set(key, { ...shape, d: (joined.get(key)?.d ?? '') + shape.d });
  }
  return [...joined.values()];
}
