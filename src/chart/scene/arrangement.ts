import { isCategoryAxis, type Axis } from '../axes/axis.js';
import { areSteps } from '../defaults/sequence.js';
import type { Figure, Panel } from '../figure/figure.js';
import { MOST_LISTED_BARS } from '../marks/bar.js';
import type { Setting } from '../marks/mark.js';
import { drawKeys, type Keys } from './keys.js';
import { noteStripLines } from './notes.js';
import { clamp } from './scene.js';
import { MOST_SERIES_LABELS, NAME_PITCH } from './series-labels.js';
import { bold, widest, wrap, type TextMetrics } from './text.js';

/** How a figure is arranged at a width: which way it lies, how many panels go across, and the height that suits it. */

export interface Row {
  /** The lines of text above its panels: of their titles, then of the notes on rules and ranges. */
  readonly titleLines: number;
  readonly noteLines: number;
  /** The height that its marks should have, beside the other rows. */
  readonly height: number;
  /** When flat bars get a row each, the most categories that one of its panels has. */
  readonly categoryCount?: number;
}

export interface Arrangement extends Setting {
  readonly columns: number;
  readonly rows: readonly Row[];
  /** The widest that a label beside the left axis may be. */
  readonly labelRoom: number;
  readonly keys: Keys;
  /** The height that suits the drawing, and the least at which its panels can be read. */
  readonly height: number;
  readonly leastHeight: number;
}

/** In ems: the narrowest that a panel is made, and that an author can make it. */
const NARROW = 10.5;
const NARROWEST = 6.5;

/** The usual height of a chart's drawing: wide ones are flatter. */
function usualHeight(width: number, { size }: TextMetrics): number {
  return clamp(width * 0.5, size * 19, size * 30);
}

/** Every category's label, unless there are too many to give each a row. */
function categoryLabels(axis: Axis | undefined, { tracks }: Panel): string[] | undefined {
  if (!axis || !isCategoryAxis(axis) || axis.count * (tracks[0]?.room?.count ?? 1) > MOST_LISTED_BARS) return undefined;
  return Array.from({ length: axis.count }, (_, index) => axis.label(index));
}

/** Names that would have to be cut or skipped under upright bars can all be read beside flat ones. */
function needsToLie(labels: readonly string[] | undefined, width: number, metrics: TextMetrics): boolean {
  if (!labels) return false;
  const room = (width - metrics.size * 4) / labels.length - metrics.size * 0.5;
  if (labels.every((text) => wrap(text, room, 3, metrics).isWhole)) return false;
  // Steps of a sequence, such as months, can be skipped without loss.
  return !(areSteps(labels) && (labels.length > 24 || labels.every((text) => text.length <= 4)));
}

/** As many as are `ideal` ems wide, evened out so that the last row is not nearly empty. Each needs `labelEms` more for axes of its own. */
function columnCount({ panels: { length }, columns }: Figure, ems: number, ideal: number, labelEms = 0): number {
  const most = (least: number): number => Math.floor(ems / (least + labelEms));
  if (columns) return Math.max(1, Math.min(columns, length, most(Math.max(NARROWEST, ideal > 20 ? ideal * 0.7 : 0))));
  const fitting = Math.min(
    Math.max(Math.round(ems / ideal), length > 3 && ideal < 20 ? 2 : 1),
    most(NARROW - labelEms / 2),
  );
  return Math.ceil(length / Math.ceil(length / clamp(fitting, 1, length)));
}

function flatHeight(labels: readonly string[], { layers }: Panel, room: number, metrics: TextMetrics): number {
  const { lineHeight } = metrics;
  const lines = Math.max(1, ...labels.map((text) => wrap(text, room, 2, metrics).lines.length));
  const wanted = Math.max(1.4, ...layers.map(({ rowHeight }) => rowHeight?.(labels.length) ?? 0));
  return Math.max(wanted * lineHeight, lines * lineHeight + 6);
}

