import { strokeOf } from '../colors/cues.js';
import { withVariant, type PathShape } from '../scene/scene.js';
import { isLone, linePath, runsOf } from './geometry/paths.js';
import { DEPTH, pixelAt, type Layer } from './mark.js';
import { mutedFirst, type Track } from './track.js';

export interface CurveOptions {
  /** Over its own series' line, it needs dashes to stand apart. */
  readonly isOverLine?: boolean;
  /** The values of it that the axis must hold. By default, none. */
  readonly reach?: Layer['reach'];
}

/** A line that was computed from a series, such as a trend. */
export function curveMark(tracks: readonly Track[], { isOverLine, reach = () => [] }: CurveOptions = {}): Layer {
  return {
    tracks,
    depth: DEPTH.stroke,
    reach,
    draw: (plane) => {
      const drawn = mutedFirst(tracks).map((track) => ({
        series: track.series,
        runs: runsOf(track, plane).filter((run) => !isLone(run)),
      }));
      return {
        shapes: drawn.flatMap(({ series, runs }): PathShape | [] => {
          const d = runs.map((run) => linePath(run, plane, false)).join('');
          const shape: PathShape = {
            kind: 'path',
            role: 'trend',
            d,
            series: series.key,
            ...strokeOf(series.paint, false),
          };
          return d ? withVariant(shape, isOverLine && 'over') : [];
        }),
        cover: (cover) => {
          for (const run of drawn.flatMap(({ runs }) => runs)) {
            const pixels = run.map(({ along, out }) => pixelAt(plane, along, out));
            pixels.slice(1).forEach((pixel, place) => cover.line(pixels[place], pixel));
          }
        },
      };
    },
  };
}

/** A track for something computed from another. `x` rises. */
export function curveOf(owner: Track, x: Float64Array, y: Float64Array, band?: Pick<Track, 'low' | 'high'>): Track {
  const { series, facet, column, records } = owner;
  return { series, facet, column, records, x, y, to: y, ...band };
}

/** Returns a function that gives the curves of some tracks. */
export function curvesFor(curves: readonly Track[]): (tracks: readonly Track[]) => Track[] {
  const byFacet = new Map<Track['facet'], Map<Track['series'], Track>>();
  for (const curve of curves)
    byFacet.set(curve.facet, (byFacet.get(curve.facet) ?? new Map<Track['series'], Track>()).set(curve.series, curve));
  return (tracks) => tracks.flatMap(({ facet, series }) => byFacet.get(facet)?.get(series) ?? []);
}
