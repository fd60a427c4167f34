import { perKey } from '../../cache/memo.js';
import { isCategoryAxis, type Axis, type ContinuousAxis } from '../axes/axis.js';
import { labelGap, tinted, type PlacedAxis } from '../axes/draw.js';
import { shifted } from '../axes/scales.js';
import { alignedWith } from '../axes/second.js';
import { fitAxis, type FittedAxis } from '../axes/ticks.js';
import type { Arrangement } from './arrangement.js';
import type { Box, Shape } from './scene.js';
import { textBlock, titleIndent, widest, wrap, type TextMetrics } from './text.js';
import type { Viewport } from './viewport.js';

/** Places panels in rows and columns, with margins from the measured text of their axes. All are equally wide. */

/** The axes of a panel, by the side that they run along. The second value axis is opposite the first. */
export interface Cell {
  readonly left: Axis;
  readonly bottom: Axis;
  readonly second?: ContinuousAxis;
}

export interface PlacedCell {
  readonly area: Box;
  readonly left: PlacedAxis;
  readonly bottom: PlacedAxis;
  readonly second?: PlacedAxis;
  /** The room above it: for its title, and for notes. */
  readonly titleBox: Box;
  readonly noteBox: Box;
}

function labelWidth(all: readonly (FittedAxis | undefined)[], metrics: TextMetrics): number {
  const most = Math.max(
    0,
    ...[...new Set(all)].map((fitted) => widest(fitted?.ticks.flatMap(({ lines }) => lines) ?? [], metrics)),
  );
  return most > 0 ? Math.ceil(most + labelGap(metrics) + 1) : 0;
}

function labelLines(all: readonly FittedAxis[]): number {
  return Math.max(0, ...[...new Set(all)].flatMap(({ ticks }) => ticks.map(({ lines }) => lines.length)));
}

/** The titles of the axes, which all panels share, and the height that they take above and below. */
function axisTitles(
  cells: readonly Cell[],
  top: number,
  { width, height, metrics }: Viewport,
): { shapes: Shape[]; above: number; below: number } {
  const { left, bottom } = cells[0];
  const second = cells.find((cell) => cell.second)?.second;
  const indent = titleIndent(metrics);
  const linesOf = (axis: Axis | undefined, share: number): readonly string[] =>
    axis?.title ? wrap(axis.title, (width - 2 * indent) * share, 2, metrics).lines : [];
  const share = left.title && second?.title ? 0.48 : 1;
  const [first, other, under] = [linesOf(left, share), linesOf(second, share), linesOf(bottom, 1)];
  const heightOf = (count: number): number => (count > 0 ? count * metrics.lineHeight + 4 : 0);
  return {
    shapes: [
      ...textBlock('axis-title', first, [indent, top], 'start', metrics),
      ...textBlock('axis-title', other, [width - 1, top], 'end', metrics).map((text) => tinted(text, second as Axis)),
      ...textBlock('axis-title', under, [width - 1, height - under.length * metrics.lineHeight], 'end', metrics),
    ],
    above: heightOf(Math.max(first.length, other.length)),
    below: heightOf(under.length) || 1,
  };
}

