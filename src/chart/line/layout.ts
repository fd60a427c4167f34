import { arrangeAxes, usualHeight } from '../axes/arrange.js';
import { isCategoryAxis, zoomed, type Axis, type ContinuousAxis } from '../axes/axis.js';
import { domainOf } from '../axes/scales.js';
import { COLOR_COUNT, SYMBOL_REACH } from '../cues.js';
import { curveShapes, type Curve } from '../marks/curves.js';
import { dotMarks, pixelsOf } from '../marks/dots.js';
import { fitEndLabels, placeEndLabels } from '../marks/end-labels.js';
import { joinPaths, lineShapes } from '../marks/lines.js';
import { visibleRange } from '../marks/reduce.js';
import type { Frame } from '../model/frame.js';
import type { Span } from '../model/stack.js';
import type { Subject } from '../model/subject.js';
import { nearestIndex } from '../navigate.js';
import type { Extent, Layout, Point, Scale, View } from '../plot.js';
import { clamp, grow, type Box, type Dots } from '../scene.js';
import type { TextMetrics } from '../text.js';

export interface LineDrawing {
  readonly subject: Subject;
  readonly frame: Frame;
  readonly spans: readonly Span[];
  readonly xAxis: Axis;
  /** The y axis for the values within a range of x, or for all of them. */
  readonly yAxisFor: (window?: Extent) => ContinuousAxis;
  readonly isStepped: boolean;
  readonly fill: number;
  readonly curves: readonly Curve[];
  /** Whether the series with this style number has a line, and whether it has markers. */
  readonly hasLine: (style: number) => boolean;
  readonly hasPoints: (style: number) => boolean;
}

type Pixel = Pick<Box, 'x' | 'y'>;

const POINT_RADIUS = 3;
const MOST_END_LABELS = 16;

/** Tall enough to name each line at its end. */
export function linesHeight({ subject }: LineDrawing, width: number, metrics: TextMetrics): number {
  const count = subject.sources.length;
  return Math.max(
    usualHeight(width, metrics),
    count <= MOST_END_LABELS ? Math.ceil((count * 1.3 + 4) * metrics.lineHeight) : 0,
  );
}

/** The last point in view of each series that has one, if all lines come near enough the right edge to be named there. */
function lineEnds({ frame, spans }: LineDrawing, [low, high]: Extent, yAxis: ContinuousAxis): Point[] | undefined {
  const { kind, min = -Infinity, max = Infinity } = yAxis;
  const floor = kind === 'log' ? 0 : -Infinity;
  const ends: Point[] = [];
  for (const [series, { x }] of frame.series.entries()) {
    const [start, end] = visibleRange(x, [low, high], 0);
    let index = end - 1;
    while (index >= start && !(spans[series].to[index] > floor)) index--;
    if (index < start) continue;
    const value = spans[series].to[index];
    if (value < min || value > max || (x[index] < high - (high - low) / 8 && end === x.length)) return undefined;
    ends.push({ series, index });
  }
  return ends;
}

/** Where a line crosses the right edge on its way to its next point, or else its last point. */
function leavingPoint(last: Pixel, next: Pixel, area: Box, isStepped: boolean): Pixel {
  const x = area.x + area.width;
  if (!(next.x > x) || Number.isNaN(next.y)) return last;
  return { x, y: isStepped ? last.y : last.y + ((next.y - last.y) * (x - last.x)) / (next.x - last.x) };
}

/** Among the points nearest in x, the nearest in y. Where rows share a pixel column, it is the nearest of them all. */
function nearestOnLines(
  { frame, spans }: LineDrawing,
  scales: Pick<Layout, 'x' | 'y'>,
  px: number,
  py: number,
): Point | undefined {
  let best: Point | undefined;
  let least = Infinity;
  const position = clamp(scales.x.invert(px), ...scales.x.domain);
  const column: Extent = [scales.x.invert(scales.x(position) - 1), scales.x.invert(scales.x(position) + 1)];
  for (const [series, track] of frame.series.entries()) {
    if (track.x.length === 0) continue;
    const { from, to } = spans[series];
    const nearest = nearestIndex(track, position);
    const [start, end] = visibleRange(track.x, column, 0);
    for (let index = Math.min(start, nearest); index < Math.max(end, nearest + 1); index++) {
      const top = scales.y(to[index]);
      const base = from ? scales.y(from[index]) || top : top;
      const rise = Math.abs(clamp(py, Math.min(top, base), Math.max(top, base)) - py);
      const run = Math.abs(scales.x(track.x[index]) - px);
      const distance = (run <= 1 ? run / 10 : run * 4) + (Number.isNaN(rise) ? 1e4 : rise);
      if (distance < least) [best, least] = [{ series, index }, distance];
    }
  }
  return best;
}

