import { segment } from '../scene/scene.js';
import { Bars } from './geometry/bars.js';
import { DEPTH, pixelAt, type Layer } from './mark.js';
import type { Track } from './track.js';

/** A thin line from the end of each bar of a waterfall to the next. */
export function stepMark(tracks: readonly Track[]): Layer {
  return {
    tracks: [],
    depth: DEPTH.stroke,
    reach: () => [],
    draw: (plane) => ({
      shapes: tracks.flatMap((track) => {
        const bars = new Bars(track, plane);
        const indexes = bars.isDense ? [] : bars.indexes();
        return indexes.slice(1).map((next, place) => {
          const index = indexes[place];
          const out = bars.out(track.to[index]);
          const from = pixelAt(plane, bars.center(index) + bars.thickness(index) / 2, out);
          const to = pixelAt(plane, bars.center(next) - bars.thickness(next) / 2, out);
          return segment('leader', from.x, from.y, to.x, to.y);
        });
      }),
      cover: () => undefined,
    }),
  };
}
