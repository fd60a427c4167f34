import { round } from '../../scene/scene.js';
import { pixelAt, type Plane } from '../mark.js';

/** Strokes on and around bars and markers, as path data. Values are in the axis' units, and the rest in pixels. */

/** A log axis has no place for zero or less, so a stroke that goes there runs to its end. */
export function outOf({ y }: Plane, value: number): number {
  const pixel = y(value);
  return Number.isNaN(pixel) ? y(y.domain[0]) : pixel;
}

function corner(plane: Plane, along: number, value: number): string {
  const { x, y } = pixelAt(plane, along, outOf(plane, value));
  return `${round(x)},${round(y)}`;
}

/** Across a bar, at one value. Empty if the axis has no place for that value. */
export function crossbar(plane: Plane, center: number, value: number, width: number): string {
  if (Number.isNaN(plane.y(value)) || width === 0) return '';
  return `M${corner(plane, center - width / 2, value)}L${corner(plane, center + width / 2, value)}`;
}

/** Along a bar's middle, with a cap of this width where it ends. */
export function whisker(plane: Plane, center: number, from: number, to: number, cap: number): string {
  return `M${corner(plane, center, from)}L${corner(plane, center, to)}${crossbar(plane, center, to, cap)}`;
}
