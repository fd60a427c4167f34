import { once } from '../../cache/memo.js';
import { info, warning } from '../../messages/notice.js';
import { phrase, say } from '../../messages/phrase.js';
import { isOn, isUnset } from '../../options/checks.js';
import { requireWithin } from '../../options/limits.js';
import { trailingMean } from '../../stats/trailing-mean.js';
import { requireNumbers } from '../../table/aggregate.js';
import { gatherNumbers, type Column } from '../../table/column.js';
import { cellFormat, titleOf } from '../../table/format.js';
import { rowRange, rowsWhere } from '../../table/rows.js';
import type { Table } from '../../table/table.js';
import { extentOf, type ContinuousAxis } from '../axes/axis.js';
import { formatsFor } from '../axes/formats.js';
import { isByRow, xScaleOf, type XScale } from '../axes/from-options.js';
import type { Context } from '../context.js';
import { chooseScatterColumns } from '../defaults/scatter-columns.js';
import { readable } from '../defaults/names.js';
import { withLogAxes } from '../defaults/skew.js';
import { assemble } from '../figure/assemble.js';
import { chartData, valueText, type ChartData } from '../figure/chart-data.js';
import { namedColumns } from '../figure/encoding.js';
import type { Figure, Reading, SizeKey } from '../figure/figure.js';
import { mapTracks, tracksOf, type Frame } from '../figure/frames.js';
import { isTally } from '../figure/periods.js';
import { namedAs, tableOf } from '../figure/plotted.js';
import { describeRanges, rangesOf } from '../figure/ranges.js';
import { trackGroups } from '../figure/records.js';
import { continuousX, xAxesOf, type XAxis } from '../figure/x-axis.js';
import { curveMark, curveOf } from '../marks/curve.js';
import { orderByX } from '../marks/geometry/order.js';
import { pointMark, type PointOptions } from '../marks/point.js';
import { isMuted, type Point, type Track } from '../marks/track.js';
import { trailMark } from '../marks/trail.js';
import { whiskerMark } from '../marks/whisker.js';
import { firstSet, smoothOption, type ChartOptions, type Flag } from '../options.js';
import { fitTrends, type TrendOptions } from '../statistics/trends.js';
import { scatterFrames } from './scatter-frames.js';

export interface ScatterOptions extends ChartOptions, TrendOptions {
  readonly size?: string;
  readonly label?: string;
  readonly smooth?: number | string;
  readonly zoom?: Flag;
  readonly connected?: Flag;
}

/** Both axes are measures, so x too has a title, round ends and gridlines, and with `facet-scale="own"` a scale in each panel. */
function scatterX(data: ChartData, frames: readonly Frame[], scale: XScale, options: ScatterOptions): XAxis[] {
  if (scale === 'category') return xAxesOf(data, frames, scale, isByRow(options) ? 'point' : 'band');
  const axisFor = (all: readonly Frame[]): XAxis => {
    const positions = all.flatMap(({ tracks, layerTracks }) => [...tracks, ...layerTracks].map(({ x }) => x));
    const { axis, format } = continuousX(
      data,
      scale,
      positions.length > 0 ? positions : [data.records.x.numbers],
      data.xTitle,
    );
    return { axis: { ...(axis as ContinuousAxis), isRounded: true, hasGrid: scale !== 'time' }, format };
  };
  const shared = data.hasOwnScales && !isOn(options.zoom) ? undefined : axisFor(frames);
  return frames.map((frame) => shared ?? axisFor([frame]));
}

/** Each record's area as a share of the largest, and the key to them. */
export function sizesOf(
  { report, context }: ChartData,
  size: Column,
  frames: readonly Frame[],
): { sizes: Float64Array; key?: SizeKey } {
  const [, most] = extentOf([size.numbers.filter(Number.isFinite)]);
  const unsized = size.numbers.reduce((total, value) => total + (value >= 0 ? 0 : 1), 0);
  if (unsized > 0) report.notices.push(warning('unsized-points', { column: size.name, count: unsized }));
  report.descriptions.push(phrase('remark.size', { column: titleOf(size) }));
  const counts = frames.map(({ tracks, hidden }) =>
    [...tracks, ...hidden].reduce((total, { x }) => total + x.length, 0),
  );
  const { ticks, brief } = formatsFor(size, 'size', undefined, context.locale);
  const key = {
    title: titleOf(size),
    most,
    count: Math.max(...counts),
    format: (value: number) => ticks?.([value])[0] ?? brief(value),
  };
  return { sizes: size.numbers.map((value) => Math.min(1, value / most)), key: most > 0 ? key : undefined };
}

/** With `highlight`, only the points that it picks out are named. */
export function pointNames({ records, coloring, context }: ChartData): Pick<PointOptions, 'textOf' | 'isStressed'> {
  const format = records.label && cellFormat(records.label, context.locale, true);
  const { hasHighlight, stressedLabels } = coloring;
  const textOf = format && (({ track, index }: Point): string => format(track.records[index]));
  if (!hasHighlight || !textOf) return { textOf };
  const isColored = ({ track, index }: Point): boolean => !isMuted(track) && track.paintAt?.(index).tone !== 'muted';
  return {
    textOf: (point) => (isColored(point) ? textOf(point) : ''),
    isStressed: stressedLabels && (({ track, index }) => stressedLabels[track.records[index]] >= 0),
  };
}

function trailingCurve(track: Track, window: number): Track {
  const order = orderByX(track) as Uint32Array;
  return curveOf(track, gatherNumbers(track.x, order), trailingMean(gatherNumbers(track.y, order), window));
}

