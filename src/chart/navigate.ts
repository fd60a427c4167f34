import { nearestIndex, orderByX } from './marks/geometry/order.js';
import type { Point, Track } from './marks/track.js';
import { clamp } from './scene/scene.js';

/** Moving through a figure's real data by keyboard, whatever was thinned out for drawing. */

export type Move =
  'previous' | 'next' | 'first' | 'last' | 'page-back' | 'page-forward' | 'previous-series' | 'next-series';

/** A point's place in its series, as the keys walk it, from 0. */
export function rankOf({ track, index }: Point): number {
  return (track.order ?? orderByX(track))?.indexOf(index) ?? index;
}

function atRank(track: Track, rank: number): Point {
  const place = clamp(rank, 0, track.x.length - 1);
  return { track, index: (track.order ?? orderByX(track))?.[place] ?? place };
}

/** The same index keeps the row where several rows share an x. */
function levelWith(track: Track, { track: other, index }: Point): Point {
  return { track, index: track.x[index] === other.x[index] ? index : nearestIndex(track, other.x[index]) };
}

/** The first track's point that is nearest to a position. */
export function firstPoint(tracks: readonly Track[], position: number | undefined): Point | undefined {
  const track = tracks.find(({ x }) => x.length > 0);
  return track && (position === undefined ? atRank(track, 0) : { track, index: nearestIndex(track, position) });
}

/** The point of a new figure that stands for one of the old: in the same panel and series if they are still there. */
export function successorOf(tracks: readonly Track[], old: Point): Point | undefined {
  const { series, facet } = old.track;
  const inPanel = tracks.filter((track) => track.x.length > 0 && track.facet?.title === facet?.title);
  const track =
    inPanel.find((each) => each.series.key === series.key && each.series.layer === series.layer) ??
    inPanel.at(0) ??
    tracks.find(({ x }) => x.length > 0);
  return track && levelWith(track, old);
}

function changeSeries(tracks: readonly Track[], from: Point, direction: number): Point {
  const { crossOrder } = from.track;
  if (crossOrder && tracks.length === 1)
    return { ...from, index: crossOrder[clamp(crossOrder.indexOf(from.index) + direction, 0, crossOrder.length - 1)] };
  const start = tracks.indexOf(from.track);
  for (let step = 1; step < tracks.length; step++) {
    const track = tracks[(start + direction * step + tracks.length) % tracks.length];
    if (track.x.length > 0) return levelWith(track, from);
  }
  return from;
}

/** Moves along a series stop at its ends. Moves between series go on into the next panel, and round. */
export function move(tracks: readonly Track[], from: Point, how: Move): Point {
  if (how === 'previous-series' || how === 'next-series')
    return changeSeries(tracks, from, how === 'next-series' ? 1 : -1);
  const page = Math.max(1, Math.round(from.track.x.length / 10));
  const steps = { previous: -1, next: 1, first: -Infinity, last: Infinity, 'page-back': -page, 'page-forward': page };
  return atRank(from.track, rankOf(from) + steps[how]);
}
