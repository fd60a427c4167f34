import type { Extent } from '../axes/axis.js';
import { fillOf } from '../colors/cues.js';
import { MISSING } from '../colors/paint.js';
import { boxBetween, distanceTo, grow, label, rect, withVariant, type Box, type Shape } from '../scene/scene.js';
import type { Space } from '../scene/space.js';
import { boxOf } from '../scene/text.js';
import { DEPTH, type Hit, type Layer, type Plane } from './mark.js';
import { paintAt, type Point, type Track } from './track.js';

/** The part of each axis that a cell covers. */
export interface CellPlace {
  readonly across: Extent;
  readonly down: Extent;
}

export interface CellStyle {
  readonly placeOf: (point: Point) => CellPlace;
  /** The places that have no record. */
  readonly gaps: readonly CellPlace[];
  readonly textOf?: (point: Point) => string;
}

/** Smaller cells touch, and a missing one is blank, since an outline would fill it. */
const LEAST_FOR_GAP = 5;
const MOST_LABELS = 2500;

function boxIn({ x, y }: Plane, { across, down }: CellPlace): Box {
  return boxBetween({ x: x(across[0]), y: y(down[0]) }, { x: x(across[1]), y: y(down[1]) });
}

function cellShape(box: Box, paint: ReturnType<typeof paintAt>): Shape | [] {
  const isApart = Math.min(box.width, box.height) >= LEAST_FOR_GAP;
  if (paint.tone === 'missing' && !isApart) return [];
  const inner = grow(box, paint.tone === 'missing' ? -1.25 : isApart ? -0.5 : 0);
  return withVariant({ ...rect('cell', inner), ...fillOf(paint) }, !isApart && 'dense');
}

/** A rectangle in its colour for each point. */
export function cellMark(tracks: readonly Track[], { placeOf, gaps, textOf }: CellStyle): Layer {
  return {
    tracks,
    depth: DEPTH.bar,
    reach: () => [],
    draw: (plane) => {
      const cells = tracks.flatMap((track) =>
        Array.from(track.y, (_, index) => ({ track, index, box: boxIn(plane, placeOf({ track, index })) })),
      );
      const labels = (space: Space): Shape[] => {
        const all = cells
          .filter(({ track, index }) => !Number.isNaN(track.y[index]))
          .map((cell) => {
            const { box } = cell;
            const shape = label(
              'value-label',
              textOf?.(cell) ?? '',
              box.x + box.width / 2,
              box.y + box.height / 2,
              'middle',
            );
            return { cell, shape, taken: boxOf(shape, plane.metrics) };
          });
        const fitting = all.filter(
          ({ cell: { box }, taken }) => taken.width + 4 <= box.width && taken.height <= box.height,
        );
        // The few that happen to be short would seem to be singled out.
        if (fitting.length * 2 < all.length) return [];
        return fitting.flatMap(({ cell, shape, taken }) => {
          if (space.hitsText(taken)) return [];
          space.addText(taken);
          return withVariant({ ...shape, ...fillOf(paintAt(cell)), pattern: undefined }, 'inside');
        });
      };
      return {
        shapes: [
          ...gaps.flatMap((place) => cellShape(boxIn(plane, place), MISSING)),
          ...cells.flatMap((cell) => cellShape(cell.box, paintAt(cell))),
        ],
        cover: (cover) => cover.box(plane.area),
        labels: textOf && cells.length <= MOST_LABELS ? labels : undefined,
        locate: (point) => {
          const box = boxIn(plane, placeOf(point));
          return {
            ...box,
            tip: { x: box.x + box.width / 2, y: box.y + box.height / 2 },
            isRound: false,
            isFilled: true,
          };
        },
        // Over a place with no record, the cell next to it would pass for its value.
        nearest: (pointer): Hit | undefined => {
          const cell = cells.find(({ box }) => distanceTo(box, pointer) === 0);
          return cell && { track: cell.track, index: cell.index, distance: 0 };
        },
      };
    },
  };
}
