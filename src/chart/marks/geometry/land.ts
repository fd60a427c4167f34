import type { Bounds, Region } from '../../../geo/boundaries.js';
import { scaleOf } from '../../axes/scales.js';
import type { Plane } from '../mark.js';

/** Between the units of a map's projection and pixels. */

/** A corner that is nearer than this to the last one drawn adds nothing. */
const LEAST_STEP = 0.5;

/** The same panel, with scales in the projection's units. At the whole of its own axes, `view` just fits. */
export function landPlane(plane: Plane, [left, top, right, bottom]: Bounds): Plane {
  const { area } = plane;
  const whole = Math.min(area.width / (right - left), area.height / (bottom - top));
  const unitsAt = (middle: number, length: number, share: number): number => middle + ((share - 0.5) * length) / whole;
  const [west, east] = plane.x.domain.map((share) => unitsAt((left + right) / 2, area.width, share));
  const [south, north] = plane.y.domain.map((share) => unitsAt((top + bottom) / 2, area.height, 1 - share));
  return {
    ...plane,
    x: scaleOf(false, [west, east], [area.x, area.x + area.width]),
    y: scaleOf(false, [north, south], [area.y, area.y + area.height]),
  };
}

export function isInView({ bounds: [left, top, right, bottom] }: Region, { x, y }: Plane): boolean {
  return right >= x.domain[0] && left <= x.domain[1] && bottom >= y.domain[0] && top <= y.domain[1];
}

export function regionPath({ rings }: Region, { x, y }: Plane): string {
  const [left, top] = [x.range[0] - x.domain[0] * x.factor, y.range[0] - y.domain[0] * y.factor];
  let path = '';
  for (const ring of rings) {
    let [corners, count, lastX, lastY] = ['', 0, Infinity, Infinity];
    for (let index = 0; index < ring.length; index += 2) {
      const across = left + ring[index] * x.factor;
      const down = top + ring[index + 1] * y.factor;
      if (Math.abs(across - lastX) + Math.abs(down - lastY) < LEAST_STEP) continue;
      corners += `${count++ > 0 ? 'L' : 'M'}${Math.round(across * 10) / 10},${Math.round(down * 10) / 10}`;
      lastX = across;
      lastY = down;
    }
    if (count > 2) path += `${corners}Z`;
  }
  return path;
}
