import { spreadMessages } from '../../messages/english/spreads.js';
import { warning } from '../../messages/notice.js';
import { phrase, say, usePhrases } from '../../messages/phrase.js';
import { isOn, isUnset } from '../../options/checks.js';
import { requireWithin } from '../../options/limits.js';
import { BOX_PARTS } from '../../query/needs.js';
import { boxSummary, type BoxSummary } from '../../stats/quantile.js';
import { varies } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { groupByColumn } from '../../table/group.js';
import { shownName } from '../../table/labels.js';
import type { Table } from '../../table/table.js';
import type { Context } from '../context.js';
import { arranged } from '../defaults/arrange.js';
import { seriesForColor, withSeries } from '../defaults/columns.js';
import { freeColumns, freeMeasures, leftOutNotices, noNumbers } from '../defaults/free.js';
import { readable } from '../defaults/names.js';
import { assemble } from '../figure/assemble.js';
import { chartData, type ChartData } from '../figure/chart-data.js';
import { mergedLayers, namedColumns, type Encoding } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { mapTracks, slotsOf, slottedFrames, tracksOf } from '../figure/frames.js';
import type { Records } from '../figure/records.js';
import { withRoom } from '../figure/room.js';
import { isOneEach } from '../figure/stacking.js';
import { capitalized, valuesTitle } from '../figure/titles.js';
import { xAxesOf } from '../figure/x-axis.js';
import { MOST_READABLE_BARS } from '../marks/bar.js';
import { boxMark, type BoxData } from '../marks/box.js';
import type { Track } from '../marks/track.js';
import { triState, type ChartOptions, type Flag } from '../options.js';
import { ownerOf } from '../statistics/statistics.js';
import { barCount } from './bar.js';
import { boxTable, readBox, summarizeBoxes } from './box-figures.js';

usePhrases(spreadMessages);

export interface BoxOptions extends ChartOptions {
  readonly horizontal?: Flag;
  readonly points?: Flag;
}

/** Text groups the rows by default only if its values repeat. With no `x`, each `y` column is a category. */
function chooseColumns(table: Table, options: BoxOptions, context: Context): Encoding {
  const { locale } = context;
  const { x: xName, y, series, facet, colorBy, xPeriod } = options;
  const named = namedColumns(table, { x: xName, y, series, facet, colorBy, xPeriod }, context);
  const groups = (column: Column): boolean =>
    column.type === 'text' && varies(column) && groupByColumn(column).firstRows.length <= table.rowCount / 2;
  const x = named.x ?? (context.pinned ? undefined : freeColumns(table, named).find(groups));
  const measures = freeMeasures(table, named, [x]);
  const ys = named.ys ?? (x ? measures.slice(0, 1) : measures);
  if (ys.length === 0) throw noNumbers(table);
  const shared = withSeries(
    { ...named, layers: mergedLayers(named), aggregate: 'median' } as const,
    named.series ?? seriesForColor(x, named),
  );
  if (x)
    return {
      ...shared,
      x,
      ys,
      fill: named.period && 'periods',
      order: { by: x.type === 'text' ? undefined : 'label' },
    };
  const folded = {
    fold: ys.map(({ name }) => name),
    x: { made: 'folded-name', name: say('box.column', {}, locale) },
    ys: [{ made: 'folded-value', name: say('box.value', {}, locale) }],
  } as const;
  return { ...shared, ...folded };
}

/** A summary does not know which values lie far out, so its whiskers reach to the ends. */
function boxOf(
  { valuesBehind, partBehind }: Records,
  y: Column,
  record: number,
): { values: Float64Array; missing: number; box: BoxSummary } {
  if (!partBehind) {
    const { values, missing } = valuesBehind(y, record);
    return { values, missing, box: boxSummary(values) };
  }
  const [rows, n, low, q1, median, q3, high] = (['rows', 'count', ...BOX_PARTS] as const).map((part) =>
    partBehind(y, record, part),
  );
  const values = n > 0 ? Float64Array.of(low, high) : new Float64Array();
  return {
    values,
    missing: rows - n,
    box: n > 0 ? { n, low, q1, median, q3, high, outliers: [] } : boxSummary(values),
  };
}

