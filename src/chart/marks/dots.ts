import { symbolPath } from '../cues.js';
import type { Scale } from '../plot.js';
import type { Dots, Scene, Shape } from '../scene.js';

/** More markers than this are painted on a canvas. */
const MOST_IN_SVG = 2000;

/** The pixel positions of values. One outside the axis is NaN. */
export function pixelsOf(values: Float64Array, scale: Scale): Float32Array {
  // A mean or a sum can miss the end that it lies on by a rounding error.
  const [start, end] = scale.domain;
  const low = start - Math.abs(start) * 4 * Number.EPSILON;
  const high = end + Math.abs(end) * 4 * Number.EPSILON;
  const pixels = new Float32Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    pixels[index] = value >= low && value <= high ? scale(value) : NaN;
  }
  return pixels;
}

export function countInView(all: readonly Pick<Dots, 'x' | 'y'>[]): number {
  let count = 0;
  for (const { x, y } of all)
    for (let index = 0; index < x.length; index++) if (!Number.isNaN(x[index] + y[index])) count++;
  return count;
}

export function radiusAt({ radius }: Dots, index: number): number {
  return typeof radius === 'number' ? radius : radius[index];
}

/** Markers as SVG shapes, the large under the small, or as a cloud if there are many. */
export function dotMarks(all: readonly Dots[], count = countInView(all)): { marks: Shape[]; cloud: Scene['cloud'] } {
  if (count > MOST_IN_SVG) return { marks: [], cloud: all };
  const sized: [number, Shape][] = [];
  for (const dots of all) {
    const { x, y, style, opacity } = dots;
    for (let index = 0; index < x.length; index++) {
      if (Number.isNaN(x[index] + y[index])) continue;
      const radius = radiusAt(dots, index);
      const d = symbolPath(style, x[index], y[index], radius);
      sized.push([radius, { kind: 'path', role: 'point', d, style, opacity, color: dots.colorAt?.(index) }]);
    }
  }
  return { marks: sized.sort((a, b) => b[0] - a[0]).map(([, shape]) => shape), cloud: undefined };
}
