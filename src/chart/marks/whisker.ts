import { colorOf } from '../colors/cues.js';
import { joinPaths, type PathShape } from '../scene/scene.js';
import { Bars } from './geometry/bars.js';
import { outOf, whisker } from './geometry/strokes.js';
import { DEPTH, pixelAt, reachOf, type Layer, type Plane } from './mark.js';
import { mutedFirst, paintAt, type Track } from './track.js';

/** Past this many in a track, the whiskers of each pixel column are drawn as one. */
const MOST_APART = 2000;
const WIDEST_CAP = 12;

interface Stroke {
  readonly index: number;
  readonly center: number;
  readonly cap: number;
  low: number;
  high: number;
}

function strokesOf(track: Track, plane: Plane): Stroke[] {
  const { low, high } = track;
  if (!low || !high) return [];
  const bars = new Bars(track, plane);
  const [start, end] = plane.x.domain;
  const indexes = bars.indexes(low).filter((index) => track.x[index] >= start && track.x[index] <= end);
  const strokes = new Map<number, Stroke>();
  for (const index of indexes) {
    const center = bars.center(index);
    const isMerged = indexes.length > MOST_APART;
    const key = isMerged ? Math.floor(center) : index;
    const cap = isMerged ? 0 : Math.min(WIDEST_CAP, bars.thickness(index) / 2);
    const stroke = strokes.get(key) ?? { index, center, cap, low: Infinity, high: -Infinity };
    stroke.low = Math.min(stroke.low, low[index]);
    stroke.high = Math.max(stroke.high, high[index]);
    strokes.set(key, stroke);
  }
  return [...strokes.values()];
}

/** A stroke from each point's `low` to its `high`, with caps. On bars it is dark, and under markers it has their colour. */
export function whiskerMark(tracks: readonly Track[], isOnBars: boolean): Layer {
  return {
    tracks,
    depth: isOnBars ? DEPTH.stroke : DEPTH.line,
    reach: reachOf(tracks, ({ low, high }) => [low, high]),
    overhang: WIDEST_CAP / 4 + 1,
    draw: (plane) => {
      const drawn = mutedFirst(tracks).map((track) => ({ track, strokes: strokesOf(track, plane) }));
      return {
        shapes: drawn.flatMap(({ track, strokes }) =>
          joinPaths(
            strokes.map(({ index, center, cap, low, high }): PathShape => {
              const paint = isOnBars ? track.series.paint : paintAt({ track, index });
              const middle = track.y[index] >= low && track.y[index] <= high ? track.y[index] : low / 2 + high / 2;
              const d = whisker(plane, center, middle, low, cap) + whisker(plane, center, middle, high, cap);
              return {
                kind: 'path',
                role: isOnBars ? 'error-bar' : 'whisker',
                d,
                series: track.series.key,
                ...colorOf(paint),
              };
            }),
          ),
        ),
        cover: (cover) => {
          for (const { center, low, high } of drawn.flatMap(({ strokes }) => strokes))
            cover.line(pixelAt(plane, center, outOf(plane, low)), pixelAt(plane, center, outOf(plane, high)));
        },
      };
    },
  };
}
