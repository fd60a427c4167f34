import { fillOf } from '../colors/cues.js';
import { clamp, joinPaths, type PathShape } from '../scene/scene.js';
import { coverFill, widened } from './geometry/fills.js';
import { areaPath, isLone, outlinesOf, runsOf, stretchesOf, type Vertex } from './geometry/paths.js';
import { outOf } from './geometry/strokes.js';
import { DEPTH, reachOf, type Layer } from './mark.js';
import { mutedFirst, type Track } from './track.js';

/** Layers of a stack never overlap, and can be nearly solid. Areas from zero must show through each other. */
const OPACITY = { stacked: 0.85, muted: 0.3, single: 0.2 };

/** The fill under each track: from zero, or from the track below it in a stack. */
export function areaMark(tracks: readonly Track[], isStepped = false): Layer {
  return {
    tracks,
    depth: DEPTH.area,
    reach: reachOf(tracks, ({ to }) => [to], 1),
    standsOnZero: true,
    draw: (plane) => {
      const ground = plane.y(clamp(0, ...plane.y.domain));
      const drawn = mutedFirst(tracks)
        .flatMap((track) => outlinesOf(track).map((outline) => ({ track, outline })))
        .map(({ track, outline }) => {
          const runs = runsOf(outline, plane).filter((run) => outline.from || !isLone(run));
          const baseOf = ({ index }: Vertex): number => (outline.from ? outOf(plane, outline.from[index]) : ground);
          return { track, outline, runs: runs.map(widened), baseOf };
        });
      return {
        shapes: drawn.flatMap(({ track, outline, runs, baseOf }) =>
          joinPaths(
            runs
              .flatMap((run) => stretchesOf(track, outline, run, isStepped))
              .map(([paint, stretch]): PathShape => {
                const opacity = OPACITY[!track.from ? 'single' : paint.tone === 'muted' ? 'muted' : 'stacked'];
                return {
                  kind: 'path',
                  role: 'area',
                  d: areaPath(stretch, baseOf, plane, isStepped),
                  opacity,
                  series: track.series.key,
                  ...fillOf(paint),
                };
              }),
          ),
        ),
        cover: (cover) => {
          for (const { runs, baseOf } of drawn) for (const run of runs) coverFill(cover, run, baseOf, plane);
        },
      };
    },
  };
}
