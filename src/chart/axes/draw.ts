import {
  contains,
  crisp,
  label,
  overlaps,
  segment,
  withVariant,
  type Box,
  type PathShape,
  type Pixel,
  type Role,
  type Shape,
  type TextShape,
} from '../scene/scene.js';
import { boxOf, textBlock, type TextMetrics } from '../scene/text.js';
import { isCategoryAxis, type Axis } from './axis.js';
import type { FittedAxis } from './ticks.js';

/** Between the plot and its tick labels. It clears the half of the lowest left label that hangs below the plot. */
export function labelGap({ lineHeight }: TextMetrics): number {
  return Math.ceil(lineHeight / 2);
}

const TICK_LENGTH = 4;

/** An axis along one side of a panel. */
export interface PlacedAxis extends FittedAxis {
  readonly axis: Axis;
  readonly side: 'left' | 'bottom' | 'right' | 'top';
  /** A panel that shares its left axis with the one before it leaves the labels to that. */
  readonly hasLabels: boolean;
}

/** Text in the colour of its axis, if that has one. */
export function tinted(text: TextShape, axis: Axis): TextShape {
  return !isCategoryAxis(axis) && axis.color ? withVariant({ ...text, color: axis.color }, 'tinted') : text;
}

function isInView({ scale: { domain } }: PlacedAxis, value: number): boolean {
  return value >= domain[0] && value <= domain[1];
}

function runsAcross({ side }: PlacedAxis): boolean {
  return side === 'bottom' || side === 'top';
}

/** Each reference line's value, beside it, wherever that has room. */
function ruleLabels(placed: PlacedAxis, rules: readonly number[], area: Box, metrics: TextMetrics): TextShape[] {
  const { axis, scale } = placed;
  const labels: TextShape[] = [];
  for (const value of rules) {
    const text = (!isCategoryAxis(axis) && axis.labels?.([value])[0]) || '';
    const [position, half] = [scale(value), metrics.lineHeight / 2];
    const options = runsAcross(placed)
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

function tickShapes(placed: PlacedAxis, area: Box, metrics: TextMetrics): Shape[] {
  const { axis, side, scale, ticks, gridlines } = placed;
  const [gap, floor] = [labelGap(metrics), area.y + area.height];
  const isThinned =
    isCategoryAxis(axis) &&
    (ticks.length < axis.count || ticks.some(({ lines }) => lines.length > 1 && lines[0] === ''));
  const hasMarks = side === 'bottom' && gridlines.length === 0 && (axis.kind !== 'band' || isThinned);
  return ticks.flatMap(({ value, lines, shift = 0 }): Shape[] => {
    const [at, height] = [scale(value), lines.length * metrics.lineHeight];
    const corner = {
      left: [area.x - gap, at - height / 2],
      right: [area.x + area.width + gap, at - height / 2],
      bottom: [at + shift, floor + gap],
      top: [at + shift, area.y - 3 - height],
    } as const;
    const anchor = side === 'left' ? 'end' : side === 'right' ? 'start' : 'middle';
    const isStressed = isCategoryAxis(axis) && axis.stressed?.includes(value);
    return [
      ...(hasMarks ? [segment('tick', crisp(at), floor + 1, crisp(at), floor + 1 + TICK_LENGTH)] : []),
      ...textBlock('tick-label', lines, corner[side], anchor, metrics)
        .filter(({ text }) => text !== '')
        .map((text) => withVariant(tinted(text, axis), isStressed && 'strong')),
    ];
  });
}

/** What goes under a panel's marks (gridlines, the zero line, ticks and their labels), and what goes over them. Text keeps clear of `firmLines`. */
export function drawAxes(
  area: Box,
  axes: readonly PlacedAxis[],
  metrics: TextMetrics,
): { under: Shape[]; over: Shape[]; firmLines: [Pixel, Pixel][] } {
  const firmLines: [Pixel, Pixel][] = [];
  const [lines, ticks, over]: Shape[][] = [[], [], []];
  for (const placed of axes) {
    const { axis, scale, gridlines } = placed;
    const across = (role: Role, value: number): PathShape => {
      const at = crisp(scale(value));
      const [from, to] = runsAcross(placed)
        ? [
            { x: at, y: area.y },
            { x: at, y: area.y + area.height },
          ]
        : [
            { x: area.x, y: at },
            { x: area.x + area.width, y: at },
          ];
      if (role !== 'gridline') firmLines.push([from, to]);
      return segment(role, from.x, from.y, to.x, to.y);
    };
    const hasZero = axis.kind === 'linear' && axis.hasGrid && isInView(placed, 0);
    lines.push(...gridlines.filter((value) => !(hasZero && value === 0)).map((value) => across('gridline', value)));
    if (hasZero) lines.push(across('baseline', 0));
    const rules = isCategoryAxis(axis) ? [] : axis.rules.filter((value) => isInView(placed, value));
    over.push(...rules.map((value) => across('rule', value)));
    if (!placed.hasLabels) continue;
    ticks.push(...tickShapes(placed, area, metrics));
    over.push(...ruleLabels(placed, rules, area, metrics));
  }
  return { under: [...lines, ...ticks], over, firmLines };
}
