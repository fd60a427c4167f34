import { contains, grow, label, overlaps, withVariant, type Box, type TextShape } from '../../scene/scene.js';
import type { Space } from '../../scene/space.js';
import { boxOf, type TextMetrics } from '../../scene/text.js';
import { fillOf } from '../../colors/cues.js';
import { pixelAt, type Plane } from '../mark.js';
import { paintAt, type Point } from '../track.js';
import type { Bars } from './bars.js';

const VALUE_GAP = 4;

/** More labels than this could not be read, and would take long to place. */
const MOST_LABELS = 1500;

/** The room that a label takes along the value axis. */
export function labelLength(width: number, isHorizontal: boolean, metrics: TextMetrics): number {
  return isHorizontal ? width + 2 * VALUE_GAP : metrics.lineHeight + 2;
}

/** A text for each bar at its end, beyond its whisker, or inside it in a pile. One with no room is left to the tooltip. */
export function valueLabels(
  all: readonly Bars[],
  textOf: (point: Point) => string,
  plane: Plane,
  space: Space,
): TextShape[] {
  const { metrics, isHorizontal } = plane;
  const drawn = all.flatMap((bars) =>
    bars.isDense ? [] : bars.indexes().map((index) => ({ bars, index, box: bars.box(index) })),
  );
  if (drawn.length > MOST_LABELS) return [];
  const bounds = grow(plane.area, 1);
  const isOnBar = (box: Box): boolean => drawn.some((other) => overlaps(grow(other.box, -2), box));

  return drawn.flatMap(({ bars, index, box }) => {
    const { track } = bars;
    // The way that the bar runs, which is not its value's sign if it diverges.
    const value = Math.abs(track.y[index]) * (track.to[index] < (track.from?.[index] ?? 0) ? -1 : 1);
    const isPiled = track.from !== undefined && !track.isFloating;
    // A log axis leaves out zero and less.
    const text = Number.isNaN(plane.y(value)) ? '' : textOf({ track, index });
    if (text === '') return [];
    const [start, end] = bars.reach(index);
    const outward =
      ((value < 0 ? -1 : 1) * (isHorizontal ? 1 : -1) * labelLength(metrics.width(text), isHorizontal, metrics)) / 2;
    const at = (out: number): TextShape => {
      const { x, y } = pixelAt(plane, bars.center(index), out);
      return { ...label('value-label', text, x, y, 'middle'), series: track.series.key };
    };

    const whiskerEnd = (value < 0 ? track.low : track.high)?.[index] ?? NaN;
    const outside = at((Math.abs(whiskerEnd) > Math.abs(value) ? bars.out(whiskerEnd) : end) + outward);
    const outsideBox = grow(boxOf(outside, metrics), 1, 0);
    if (!isPiled && contains(bounds, outsideBox) && !space.hitsText(outsideBox) && !isOnBar(outsideBox)) {
      space.addText(outsideBox);
      return outside;
    }
    const inside = at(isPiled ? (start + end) / 2 : end - outward);
    const insideBox = grow(boxOf(inside, metrics), 2, 0);
    if (!contains(box, insideBox) || space.hitsText(insideBox)) return [];
    space.addText(insideBox);
    return withVariant({ ...inside, ...fillOf(paintAt({ track, index })), pattern: undefined }, 'inside');
  });
}
