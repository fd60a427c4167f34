import { ChartbookError, warning } from '../../messages/notice.js';
import { phrase, say } from '../../messages/phrase.js';
import type { Column } from '../../table/column.js';
import { titleOf } from '../../table/format.js';
import { withFacts, type Track } from '../marks/track.js';
import type { ChartData } from './chart-data.js';
import type { Records } from './records.js';
import { valuesAt } from './tracks.js';

/** `y-low` and `y-high`. With only one of them, the value itself is the other end. */

export interface RangeColumns {
  readonly low?: Column;
  readonly high?: Column;
}

const known = new WeakMap<Records, Map<Column, RangeColumns>>();

function countInside({ numbers }: Column, { low, high }: RangeColumns): number {
  const [lows, highs] = [low?.numbers ?? numbers, high?.numbers ?? numbers];
  return numbers.reduce((count, value, row) => count + (value >= lows[row] && value <= highs[row] ? 1 : 0), 0);
}

/**
 * The range of each y column. Lists go with `y` in order. A single pair among several columns goes with the one that
 * lies inside it most often, as a forecast does beside the actual values.
 */
export function rangesOf(records: Records): ReadonlyMap<Column, RangeColumns> {
  const { ys, lows, highs } = records;
  const count = Math.max(lows.length, highs.length);
  if (known.has(records) || count === 0) return known.get(records) ?? new Map();
  if ((count > 1 && count !== ys.length) || (lows.length > 0 && highs.length > 0 && lows.length !== highs.length))
    throw new ChartbookError('bad-combination.ranges', { count: ys.length });
  const pairs = Array.from({ length: count }, (_, place) => ({ low: lows.at(place), high: highs.at(place) }));
  const scores = count < ys.length ? ys.map((y) => countInside(y, pairs[0])) : undefined;
  const owners = scores ? [ys[scores.lastIndexOf(Math.max(...scores))]] : ys;
  const ranges = new Map(pairs.map((pair, place) => [owners[place], pair]));
  known.set(records, ranges);
  return ranges;
}

export function withRanges({ records }: ChartData, track: Track): Track {
  const range = rangesOf(records).get(track.series.column);
  if (!range) return track;
  const [low, high] = [range.low, range.high].map((column) => (column ? valuesAt(column, track.records) : track.y));
  const isWhole = (index: number): boolean => !Number.isNaN(low[index] + high[index]);
  const [wholeLow, wholeHigh] = [low, high].map((ends) => ends.map((end, index) => (isWhole(index) ? end : NaN)));
  return { ...track, low: wholeLow, high: wholeHigh };
}

/** Puts the ends of a track's band or whiskers in its tooltips, under this name. */
export function withRangeFact(
  data: ChartData,
  track: Track,
  name: string,
  { low, high }: Pick<Track, 'low' | 'high'> = track,
  columns: RangeColumns = {},
): Track {
  if (!low || !high) return track;
  const textOf = (column: Column | undefined, value: number): string =>
    data.formats({ ...track, column: column ?? track.column }).precise(value);
  return withFacts(track, (index) => {
    if (Number.isNaN(low[index])) return [];
    const ends = { low: textOf(columns.low, low[index]), high: textOf(columns.high, high[index]) };
    return [{ name, value: say('chart.range', ends, data.context.locale) }];
  });
}

/** Says what `y-low` and `y-high` show, under the chart and in the tooltips of the tracks that have them. */
export function describeRanges(
  data: ChartData,
  tracks: readonly Track[],
  kind: 'band' | 'whiskers',
): (track: Track) => Track {
  const { records, report, context } = data;
  const ranges = rangesOf(records);
  if (!tracks.some(({ low }) => low)) return (track) => track;
  const [[y, first]] = ranges;
  const names = { low: titleOf(first.low ?? y), high: titleOf(first.high ?? y) };
  report.remarks.push(phrase(ranges.size === 1 ? `remark.range-${kind}` : `remark.ranges-${kind}`, names));
  let count = 0;
  for (const { low, high } of first.low && first.high ? tracks : [])
    low?.forEach((end, index) => (count += end > (high?.[index] ?? NaN) ? 1 : 0));
  if (count > 0) report.notices.push(warning('reversed-range', { count }));
  return (track) =>
    withRangeFact(data, track, say('chart.range-name', {}, context.locale), track, ranges.get(track.series.column));
}
