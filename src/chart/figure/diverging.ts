import { ChartbookError } from '../../messages/notice.js';
import { excerpt, phrase } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import { rangeOf } from '../../table/range.js';
import { listOf } from '../../values/list.js';
import { takesNoSide } from '../colors/answers.js';
import type { Series, Track } from '../marks/track.js';
import type { Stacking } from '../options.js';
import type { ChartData } from './chart-data.js';
import { mapTracks, type SlottedFrame } from './frames.js';
import { matchNames, unknownNames } from './matching.js';
import { stackFrames } from './stacking.js';
import { shortList } from './titles.js';

/** `diverging`: some series run the other way from zero, and keep their signs. */

/** The series on each side, from zero outwards. */
export interface Sides {
  readonly left: readonly Series[];
  readonly right: readonly Series[];
}

export function sidesOf(data: ChartData, given: string | readonly string[] | undefined): Sides | undefined {
  if (isUnset(given)) return undefined;
  const { series, report, records, context } = data;
  const isOneName = series.some(({ aliases }) => aliases.includes(String(given)));
  const names = isOneName ? [String(given)] : listOf(given).map(String);
  const matches = matchNames(names, series, [], context.locale);
  report.notices.push(...unknownNames('diverging', matches, series, [records.series], false));
  const placeOf = (each: (typeof series)[number]): number => matches.ofSeries.get(each) ?? -1;
  const left = series.filter((each) => placeOf(each) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
  if (left.length === 0) return undefined;
  const right = series.filter((each) => placeOf(each) < 0);
  // A scale runs from one end to the other, so whichever side comes first in the file is listed from the outside in.
  const isRightFirst =
    right.length > 0 && series.indexOf(right[0]) < Math.min(...left.map((each) => series.indexOf(each)));
  const isScale = left.every((each, place) => series[place] === each) && right.length > 0;
  report.descriptions.push(phrase('summary.diverging', { names: shortList(left.map(({ name }) => name)) }));
  // Next to zero, those who take no side would seem to be on this one.
  const [apart, sided] = [true, false].map((isApart) => right.filter(({ name }) => takesNoSide(name) === isApart));
  return {
    left: isScale ? left.toReversed() : left,
    right: [...(isRightFirst ? sided.toReversed() : sided), ...apart],
  };
}

export function inLegendOrder(data: ChartData, { left, right }: Sides): ChartData {
  const order = [...left.toReversed(), ...right];
  const placeOf = (each: Series): number => (order.includes(each) ? order.indexOf(each) : order.length);
  return {
    ...data,
    legend: { ...data.legend, series: data.legend.series.toSorted((a, b) => placeOf(a) - placeOf(b)) },
  };
}

/** A file may have one side as negative numbers already. Any other negative would land on the wrong side. */
function turned(track: Track, isLeft: boolean): Track {
  const { least, most } = rangeOf(track.y);
  if (least < 0 && !(isLeft && most <= 0))
    throw new ChartbookError('bad-combination.diverging', { name: excerpt(track.series.name) });
  const y = isLeft ? track.y.map((value) => -Math.abs(value)) : track.y;
  return { ...track, y, to: y };
}

export function divergedFrames(
  data: ChartData,
  frames: readonly SlottedFrame[],
  { left, right }: Sides,
  stacking: Stacking,
): SlottedFrame[] {
  const order = [...left, ...right];
  const signed = mapTracks(frames, (tracks) =>
    tracks
      .toSorted((a, b) => order.indexOf(a.series) - order.indexOf(b.series))
      .map((track) => turned(track, left.includes(track.series))),
  );
  const isPiled = stacking === 'percent' || left.length > 1 || right.length > 1;
  const piled = isPiled ? stackFrames(data, signed, stacking === 'percent' ? 'percent' : 'sum', 'bars') : signed;
  return piled.map((frame, place) => ({
    ...frame,
    tracks: frames[place].tracks.map((track) => {
      const { from, to } = frame.tracks.find(({ series }) => series === track.series) as Track;
      return { ...track, y: track.y.map(Math.abs), from, to };
    }),
  }));
}
