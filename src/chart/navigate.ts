import { bisectLeft } from 'd3-array';
import { sortRowsByKey } from '../table/radix-sort.js';
import { rowRange } from '../table/rows.js';
import type { Point, Track } from './plot.js';
import { clamp } from './scene.js';

/** Moving through a plot's real data by keyboard, whatever was thinned out for drawing. */

export type Move =
  'previous' | 'next' | 'first' | 'last' | 'page-back' | 'page-forward' | 'previous-series' | 'next-series';

const orders = new WeakMap<Track, Uint32Array>();

/** A track's indexes by rising x. Undefined if that is their own order. */
export function orderByX(track: Track): Uint32Array | undefined {
  if (!track.isSorted && !orders.has(track)) orders.set(track, sortRowsByKey(track.x, rowRange(0, track.x.length)));
  return orders.get(track);
}

/** A point's place in its series, in x order, from 0. */
export function rankOf(track: Track, index: number): number {
  return orderByX(track)?.indexOf(index) ?? index;
}

function indexAtRank(track: Track, rank: number): number {
  const place = clamp(rank, 0, track.x.length - 1);
  return orderByX(track)?.[place] ?? place;
}

/** The index of the point whose x is nearest. The track must have points. */
export function nearestIndex({ x, isSorted }: Track, position: number): number {
  if (isSorted) {
    const after = Math.min(x.length - 1, bisectLeft(x, position));
    return after > 0 && position - x[after - 1] <= x[after] - position ? after - 1 : after;
  }
  let best = 0;
  for (let index = 1; index < x.length; index++)
    if (Math.abs(x[index] - position) < Math.abs(x[best] - position)) best = index;
  return best;
}

/** The point nearest to `position` in the series with this key, or else in the first that has points. */
export function findPoint(tracks: readonly Track[], key: string | undefined, position: number): Point | undefined {
  const own = tracks.findIndex((track) => track.key === key && track.x.length > 0);
  const series = own >= 0 ? own : tracks.findIndex((track) => track.x.length > 0);
  if (series < 0) return undefined;
  return {
    series,
    index: position === -Infinity ? indexAtRank(tracks[series], 0) : nearestIndex(tracks[series], position),
  };
}

function changeSeries(tracks: readonly Track[], from: Point, direction: number): Point {
  const position = tracks[from.series].x[from.index];
  for (let step = 1; step < tracks.length; step++) {
    const series = (from.series + direction * step + tracks.length) % tracks.length;
    const { x } = tracks[series];
    // The same index keeps the row where several rows share an x.
    if (x.length > 0)
      return { series, index: x[from.index] === position ? from.index : nearestIndex(tracks[series], position) };
  }
  return from;
}

/** Moves along a series stop at its ends. Moves between series go round. */
export function move(tracks: readonly Track[], from: Point, how: Move): Point {
  if (how === 'previous-series' || how === 'next-series')
    return changeSeries(tracks, from, how === 'next-series' ? 1 : -1);
  const track = tracks[from.series];
  const page = Math.max(1, Math.round(track.x.length / 10));
  const step = { previous: -1, next: 1, first: -Infinity, last: Infinity, 'page-back': -page, 'page-forward': page }[
    how
  ];
  return { series: from.series, index: indexAtRank(track, rankOf(track, from.index) + step) };
}
