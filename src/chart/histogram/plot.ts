import { spreadMessages } from '../../messages/english/spreads.js';
import { ChartbookError } from '../../messages/notice.js';
import { isUnset } from '../../options/checks.js';
import { phrase, say, usePhrases } from '../../messages/phrase.js';
import { max } from '../../stats/extremes.js';
import { sum } from '../../stats/sum.js';
import { binCounts, binOf } from '../../stats/histogram.js';
import { requireNumbers } from '../../table/aggregate.js';
import { Column, gatherNumbers } from '../../table/column.js';
import { figureText } from '../../table/figures.js';
import { groupByColumns, membersOf } from '../../table/group.js';
import { measuresIn } from '../../table/roles.js';
import { rowsWhere } from '../../table/rows.js';
import { Table } from '../../table/table.js';
import { usualHeight } from '../axes/arrange.js';
import { formatsFor } from '../axes/formats.js';
import { continuousAxis, xScaleOf } from '../axes/from-options.js';
import { layOutBars, type BarDrawing } from '../bar/layout.js';
import { curveShapes } from '../marks/curves.js';
import { noNumbers } from '../model/columns.js';
import { framePlot } from '../model/frame-plot.js';
import { frameOf, frameTable, tableOf } from '../model/frame.js';
import { capitalized } from '../model/records.js';
import { slotsByValue } from '../model/slots.js';
import { stack } from '../model/stack.js';
import { Subject } from '../model/subject.js';
import { valueAxis } from '../model/value-axis.js';
import type { ChartOptions } from '../options.js';
import { once, type Context, type Plot } from '../plot.js';
import { binEdges } from './bins.js';
import { fitCurves } from './fits.js';
import { describeBins } from './summary.js';

usePhrases(spreadMessages);

export interface HistogramOptions extends ChartOptions {
  readonly bins?: number | string;
  readonly fit?: string;
}

function chooseColumn(table: Table, { x, y }: ChartOptions, series: Column | undefined): Column {
  const name = isUnset(x) && typeof y === 'string' ? y : x;
  const column = isUnset(name) ? measuresIn(table.columns, [series]).at(0) : table.column(name);
  if (!column) throw noNumbers(table);
  return column.type === 'date' ? column : requireNumbers(column);
}

