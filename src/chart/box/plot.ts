import { warning } from '../../messages/notice.js';
import { isOn } from '../../options/checks.js';
import { phrase, say, usePhrases } from '../../messages/phrase.js';
import { boxSummary } from '../../stats/quantile.js';
import { Column } from '../../table/column.js';
import { concatColumns } from '../../table/concat.js';
import { Table } from '../../table/table.js';
import { barHeight, laneCount, layOutBars, MOST_READABLE_BARS, type BarDrawing } from '../bar/layout.js';
import { orderSlots } from '../bar/order.js';
import { namedColumns, noNumbers, type Choice } from '../model/columns.js';
import { framePlot } from '../model/frame-plot.js';
import { frameOf } from '../model/frame.js';
import { capitalized, valuesTitle } from '../model/records.js';
import { slotsByCategory } from '../model/slots.js';
import { Subject } from '../model/subject.js';
import { valueAxis } from '../model/value-axis.js';
import { categoricalX } from '../model/x-axis.js';
import { triState, type ChartOptions, type Flag } from '../options.js';
import { once, type Context, type Plot } from '../plot.js';
import { groupByColumn } from '../../table/group.js';
import { boxMarks, type BoxData } from './marks.js';
import { spreadMessages } from '../../messages/english/spreads.js';
import { textColumn } from '../../table/from-values.js';
import { measuresIn } from '../../table/roles.js';
import { summarizeBoxes, boxTable, FIGURES } from './figures.js';

usePhrases(spreadMessages);

export interface BoxOptions extends ChartOptions {
  readonly horizontal?: Flag;
  readonly points?: Flag;
}

/** Text groups the rows by default only if its values repeat. With no `x`, each `y` column is a category. */
function chooseColumns(
  table: Table,
  options: BoxOptions,
  locale: string,
): Choice & { readonly valueTitle: string; readonly hasGroups: boolean } {
  const named = namedColumns(table, { x: options.x, y: options.y, series: options.series });
  const groups = (column: Column): boolean =>
    column.type === 'text' && column !== named.series && groupByColumn(column).firstRows.length <= table.rowCount / 2;
  const x = named.x ?? table.columns.find(groups);
  const measures = measuresIn(table.columns, [x, named.series]);
  const ys = named.ys ?? (x ? measures.slice(0, 1) : measures);
  if (ys.length === 0) throw noNumbers(table);
  const choice = {
    ys,
    series: named.series,
    aggregate: 'median',
    valueTitle: valuesTitle({ ys, aggregate: undefined }, locale),
  } as const;
  if (x) return { ...choice, x, hasGroups: true };

  const { rowCount } = table;
  const sourceRows = new Uint32Array(rowCount * ys.length).map((_, row) => row % rowCount);
  return {
    ...choice,
    hasGroups: false,
    x: textColumn(say('box.column', {}, locale), sourceRows.length, (row) => ys[Math.floor(row / rowCount)].name),
    ys: concatColumns(ys.map((y) => ({ rowCount, columns: [y.rename(say('box.value', {}, locale))] }))),
    series: named.series?.take(sourceRows),
    rowsOf: (_, rows) => table.take(rows.map((row) => row % rowCount)),
  };
}

export function boxPlot(table: Table, options: BoxOptions, context: Context): Plot {
  const { locale } = context;
  const choice = chooseColumns(table, options, locale);
  const subject = new Subject(table, choice, options, context);
  const slots = orderSlots(subject, slotsByCategory(subject.records), {}, choice.x.type !== 'text');
  const frame = frameOf(subject.records, subject.shown, slots, true);
  const { series } = frame;

  let leftOut = 0;
  const boxes = series.map((each) =>
    Array.from(each.y, (_, index): BoxData => {
      const { values, missing } = subject.valuesBehind(each, index);
      leftOut += missing;
      const box = boxSummary(values);
      const figures = {
        x: subject.detail(each, index).x,
        series: each.name,
        missing,
        ...box,
        outliers: box.outliers.map((place) => values[place]),
      };
      if (box.n > 0) subject.statistics.boxes.push(figures);
      return { ...box, values };
    }),
  );
  subject.remarks.push(phrase('remark.boxes'));
  subject.noteLeftOut(leftOut);

  const x = categoricalX(subject, 'band', frame.x);
  const axis = valueAxis(
    subject,
    boxes.flatMap((own) => own.map(({ values }) => values)),
    { stacking: 'none', includesZero: false },
  );
  const valueTitle = options.yLabel ?? choice.valueTitle;
  const drawing: BarDrawing = {
    subject,
    frame,
    spans: boxes.map((own) => ({
      from: Float64Array.from(own, ({ q1 }) => q1),
      to: Float64Array.from(own, ({ q3 }) => q3),
    })),
    xAxis: x.axis,
    yAxis: {
      ...axis,
      title: options.yLabel ?? (context.hasHeading && choice.hasGroups && choice.ys.length === 1 ? valueTitle : ''),
    },
    spacing: 1,
    isStacked: false,
    isHorizontal: triState(options.horizontal),
    isBoxes: true,
    valueLabel: undefined,
    decorate: (bars) => boxMarks(bars, boxes, isOn(options.points)),
  };
  const count = frame.positions.length * laneCount(drawing);
  if (count > MOST_READABLE_BARS) subject.notices.push(warning('too-many-bars.boxes', { count }));
  if (axis.kind === 'log')
    subject.noteLogOmissions(
      boxes.flat().map(({ values }) => ({ x: values, y: values })),
      'y',
    );

  const shared = framePlot(subject, frame, x, 'kind.boxes');
  const title = choice.hasGroups
    ? say('chart.by', { x: subject.xTitle, y: valueTitle }, locale)
    : say('chart.distribution', { x: valueTitle }, locale);

  return {
    ...shared,
    title: capitalized(title, locale),
    summary: once(() => summarizeBoxes(shared.summary(), subject.statistics.boxes, title)),
    plotted: once(() => boxTable(subject, series, boxes)),
    zoomAxes: [],
    height: (width, metrics) => barHeight(drawing, width, metrics),
    layout: (view) => layOutBars(drawing, view),
    read: (point) => {
      const [own, box] = [series[point.series], boxes[point.series][point.index]];
      const { precise } = subject.formats(own);
      const figures = FIGURES.map((figure) => ({
        name: say(`box.${figure}`, {}, locale),
        value: precise(box[figure]),
        point: figure === 'median' ? point : undefined,
      }));
      const tallies = [
        { name: say('box.outliers', {}, locale), value: box.outliers.length.toLocaleString(locale) },
        { name: 'n', value: box.n.toLocaleString(locale) },
      ];
      const heading = [x.format(own.x[point.index]), ...(subject.sources.length > 1 ? [own.name] : [])].join(', ');
      return {
        title: heading,
        entries:
          box.n > 0 ? [...figures, ...tallies] : [{ name: own.name, value: say('chart.no-data', {}, locale), point }],
      };
    },
  };
}
