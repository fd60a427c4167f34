import { arrangeAxes, leftLabelRoom, usualHeight } from '../axes/arrange.js';
import { isCategoryAxis, type Axis, type ContinuousAxis } from '../axes/axis.js';
import { barLabels, VALUE_GAP } from '../marks/bar-labels.js';
import { Bars } from '../marks/bars.js';
import type { Frame } from '../model/frame.js';
import type { Span } from '../model/stack.js';
import type { Subject } from '../model/subject.js';
import { nearestIndex } from '../navigate.js';
import type { Extent, Layout, Point, View } from '../plot.js';
import { clamp, grow, type Scene, type Shape } from '../scene.js';
import { textBoxes, widest, wrap, type TextMetrics } from '../text.js';

export interface BarDrawing {
  readonly subject: Subject;
  readonly frame: Frame;
  readonly spans: readonly Span[];
  readonly xAxis: Axis;
  readonly yAxis: ContinuousAxis;
  /** The least distance between two slots on a number or time axis, as a ratio on a log one; 1 for categories. */
  readonly spacing: number;
  readonly isStacked: boolean;
  /** Undefined leaves it to the labels. */
  readonly isHorizontal: boolean | undefined;
  readonly isTouching?: boolean;
  /** The bars are the boxes of a box plot. */
  readonly isBoxes?: boolean;
  /** Adds what a chart draws on and around its bars. */
  readonly decorate?: (bars: Bars) => Partial<Pick<Scene, 'marks' | 'curves' | 'cloud'>>;
  /** How far value labels must stand off, if that is further than the bars reach. */
  readonly labelSpans?: readonly Span[];
  /** The text at a bar's end, if values are shown. */
  readonly valueLabel: ((point: Point) => string) | undefined;
}

/** Horizontal bars get a row each, up to this many bars. */
export const MOST_READABLE_BARS = 200;

export function laneCount({ frame, isStacked }: Pick<BarDrawing, 'frame' | 'isStacked'>): number {
  return isStacked ? 1 : Math.max(1, frame.series.length);
}

/** Every category's label, unless there are too many to give each a row. */
function categoryLabels(drawing: BarDrawing): string[] | undefined {
  const { xAxis } = drawing;
  if (!isCategoryAxis(xAxis) || xAxis.count * laneCount(drawing) > MOST_READABLE_BARS) return undefined;
  return Array.from({ length: xAxis.count }, (_, index) => xAxis.label(index));
}

/** Names that would have to be cut or skipped under upright bars can all be read beside horizontal ones. */
function liesFlat(drawing: BarDrawing, width: number, metrics: TextMetrics): boolean {
  if (drawing.isHorizontal !== undefined) return drawing.isHorizontal;
  const labels =
    drawing.frame.x.type === 'text' && drawing.xAxis.ticks === undefined ? categoryLabels(drawing) : undefined;
  // Short labels, such as months, are mostly a sequence, and can be skipped without loss.
  if (!labels || labels.every((text) => text.length <= 4)) return false;
  const room = (width - metrics.size * 4) / labels.length - metrics.size * 0.5;
  return labels.some((text) => !wrap(text, room, 3, metrics).isWhole);
}

export function barHeight(drawing: BarDrawing, width: number, metrics: TextMetrics): number {
  const labels = liesFlat(drawing, width, metrics) ? categoryLabels(drawing) : undefined;
  if (!labels) return usualHeight(width, metrics);
  const { lineHeight } = metrics;
  const lines = Math.max(1, ...labels.map((text) => wrap(text, leftLabelRoom(width), 2, metrics).lines.length));
  const lanes = laneCount(drawing);
  const lane =
    lineHeight *
    (lanes > 1 ? (drawing.valueLabel ? 1.4 : 0.95) : labels.length > 15 ? 1.4 : drawing.isBoxes ? 2.8 : 1.8);
  const titles = (drawing.xAxis.title ? 1.3 : 0) + (drawing.yAxis.title ? 1.3 : 0);
  return Math.ceil(labels.length * Math.max(lanes * lane, lines * lineHeight + 6) + (2 + titles) * lineHeight);
}

