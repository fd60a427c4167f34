import { info, warning } from '../../messages/notice.js';
import { isUnset } from '../../options/checks.js';
import { phrase, say } from '../../messages/phrase.js';
import { trailingMean } from '../../stats/trailing-mean.js';
import { aggregateColumn, requireNumbers } from '../../table/aggregate.js';
import { Column, gatherNumbers } from '../../table/column.js';
import { cellFormat, titleOf } from '../../table/format.js';
import { groupByColumn, membersOf, type Groups } from '../../table/group.js';
import { rowsWhere } from '../../table/rows.js';
import type { Table } from '../../table/table.js';
import { usualHeight } from '../axes/arrange.js';
import { extentOf, isCategoryAxis } from '../axes/axis.js';
import { isByRow, xScaleOf } from '../axes/from-options.js';
import { chooseScatterColumns } from '../model/columns.js';
import { tableOf, valuesAt, type Series } from '../model/frame.js';
import { slotsByCategory } from '../model/slots.js';
import { Subject } from '../model/subject.js';
import { summarize } from '../model/summary.js';
import { fitTrends, type TrendOptions } from '../model/trends.js';
import { valueAxis } from '../model/value-axis.js';
import { categoricalX, continuousX, finestWindow } from '../model/x-axis.js';
import { orderByX } from '../navigate.js';
import { smoothOption, type ChartOptions } from '../options.js';
import { once, type Context, type Plot, type Point, type Reading } from '../plot.js';
import { layOutScatter, type ScatterDrawing } from './layout.js';

export interface ScatterOptions extends ChartOptions, TrendOptions {
  readonly size?: string;
  readonly label?: string;
  readonly smooth?: number | string;
}

/** Records with the same x share a place, unless each row is to have its own. */
function categoriesOf({ records, options }: Subject): Groups {
  if (!isByRow(options)) return groupByColumn(records.x);
  const { order, slotAt, firstRecords } = slotsByCategory(records);
  const ids = new Uint32Array(order.length);
  order.forEach((record, item) => (ids[record] = slotAt[item]));
  return { ids, firstRows: firstRecords };
}

/** The records, of `among` or of all, that have both an x and a y. */
function finitePairs(xs: Float64Array, ys: Float64Array, among: Uint32Array | undefined): Uint32Array {
  const kept = new Uint32Array((among ?? xs).length);
  let count = 0;
  for (let index = 0; index < kept.length; index++) {
    const record = among ? among[index] : index;
    if (Number.isFinite(xs[record]) && Number.isFinite(ys[record])) kept[count++] = record;
  }
  return kept.subarray(0, count);
}

/** The points of each series. A record that lacks x or y has none. */
function placePoints({ records, shown }: Subject, positions: Column): { series: Series[]; leftOut: number } {
  const members = records.groups && membersOf(records.groups);
  const xs = positions.numbers;
  let leftOut = 0;
  const series = shown.map(({ group, ...source }): Series => {
    const all = members?.(group);
    const { length } = all ?? xs;
    const own = finitePairs(xs, source.column.numbers, all);
    leftOut += length - own.length;
    return {
      ...source,
      records: own,
      x: valuesAt(positions, own),
      y: valuesAt(source.column, own),
      isSorted: false,
      leftOut: length - own.length,
    };
  });
  return { series, leftOut };
}

/** A `size` or `label` column with a row for each record. Merged rows get the merged size, and the first label. */
function perRecord({ records: { merged, aggregate } }: Subject, column: Column, isSize: boolean): Column {
  if (!merged || !aggregate) return column;
  return isSize ? aggregateColumn(column, merged, aggregate) : column.take(merged.firstRows);
}

function sizeShares(subject: Subject, size: Column): Float64Array {
  const [, most] = extentOf([size.numbers.filter(Number.isFinite)]);
  const count = size.numbers.reduce((total, value) => total + (value >= 0 ? 0 : 1), 0);
  if (count > 0) subject.notices.push(warning('unsized-points', { column: size.name, count }));
  subject.remarks.push(phrase('remark.size', { column: titleOf(size) }));
  return size.numbers.map((value) => Math.min(1, value / most));
}

/** One row for each record that is drawn. */
function plottedTable({ records }: Subject, series: readonly Series[], extras: readonly Column[]): Table {
  const isDrawn = new Uint8Array(records.x.length);
  for (const each of series) for (const record of each.records) isDrawn[record] = 1;
  const ys = records.ys.filter((column) => series.some((each) => each.column === column));
  const columns = [records.x, ...ys, ...(records.series ? [records.series] : []), ...extras];
  return tableOf([...new Set(columns)]).take(rowsWhere(isDrawn.length, (record) => isDrawn[record]));
}

