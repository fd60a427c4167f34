import { colorOf } from '../colors/cues.js';
import type { PathShape } from '../scene/scene.js';
import { coverFill, widened } from './geometry/fills.js';
import { areaPath, type Vertex } from './geometry/paths.js';
import { reduceLine } from './geometry/reduce.js';
import { outOf } from './geometry/strokes.js';
import { DEPTH, reachOf, type Layer, type Plane } from './mark.js';
import { mutedFirst, type Track } from './track.js';

/** The corners of a band's upper edge. They include those of the lower edge, so that each keeps its own extremes. */
function bandRuns({ x }: Track, low: Float64Array, high: Float64Array, plane: Plane): (readonly Vertex[])[] {
  const lows = reduceLine(x, low, plane.x);
  return reduceLine(x, high, plane.x).map((run, place) =>
    widened(
      [...new Set([...run, ...lows[place]])]
        .sort((a, b) => a - b)
        .map((index) => ({ along: plane.x(x[index]), out: outOf(plane, high[index]), index })),
    ),
  );
}

/** Shading between each track's `low` and `high`. With `isFitted` false, the axis need not hold it. */
export function bandMark(tracks: readonly Track[], { isStepped = false, isFitted = true } = {}): Layer {
  return {
    tracks,
    depth: DEPTH.band,
    reach: reachOf(isFitted ? tracks : [], ({ low, high }) => [low, high], 1),
    draw: (plane) => {
      const drawn = mutedFirst(tracks).flatMap((track) => {
        const { low, high } = track;
        if (!low || !high) return [];
        return {
          track,
          runs: bandRuns(track, low, high, plane),
          baseOf: ({ index }: Vertex) => outOf(plane, low[index]),
        };
      });
      return {
        shapes: drawn.flatMap(({ track, runs, baseOf }): PathShape | [] => {
          if (runs.length === 0) return [];
          const d = runs.map((run) => areaPath(run, baseOf, plane, isStepped)).join('');
          const paint = track.basePaintAt?.(runs[0][0].index) ?? track.series.paint;
          return { kind: 'path', role: 'band', d, series: track.series.key, ...colorOf(paint) };
        }),
        cover: (cover) => {
          for (const { runs, baseOf } of drawn) for (const run of runs) coverFill(cover, run, baseOf, plane);
        },
      };
    },
  };
}
