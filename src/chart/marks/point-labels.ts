import { contains, grow, label, overlaps, type Box, type Dots, type TextShape } from '../scene.js';
import { boxOf, shorten, type TextMetrics } from '../text.js';
import { radiusAt } from './dots.js';

/** Only so many points are tried, and only so many markers are kept clear. */
const MOST_CANDIDATES = 500;

interface Marker extends Box {
  readonly series: number;
  readonly index: number;
}

function markersOf(all: readonly Dots[], count: number): Marker[] {
  const markers: Marker[] = [];
  const stride = Math.ceil(count / MOST_CANDIDATES);
  let seen = 0;
  for (const [series, dots] of all.entries()) {
    for (let index = 0; index < dots.x.length; index++) {
      if (Number.isNaN(dots.x[index] + dots.y[index]) || seen++ % stride !== 0) continue;
      const box = grow({ x: dots.x[index], y: dots.y[index], width: 0, height: 0 }, radiusAt(dots, index));
      markers.push({ ...box, series, index });
    }
  }
  return markers;
}

/** Labels for as many points as have room, beside their markers, the largest first. The rest are left to the tooltip. */
export function pointLabels(
  all: readonly Dots[],
  count: number,
  textOf: (series: number, index: number) => string,
  { area, taken, metrics }: { area: Box; taken: readonly Box[]; metrics: TextMetrics },
): TextShape[] {
  const markers = markersOf(all, count).sort((a, b) => b.width - a.width);
  const placed = [...taken];
  return markers.flatMap((marker) => {
    const text = shorten(textOf(marker.series, marker.index), metrics.size * 12, metrics);
    const [x, y, reach] = [marker.x + marker.width / 2, marker.y + marker.height / 2, marker.width / 2];
    const rise = reach + metrics.lineHeight / 2 + 1;
    const chosen = [
      label('point-label', text, x + reach + 3, y, 'start'),
      label('point-label', text, x - reach - 3, y, 'end'),
      label('point-label', text, x, y - rise, 'middle'),
      label('point-label', text, x, y + rise, 'middle'),
    ].find((option) => {
      const box = boxOf(option, metrics);
      const ink = grow(box, 1, -metrics.size / 5);
      const isClear =
        !placed.some((other) => overlaps(other, grow(box, 3, 0))) &&
        !markers.some((other) => other !== marker && overlaps(other, ink));
      return text !== '' && contains(area, box) && isClear;
    });
    if (chosen) placed.push(boxOf(chosen, metrics));
    return chosen ?? [];
  });
}