/** Whether a row of a track's own was left out before one of its points. */
function gapFinder({ records }: ChartData): (track: Track, index: number) => boolean {
  const ids = once(() => trackGroups(records)?.ids);
  return ({ records: own, leftOut }, index) =>
    Boolean(leftOut) &&
    own[index] - own[index - 1] > 1 &&
    (ids()
      ?.subarray(own[index - 1] + 1, own[index])
      .includes(ids()?.[own[index]] ?? 0) ??
      true);
}

export function readMarker(
  { records, series, xTitle, yTitle, context }: ChartData,
  point: Point,
  x: string,
  value: string,
): Reading {
  const { track, index } = point;
  const { label, size, ys } = records;
  const textOf = (column: Column): string => cellFormat(column, context.locale, true)(track.records[index]);
  return {
    title: [label && textOf(label), series.length > 1 && track.series.name].filter(Boolean).join(', '),
    entries: [
      { name: xTitle, value: x },
      { name: ys.length === 1 ? yTitle : titleOf(track.column), value, point },
      ...(size ? [{ name: titleOf(size), value: textOf(size) || say('chart.no-data', {}, context.locale) }] : []),
    ],
  };
}

/** One row for each record that is drawn. */
export function plottedPoints({ records, layerSeries }: ChartData, frames: readonly Frame[]): Table {
  const isDrawn = new Uint8Array(records.x.length);
  const tracks = tracksOf(frames);
  for (const track of tracks) for (const record of track.records) isDrawn[record] = 1;
  for (const { records: own, y } of frames.flatMap(({ layerTracks }) => layerTracks))
    own.forEach((record, index) => (isDrawn[record] ||= Number.isNaN(y[index]) ? 0 : 1));
  const ys = records.ys.filter((column) => tracks.some((track) => track.column === column));
  const ranges = ys.flatMap((column) => Object.values({ ...rangesOf(records).get(column) }));
  const layers = new Map(
    layerSeries
      .filter(({ isHidden, isCopy }) => !isHidden && !isCopy)
      .map((each) => [each.column, each.owner ? each.column : namedAs(each.column, each)]),
  );
  const { facet, x, series, size, label, colorBy } = records;
  const columns = [facet, x, ...ys, series, size, label, ...ranges, ...layers.values()];
  const color = columns.some((column) => column?.name === colorBy?.name) ? undefined : colorBy;
  return tableOf([...columns, color]).take(rowsWhere(isDrawn.length, (record) => isDrawn[record]));
}

export function scatterFigure(source: Table, asked: ScatterOptions, context: Context): Figure {
  const given = readable(source);
  const [size, label] = [context.pinned?.size ?? asked.size, asked.label].map((name) =>
    isUnset(name) ? undefined : given.column(name),
  );
  const { table, encoding, notices } = chooseScatterColumns(given, namedColumns(given, asked, context), {
    size: size && requireNumbers(size),
    label,
  });
  const options = context.pinned ? asked : withLogAxes(asked, encoding, context);
  const isXNameable = !('made' in encoding.x) && encoding.x.type === 'text';
  const data = chartData(
    table,
    { ...encoding, source, fill: encoding.period && isTally(encoding) ? 'periods' : undefined },
    options,
    context,
    {
      swatchOf: () => (size ? 'circle' : 'symbol'),
      isScattered: true,
      isXNameable,
    },
  );
  const { records, report } = data;
  report.notices.push(...notices);
  const window = smoothOption(options.smooth);
  const scale = xScaleOf(options, records.x);

  const plain = scatterFrames(data, scale === 'category');
  const described = describeRanges(data, tracksOf(plain), 'whiskers');
  const isConnected = isOn(options.connected);
  if (isConnected) requireWithin('joined', records.x.length);
  const walked = (track: Track): Track => (isConnected ? { ...track, order: rowRange(0, track.x.length) } : track);
  const frames = mapTracks(plain, (tracks) => tracks.map(described).map(walked));
  const xAxes = scatterX(data, frames, scale, options);
  const sized = records.size && sizesOf(data, records.size, frames);
  const trends = fitTrends(data, tracksOf(frames), xAxes[0].axis, options, false);
  const leftOut = tracksOf(frames).reduce((total, track) => total + (track.leftOut ?? 0), 0);
  if (leftOut > 0) report.notices.push(info('missing-points', { count: leftOut }));
  if (window) report.remarks.push(phrase('remark.smooth-line', { count: window }));

  return assemble(data, {
    kind: isConnected ? 'kind.connected' : 'kind.scatter',
    frames,
    xAxes,
    marks: (tracks) => [
      whiskerMark(tracks, false),
      ...(isConnected ? [trailMark(tracks, gapFinder(data))] : []),
      pointMark(tracks, { sizes: sized?.sizes, isEachWanted: isConnected, ...pointNames(data) }),
      ...(window ? [curveMark(tracks.map((track) => trailingCurve(track, window)))] : []),
      ...(trends?.(tracks) ?? []),
    ],
    isScattered: true,
    yTitle: records.ys.length === 1 ? data.yTitle : '',
    sizeKey: sized?.key,
    tallness: 1.15,
    zoomAxes: ['x', 'y'],
    // The points are then means of cells, whose ends are not those of the rows.
    summary: (usual) => usual.filter(({ key }) => !context.pinned?.size || !/^summary\.(?:extremes|range)$/.test(key)),
    free: 'box',
    reduces: 'cloud',
    rowFeature: encoding.aggregate
      ? undefined
      : firstSet({
          trend: options.trend,
          smooth: window,
          connected: isConnected || undefined,
          'x-scale': asked.xScale === 'log' || undefined,
          'y-scale': asked.yScale === 'log' || undefined,
        }),
    read: (point, x) => readMarker(data, point, x, valueText(data, point)),
    plotted: () => plottedPoints(data, frames),
  });
}