/** Counts the rows into a small table, with a row for each series and bin, and draws that as bars that touch. */
export function histogramPlot(table: Table, options: HistogramOptions, context: Context): Plot {
  const { locale } = context;
  const seriesColumn = isUnset(options.series) ? undefined : table.column(options.series);
  const column = chooseColumn(table, options, seriesColumn);
  const isUsable = (value: number): boolean => Number.isFinite(value) && (value > 0 || options.xScale !== 'log');
  const values = column.numbers.filter(isUsable);
  if (values.length === 0) throw new ChartbookError('no-values', { column: column.name });
  const kind = xScaleOf(options, column);
  if (kind === 'category') throw new ChartbookError('bad-combination.categories');
  const isLog = kind === 'log';
  const edges = binEdges(values, column, options.bins, isLog);
  const binCount = edges.length - 1;

  const groups = groupByColumns(seriesColumn ? [seriesColumn] : [], table.rowCount);
  const members = membersOf(groups);
  const samples = Array.from(groups.firstRows, (_, group) =>
    gatherNumbers(column.numbers, members(group)).filter(isUsable),
  );
  const counts = Float64Array.from(samples.flatMap((sample) => binCounts(sample, edges)));
  const middleOf = (bin: number): number =>
    isLog ? Math.sqrt(edges[bin] * edges[bin + 1]) : edges[bin] / 2 + edges[bin + 1] / 2;
  const style = { ...column.style, decimals: undefined, isRounded: true };
  const x = new Column(
    column.name,
    column.type,
    { values: counts.map((_, record) => middleOf(record % binCount)) },
    style,
  );
  const ys = [new Column(say('chart.count', {}, locale), 'number', { values: counts }, { isGrouped: true })];
  const series = seriesColumn?.take(
    new Uint32Array(counts.length).map((_, record) => groups.firstRows[Math.floor(record / binCount)]),
  );
  const rowsOf = (record: number): Table => {
    const rows = members(Math.floor(record / binCount));
    return table.take(
      rowsWhere(rows.length, (index) => binOf(column.numbers[rows[index]], edges) === record % binCount).map(
        (index) => rows[index],
      ),
    );
  };
  const subject = new Subject(new Table([x]), { x, ys, series, aggregate: undefined, rowsOf }, options, {
    ...context,
    hasHeading: true,
  });
  const frame = frameOf(subject.records, subject.shown, slotsByValue(subject.records, x.numbers), false);

  const curves = fitCurves(subject, samples, options.fit, edges, isLog);
  const finite = isLog ? column.numbers.filter(Number.isFinite) : values;
  subject.noteLeftOut(table.rowCount - finite.length);
  if (isLog) subject.noteLogOmissions([{ x: finite, y: finite }], 'x');
  // A curve is of its own series, so with curves the series stand side by side instead of in piles.
  const isStacked = isUnset(options.fit);
  const spans = stack(frame, isStacked ? 'sum' : 'none');
  const edgeColumn = new Column(column.name, column.type, { values: Float64Array.from(edges) }, style);
  const request = { side: 'x', kind, column, extent: [edges[0], edges[binCount]], title: subject.xTitle } as const;
  const xAxis = continuousAxis(request, options, locale);
  // A density may shoot up at zero, and its tails fall far below one row. Neither must flatten the bars.
  const ceiling = 2 * max(counts);
  const peaks = curves.map(({ y }) => y?.filter((count) => count >= 1 && count < ceiling));
  const yAxis = valueAxis(subject, [...spans.map(({ to }) => to), ...peaks], { stacking: 'none', includesZero: true });
  const drawing: BarDrawing = {
    subject,
    frame,
    spans,
    xAxis,
    yAxis,
    spacing: isLog ? edges[1] / edges[0] : edges[1] - edges[0],
    isStacked,
    isHorizontal: false,
    isTouching: true,
    valueLabel: undefined,
    decorate: ({ request: scales }) => ({
      curves: curveShapes(curves, { ...scales, isLog: yAxis.kind === 'log', isDashed: curves.length > 1 }),
    }),
  };

  const { precise } = formatsFor(column.type === 'date' ? column : edgeColumn, 'x-format', options.xFormat, locale);
  const format = (position: number): string => {
    const bin = Math.max(0, binOf(position, edges));
    return say('chart.bin', { low: precise(edges[bin]), high: precise(edges[bin + 1]) }, locale);
  };
  const title = say('chart.distribution', { x: subject.xTitle }, locale);
  const shared = framePlot(subject, frame, { axis: xAxis, format }, 'kind.histogram');

  const centerText = (value: number): string =>
    column.type === 'date' ? precise(value) : figureText(value, locale, 4);
  return {
    ...shared,
    title: capitalized(
      seriesColumn ? say('chart.for-each', { title, series: seriesColumn.name }, locale) : title,
      locale,
    ),
    summary: once(() => [
      phrase('summary.histogram-opening', { kind: phrase('kind.histogram'), x: subject.xTitle }),
      ...shared.summary().filter(({ key }) => key === 'summary.series'),
      ...describeBins(
        subject.shown.map(({ group }) => samples[group]),
        edges.slice(1).map((_, bin) => sum(subject.shown.map(({ group }) => counts[group * binCount + bin]))),
        edges,
        precise,
        centerText,
      ),
    ]),
    plotted: once(() => {
      const bounds = (['chart.from', 'chart.to'] as const).map((key, shift) => {
        return edgeColumn
          .take(new Uint32Array(binCount).map((_, bin) => bin + shift))
          .rename(say(key, { x: column.name }, locale));
      });
      return tableOf([...bounds, ...frameTable(frame).columns.slice(1)]);
    }),
    zoomAxes: [],
    height: usualHeight,
    layout: (view) => layOutBars(drawing, view),
    read: (point) => {
      const own = frame.series[point.series];
      return {
        title: format(own.x[point.index]),
        entries: [{ name: own.name, value: subject.valueText(own, point.index), point }],
      };
    },
  };
}
