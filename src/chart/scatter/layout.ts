import { gatherNumbers } from '../../table/column.js';
import { arrangeAxes } from '../axes/arrange.js';
import { isCategoryAxis, zoomed, type Axis, type ContinuousAxis } from '../axes/axis.js';
import { SYMBOL_REACH } from '../cues.js';
import { curveShapes, type Curve } from '../marks/curves.js';
import { countInView, dotMarks, pixelsOf, radiusAt } from '../marks/dots.js';
import { pointLabels } from '../marks/point-labels.js';
import type { Series } from '../model/frame.js';
import type { Subject } from '../model/subject.js';
import type { Layout, Point, View } from '../plot.js';
import { clamp, grow, type Dots } from '../scene.js';
import { textBoxes } from '../text.js';

export interface ScatterDrawing {
  readonly subject: Subject;
  readonly series: readonly Series[];
  readonly xAxis: Axis;
  readonly yAxis: ContinuousAxis;
  /** For each record, its marker's area as a share of the largest. */
  readonly sizes: Float64Array | undefined;
  readonly labelOf: ((record: number) => string) | undefined;
  readonly curves: readonly Curve[];
}

/** The more markers there are, the smaller and fainter they get, so that density shows. */
function markerLook(count: number): { radius: number; opacity: number } {
  const crowding = Math.log10(Math.max(count, 50) / 50);
  return { radius: Math.max(1, 4 - crowding * 0.95), opacity: Math.max(0.3, 0.8 - crowding * 0.15) };
}

function nearestDot(all: readonly Dots[], px: number, py: number): Point | undefined {
  const best = { series: -1, index: -1 };
  let least = Infinity;
  for (const [series, { x, y }] of all.entries()) {
    for (let index = 0; index < x.length; index++) {
      const distance = (x[index] - px) * (x[index] - px) + (y[index] - py) * (y[index] - py);
      if (!(distance < least)) continue;
      least = distance;
      best.series = series;
      best.index = index;
    }
  }
  return best.series < 0 ? undefined : best;
}

export function layOutScatter(drawing: ScatterDrawing, view: View): Layout {
  const { subject, series, sizes, labelOf } = drawing;
  const { width, height, metrics, window } = view;
  const total = series.reduce((sum, { x }) => sum + x.length, 0);
  const largest = sizes
    ? clamp(Math.sqrt((width * height) / Math.max(total, 60)) * 0.55, 6, 28)
    : markerLook(total).radius;
  // Free ends leave room for a whole marker.
  const padded = <Kind extends Axis>(axis: Kind): Kind =>
    isCategoryAxis(axis) || !sizes
      ? axis
      : { ...axis, inset: [axis.min === undefined ? largest / 3 : 0, axis.max === undefined ? largest / 3 : 0] };
  const [bottom, left] = [zoomed(padded(drawing.xAxis), window.x), zoomed(padded(drawing.yAxis), window.y)];
  const axes = arrangeAxes({ bottom, left, rightMargin: Math.ceil(largest) + 2, locale: subject.context.locale }, view);
  const { area, horizontal: x, vertical: y } = axes;

  const placed = series.map((each) => ({ x: pixelsOf(each.x, x), y: pixelsOf(each.y, y) }));
  const count = countInView(placed);
  const { radius, opacity } = markerLook(count);
  const dots = series.map((each, index): Dots => {
    const radii =
      sizes &&
      Float32Array.from(gatherNumbers(sizes, each.records), (share) => Math.max(1.5, Math.sqrt(share) * largest || 0));
    return {
      ...placed[index],
      style: each.style,
      radius: radii ?? radius,
      opacity: sizes ? Math.min(opacity, 0.6) : opacity,
      colorAt: subject.colorsOf(each),
    };
  });
  const { marks, cloud } = dotMarks(dots, count);
  const curves = curveShapes(drawing.curves, {
    x,
    y,
    isLog: left.kind === 'log',
    isDashed: subject.sources.length > 1,
  });
  const room = { area, taken: textBoxes(axes.overlays, metrics), metrics };
  const names = labelOf
    ? pointLabels(dots, count, (position, index) => labelOf(series[position].records[index]), room)
    : [];

  const clip = grow(area, Math.max(largest, radius) * SYMBOL_REACH + 1);
  return {
    scene: {
      width,
      height,
      area,
      clip,
      guides: axes.guides,
      cloud,
      marks,
      curves,
      labels: [...axes.overlays, ...names],
      swatch: 'symbol',
    },
    x,
    y,
    hasCrosshair: false,
    locate: ({ series: position, index }) => {
      const center = { x: x(series[position].x[index]), y: y(series[position].y[index]), width: 0, height: 0 };
      return { ...grow(center, Math.max(3, radiusAt(dots[position], index))), isRound: true };
    },
    nearest: (px, py) => nearestDot(dots, px, py),
  };
}