/** `rightMargin` keeps pixels free on the right, for markers and for the names at the ends of lines. */
export function placeCells(
  cells: readonly Cell[],
  arrangement: Arrangement,
  rightMargin: number,
  view: Viewport,
): { placed: PlacedCell[]; titles: Shape[] } {
  const { columns, rows, isHorizontal, labelRoom, keys } = arrangement;
  const { width, height, metrics, locale } = view;
  const { lineHeight, size } = metrics;
  const isAlone = cells.length === 1;
  const titles = axisTitles(cells, keys.height, view);
  const rowOf = (place: number): number => Math.floor(place / columns);
  const [isLeftShared, isSecondShared] = (['left', 'second'] as const).map((side) =>
    cells.every((cell, place) => cell[side] === cells[rowOf(place) * columns][side]),
  );
  const gap = size * 1.9;
  /** In a grid, the labels under a panel may stick out this far on each side. */
  const pad = isAlone ? 0 : gap / 2 - 5;
  const rowGap = lineHeight * 0.9;
  const clearance =
    isHorizontal && cells.some(({ second }) => second)
      ? lineHeight + 4
      : isCategoryAxis(cells[0].left)
        ? 2
        : lineHeight / 2 + 1;
  const heads = rows.map((row) =>
    Math.ceil(
      (row.titleLines + row.noteLines) * lineHeight +
        (row.noteLines > 0 && !isHorizontal ? 3 : clearance) +
        (row.titleLines > 0 && row.noteLines > 0 ? 3 : 0),
    ),
  );
  const fitter = (isAcross: boolean, room: number): ((axis: Axis) => (start: number) => (end: number) => FittedAxis) =>
    perKey((axis) =>
      perKey((start) =>
        perKey((end) => fitAxis(axis, { range: [start, end], isHorizontal: isAcross, room, metrics, locale })),
      ),
    );
  const secondOf = perKey((first: FittedAxis) =>
    perKey((axis: Axis) => perKey((second: ContinuousAxis) => alignedWith(second, axis, first))),
  );
  const fitOpposite = (
    fit: ReturnType<typeof fitter>,
    first: FittedAxis,
    axis: Axis,
    second: ContinuousAxis,
  ): FittedAxis => fit(secondOf(first)(axis)(second))(first.scale.range[0])(first.scale.range[1]);
  const margins = { left: pad, right: Math.max(pad, rightMargin) };

  // Each axis' labels set a margin for the other. Margins only grow, so this settles within a few rounds.
  for (let round = 0, lines = cells[0].bottom.isBare || (cells[0].bottom.ticks === 0 && !isAlone) ? 0 : 1; ; round++) {
    const foot = Math.ceil(labelGap(metrics) + lines * lineHeight);
    const top = keys.height + titles.above;
    const free = height - top - titles.below - heads.reduce((total, head) => total + head + foot + rowGap, -rowGap);
    const wanted = rows.reduce((total, row) => total + row.height, 0);
    const heights = rows.map((row) => Math.max(1, Math.floor((free * row.height) / wanted + 1e-6)));
    const upright = fitter(false, labelRoom);
    const fitUpright = (axis: Axis, place: number, isDownward = false): FittedAxis =>
      isDownward ? upright(axis)(0)(heights[rowOf(place)]) : upright(axis)(heights[rowOf(place)])(0);
    const lefts = cells.map(({ left }, place) => fitUpright(left, place, isHorizontal || isCategoryAxis(left)));
    const rights = cells.map(({ left, second }, place) =>
      second && !isHorizontal ? fitOpposite(upright, lefts[place], left, second) : undefined,
    );
    const [leftWidth, rightWidth] = [labelWidth(lefts, metrics), labelWidth(rights, metrics)];
    margins.left = Math.max(margins.left, leftWidth || 4);
    margins.right = Math.max(margins.right, rightWidth);

    const between = gap + (isLeftShared ? 0 : Math.max(0, leftWidth - gap / 3)) + (isSecondShared ? 0 : rightWidth);
    const areaWidth = Math.max(
      1,
      Math.floor((width - margins.left - margins.right - (columns - 1) * between) / columns),
    );
    const start = isAlone ? margins.left : pad;
    const across = fitter(true, isAlone ? width : areaWidth + 2 * pad);
    const fitAcross = (axis: Axis): FittedAxis => across(axis)(start)(start + areaWidth);
    const bottoms = cells.map(({ bottom }) => fitAcross(bottom));
    const shifts = isAlone && round < 2 ? bottoms[0].ticks.map(({ shift = 0 }) => shift) : [];
    const [overLeft, overRight] = [Math.max(0, ...shifts), -Math.min(0, ...shifts)].map((over) =>
      Math.ceil(Math.min(over, width / 8) - 0.01),
    );
    if (labelLines(bottoms) > lines || overLeft + overRight > 0) {
      lines = Math.max(lines, labelLines(bottoms));
      margins.left += overLeft;
      margins.right += overRight;
      continue;
    }

    const tops = [top];
    heights.forEach((own, row) => tops.push(Math.round(tops[row] + heads[row] + own + foot + rowGap)));
    const placed = cells.map(({ left, bottom, second }, place): PlacedCell => {
      const [row, column] = [rowOf(place), place % columns];
      const area = {
        x: Math.round(margins.left + column * (areaWidth + between)),
        y: tops[row] + heads[row],
        width: areaWidth,
        height: heights[row],
      };
      const at = (axis: Axis, fitted: FittedAxis, side: PlacedAxis['side'], hasLabels = true): PlacedAxis => {
        const scale = shifted(fitted.scale, side === 'left' || side === 'right' ? area.y : area.x - start);
        return { ...fitted, scale, axis, side, hasLabels };
      };
      const isLast = column === columns - 1 || place === cells.length - 1;
      const opposite = second && (rights[place] ?? fitOpposite(across, bottoms[place], bottom, second));
      // A title starts over a panel's own labels, or else over its marks.
      const startsOverLabels = isHorizontal ? !isLeftShared || columns === 1 : !isLeftShared && columns > 1;
      const titleStart = startsOverLabels ? Math.max(titleIndent(metrics), area.x - leftWidth + gap / 3) : area.x;
      const { titleLines, noteLines } = rows[row];
      const titleEnd = Math.min(width - 1, area.x + areaWidth + gap / 2 + (isSecondShared ? 0 : rightWidth));
      const noteTop = tops[row] + titleLines * lineHeight + (titleLines > 0 ? 3 : 0);
      return {
        area,
        left: at(left, lefts[place], 'left', column === 0 || !isLeftShared),
        bottom: at(bottom, bottoms[place], 'bottom'),
        second:
          opposite && at(second, opposite, isHorizontal ? 'top' : 'right', isHorizontal || isLast || !isSecondShared),
        titleBox: { x: titleStart, y: tops[row], width: titleEnd - titleStart, height: titleLines * lineHeight },
        noteBox: { x: area.x, y: noteTop, width: areaWidth, height: noteLines * lineHeight },
      };
    });
    return { placed, titles: titles.shapes };
  }
}
