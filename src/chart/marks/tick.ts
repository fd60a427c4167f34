import { colorOf } from '../colors/cues.js';
import { distanceTo, type PathShape } from '../scene/scene.js';
import { Bars } from './geometry/bars.js';
import { crossbar } from './geometry/strokes.js';
import { DEPTH, nearestOf, reachOf, type Layer, type Spot } from './mark.js';
import type { Track } from './track.js';

/** A tick sticks out of its bar by this much on each side, where the bars have gaps. */
const STICK_OUT = 2;

/** A short stroke across the x axis at each value, such as a target on a bar. */
export function tickMark(tracks: readonly Track[]): Layer {
  return {
    tracks,
    depth: DEPTH.stroke,
    reach: reachOf(tracks, ({ y }) => [y]),
    overhang: STICK_OUT + 1,
    draw: (plane) => {
      const all = tracks.map((track) => new Bars(track, plane));
      const widthOf = (bars: Bars, index: number): number =>
        Math.max(1, bars.thickness(index)) + (bars.hasGaps && bars.track.room?.count === 1 ? 2 * STICK_OUT : 0);
      const spotOf = (bars: Bars, index: number): Spot => {
        const out = bars.out(bars.track.y[index] || 0);
        const box = bars.box(index, [out - 1, out + 1], widthOf(bars, index));
        return { ...bars.spot(index, [out, out]), ...box, isMissing: Number.isNaN(bars.track.y[index]) };
      };
      return {
        shapes: all.map((bars): PathShape => {
          const { y, series } = bars.track;
          // Ticks that fall on the same pixels are drawn once.
          const strokes = new Map<number, string>();
          for (const index of bars.indexes()) {
            const key = Math.round(bars.center(index)) * 1e6 + Math.round(plane.y(y[index]));
            if (!strokes.has(key))
              strokes.set(key, crossbar(plane, bars.center(index), y[index], widthOf(bars, index)));
          }
          return {
            kind: 'path',
            role: 'target',
            d: [...strokes.values()].join(''),
            series: series.key,
            ...colorOf(series.paint),
          };
        }),
        cover: (cover) => {
          for (const bars of all) for (const index of bars.indexes()) cover.box(spotOf(bars, index));
        },
        locate: ({ track, index }) => spotOf(new Bars(track, plane), index),
        nearest: (pointer) =>
          nearestOf(
            all.map((bars) => {
              const index = bars.indexAt(pointer);
              if (index === undefined || Number.isNaN(bars.track.y[index])) return undefined;
              return { track: bars.track, index, distance: distanceTo(spotOf(bars, index), pointer) };
            }),
          ),
      };
    },
  };
}
