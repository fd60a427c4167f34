import { strokeOf } from '../colors/cues.js';
import type { Pixel } from '../scene/scene.js';
import { arrowHead, pathThrough, shortOf } from './geometry/arrow.js';
import { DEPTH, type Layer, type Plane } from './mark.js';
import type { Track } from './track.js';

/** An arrow shows the way on the last step that is this long. */
const LONG_STEP = 18;

function runsOf({ x, y }: Track, { x: across, y: up }: Plane, isBroken: (index: number) => boolean): Pixel[][] {
  const runs: Pixel[][] = [[]];
  for (let index = 0; index < x.length; index++) {
    const pixel = { x: across(x[index]), y: up(y[index]) };
    const isDrawn = Number.isFinite(pixel.x + pixel.y);
    if (!isDrawn || (index > 0 && isBroken(index))) runs.push([]);
    if (isDrawn) runs[runs.length - 1].push(pixel);
  }
  return runs.filter(({ length }) => length > 1);
}

function arrowOn(run: readonly Pixel[] = []): string {
  const last = run.findLastIndex(
    (to, place) => place > 0 && Math.hypot(to.x - run[place - 1].x, to.y - run[place - 1].y) > LONG_STEP,
  );
  return last < 0 ? '' : arrowHead(run[last - 1], shortOf(run[last - 1], run[last], 6), 6);
}

/** A line through each track's points in their own order. `isBroken` says that a row is missing before a point. */
export function trailMark(tracks: readonly Track[], isBroken: (track: Track, index: number) => boolean): Layer {
  return {
    tracks,
    depth: DEPTH.line,
    reach: () => [],
    draw: (plane) => {
      const all = tracks.map((track) => runsOf(track, plane, (index) => isBroken(track, index)));
      return {
        shapes: tracks.map(({ series }, place) => ({
          kind: 'path',
          role: 'line',
          series: series.key,
          d: all[place].map(pathThrough).join('') + arrowOn(all[place].at(-1)),
          ...strokeOf(series.paint, false),
        })),
        cover: (cover) => all.flat().forEach((run) => run.slice(1).forEach((to, place) => cover.line(run[place], to))),
      };
    },
  };
}
