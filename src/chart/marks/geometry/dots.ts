import type { Scale } from '../../axes/axis.js';
import type { Dots } from '../../scene/scene.js';
import type { Cover } from '../../scene/space.js';

/** The pixel positions of values. One outside the axis is NaN. */
export function pixelsOf(values: Float64Array, { domain, range, factor, isLog }: Scale): Float32Array {
  // A mean or a sum can miss the end that it lies on by a rounding error.
  const low = domain[0] - Math.abs(domain[0]) * 4 * Number.EPSILON;
  const high = domain[1] + Math.abs(domain[1]) * 4 * Number.EPSILON;
  const [start, origin] = [range[0], isLog ? Math.log(domain[0]) : domain[0]];
  const pixels = new Float32Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    pixels[index] = value >= low && value <= high ? start + ((isLog ? Math.log(value) : value) - origin) * factor : NaN;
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

export function coverDots(cover: Cover, all: readonly Dots[]): void {
  for (const dots of all) {
    const { x, y } = dots;
    for (let index = 0; index < x.length; index++)
      if (!Number.isNaN(x[index] + y[index])) cover.circle({ x: x[index], y: y[index] }, radiusAt(dots, index));
  }
}
