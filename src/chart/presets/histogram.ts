import { once } from '../../cache/memo.js';
import { spreadMessages } from '../../messages/english/spreads.js';
import { ChartbookError } from '../../messages/notice.js';
import { phrase, say, usePhrases } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import { requireWithin } from '../../options/limits.js';
import { runQuery } from '../../query/run.js';
import { binOf } from '../../stats/histogram.js';
import { sum } from '../../stats/sum.js';
import { requireNumbers } from '../../table/aggregate.js';
import { Column, gatherNumbers } from '../../table/column.js';
import { figureText } from '../../table/figures.js';
import { groupByColumns, membersOf } from '../../table/group.js';
import { shownName } from '../../table/labels.js';
import { rowsBehind, summaryOf } from '../../table/summary.js';
import type { Table } from '../../table/table.js';
import { weightsIn } from '../../table/weights.js';
import { isCycle } from '../../values/calendar.js';
import { formatsFor } from '../axes/formats.js';
import { continuousAxis, xScaleOf, yScaleOf } from '../axes/from-options.js';
import type { Context } from '../context.js';
import { seriesForColor, withSeries } from '../defaults/columns.js';
import { freeColumns, freeMeasures, leftOutNotices, noNumbers } from '../defaults/free.js';
import { pooledNotices } from '../defaults/kinds.js';
import { readable } from '../defaults/names.js';
import { assemble } from '../figure/assemble.js';
import { chartData, type ChartData } from '../figure/chart-data.js';
import { datesFor, namedColumns, periodOption, type NamedColumns } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { mapTracks, slotsOf, slottedFrames, tracksOf, type SlottedFrame } from '../figure/frames.js';
import { headingOf, withDividers } from '../figure/heading.js';
import { namedAs, slotRecords, tableOf, valueColumns } from '../figure/plotted.js';
import { withRoom } from '../figure/room.js';
import { stackFrames } from '../figure/stacking.js';
import { barMark } from '../marks/bar.js';
import type { Track } from '../marks/track.js';
import type { ChartOptions } from '../options.js';
import { binFormat, binsOf, periodBins, type Binning } from '../statistics/bins.js';
import { fitCurves } from '../statistics/fits.js';
import { describeBins, type Sample } from './histogram-summary.js';

usePhrases(spreadMessages);

export interface HistogramOptions extends ChartOptions {
  readonly bins?: number | string;
  readonly fit?: string;
}

/** With no numbers to count, it counts dates. */
function chooseColumn(table: Table, { x, y }: ChartOptions, named: NamedColumns): Column {
  const name = named.x?.name ?? (isUnset(x) && typeof y === 'string' ? y : x);
  const column = isUnset(name)
    ? (freeMeasures(table, named, []).at(0) ?? freeColumns(table, named).find(({ type }) => type === 'date'))
    : table.column(name);
  if (!column) throw noNumbers(table, 1, 'no-numbers.histogram');
  return column.type === 'date' ? column : requireNumbers(column);
}

function usable(
  numbers: Float64Array,
  weights: Float64Array | undefined,
  isUsable: (value: number) => boolean,
): Sample {
  if (!weights) return { values: numbers.filter(isUsable) };
  const isKept = (_: number, row: number): boolean => weights[row] > 0 && isUsable(numbers[row]);
  return { values: numbers.filter(isKept), weights: weights.filter(isKept) };
}

const MOST_FITTED = 5_000_000;

/** A fit takes each value as often as it counts. */
function inFull({ values, weights }: Sample): Float64Array {
  if (!weights) return values;
  if (!weights.every(Number.isInteger) || sum(weights) > MOST_FITTED)
    throw new ChartbookError('bad-combination.weighted-fit', { most: MOST_FITTED });
  const all = new Float64Array(sum(weights));
  weights.reduce((start, weight, place) => (all.fill(values[place], start, start + weight), start + weight), 0);
  return all;
}

/** Returns a function that gives the values in a track's bins, in the file's order. */
function samplesOf(
  table: Table,
  { records, context }: ChartData,
  binCount: number,
  isUsable: (value: number) => boolean,
  weights: Float64Array | undefined,
): (track: Track) => Sample {
  const [{ numbers }, ...splits] = runQuery(
    table,
    { keys: records.query.keys, measures: [], merges: false },
    context.locale,
  ).keys;
  const members = membersOf(groupByColumns(splits, numbers.length));
  return (track) => {
    const rows = members(Math.floor(track.records[0] / binCount));
    return usable(gatherNumbers(numbers, rows), weights && gatherNumbers(weights, rows), isUsable);
  };
}

