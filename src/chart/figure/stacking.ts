import { ChartbookError, warning } from '../../messages/notice.js';
import { phrase, say, type Phrase } from '../../messages/phrase.js';
import { percentText } from '../../table/figures.js';
import { rangeOf } from '../../table/range.js';
import { yScaleOf } from '../axes/from-options.js';
import type { Point, Series, Track } from '../marks/track.js';
import { stackingOption, type Flag, type Stacking } from '../options.js';
import { valueText, type ChartData } from './chart-data.js';
import { mapTracks, tracksOf, type SlottedFrame } from './frames.js';
import { gapsOf, stack } from './stack.js';
import { nameFormat, shortList } from './titles.js';

/** What `stacked` does to a chart, and what the reader is told of it. */

/** Whether no slot has a value in more than one series, so that they need neither piling nor standing side by side. */
export function isOneEach(frames: readonly SlottedFrame[]): boolean {
  return frames.every(({ tracks, hidden, positions }) => {
    const own = [...tracks, ...hidden.filter(({ series }) => series.layer === undefined)];
    const counts = new Uint8Array(own.length > 1 ? positions.length : 0);
    return (
      own.length < 2 ||
      own.every(({ y, slots }) => slots?.every((slot, index) => Number.isNaN(y[index]) || counts[slot]++ === 0))
    );
  });
}

/** The `stacked` that is drawn. On a log axis equal parts would look unequal, so nothing is piled there. */
export function stackingOf(data: ChartData, given: Flag | undefined, frames: readonly SlottedFrame[]): Stacking {
  const { options, records, report, isSplit } = data;
  const stacking = stackingOption(given);
  if (stacking !== 'none' && records.lows.length + records.highs.length > 0)
    throw new ChartbookError('bad-combination.stacked-ranges');
  const { layers, transform } = data.encoding;
  if (
    stacking !== 'none' &&
    !isSplit &&
    transform &&
    !['cumulative', 'change'].includes(transform.kind) &&
    data.series.length > 1
  )
    throw new ChartbookError('bad-combination.stacked-transform', { kind: transform.kind });
  const isNoShare = ({ column, layer = 0 }: Series): boolean =>
    !layers[layer].isSecond && !column.style.percent && column.numbers.some((value) => Math.abs(value) > 1);
  const misfit = stacking === 'percent' ? data.layerSeries.find(isNoShare) : undefined;
  if (misfit) throw new ChartbookError('bad-combination.share-layer', { column: misfit.column.name });
  if (stacking === 'none' || yScaleOf(options) !== 'log' || isSplit || isOneEach(frames)) return stacking;
  report.notices.push(warning('log-stack'));
  report.remarks.push(phrase('remark.log-stack'));
  return 'none';
}

/** Names the series that have empty cells, and where. */
function emptyCells(data: ChartData, cells: readonly (readonly [SlottedFrame, Track, number])[]): Phrase['parameters'] {
  const format = nameFormat(data.records.x, data.context.locale);
  const places = cells.slice(0, 200).map(([{ firstRecords }, , slot]) => format(firstRecords[slot]));
  return { names: shortList(cells.map(([, { series }]) => series.name)), places: shortList(places) };
}

function remarkOnAreas(data: ChartData, frames: readonly SlottedFrame[]): Set<number>[] {
  const gaps = frames.map((frame) =>
    frame.tracks.flatMap((track) => gapsOf(track, frame.positions.length).map((slot) => [frame, track, slot] as const)),
  );
  const zeroed = frames.flatMap(({ tracks, positions }) =>
    tracks.filter(
      (track) => track.y.length - rangeOf(track.y).missing + gapsOf(track, positions.length).length < positions.length,
    ),
  );
  if (gaps.flat().length > 0) data.report.remarks.push(phrase('remark.stack-broken', emptyCells(data, gaps.flat())));
  if (zeroed.length > 0)
    data.report.remarks.push(
      phrase('remark.stack-zero', { names: shortList(zeroed.map(({ series }) => series.name)) }),
    );
  return gaps.map((cells) => new Set(cells.map(([, , slot]) => slot)));
}

function remarkOnBars(data: ChartData, frames: readonly SlottedFrame[]): void {
  const cells = frames.flatMap((frame) =>
    frame.tracks.flatMap((track) =>
      rangeOf(track.y).missing === 0
        ? []
        : Array.from(
            track.slots?.filter((_, index) => Number.isNaN(track.y[index])) ?? [],
            (slot) => [frame, track, slot] as const,
          ),
    ),
  );
  if (cells.length > 0 && !isOneEach(frames))
    data.report.remarks.push(phrase('remark.stack-short', emptyCells(data, cells)));
}

/** Piles up the tracks of each frame, as areas or as bars. With `split`, each keeps its own length and starts at zero. */
export function stackFrames(
  data: ChartData,
  frames: readonly SlottedFrame[],
  stacking: Stacking,
  kind: 'areas' | 'bars',
  isReversed = false,
): readonly SlottedFrame[] {
  const isPercent = stacking === 'percent';
  if (stacking === 'none' || (data.isSplit && !isPercent)) return frames;
  const broken = kind === 'areas' ? remarkOnAreas(data, frames) : undefined;
  if (kind === 'bars') remarkOnBars(data, frames);
  if (isPercent && tracksOf(frames).length > 0 && (data.lacksSeries || data.series.some(({ isHidden }) => isHidden)))
    data.report.remarks.push(phrase('remark.shares-shown'));
  return mapTracks(frames, (tracks, frame) => {
    const request = { positions: frame.positions, isPercent, broken: broken?.[frames.indexOf(frame)] };
    const piled = isReversed ? stack(tracks.toReversed(), request).reverse() : stack(tracks, request);
    if (!data.isSplit) return piled;
    return piled.map(({ from, ...track }) => ({
      ...track,
      outlines: undefined,
      to: track.to.map((end, index) => end - (from?.[index] ?? 0)),
    }));
  });
}

export function shareText({ track: { from, to, y }, index }: Point, locale: string, decimals: number): string {
  return percentText(Math.abs(to[index] - (from?.[index] ?? 0)) * (y[index] < 0 ? -1 : 1), locale, decimals);
}

/** A value in words, with its share if the chart shows shares. */
export function stackedText(data: ChartData, point: Point, stacking: Stacking): string {
  const { locale } = data.context;
  const value = valueText(data, point);
  if (stacking !== 'percent' || Number.isNaN(point.track.to[point.index])) return value;
  return say('chart.with-share', { value, share: shareText(point, locale, 1) }, locale);
}