/** Markers on an end of an axis stay whole, unless that end was fixed and so cuts through the data. */
function clipFor(area: Box, axes: readonly Axis[]): Box {
  const [horizontal, vertical] = axes.map((axis) => {
    const [low, high] = isCategoryAxis(axis) ? [0, axis.count - 1] : axis.extent;
    return low < (axis.min ?? low) || high > (axis.max ?? high) ? 1 : POINT_RADIUS * SYMBOL_REACH + 1;
  });
  return grow(area, horizontal, vertical);
}

function markers({ frame, spans, subject, hasPoints }: LineDrawing, x: Scale, y: Scale): Dots[] {
  return frame.series.flatMap((series, index): Dots[] => {
    if (!hasPoints(series.style)) return [];
    const radius = series.x.length > 200 && !subject.options.pointColor ? 2 : POINT_RADIUS;
    return [
      {
        style: series.style,
        x: pixelsOf(series.x, x),
        y: pixelsOf(spans[index].to, y),
        radius,
        opacity: 1,
        colorAt: subject.colorsOf(series),
      },
    ];
  });
}

export function layOutLines(drawing: LineDrawing, view: View): Layout {
  const { subject, frame, spans, isStepped, fill } = drawing;
  const { width, height, metrics, window } = view;
  const [bottom, left] = [zoomed(drawing.xAxis, window.x), drawing.yAxisFor(window.x)];
  const isLog = left.kind === 'log';
  const isMultiple = subject.sources.length > 1;
  const ends =
    isMultiple && frame.series.length <= MOST_END_LABELS ? lineEnds(drawing, domainOf(bottom, 0), left) : undefined;
  const named =
    ends &&
    fitEndLabels(
      ends.map(({ series }) => frame.series[series]),
      width,
      height - 4 * metrics.lineHeight,
      metrics,
    );
  const axes = arrangeAxes({ bottom, left, rightMargin: named?.margin ?? 6, locale: subject.context.locale }, view);
  const { area, horizontal: x, vertical: y } = axes;

  // Past the palette's end colours repeat, and the legend needs dashes even if the lines are named.
  const isDashed = isMultiple && (!named || subject.sources.length > COLOR_COUNT);
  const look = { x, y, isLog, isStepped, isDashed, fill };
  const lines = joinPaths(
    frame.series.flatMap((series, index) =>
      drawing.hasLine(series.style) ? lineShapes(series, spans[index], look) : [],
    ),
  );
  const dots = dotMarks(markers(drawing, x, y));
  // Fills go first, so that no series' fill dims another's line.
  const marks = [
    ...lines.filter(({ role }) => role === 'area'),
    ...lines.filter(({ role }) => role !== 'area'),
    ...dots.marks,
  ];

  const pixelOf = ({ series, index }: Point): Pixel => ({
    x: x(frame.series[series].x[index]),
    y: y(spans[series].to[index]),
  });
  const anchors = ends?.map((end) => {
    const base = spans[end.series].from?.[end.index];
    const pixel = leavingPoint(pixelOf(end), pixelOf({ ...end, index: end.index + 1 }), area, isStepped);
    return base === undefined ? pixel : { x: pixel.x, y: (pixel.y + (y(base) || pixel.y)) / 2 };
  });
  const labels = [...axes.overlays, ...(named && anchors ? placeEndLabels(named.labels, anchors, area, metrics) : [])];
  const swatch = isDashed ? 'dashed-line' : 'line';
  return {
    scene: {
      width,
      height,
      area,
      clip: clipFor(area, [bottom, left]),
      guides: axes.guides,
      cloud: dots.cloud,
      curves: curveShapes(drawing.curves, { ...look, isDashed: false }),
      marks,
      labels,
      swatch,
      unlined: subject.sources.map(({ style }) => style).filter((style) => !drawing.hasLine(style)),
    },
    x,
    y,
    hasCrosshair: true,
    locate: (point) => {
      const pixel = pixelOf(point);
      const isMissing = Number.isNaN(pixel.y);
      const center = { x: pixel.x, y: isMissing ? area.y + area.height / 2 : pixel.y, width: 0, height: 0 };
      return { ...grow(center, POINT_RADIUS + 0.5), isRound: true, isMissing };
    },
    nearest: (px, py) => nearestOnLines(drawing, { x, y }, px, py),
  };
}
