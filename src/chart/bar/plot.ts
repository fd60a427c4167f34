import { warning } from '../../messages/notice.js';
import { isOn, isUnset } from '../../options/checks.js';
import type { Table } from '../../table/table.js';
import { isCategoryAxis, type Axis } from '../axes/axis.js';
import { xScaleOf, type XScale } from '../axes/from-options.js';
import { visibleRange } from '../marks/reduce.js';
import { chooseBarColumns, isTimeLike } from '../model/columns.js';
import { framePlot } from '../model/frame-plot.js';
import { frameOf, slotNotices } from '../model/frame.js';
import { slotsByCategory, slotsByValue, type Slots } from '../model/slots.js';
import { stack } from '../model/stack.js';
import { Subject } from '../model/subject.js';
import { shareText, stackedText, valueAxis } from '../model/value-axis.js';
import { categoricalX, continuousX, finestWindow } from '../model/x-axis.js';
import { stackingOption, triState, type ChartOptions, type Flag } from '../options.js';
import type { Context, Plot, Point } from '../plot.js';
import { errorBarKind, errorBarsOf, type ErrorBarOptions } from './error-bars.js';
import { barHeight, laneCount, layOutBars, MOST_READABLE_BARS, type BarDrawing } from './layout.js';
import { orderSlots, type OrderOptions } from './order.js';

export interface BarOptions extends ChartOptions, OrderOptions, ErrorBarOptions {
  readonly horizontal?: Flag;
  readonly reverseStack?: Flag;
  readonly showValues?: Flag;
}

/** Up to this many dates or years each get a label of their own. More stand on a time axis. */
const MOST_LABELLED_DATES = 16;

/** Bars stand on a number or time axis if the author says so or if there are many dates, unless they must be reordered. */
function placeBars(subject: Subject, options: BarOptions, isTime: boolean): { slots: Slots; scale: XScale } {
  const { records } = subject;
  const scale = xScaleOf(options, records.x);
  const isChosen = !isUnset(options.xScale);
  if (
    scale !== 'category' &&
    isUnset(options.sort) &&
    isUnset(options.limit) &&
    (isChosen || (isTime && !isOn(options.horizontal)))
  ) {
    const slots = slotsByValue(records, records.x.numbers);
    // Bars that share an x would hide each other.
    if (slots.repeat === undefined && (isChosen || slots.firstRecords.length > MOST_LABELLED_DATES))
      return { slots, scale };
  }
  // Counts of a number, like times, have an order of their own.
  const isOrdered = isTime || (records.aggregate !== undefined && records.x.type === 'number');
  return {
    slots: orderSlots(subject, slotsByCategory(records), options, isOrdered && scale !== 'category'),
    scale: 'category',
  };
}

/** On a log axis it is a ratio, which is as long anywhere along the axis. */
function leastSpacing(positions: Float64Array, axis: Axis): number {
  const isLog = axis.kind === 'log';
  let least = Infinity;
  for (let slot = 1; slot < positions.length; slot++) {
    const before = positions[slot - 1];
    if (!isLog || before > 0) least = Math.min(least, isLog ? positions[slot] / before : positions[slot] - before);
  }
  return least < Infinity ? least : isLog ? 2 : finestWindow(axis) / 2 || 1;
}

/** Half a bar's room at each end. */
function widened(axis: Axis, spacing: number): Axis {
  if (isCategoryAxis(axis)) return axis;
  const [low, high] = axis.extent;
  const ratio = Math.sqrt(spacing);
  return {
    ...axis,
    extent: axis.kind === 'log' ? [low / ratio, high * ratio] : [low - spacing / 2, high + spacing / 2],
  };
}

export function barPlot(table: Table, options: BarOptions, context: Context): Plot {
  const errorKind = errorBarKind(options);
  const { x: xName, y, series: seriesName } = options;
  const choice = chooseBarColumns(
    table,
    errorKind ? { x: xName, y, series: seriesName, aggregate: 'mean' } : options,
    context.locale,
  );
  const subject = new Subject(table, choice, options, context);
  const stacking = stackingOption(options.stacked);
  const { slots, scale } = placeBars(subject, options, isTimeLike(table, choice.x));
  const frame = frameOf(subject.records, subject.shown, slots, scale === 'category');
  const { series, positions } = frame;
  const spans = isOn(options.reverseStack)
    ? stack({ ...frame, series: [...series].reverse() }, stacking).reverse()
    : stack(frame, stacking);
  const x = scale === 'category' ? categoricalX(subject, 'band', frame.x) : continuousX(subject, scale, [positions]);
  const { min = -Infinity, max = Infinity } = x.axis;
  const errors = errorKind && errorBarsOf(subject, series, errorKind, options);
  const reaches = spans.flatMap(({ to }, index) => {
    const { low, high } = errors?.ends[index] ?? {};
    return [to, low, high].map((each) => each?.subarray(...visibleRange(series[index].x, [min, max], 0)));
  });
  const yAxis = valueAxis(subject, reaches, { stacking, includesZero: true });
  const spacing = leastSpacing(positions, x.axis);

  const valueLabel = ({ series: position, index }: Point): string =>
    stacking === 'percent'
      ? shareText(spans[position], index, context.locale, 0)
      : subject.formats(series[position]).brief(series[position].y[index]);
  const drawing: BarDrawing = {
    subject,
    frame,
    spans,
    xAxis: widened(x.axis, spacing),
    yAxis,
    spacing,
    isStacked: stacking !== 'none',
    isHorizontal: triState(options.horizontal),
    decorate: errors?.decorate,
    labelSpans: errors?.ends.map(({ low, high }, position) => {
      return {
        from: undefined,
        to: series[position].y.map((value, index) => (value < 0 ? low[index] : high[index]) || value),
      };
    }),
    valueLabel: isOn(options.showValues) ? valueLabel : undefined,
  };

  subject.notices.push(...slotNotices(subject, slots, scale === 'category'));
  const count = positions.length * laneCount(drawing);
  if (count > MOST_READABLE_BARS) subject.notices.push(warning('too-many-bars', { count }));
  if (yAxis.kind === 'log') subject.noteLogOmissions(series, 'y');
  if (scale === 'log') subject.noteLogOmissions(series, 'x');

  return {
    ...framePlot(subject, frame, x, drawing.isStacked ? 'kind.stacked-bars' : 'kind.bars'),
    zoomAxes: [],
    height: (width, metrics) => barHeight(drawing, width, metrics),
    layout: (view) => layOutBars(drawing, view),
    read: (point) => {
      const own = series[point.series];
      const value = stackedText(subject, own, spans[point.series], point.index, stacking);
      return {
        title: x.format(own.x[point.index]),
        entries: [
          { name: own.name, value, point, color: subject.colorsOf(own)?.(point.index) },
          ...(errors?.entries(point) ?? []),
        ],
      };
    },
  };
}
