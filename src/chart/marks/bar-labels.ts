import type { Point } from '../plot.js';
import { contains, grow, label, overlaps, type Box, type TextShape } from '../scene.js';
import { boxOf, type TextMetrics } from '../text.js';
import type { Bars } from './bars.js';

export const VALUE_GAP = 4;

/** Each bar's value at its end, or inside it in a pile. A label with no room is left to the tooltip. */
export function barLabels(
  bars: Bars,
  textOf: (point: Point) => string,
  area: Box,
  taken: readonly Box[],
  metrics: TextMetrics,
  colorOf: (point: Point) => string | undefined,
): TextShape[] {
  if (bars.isDense) return [];
  const { isHorizontal, isStacked, series } = bars.request;
  // A log axis leaves out zero and less.
  const points = [...bars.points()].filter(
    (point) => !Number.isNaN(bars.request.y(series[point.series].y[point.index])),
  );
  const obstacles = [...taken, ...(isStacked ? [] : points.map((point) => grow(bars.box(point), -2)))];
  const bounds = grow(area, 1);

  return points.flatMap((point) => {
    const text = textOf(point);
    const along = bars.center(point);
    const [start, end] = bars.reach(point);
    const { y, style } = series[point.series];
    const size = isHorizontal ? metrics.width(text) + 2 * VALUE_GAP : metrics.lineHeight + 2;
    const outward = (y[point.index] < 0 ? -1 : 1) * (isHorizontal ? 1 : -1);
    const at = (out: number): TextShape =>
      label('value-label', text, isHorizontal ? out : along, isHorizontal ? along : out, 'middle');

    const outside = at(end + (outward * size) / 2);
    const outsideBox = grow(boxOf(outside, metrics), 1, 0);
    if (!isStacked && contains(bounds, outsideBox) && !obstacles.some((box) => overlaps(box, outsideBox))) {
      obstacles.push(outsideBox);
      return [outside];
    }
    const inside = at(isStacked ? (start + end) / 2 : end - (outward * size) / 2);
    const insideBox = grow(boxOf(inside, metrics), 2, 0);
    const fits = contains(bars.box(point), insideBox) && !taken.some((box) => overlaps(box, insideBox));
    return fits ? [{ ...inside, isInside: true, style, color: colorOf(point) }] : [];
  });
}
