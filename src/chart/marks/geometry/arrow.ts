import { round, type Pixel } from '../../scene/scene.js';

export function pathThrough(pixels: readonly Pixel[]): string {
  return `M${pixels.map(({ x, y }) => `${round(x)},${round(y)}`).join('L')}`;
}

/** The pixel so far before the end of a stroke. */
export function shortOf(from: Pixel, to: Pixel, distance: number): Pixel {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: to.x + (from.x - to.x) * share, y: to.y + (from.y - to.y) * share };
}

/** The two barbs of an arrow that comes from one pixel and has its tip at another. */
export function arrowHead(from: Pixel, tip: Pixel, size: number): string {
  const base = shortOf(from, tip, size);
  const [across, down] = [(tip.y - base.y) * 0.7, (base.x - tip.x) * 0.7];
  return pathThrough([{ x: base.x + across, y: base.y + down }, tip, { x: base.x - across, y: base.y - down }]);
}