/** Room beyond the longest bars for their labels. */
function labelInset(
  { frame, valueLabel, isStacked, yAxis }: BarDrawing,
  isHorizontal: boolean,
  metrics: TextMetrics,
): Extent {
  const count = frame.series.reduce((total, { y }) => total + y.length, 0);
  if (!valueLabel || isStacked || count > MOST_READABLE_BARS) return [0, 0];
  const texts = frame.series.flatMap(({ y }, series) =>
    Array.from(y, (value, index) => (Number.isNaN(value) ? '' : valueLabel({ series, index }))),
  );
  const room = isHorizontal ? widest(texts, metrics) + 2 * VALUE_GAP : metrics.lineHeight + 2;
  return [yAxis.extent[0] < 0 ? room : 0, yAxis.extent[1] > 0 || yAxis.extent[0] >= 0 ? room : 0];
}

function nearestBar(bars: Bars, along: number, out: number): Point | undefined {
  const { series, x } = bars.request;
  let best: Point | undefined;
  let least = Infinity;
  for (const [position, track] of series.entries()) {
    if (track.x.length === 0) continue;
    const point = { series: position, index: nearestIndex(track, clamp(x.invert(along), ...x.domain)) };
    const [start, end] = bars.reach(point).sort((a, b) => a - b);
    // The nearest bar along the axis wins. In a pile, the nearest segment does.
    const distance =
      Math.abs(bars.center(point) - along) * 1e6 + Math.abs(clamp(out, start, end) - out) + (start === end ? 0.5 : 0);
    if (distance < least) [best, least] = [point, distance];
  }
  return best;
}

export function layOutBars(drawing: BarDrawing, view: View): Layout {
  const { subject, frame, spans, xAxis, isStacked, isTouching, isBoxes, valueLabel } = drawing;
  const { width, height, metrics } = view;
  const isHorizontal = liesFlat(drawing, width, metrics);
  const yAxis = { ...drawing.yAxis, inset: labelInset(drawing, isHorizontal, metrics) };
  const [bottom, left] = isHorizontal ? [yAxis, xAxis] : [xAxis, yAxis];
  const axes = arrangeAxes({ bottom, left, isLeftDownward: isHorizontal, locale: subject.context.locale }, view);
  const [x, y] = isHorizontal ? [axes.vertical, axes.horizontal] : [axes.horizontal, axes.vertical];
  const last = x.domain[1];
  const before = xAxis.kind === 'log' ? last / drawing.spacing : last - drawing.spacing;
  const step = Math.min(width + height, Math.abs(x(last) - x(before)) || metrics.size);
  const bars = new Bars({
    series: frame.series,
    spans,
    x,
    y,
    step,
    isHorizontal,
    isStacked,
    isTouching,
    thickest: isTouching ? Infinity : metrics.size * (isHorizontal ? 3 : isBoxes ? 5 : 8),
  });

  const { area, overlays } = axes;
  const labelled = drawing.labelSpans ? new Bars({ ...bars.request, spans: drawing.labelSpans }) : bars;
  const colorOf = ({ series, index }: Point): string | undefined => subject.colorsOf(frame.series[series])?.(index);
  const values = valueLabel
    ? barLabels(labelled, valueLabel, area, textBoxes(overlays, metrics), metrics, colorOf)
    : [];
  const shapes = bars.shapes((series) => subject.colorsOf(series), subject.sources.length > 1);
  const { marks: extras = [], curves, cloud } = drawing.decorate?.(bars) ?? {};
  const marks = [...(isBoxes ? shapes.map((shape) => ({ ...shape, role: 'box' as const })) : shapes), ...extras];
  const isBaseline = ({ role }: Shape): boolean => role === 'baseline' && !isBoxes;
  const guides = axes.guides.filter((shape) => !isBaseline(shape));
  const labels = [...axes.guides.filter(isBaseline), ...overlays, ...values];
  return {
    scene: {
      width,
      height,
      area,
      clip: grow(area, isBoxes ? 4 : 1),
      guides,
      cloud,
      marks,
      curves,
      labels,
      swatch: 'box',
    },
    x,
    y,
    isHorizontal,
    hasCrosshair: false,
    locate: (point) => ({ ...bars.box(point), isRound: false }),
    nearest: (px, py) => (isHorizontal ? nearestBar(bars, py, px) : nearestBar(bars, px, py)),
  };
}
