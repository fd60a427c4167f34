import { ChartbookError } from '../../messages/notice.js';
import { phrase } from '../../messages/phrase.js';
import { isOn, isUnset } from '../../options/checks.js';
import { findColumn } from '../../table/names.js';
import type { Table } from '../../table/table.js';
import { listOf } from '../../values/list.js';
import { xScaleOf } from '../axes/from-options.js';
import type { Context } from '../context.js';
import { arranged } from '../defaults/arrange.js';
import { carried, chooseLineColumns } from '../defaults/columns.js';
import { readable } from '../defaults/names.js';
import { withWanted } from '../defaults/pointed.js';
import { assemble } from '../figure/assemble.js';
import { chartData } from '../figure/chart-data.js';
import { namedColumns, type Encoding } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { mapTracks, slotsOf, slottedFrames, tracksOf, type SlottedFrame } from '../figure/frames.js';
import { isTally } from '../figure/periods.js';
import { plottedTable } from '../figure/plotted.js';
import { describeRanges } from '../figure/ranges.js';
import type { SeriesNames } from '../figure/series.js';
import { stackedText, stackFrames, stackingOf } from '../figure/stacking.js';
import { xAxesOf } from '../figure/x-axis.js';
import { areaMark } from '../marks/area.js';
import { bandMark } from '../marks/band.js';
import { lineMark } from '../marks/line.js';
import { pointMark } from '../marks/point.js';
import type { Swatch } from '../marks/track.js';
import { firstSet, smoothOption, stackingOption, type ChartOptions, type Flag } from '../options.js';
import { movingBands, smoothed } from '../statistics/smoothing.js';
import { fitTrends, type TrendOptions } from '../statistics/trends.js';
import { drawDots } from './dots.js';
import { fillOf, type FillOptions } from './zero-fill.js';

export interface LineOptions extends ChartOptions, TrendOptions, FillOptions {
  readonly band?: string;
  readonly points?: Flag | readonly string[];
  readonly lines?: Flag | readonly string[];
  readonly area?: Flag;
  readonly stacked?: Flag;
  readonly step?: Flag;
  readonly smooth?: number | string;
}

/** A flag for every series, or a list of those that it is on for. Names that are not there now are passed over. */
function seriesOption(given: LineOptions['points']): (series: SeriesNames) => boolean {
  if (
    typeof given !== 'object' &&
    (typeof given !== 'string' || ['', 'true', 'false', 'points', 'lines'].includes(given))
  )
    return () => isOn(given);
  // A whole string that names a series is that series, commas and all.
  const names = [...listOf(given ?? []), ...(typeof given === 'string' ? [given] : [])].map((name) => ({
    name: String(name),
  }));
  return ({ name, written }) => (findColumn(names, name) ?? findColumn(names, written)) !== undefined;
}

function drawLines(table: Table, chosen: Encoding, options: LineOptions, context: Context): Figure {
  const [hasLine, hasPoints] = [seriesOption(options.lines ?? true), seriesOption(options.points)];
  const isPiled = stackingOption(options.stacked) !== 'none' && options.yScale !== 'log';
  const swatchOf = (names: SeriesNames): Swatch => (isPiled ? 'box' : hasLine(names) ? 'line' : 'symbol');
  const data = chartData(
    table,
    { ...carried(chosen, options), fill: fillOf(table, chosen, options) },
    options,
    context,
    { swatchOf, mayFade: !isPiled },
  );
  const { records, report } = data;
  const scale = xScaleOf(options, records.x);
  const window = smoothOption(options.smooth);
  const isStepped = isOn(options.step);

  const raw = slottedFrames(data, slotsOf(data, scale === 'category'), scale === 'category' ? 'sequence' : 'value');
  const xAxes = xAxesOf(data, raw, scale, 'point');
  if (records.filledCount > 0 && isTally(chosen) && !data.encoding.transform)
    report.remarks.push(phrase('remark.filled'));
  if (window)
    report.remarks.push(
      phrase(data.layerSeries.length > 0 ? 'remark.smooth-own' : 'remark.smooth', { count: window, y: data.yTitle }),
    );
  if (!isTally(chosen)) report.noteLacking({ 'zero-fill': options.zeroFill }, phrase('needs.tally'));
  const bands = movingBands(data, tracksOf(raw), options.band, window);
  // A trend is of the values themselves: smoothing would make it look surer than it is.
  const trends = fitTrends(data, tracksOf(raw), xAxes[0].axis, options, true);
  if (stackingOption(options.stacked) !== 'none' && (bands ?? trends))
    throw new ChartbookError('bad-combination.stacked');

  const described = describeRanges(data, tracksOf(raw), 'band');
  let frames: readonly SlottedFrame[] = mapTracks(raw, (tracks) =>
    tracks
      .map((track) => described(window ? smoothed(track, window) : track))
      .map((track) => bands?.describe(track) ?? track),
  );
  const stacking = stackingOf(data, options.stacked, frames);
  frames = stackFrames(data, frames, stacking, 'areas');
  // Piled lines are always filled: bare, they would be read as values instead of as sums.
  const isFilled = stacking !== 'none' || isOn(options.area);

  return assemble(data, {
    kind: stacking !== 'none' ? 'kind.stacked-areas' : isFilled ? 'kind.areas' : 'kind.lines',
    frames,
    xAxes,
    marks: (tracks) => [
      ...(isFilled
        ? [
            areaMark(
              tracks.filter(({ series }) => hasLine(series)),
              isStepped,
            ),
          ]
        : []),
      bandMark(tracks, { isStepped }),
      lineMark(tracks, { isStepped, hasStroke: ({ series }) => hasLine(series) }),
      pointMark(
        tracks.filter(({ series }) => hasPoints(series)),
        { isOnLine: true },
      ),
      ...(bands?.marks(tracks) ?? []),
      ...(trends?.(tracks) ?? []),
    ],
    isShare: stacking === 'percent',
    zoomAxes: ['x'],
    free: 'x',
    reduces: 'line',
    rowFeature: chosen.aggregate
      ? undefined
      : firstSet({
          trend: options.trend,
          smooth: window,
          band: options.band,
          stacked: isPiled || undefined,
          'x-scale': scale === 'log' || undefined,
        }),
    listsAll: true,
    valueText: (point) => stackedText(data, point, stacking),
    plotted: () => plottedTable(data, frames),
  });
}

export function lineFigure(source: Table, options: LineOptions, context: Context): Figure {
  const table = readable(source);
  const named = withWanted(table, namedColumns(table, options, context), options, context.locale);
  const chosen = chooseLineColumns(table, named, context.locale);
  // Whatever the author says of the lines, they are to be there.
  const { lines, area, stacked, step, smooth, trend } = options;
  const loose = [lines, smooth, trend].every(isUnset) && ![area, stacked, step].some(isOn) ? chosen.loose : undefined;
  return arranged(source, { ...chosen, loose }, 'lines', options, context, (...view) =>
    loose ? drawDots(...view, loose) : drawLines(...view),
  );
}
