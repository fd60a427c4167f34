import { bisectLeft } from 'd3-array';
import { ChartbookError } from '../../messages/notice.js';
import { isOn } from '../../options/checks.js';
import { phrase, say } from '../../messages/phrase.js';
import { findColumn } from '../../table/names.js';
import type { Table } from '../../table/table.js';
import { listOf } from '../../values/list.js';
import type { ContinuousAxis } from '../axes/axis.js';
import { xScaleOf } from '../axes/from-options.js';
import { visibleRange } from '../marks/reduce.js';
import { chooseLineColumns } from '../model/columns.js';
import { framePlot } from '../model/frame-plot.js';
import { frameOf, slotNotices, type Frame } from '../model/frame.js';
import { slotsByCategory, slotsByValue } from '../model/slots.js';
import { stack } from '../model/stack.js';
import { Subject } from '../model/subject.js';
import { fitTrends, type TrendOptions } from '../model/trends.js';
import { stackedText, valueAxis } from '../model/value-axis.js';
import { categoricalX, continuousX } from '../model/x-axis.js';
import { smoothOption, stackingOption, type ChartOptions, type Flag } from '../options.js';
import { once, type Context, type Extent, type Plot, type Point } from '../plot.js';
import { layOutLines, linesHeight, type LineDrawing } from './layout.js';
import { movingBands, smoothed } from './smoothing.js';

export interface LineOptions extends ChartOptions, TrendOptions {
  readonly band?: string;
  readonly points?: Flag | readonly string[];
  readonly lines?: Flag | readonly string[];
  readonly area?: Flag;
  readonly stacked?: Flag;
  readonly step?: Flag;
  readonly smooth?: number | string;
}

/** A flag for every series, or a list of those that it is on for. Names that are not there now are passed over. */
function seriesOption({ sources }: Subject, given: LineOptions['points']): (style: number) => boolean {
  if (
    typeof given !== 'object' &&
    (typeof given !== 'string' || ['', 'true', 'false', 'points', 'lines'].includes(given))
  )
    return () => isOn(given);
  const names = typeof given === 'string' && findColumn(sources, given) ? [given] : listOf(given ?? []);
  const styles = new Set(names.map((name) => findColumn(sources, String(name))?.style));
  return (style) => styles.has(style);
}

/** The point that each series has in the same slot as this one. */
function pointsAlongside({ series }: Frame, point: Point): Point[] {
  const slot = series[point.series].slots[point.index];
  return series.flatMap(({ slots }, position) => {
    const index = bisectLeft(slots, slot);
    return slots[index] === slot ? [{ series: position, index }] : [];
  });
}

export function linePlot(table: Table, options: LineOptions, context: Context): Plot {
  const subject = new Subject(table, chooseLineColumns(table, options, context.locale), options, context);
  const { records } = subject;
  const scale = xScaleOf(options, records.x);
  const stacking = stackingOption(options.stacked);
  const window = smoothOption(options.smooth);
  const isStepped = isOn(options.step);

  const slots = scale === 'category' ? slotsByCategory(records) : slotsByValue(records, records.x.numbers);
  const raw = frameOf(records, subject.shown, slots, scale === 'category');
  const frame = window ? smoothed(raw, window) : raw;
  const { series } = frame;
  const spans = stack(frame, stacking, isStepped ? 'step' : 'line');
  const x =
    scale === 'category' ? categoricalX(subject, 'point', frame.x) : continuousX(subject, scale, [frame.positions]);
  // Piled lines are always filled: bare, they would be read as values instead of as sums.
  const fill = stacking !== 'none' ? 0.55 : isOn(options.area) ? 0.2 : 0;

  if (window) subject.remarks.push(phrase('remark.smooth', { count: window }));
  const bands = movingBands(subject, raw.series, options.band, window);
  // A trend is of the values themselves: smoothing would make it look surer than it is.
  const trends = fitTrends(subject, raw.series, x.axis, options).map((curve) => ({ ...curve, isOverLine: true }));
  if (stacking !== 'none' && bands.length + trends.length > 0) throw new ChartbookError('bad-combination.stacked');

  const yAxisWithin = (range: Extent): ContinuousAxis => {
    const values = spans.flatMap(({ to }, index) => {
      const { low, high } = bands.at(index)?.band ?? {};
      return [to, low, high].map((each) => each?.subarray(...visibleRange(series[index].x, range)));
    });
    return valueAxis(subject, values, { stacking, includesZero: fill > 0 });
  };
  const wholeYAxis = once(() => yAxisWithin([x.axis.min ?? -Infinity, x.axis.max ?? Infinity]));
  const drawing: LineDrawing = {
    subject,
    frame,
    spans,
    xAxis: x.axis,
    yAxisFor: (range) => (range ? yAxisWithin(range) : wholeYAxis()),
    isStepped,
    fill,
    curves: [...bands, ...trends],
    hasLine: seriesOption(subject, options.lines ?? true),
    hasPoints: seriesOption(subject, options.points),
  };

  subject.notices.push(...slotNotices(subject, slots, scale === 'category'));
  if (wholeYAxis().kind === 'log') subject.noteLogOmissions(series, 'y');
  if (scale === 'log') subject.noteLogOmissions(series, 'x');

  return {
    ...framePlot(
      subject,
      frame,
      x,
      stacking !== 'none' ? 'kind.stacked-areas' : fill > 0 ? 'kind.areas' : 'kind.lines',
    ),
    zoomAxes: ['x'],
    height: (width, metrics) => linesHeight(drawing, width, metrics),
    layout: (view) => layOutLines(drawing, view),
    read: (point) => {
      const own = series[point.series];
      const entries = pointsAlongside(frame, point).map((each) => ({
        name: series[each.series].name,
        value: stackedText(subject, series[each.series], spans[each.series], each.index, stacking),
        point: each,
        color: subject.colorsOf(series[each.series])?.(each.index),
      }));
      const band = Number.isNaN(own.y[point.index]) ? undefined : bands.at(point.series)?.band;
      const [low, high] = band
        ? [band.low, band.high].map((edge) => subject.formats(own).precise(edge[point.index]))
        : [];
      const range = band
        ? [{ name: say('chart.band', {}, context.locale), value: say('chart.range', { low, high }, context.locale) }]
        : [];
      return { title: x.format(own.x[point.index]), entries: [...entries, ...range] };
    },
  };
}
