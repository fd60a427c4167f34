import { median } from '../../stats/median.js';
import { isCategoryAxis, type Axis } from '../axes/axis.js';
import type { Room, Track } from '../marks/track.js';
import type { Frame } from './frames.js';
import { finestWindow } from './x-axis.js';

/** The room that bars and their like take along the x axis. */

export type Spacing = Pick<Room, 'least' | 'usual'>;

/** So many gaps are enough to find the usual one. */
const SAMPLE = 1000;

/** The distances between neighbouring slots, in all frames. On a log axis they are distances of logarithms. */
export function spacingOf(frames: readonly Frame[], axis: Axis): Spacing {
  if (isCategoryAxis(axis)) return { least: 1, usual: 1 };
  const isLog = axis.kind === 'log';
  const sample: number[] = [];
  let least = Infinity;
  for (const { positions } of frames) {
    const stride = Math.ceil((positions.length * frames.length) / SAMPLE);
    for (let slot = 1; slot < positions.length; slot++) {
      const gap = isLog ? Math.log(positions[slot] / positions[slot - 1]) : positions[slot] - positions[slot - 1];
      if (!(gap > 0 && gap < Infinity) || (isLog && positions[slot] < 0)) continue;
      if (gap < least) least = gap;
      if ((slot - 1) % stride === 0) sample.push(gap);
    }
  }
  if (least === Infinity) least = isLog ? Math.LN2 : finestWindow(axis) / 2 || 1;
  return { least, usual: sample.length > 0 ? median(sample) : least };
}

/** Gives each track its room: side by side, or all in the middle. No bar is thicker than `widest` ems. */
export function withRoom(
  tracks: readonly Track[],
  spacing: Spacing,
  isSideBySide: boolean,
  more: Partial<Room> = {},
): Track[] {
  const count = isSideBySide ? tracks.length : 1;
  return tracks.map((track, place) => ({
    ...track,
    room: { ...spacing, count, place: isSideBySide ? place : 0, share: count > 1 ? 0.8 : 0.74, widest: 8, ...more },
  }));
}

/** An x axis with half a bar's room at each end. */
export function widened(axis: Axis, { least, usual, edges }: Room): Axis {
  if (isCategoryAxis(axis)) return { ...axis, kind: 'band' };
  if (edges) return axis;
  const [low, high] = axis.extent;
  const half = (least < usual / 2 ? usual : least) / 2;
  return {
    ...axis,
    extent: axis.kind === 'log' ? [low / Math.exp(half), high * Math.exp(half)] : [low - half, high + half],
  };
}
