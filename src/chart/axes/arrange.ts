import type { Scale, View } from '../plot.js';
import { clamp, type Box, type Shape } from '../scene.js';
import { titleIndent, widest, wrap, type TextMetrics } from '../text.js';
import { isCategoryAxis, type Axis } from './axis.js';
import { drawAxes, labelGap } from './draw.js';
import { fitAxis, type FittedAxis } from './ticks.js';

export interface AxesRequest {
  readonly bottom: Axis;
  readonly left: Axis;
  /** The left axis runs from top to bottom, as the categories of horizontal bars do. */
  readonly isLeftDownward?: boolean;
  /** Pixels to keep free on the right, for labels at the ends of lines. */
  readonly rightMargin?: number;
  readonly locale: string;
}

export interface Axes {
  readonly area: Box;
  readonly horizontal: Scale;
  readonly vertical: Scale;
  /** What goes under the marks, and what goes over them. */
  readonly guides: Shape[];
  readonly overlays: Shape[];
}

/** The widest that labels beside the left axis may be. */
export function leftLabelRoom(width: number): number {
  return width * 0.4;
}

/** The usual height of a chart's drawing: wide ones are flatter. */
export function usualHeight(width: number, { size }: TextMetrics): number {
  return Math.round(clamp(width * 0.5, size * 19, size * 30));
}

function labelLines({ ticks }: FittedAxis): number {
  return ticks.reduce((most, { lines }) => Math.max(most, lines.length), 0);
}

/** Sets the margins from the measured text of both axes, and draws them. */
export function arrangeAxes(request: AxesRequest, { width, height, metrics }: View): Axes {
  const { bottom, left, locale, isLeftDownward = false } = request;
  const { lineHeight } = metrics;
  const titleLines = ({ title }: Axis): readonly string[] =>
    title ? wrap(title, width - 2 * titleIndent(metrics), 2, metrics).lines : [];
  const titles = { left: titleLines(left), bottom: titleLines(bottom) };
  const top = Math.ceil(
    titles.left.length * lineHeight +
      (titles.left.length > 0 ? 4 : 0) +
      (isCategoryAxis(left) ? 2 : lineHeight / 2 + 1),
  );
  const margins = { left: 0, right: request.rightMargin ?? 4, bottom: 0 };

  // Each axis' labels set a margin for the other. Margins only grow, so this settles within a few rounds.
  for (let round = 0, lines = 1; ; round++) {
    margins.bottom = Math.ceil(
      labelGap(metrics) + (lines + titles.bottom.length) * lineHeight + (titles.bottom.length > 0 ? 4 : 1),
    );
    const floor = Math.max(top + 1, height - margins.bottom);
    const range = isLeftDownward ? ([top, floor] as const) : ([floor, top] as const);
    const vertical = fitAxis(left, { range, isHorizontal: false, room: leftLabelRoom(width), metrics, locale });
    const labelWidth = Math.max(0, ...vertical.ticks.map((tick) => widest(tick.lines, metrics)));
    margins.left = Math.max(margins.left, Math.ceil(labelWidth + (labelWidth > 0 ? labelGap(metrics) + 1 : 4)));

    const area = {
      x: margins.left,
      y: top,
      width: Math.max(1, width - margins.left - margins.right),
      height: floor - top,
    };
    const horizontal = fitAxis(bottom, {
      range: [area.x, area.x + area.width],
      isHorizontal: true,
      room: width,
      metrics,
      locale,
    });
    const reaches = horizontal.ticks.flatMap(({ value, lines: text }) =>
      [-0.5, 0.5].map((side) => horizontal.scale(value) + side * widest(text, metrics)),
    );
    const [overLeft, overRight] = [-Math.min(0, ...reaches), Math.max(width, ...reaches) - width].map((over) =>
      round < 2 ? Math.ceil(Math.min(over, width / 8)) : 0,
    );
    if (labelLines(horizontal) <= lines && overLeft + overRight === 0) {
      const drawn = drawAxes(
        { area, width, height, metrics, titles },
        { axis: bottom, ...horizontal },
        { axis: left, ...vertical },
      );
      return { area, horizontal: horizontal.scale, vertical: vertical.scale, ...drawn };
    }
    lines = Math.max(lines, labelLines(horizontal));
    margins.left += overLeft;
    margins.right += overRight;
  }
}
