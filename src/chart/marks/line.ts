import { colorOf, strokeOf, symbolPath } from '../colors/cues.js';
import { joinPaths, withVariant, type PathShape } from '../scene/scene.js';
import {
  isLone,
  linePath,
  MARKER_RADIUS,
  nearestOnPaths,
  outlinesOf,
  runsOf,
  spotOnPath,
  stretchesOf,
  type Vertex,
} from './geometry/paths.js';
import { DEPTH, pixelAt, reachOf, type Layer, type Plane } from './mark.js';
import { mutedFirst, paintAt, type Outline, type Track } from './track.js';

export interface LineOptions {
  readonly isStepped?: boolean;
  /** A track that fails this has no stroke, but can still be pointed at. */
  readonly hasStroke?: (track: Track) => boolean;
}

/** More grey lines than this would run together into a slab, so they let each other through. */
const MOST_SOLID = 40;

/** The strokes of one track, a path for each colour, and a dot for each point that has no neighbour. */
function lineShapes(
  track: Track,
  outline: Outline,
  runs: readonly Vertex[][],
  plane: Plane,
  isStepped: boolean,
  isCrowded: boolean,
): PathShape[] {
  const isDense =
    runs.reduce((count, run) => count + run.length, 0) > Math.abs(plane.x.range[1] - plane.x.range[0]) * 0.7;
  const shapes = runs.flatMap((run): PathShape[] => {
    const shared = { kind: 'path', series: track.series.key } as const;
    if (!isLone(run)) {
      return stretchesOf(track, outline, run, isStepped).map(([paint, stretch]) => {
        const ink = track.from ? colorOf(paint) : strokeOf(paint, plane.isNamed);
        return withVariant(
          {
            ...shared,
            role: 'line',
            d: linePath(stretch, plane, isStepped),
            ...withVariant(ink, isCrowded && paint.tone === 'muted' && 'crowded'),
          },
          (isDense || track.from) && 'dense',
        );
      });
    }
    // In a stack, the area shows a lone value.
    if (track.from) return [];
    const paint = paintAt({ track, index: run[0].index });
    const { x, y } = pixelAt(plane, run[0].along, run[0].out);
    return [
      {
        ...shared,
        role: 'point',
        d: symbolPath(
          paint.cue === 'pattern' ? paint.style : 0,
          x,
          y,
          paint.tone === 'muted' ? MARKER_RADIUS / 2 : MARKER_RADIUS,
        ),
        ...colorOf(paint),
      },
    ];
  });
  return joinPaths(shapes);
}

/** A line through each track's points. An empty cell breaks it. */
export function lineMark(tracks: readonly Track[], { isStepped = false, hasStroke }: LineOptions = {}): Layer {
  return {
    tracks,
    depth: DEPTH.line,
    reach: reachOf(tracks, ({ to }) => [to], 1),
    isJoined: true,
    overhang: MARKER_RADIUS + 2,
    draw: (plane) => {
      const drawn = mutedFirst(hasStroke ? tracks.filter(hasStroke) : tracks).flatMap((track) =>
        outlinesOf(track).map((outline) => ({ track, outline, runs: runsOf(outline, plane) })),
      );
      return {
        shapes: drawn.flatMap(({ track, outline, runs }) =>
          lineShapes(track, outline, runs, plane, isStepped, tracks.length > MOST_SOLID),
        ),
        cover: (cover) => {
          for (const run of drawn.flatMap(({ runs }) => runs)) {
            run.forEach(({ along, out }, place) => {
              const before = run[Math.max(0, place - 1)];
              const corner = pixelAt(plane, isStepped ? along : before.along, before.out);
              if (isStepped) cover.line(pixelAt(plane, before.along, before.out), corner);
              cover.line(corner, pixelAt(plane, along, out));
            });
          }
        },
        locate: (point) => spotOnPath(point, plane),
        nearest: (pointer) => nearestOnPaths(tracks, plane, pointer, isStepped),
      };
    },
  };
}
