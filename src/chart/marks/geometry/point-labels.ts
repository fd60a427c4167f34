import { colorOf } from '../../colors/cues.js';
import { placeCallout } from '../../scene/callout.js';
import {
  around,
  contains,
  distanceTo,
  grow,
  label,
  overlaps,
  withVariant,
  type Box,
  type Dots,
  type Pixel,
  type Shape,
  type TextShape,
} from '../../scene/scene.js';
import type { Space } from '../../scene/space.js';
import { boxOf, shorten, type TextMetrics } from '../../scene/text.js';
import { countInView, radiusAt } from './dots.js';

/** Only so many markers are tried. Among more, a label needs clear space, since its neighbours are not all known. */
const MOST_MARKERS = 500;
/** So many of the largest bubbles get a leader if they have no room beside them. */
const MOST_LEADERS = 6;
/** Between a marker and its label. Any other marker must be further off by `MARGIN`. */
const GAP = 2.5;
const MARGIN = 2;

interface Marker extends Pixel {
  readonly radius: number;
  readonly group: number;
  readonly index: number;
  readonly isStressed: boolean;
}

export interface PointNames {
  /** By the marker's place in the list of dots, and in those. */
  readonly textOf: (group: number, index: number) => string;
  /** A few markers each get a leader, if they have no room beside them. */
  readonly isEachWanted?: boolean;
  /** A name stands only to the right or to the left. */
  readonly isLevel?: boolean;
  /** If there is this test, only the markers that pass it are named, and all of those. */
  readonly isStressed?: (group: number, index: number) => boolean;
}

function markersOf(all: readonly Dots[], stride: number, { isStressed }: PointNames): Marker[] {
  const markers: Marker[] = [];
  let [seen, stressed] = [0, 0];
  for (const [group, dots] of all.entries()) {
    for (let index = 0; index < dots.x.length; index++) {
      if (Number.isNaN(dots.x[index] + dots.y[index])) continue;
      const isChosen = stressed < MOST_MARKERS && (isStressed?.(group, index) ?? false);
      if (isChosen) stressed++;
      if (seen++ % stride === 0 || isChosen)
        markers.push({
          x: dots.x[index],
          y: dots.y[index],
          radius: radiusAt(dots, index),
          group,
          index,
          isStressed: isChosen,
        });
    }
  }
  return markers.sort((a, b) => b.radius - a.radius);
}

/** Right, left, above, below, then the corners. */
function placesBeside({ x, y, radius }: Marker, text: string, { size }: TextMetrics): TextShape[] {
  const [out, rise, slant] = [radius + GAP, radius + GAP + size * 0.45, (radius + GAP) * Math.SQRT1_2];
  return [
    label('point-label', text, x + out, y, 'start'),
    label('point-label', text, x - out, y, 'end'),
    label('point-label', text, x, y - rise, 'middle'),
    label('point-label', text, x, y + rise, 'middle'),
    ...[-1, 1].flatMap((up) => [
      label('point-label', text, x + slant, y + up * (slant + size * 0.45), 'start'),
      label('point-label', text, x - slant, y + up * (slant + size * 0.45), 'end'),
    ]),
  ];
}

/**
 * Names as many markers as have room, the largest first: inside, beside, or from further off with a leader. A name is
 * never nearer to another marker than to its own, and keeps well away from a larger one. The rest are left to the tooltip.
 */
export function pointLabels(all: readonly Dots[], names: PointNames, space: Space, metrics: TextMetrics): Shape[] {
  const stride = Math.ceil(countInView(all) / MOST_MARKERS);
  const markers = markersOf(all, stride, names);
  const isSized = all.some(({ radius }) => typeof radius !== 'number');
  const inkOf = (text: TextShape): Box => grow(boxOf(text, metrics), 0, (metrics.size * 0.9 - metrics.lineHeight) / 2);

  const named = new Map<string, Marker[]>();

  return markers.flatMap((marker, rank): Shape[] => {
    const { radius, isStressed } = marker;
    if (names.isStressed && !isStressed) return [];
    const text = shorten(names.textOf(marker.group, marker.index), metrics.size * 12, metrics);
    // One name does for a cluster of markers that share it.
    if (text === '' || named.get(text)?.some(({ x, y }) => Math.hypot(x - marker.x, y - marker.y) < metrics.size * 5))
      return [];
    const width = metrics.width(text);
    const reach = around(marker, radius + width + 3 * metrics.lineHeight);
    const isTwin = (other: Marker): boolean =>
      other === marker || (names.isLevel === true && other.x === marker.x && other.y === marker.y);
    const others = markers.filter((other) => !isTwin(other) && overlaps(reach, around(other, other.radius)));
    const hasRoom = (option: TextShape): boolean =>
      contains(space.area, boxOf(option, metrics)) && !space.hitsText(grow(boxOf(option, metrics), 3, 0));
    const isApart = (ink: Box, other: Marker): boolean =>
      distanceTo(ink, other) - other.radius >= (other.radius > 2 * radius ? metrics.size : GAP + MARGIN);

    const centered = label('point-label', text, marker.x, marker.y, 'middle');
    // Grey markers lie under a highlighted one, and do not show through it.
    const isClearInside = (other: Marker): boolean =>
      (isStressed && !other.isStressed) || distanceTo(inkOf(centered), other) > other.radius;
    const clearanceOf = (option: TextShape): number =>
      Math.min(metrics.size, ...others.map((other) => distanceTo(inkOf(option), other) - other.radius));
    const { paint, paintAt } = all[marker.group];
    const isInside =
      width <= 2 * radius - 4 && radius >= metrics.size * 0.75 && hasRoom(centered) && others.every(isClearInside);
    const chosen = isInside
      ? isStressed
        ? withVariant({ ...centered, ...colorOf(paintAt?.(marker.index) ?? paint) }, 'inside')
        : centered
      : placesBeside(marker, text, metrics)
          .slice(0, names.isLevel ? 2 : undefined)
          .filter(
            (option) =>
              hasRoom(option) &&
              space.marksIn(grow(inkOf(option), -2), 1) === 0 &&
              others.every((other) => isApart(inkOf(option), other)),
          )
          .sort((a, b) => clearanceOf(b) - clearanceOf(a))
          .at(0);
    const finished = (shape: TextShape): TextShape =>
      withVariant({ ...shape, series: all[marker.group].series }, isStressed && 'strong');
    if (chosen || isStressed) named.set(text, [...(named.get(text) ?? []), marker]);
    if (chosen) {
      space.addText(boxOf(chosen, metrics));
      return [finished(chosen)];
    }
    const isLarge =
      (names.isEachWanted && markers.length <= 2 * MOST_LEADERS) ||
      (isSized && rank < MOST_LEADERS && radius >= markers[0].radius * 0.4 && radius > 6);
    const sizes = [{ width, height: metrics.lineHeight }];
    const request = { target: marker, radius, sizes, reach: metrics.size * 6, isForced: isStressed || rank === 0 };
    const callout = isStressed || isLarge ? placeCallout(space, request) : undefined;
    if (!callout) return [];
    const { box, leader } = callout;
    return [leader, finished(label('point-label', text, box.x, box.y + box.height / 2, 'start'))];
  });
}