/** Counts the rows in each bin, and draws that as bars that touch. */
export function histogramFigure(source: Table, options: HistogramOptions, context: Context): Figure {
  const table = readable(source);
  const { locale } = context;
  const named = namedColumns(
    table,
    {
      series: options.series,
      seriesLimit: options.seriesLimit,
      facet: options.facet,
      colorBy: options.colorBy,
      weight: options.weight,
    },
    context,
    'count',
  );
  const period = periodOption(options);
  if (period && isCycle(period)) throw new ChartbookError('bad-combination.cycle-bins', { period });
  if (period && !isUnset(options.bins)) throw new ChartbookError('bad-combination.period-bins');
  const column = period
    ? datesFor(table, named.x ?? (isUnset(options.x) ? undefined : table.column(options.x)))
    : chooseColumn(table, options, named);
  const isUsable = (value: number): boolean => Number.isFinite(value) && (value > 0 || options.xScale !== 'log');
  const summary = summaryOf(table);
  const allWeights = summary?.counts ?? (named.weight && weightsIn(named.weight));
  const { values, weights } = usable(column.numbers, allWeights, isUsable);
  if (values.length === 0 && !summary) throw new ChartbookError('no-values', { column: column.name });
  const kind = xScaleOf(options, column);
  if (kind === 'category') throw new ChartbookError('bad-combination.categories');
  const isLog = kind === 'log';
  const rowCount = context.pinned?.rowCount;
  const binWeights = weights ?? (rowCount ? values.map(() => Math.ceil(rowCount / table.rowCount)) : undefined);
  const binning: Binning =
    summary?.bins.get(column.name) ??
    (period ? periodBins(values, column, period) : binsOf(values, column, options.bins, isLog, binWeights));
  const { edges } = binning;
  const binCount = edges.length - 1;

  const encoding = withSeries(
    { ...named, source, x: column, ys: [], bins: { edges, isLog }, binning, binPeriod: period },
    named.series ?? seriesForColor(undefined, named),
  );
  const groupCount = groupByColumns(
    [encoding.series, encoding.facet].flatMap((each) => each ?? []),
    table.rowCount,
  ).firstRows.length;
  if (isUnset(options.seriesLimit)) requireWithin('bins', groupCount * binCount);
  const data = chartData(table, encoding, options, context, { swatchOf: () => 'box', isDistribution: true });
  const { report, records, xTitle } = data;
  requireWithin('bins', data.series.length * binCount);
  if (isUnset(options.x) && isUnset(options.y)) report.notices.push(...leftOutNotices(table, encoding));
  report.notices.push(...pooledNotices(table, encoding));
  report.noteUnused({ 'y-low': options.yLow, 'y-high': options.yHigh });
  report.noteUnused({ aggregate: options.aggregate, y: isUnset(options.x) ? undefined : options.y }, true);

  let frames: readonly SlottedFrame[] = slottedFrames(data, slotsOf(data, false), 'value');
  const sampleOf = once(() => samplesOf(table, data, binCount, isUsable, allWeights));
  const curves = fitCurves(
    data,
    tracksOf(frames),
    () => (track) => inFull(sampleOf()(track)),
    options.fit,
    edges,
    isLog,
  );
  const finite = isLog || weights ? column.numbers.filter(Number.isFinite) : values;
  report.noteLeftOut(summary ? rowsBehind(table, (row) => column.isMissing(row)) : table.rowCount - finite.length);
  // A curve is of its own series, and a log axis would make equal parts unequal, so there the series stand side by side.
  const isStacked = !curves && (yScaleOf(options) !== 'log' || data.series.length === 1);
  const least = isLog ? Math.log(edges[1] / edges[0]) : edges[1] - edges[0];
  frames = mapTracks(stackFrames(data, frames, isStacked ? 'sum' : 'none', 'bars'), (tracks) =>
    withRoom(tracks, { least, usual: least }, !isStacked && !data.isSplit, { edges, share: 1, widest: Infinity }),
  );

  const written = summary?.source.column(column.name) ?? column;
  const edgeColumn = new Column(column.name, column.type, { values: Float64Array.from(edges) }, records.x.style);
  const { precise } = formatsFor(column.type === 'date' ? written : edgeColumn, 'x-format', options.xFormat, locale);
  const binText = binFormat(isUnset(options.xFormat) ? binning : { edges }, written, precise, locale);
  const x = {
    axis: continuousAxis(
      { side: 'x', kind, column: written, extent: [edges[0], edges[binCount]], title: xTitle },
      options,
      locale,
    ),
    format: (position: number) => binText(Math.max(0, binOf(position, edges))),
  };
  const centerText = (value: number): string =>
    column.type === 'date' ? precise(value) : figureText(value, locale, 4);
  const shown = tracksOf(frames);
  return assemble(data, {
    kind: 'kind.histogram',
    title: headingOf(data, ...withDividers(data, say('chart.distribution', { x: xTitle }, locale))),
    frames,
    xAxes: frames.map(() => x),
    marks: (tracks) => [barMark(tracks), ...(curves?.(tracks) ?? [])],
    yTitle: data.yTitle,
    loggedX: summary ? column.numbers : finite,
    loggedCounts: summary?.counts,
    rowFeature: isUnset(options.fit) ? undefined : 'fit',
    summary: (usual) => [
      phrase('summary.histogram-opening', { kind: phrase('kind.histogram'), x: xTitle }),
      ...usual.filter(
        ({ key }) => key === 'summary.series' || key === 'summary.panels' || key === 'summary.layer-range',
      ),
      ...describeBins(
        shown.length === 1 && !encoding.series && !encoding.facet ? [{ values, weights }] : shown.map(sampleOf()),
        shown,
        { edges, edgeText: precise, centerText, binText, isBinned: summary !== undefined },
      ),
    ],
    plotted: () => {
      const rows = slotRecords(frames);
      const bounds = (['chart.from', 'chart.to'] as const).map((key, shift) =>
        namedAs(edgeColumn.take(rows.map((record) => (record % binCount) + shift)), {
          name: say(key, { x: shownName(column) }, locale),
          written: say(key, { x: column.name }, locale),
        }),
      );
      return tableOf([records.facet?.take(rows), ...bounds, ...valueColumns(data, frames, rows)]);
    },
  });
}