export function arrange(figure: Figure, width: number, metrics: TextMetrics): Arrangement {
  const { panels, sizeKey, tallness, legend, proportions } = figure;
  const { size, lineHeight } = metrics;
  const axes = figure.axesFor({});
  const isAlone = panels.length === 1;
  const [isXShared, isYShared] = (['x', 'y'] as const).map((side) =>
    axes.every((each) => each[side] === axes[0][side]),
  );
  const labels = (isXShared ? panels.slice(0, 1) : panels).map((panel, place) =>
    figure.isHorizontal === false ? undefined : categoryLabels(axes[place].x, panel),
  );
  const labelEms = isYShared ? 0 : (metrics.width('00,000') / size) * (axes.some(({ second }) => second) ? 2 : 1);
  let columns = columnCount(
    figure,
    width / size,
    proportions?.ems ?? (panels.length > 4 ? 14 : 19),
    proportions ? 0 : labelEms,
  );
  // A few long lines are read better over one another than squeezed side by side.
  const isStacked = figure.isStackable && !figure.columns && panels.length <= 3 && width / panels.length < size * 28;
  if (isStacked) columns = 1;
  const isHorizontal =
    figure.isHorizontal ??
    (axes[0].x?.ticks === undefined && labels.some((own) => needsToLie(own, width / columns, metrics)));
  const sharedRoom = width * (isAlone ? 0.4 : 0.3);
  if (isHorizontal) {
    const taken = isXShared ? Math.min(sharedRoom, widest(labels[0] ?? [], metrics)) : 0;
    columns = columnCount(figure, (width - taken) / size, isXShared ? 11 : 24);
  }
  const cellWidth = width / columns;
  const labelRoom =
    isHorizontal && isXShared && columns > 1 ? sharedRoom : cellWidth * (isHorizontal && !isAlone ? 0.48 : 0.4);

  const hasRowEach = isHorizontal && labels.every(Boolean);
  const pitch = hasRowEach
    ? Math.max(...labels.map((own, place) => flatHeight(own ?? [], panels[place], labelRoom, metrics)))
    : 0;
  const upright = proportions
    ? proportions.heightAt(cellWidth, metrics)
    : isAlone
      ? usualHeight(width, metrics)
      : clamp(
          cellWidth * (isStacked ? 0.19 : columns === 1 ? 0.36 : columns === panels.length ? 0.75 : 0.58),
          size * 6.5,
          size * 16,
        );
  const noted = new Set<number>();
  const rows = Array.from({ length: Math.ceil(panels.length / columns) }, (_, row): Row => {
    const own = panels.slice(row * columns, (row + 1) * columns);
    const counts = hasRowEach
      ? (isXShared ? labels : labels.slice(row * columns, (row + 1) * columns)).map((each) => each?.length ?? 1)
      : [];
    const titleRoom = (width - (isHorizontal ? (isXShared ? labelRoom : 0) : size * 3)) / columns - size;
    const firsts = own.map(({ notes }) => notes.filter(({ id }) => !noted.has(id) && noted.add(id)));
    return {
      titleLines: Math.max(
        ...own.map(({ title }) => (title ? wrap(title, titleRoom, 3, bold(metrics)).lines.length : 0)),
      ),
      noteLines: Math.max(...firsts.map((notes) => noteStripLines(notes, isHorizontal, { width, cellWidth, metrics }))),
      height: hasRowEach ? Math.max(1, ...counts) * pitch : upright * tallness,
      categoryCount: hasRowEach ? Math.max(...counts) : undefined,
    };
  });

  const largestRadius = sizeKey
    ? clamp(
        Math.sqrt((cellWidth * rows[0].height) / Math.max(sizeKey.count, 60)) * (sizeKey.count > 60 ? 0.7 : 0.55),
        6,
        // On a map, a symbol must leave its place to be seen.
        figure.isPlace ? clamp(cellWidth / 36, 11, 24) : 30,
      )
    : 0;
  const keys = drawKeys(figure, width, largestRadius, metrics);
  const titleCount =
    [axes[0].x, axes[0].y].filter((axis) => axis?.title).length + (isHorizontal && axes[0].second ? 2 : 0);
  // One upright panel's usual height already holds its axes.
  const footLines = (axes[0].x?.isBare ? 0.7 : 2) + (isAlone ? 0 : 1.2);
  const axesLines = isAlone && !hasRowEach && !proportions ? 0 : titleCount * 1.3 + rows.length * footLines;
  const textHeight =
    keys.height + (axesLines + rows.reduce((total, row) => total + row.titleLines + row.noteLines, 0)) * lineHeight;
  // Tall enough to name each line at its end.
  const isNameable =
    isAlone &&
    legend.series.length <= MOST_SERIES_LABELS &&
    legend.series.length > 0 &&
    panels[0].layers.some(({ isJoined }) => isJoined);
  const marksHeight = Math.max(
    rows.reduce((total, row) => total + row.height, 0),
    isNameable ? legend.series.length * Math.max(NAME_PITCH, lineHeight * 1.3) + 4.5 * lineHeight : 0,
  );
  return {
    metrics,
    isHorizontal,
    largestRadius,
    columns,
    rows,
    labelRoom,
    keys,
    height: Math.ceil(textHeight + marksHeight),
    leastHeight: Math.ceil(
      isAlone ? textHeight - axesLines * lineHeight + 6 * size : textHeight + rows.length * 3 * lineHeight,
    ),
  };
}
