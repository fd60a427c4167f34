import type { Point } from '../plot.js';
import { round, type PathShape } from '../scene.js';
import type { Bars } from './bars.js';

/** Strokes on and around bars, as path data. Values are in the axis' units, and widths in pixels. */

function pixelAt(bars: Bars, along: number, value: number): string {
  const { y, isHorizontal } = bars.request;
  // A log axis has no place for zero or less, so a stroke that goes there runs off its end.
  const out = round(y(value) || y(y.domain[0]));
  return isHorizontal ? `${out},${round(along)}` : `${round(along)},${out}`;
}

/** Across a bar, at one value. Empty if the axis has no place for that value. */
export function crossbar(bars: Bars, point: Point, value: number, width: number): string {
  if (Number.isNaN(bars.request.y(value))) return '';
  const center = bars.center(point);
  return `M${pixelAt(bars, center - width / 2, value)}L${pixelAt(bars, center + width / 2, value)}`;
}

/** Along a bar's middle, with a cap where it ends. */
export function whisker(bars: Bars, point: Point, from: number, to: number): string {
  const center = bars.center(point);
  return `M${pixelAt(bars, center, from)}L${pixelAt(bars, center, to)}${crossbar(bars, point, to, Math.min(12, bars.thickness / 2))}`;
}

/** One shape for each series, from a stroke for each of its bars. There is none if the bars are too dense to tell apart. */
export function strokesBySeries(bars: Bars, role: PathShape['role'], strokeOf: (point: Point) => string): PathShape[] {
  const paths = bars.request.series.map(() => '');
  for (const point of bars.isDense ? [] : bars.points()) paths[point.series] += strokeOf(point);
  return paths.flatMap((d, series) => (d ? { kind: 'path', role, d, style: bars.request.series[series].style } : []));
}
