import {
  contains,
  label,
  overlaps,
  segment,
  type Box,
  type PathShape,
  type Role,
  type Shape,
  type TextShape,
} from '../scene.js';
import { boxOf, titleIndent, type TextMetrics } from '../text.js';
import { isCategoryAxis, type Axis } from './axis.js';
import { labelCenter, type FittedAxis } from './ticks.js';

/** Between the plot and its tick labels. It clears the half of the lowest left label that hangs below the plot. */
export function labelGap({ lineHeight }: TextMetrics): number {
  return Math.ceil(lineHeight / 2);
}

const TICK_LENGTH = 4;

interface Sheet {
  readonly area: Box;
  readonly width: number;
  readonly height: number;
  readonly metrics: TextMetrics;
  readonly titles: { readonly left: readonly string[]; readonly bottom: readonly string[] };
}

type Placed = FittedAxis & { readonly axis: Axis };

/** The middle of a pixel, where a thin line is sharp. */
function crisp(position: number): number {
  return Math.round(position - 0.01) + 0.5;
}

function isInView({ scale: { domain } }: Placed, value: number): boolean {
  return value >= domain[0] && value <= domain[1];
}

/** Gridlines, the zero line and reference lines of one axis. `across` draws one line at a pixel position. */
function linesOf(
  placed: Placed,
  across: (role: Role, position: number) => PathShape,
): { under: Shape[]; over: Shape[] } {
  const { axis, scale, gridlines } = placed;
  const hasZero = axis.kind === 'linear' && axis.hasGrid && isInView(placed, 0);
  const rules = isCategoryAxis(axis) ? [] : axis.rules.filter((value) => isInView(placed, value));
  const under = gridlines.filter((value) => !(hasZero && value === 0)).map((value) => across('gridline', scale(value)));
  if (hasZero) under.push(across('baseline', scale(0)));
  return { under, over: rules.map((value) => across('rule', scale(value))) };
}

/** Each reference line's value, beside it, wherever that has room. */
function ruleLabels(placed: Placed, { area, metrics }: Sheet, isHorizontalAxis: boolean): TextShape[] {
  const { axis, scale } = placed;
  const labels: TextShape[] = [];
  for (const value of isCategoryAxis(axis) ? [] : axis.rules.filter((each) => isInView(placed, each))) {
    const text = (!isCategoryAxis(axis) && axis.labels?.([value])[0]) || '';
    const [position, half] = [scale(value), metrics.lineHeight / 2];
    const options = isHorizontalAxis
      ? [
          label('rule-label', text, position + 4, area.y + half, 'start'),
          label('rule-label', text, position - 4, area.y + half, 'end'),
        ]
      : [-1, 1].map((side) => label('rule-label', text, area.x + area.width - 1, position + side * (half + 1), 'end'));
    const isFree = (box: Box): boolean =>
      contains({ ...area, y: area.y - 0.1 }, box) && !labels.some((other) => overlaps(box, boxOf(other, metrics)));
    const chosen = options.find((option) => isFree(boxOf(option, metrics)));
    if (chosen) labels.push(chosen);
  }
  return labels;
}

export function drawAxes(sheet: Sheet, bottom: Placed, left: Placed): { guides: Shape[]; overlays: Shape[] } {
  const { area, width, height, metrics, titles } = sheet;
  const { lineHeight } = metrics;
  const [right, floor] = [area.x + area.width, area.y + area.height];
  const rows = linesOf(left, (role, y) => segment(role, area.x, crisp(y), right, crisp(y)));
  const columns = linesOf(bottom, (role, x) => segment(role, crisp(x), area.y, crisp(x), floor));
  const guides: Shape[] = [...rows.under, ...columns.under];

  for (const { value, lines } of left.ticks) {
    const firstY = left.scale(value) - ((lines.length - 1) * lineHeight) / 2;
    guides.push(
      ...lines.map((line, index) =>
        label('tick-label', line, area.x - labelGap(metrics), firstY + index * lineHeight, 'end'),
      ),
    );
  }
  const isThinned = isCategoryAxis(bottom.axis) && bottom.ticks.length < bottom.axis.count;
  const hasTickMarks = bottom.gridlines.length === 0 && (bottom.axis.kind !== 'band' || isThinned);
  for (const tick of bottom.ticks) {
    const x = crisp(bottom.scale(tick.value));
    if (hasTickMarks) guides.push(segment('tick', x, floor + 1, x, floor + 1 + TICK_LENGTH));
    const center = labelCenter(tick, bottom.scale, { room: width, metrics });
    const firstY = floor + labelGap(metrics) + lineHeight / 2;
    guides.push(
      ...tick.lines.map((line, index) => label('tick-label', line, center, firstY + index * lineHeight, 'middle')),
    );
  }

  guides.push(
    ...titles.left.map((line, index) =>
      label('axis-title', line, titleIndent(metrics), (index + 0.5) * lineHeight, 'start'),
    ),
    ...titles.bottom.map((line, index) =>
      label('axis-title', line, width - 1, height - (titles.bottom.length - index - 0.5) * lineHeight, 'end'),
    ),
  );
  return {
    guides,
    overlays: [...rows.over, ...columns.over, ...ruleLabels(left, sheet, false), ...ruleLabels(bottom, sheet, true)],
  };
}