/** The box of each point of a track. Their figures go into the statistics. */
function boxesIn({ records, report }: ChartData, track: Track): (BoxData & { missing: number })[] {
  return Array.from(track.records, (record) => {
    const { values, missing, box } = boxOf(records, track.series.column, record);
    const outliers = box.outliers.map((place) => values[place]);
    if (box.n > 0)
      report.statistics.boxes.push({ x: records.x.get(record), ...ownerOf(track), missing, ...box, outliers });
    return { ...box, values, missing };
  });
}

function drawBoxes(table: Table, encoding: Encoding, options: BoxOptions, context: Context): Figure {
  const { locale } = context;
  const ys = encoding.fold?.map((name) => table.column(name)) ?? (encoding.ys as readonly Column[]);
  const data = chartData(table, encoding, options, context, {
    swatchOf: () => 'box',
    isXNameable: true,
    isDistribution: true,
  });
  const { report, records } = data;
  report.noteUnused({ 'y-low': options.yLow, 'y-high': options.yHigh });
  report.noteUnused({ aggregate: options.aggregate }, true);

  const plain = slottedFrames(data, slotsOf(data, true), 'separate');
  requireWithin(
    'boxes',
    tracksOf(plain).reduce((total, { records: own }) => total + own.length, 0),
  );
  const known = new Map(tracksOf(plain).map((track) => [track.y, boxesIn(data, track)]));
  const boxesOf = ({ y }: Track): (BoxData & { missing: number })[] => known.get(y) ?? [];
  const isSideBySide = !data.isSplit && !isOneEach(plain);
  const frames = mapTracks(plain, (tracks) =>
    withRoom(tracks, { least: 1, usual: 1 }, isSideBySide, { widest: 5 }).map((track) => ({
      ...track,
      from: Float64Array.from(boxesOf(track), ({ q1 }) => q1),
      to: Float64Array.from(boxesOf(track), ({ q3 }) => q3),
    })),
  );
  const boxes = [...known.values()].flat();
  report.remarks.push(phrase(records.partBehind ? 'remark.boxes-approximate' : 'remark.boxes'));
  report.noteLeftOut(boxes.reduce((total, { missing }) => total + missing, 0));
  const count = barCount(frames);
  if (count > MOST_READABLE_BARS) report.notices.push(warning('too-many-bars.boxes', { count }));

  const valueTitle = options.yLabel ?? valuesTitle(ys, undefined, locale);
  const title = encoding.fold
    ? say('chart.distribution', { x: valueTitle }, locale)
    : say('chart.by', { x: data.xTitle, y: valueTitle }, locale);
  const hasSecond = encoding.layers.some(({ isSecond }) => isSecond);
  return assemble(data, {
    kind: 'kind.boxes',
    reduces: 'boxes',
    rowFeature: isOn(options.points) ? 'points' : undefined,
    title: capitalized(
      records.facet ? say('chart.for-each', { title, series: shownName(records.facet) }, locale) : title,
      locale,
    ),
    frames,
    xAxes: xAxesOf(data, frames, 'category', 'band'),
    marks: (tracks) => [boxMark(tracks, boxesOf, isOn(options.points))],
    yTitle: hasSecond || (context.hasHeading && !encoding.fold && ys.length === 1) ? valueTitle : '',
    isHorizontal: triState(options.horizontal) ?? (records.x.type === 'text' ? 'auto' : false),
    valuesOf: (track) => boxesOf(track).map(({ values }) => values),
    summary: (usual) => summarizeBoxes(usual, report.statistics.boxes, title),
    read: (point, x) => readBox(data, point, boxesOf(point.track)[point.index], x),
    plotted: () => boxTable(data, tracksOf(frames), boxesOf),
  });
}

export function boxFigure(source: Table, options: BoxOptions, context: Context): Figure {
  const table = readable(source);
  const encoding = chooseColumns(table, options, context);
  const notices = isUnset(options.y) ? leftOutNotices(table, encoding) : [];
  return arranged(source, { table, encoding, notices }, 'boxes', options, context, drawBoxes);
}