export function scatterPlot(table: Table, options: ScatterOptions, context: Context): Plot {
  const { locale } = context;
  const named = [options.size, options.label].map((name) => (isUnset(name) ? undefined : table.column(name)));
  const subject = new Subject(table, chooseScatterColumns(table, options, named), options, context);
  const { records, xTitle, yTitle } = subject;
  const size = named[0] && perRecord(subject, requireNumbers(named[0]), true);
  const names = named[1] && perRecord(subject, named[1], false);
  const window = smoothOption(options.smooth);

  const scale = xScaleOf(options, records.x);
  const categories = scale === 'category' ? categoriesOf(subject) : undefined;
  const positions = categories ? new Column('', 'number', { values: Float64Array.from(categories.ids) }) : records.x;
  const { series, leftOut } = placePoints(subject, positions);
  const x =
    scale === 'category'
      ? categoricalX(
          subject,
          isByRow(options) ? 'point' : 'band',
          records.x.take(categories?.firstRows ?? new Uint32Array(0)),
        )
      : continuousX(subject, scale, series.length > 0 ? series.map((each) => each.x) : [positions.numbers]);
  const yAxis = valueAxis(
    subject,
    series.map(({ y }) => y),
    { stacking: 'none', includesZero: false },
  );

  const curves = (window ? series : []).map((each) => {
    const order = orderByX(each) as Uint32Array;
    return {
      style: each.style,
      x: gatherNumbers(each.x, order),
      y: trailingMean(gatherNumbers(each.y, order), window ?? 1),
    };
  });
  const labelOf = names && cellFormat(names, locale, true);
  const sizeText = size && cellFormat(size, locale, true);
  const drawing: ScatterDrawing = {
    subject,
    series,
    xAxis: isCategoryAxis(x.axis)
      ? x.axis
      : { ...x.axis, title: options.xLabel ?? xTitle, isRounded: true, hasGrid: scale !== 'time' },
    yAxis: { ...yAxis, title: options.yLabel ?? (records.ys.length === 1 ? yTitle : '') },
    sizes: size && sizeShares(subject, size),
    labelOf,
    curves: [...curves, ...fitTrends(subject, series, x.axis, options)],
  };

  if (leftOut > 0) subject.notices.push(info('missing-points', { count: leftOut }));
  if (window) subject.remarks.push(phrase('remark.smooth-line', { count: window }));
  if (yAxis.kind === 'log') subject.noteLogOmissions(series, 'y');
  if (scale === 'log') subject.noteLogOmissions(series, 'x');

  const formatValue = (point: Point): string => subject.valueText(series[point.series], point.index);
  const read = (point: Point): Reading => {
    const own = series[point.series];
    const record = own.records[point.index];
    const titles = [labelOf?.(record), subject.sources.length > 1 && own.name].filter(Boolean);
    const color = subject.colorsOf(own)?.(point.index);
    const entries = [
      { name: xTitle, value: x.format(own.x[point.index]) },
      { name: records.ys.length === 1 ? yTitle : titleOf(own.column), value: formatValue(point), point, color },
      ...(size && sizeText
        ? [{ name: titleOf(size), value: sizeText(record) || say('chart.no-data', {}, locale) }]
        : []),
    ];
    return { title: titles.join(', '), entries };
  };
  const categoryCount = categories?.firstRows.length;
  return {
    series,
    legend: subject.sources,
    title: subject.title('chart.against'),
    summary: once(() =>
      summarize({
        kind: 'kind.scatter',
        xTitle,
        yTitle,
        series,
        categoryCount,
        formatX: x.format,
        formatValue,
        leftOut,
      }),
    ),
    remarks: subject.remarks,
    statistics: subject.statistics,
    notices: subject.notices,
    plotted: once(() =>
      plottedTable(
        subject,
        series,
        [size, names].filter((column) => column !== undefined),
      ),
    ),
    zoomAxes: ['x', 'y'],
    height: (width, metrics) => Math.round(usualHeight(width, metrics) * 1.15),
    layout: (view) => layOutScatter(drawing, view),
    formatX: x.format,
    finestX: finestWindow(x.axis),
    read,
    detail: (point) => subject.detail(series[point.series], point.index),
  };
}
