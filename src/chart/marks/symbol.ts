import type { Bounds } from '../../geo/boundaries.js';
import { landPlane } from './geometry/land.js';
import type { Layer } from './mark.js';
import { pointMark, type PointOptions } from './point.js';
import type { Point, Track } from './track.js';

/** Markers on a map. `placesOf` gives a track's points in the units of the projection. */
export function symbolMark(
  tracks: readonly Track[],
  view: Bounds,
  placesOf: (track: Track) => { x: Float64Array; y: Float64Array },
  options: PointOptions,
): Layer {
  const placed = tracks.map((track): Track => {
    const { x, y } = placesOf(track);
    return { ...track, x, to: y, slots: undefined };
  });
  const original = <Found extends Point>(point: Found): Found => ({
    ...point,
    track: tracks[placed.indexOf(point.track)],
  });
  const { textOf, isStressed } = options;
  const markers = pointMark(placed, {
    ...options,
    textOf: textOf && ((point) => textOf(original(point))),
    isStressed: isStressed && ((point) => isStressed(original(point))),
  });
  return {
    tracks,
    depth: markers.depth,
    reach: () => [],
    draw: (plane) => {
      const drawn = markers.draw(landPlane(plane, view));
      return {
        ...drawn,
        locate:
          drawn.locate &&
          (({ track, index }) =>
            (drawn.locate as NonNullable<typeof drawn.locate>)({ track: placed[tracks.indexOf(track)], index })),
        nearest: (pointer) => {
          const hit = drawn.nearest?.(pointer);
          return hit && original(hit);
        },
      };
    },
  };
}
