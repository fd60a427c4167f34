import type { Axis, Extent } from '../axes/axis.js';
import { domainOf } from '../axes/scales.js';
import { colorOf } from '../colors/cues.js';
import type { Figure, Panel, PanelAxes } from '../figure/figure.js';
import { heightOn, nearestOnPaths } from '../marks/geometry/paths.js';
import { visibleRange } from '../marks/geometry/reduce.js';
import { outOf } from '../marks/geometry/strokes.js';
import type { Plane } from '../marks/mark.js';
import type { Series, Track } from '../marks/track.js';
import { clamp, grow, segment, type Box, type Pixel, type Shape, type TextShape } from './scene.js';
import type { Space } from './space.js';
import { spread } from './spread.js';
import { isPhone, textBlock, widest, wrap, type TextMetrics } from './text.js';
import type { Viewport } from './viewport.js';

/** Names lines where they end: in a margin on the right, or inside the plot for one that ends early, and on a phone. */

export const MOST_SERIES_LABELS = 16;
/** Each name is also a switch, and has the height that a control needs. */
export const NAME_PITCH = 24;
/** Between the end of a line and its name. */
const GAP = 10;
/** On a phone, a margin may take this share of the width. */
const PHONE_MARGIN = 0.16;
const MOST_INSIDE = 5;

interface Name {
  readonly series: Series;
  readonly track: Track;
  readonly lines: readonly string[];
  /** The track's last point in view. */
  readonly end: number;
  readonly isInside: boolean;
}

export interface NamePlan {
  readonly names: readonly Name[];
  readonly margin: number;
}

/** The last point in view, and whether the line goes on from there to the right edge or near it. */
function endOf(
  { x, to }: Track,
  [low, high]: Extent,
  { kind, min = -Infinity, max = Infinity }: Axis,
): { end: number; isShort: boolean } | undefined {
  const [start, stop] = visibleRange(x, [low, high], 0);
  const isDrawn = (index: number): boolean => to[index] > (kind === 'log' ? 0 : -Infinity);
  let last = stop - 1;
  while (last >= start && !isDrawn(last)) last--;
  let end = last;
  while (end >= start && !(isDrawn(end) && to[end] >= min && to[end] <= max)) end--;
  if (end < start) return undefined;
  return { end, isShort: end < last || (x[end] < high - (high - low) / 12 && !isDrawn(end + 1)) };
}

/** Undefined if the series cannot all be named beside their marks, and need the legend. */
export function planNames(
  { panels, legend }: Figure,
  { x, y, second }: PanelAxes,
  isHorizontal: boolean,
  view: Viewport,
): NamePlan | undefined {
  const { width, height, metrics, before } = view;
  const { series, mode } = legend;
  if (panels.length > 1 || !x || !y || second || isHorizontal || mode === 'top' || (before && !before.names))
    return undefined;
  if (series.length === 0 || series.length > MOST_SERIES_LABELS) return undefined;
  const joined = panels[0].layers.flatMap((layer) => (layer.isJoined ? layer.tracks : []));
  const tracks = series.map((each) =>
    (each.isHidden ? panels[0].hidden : joined).find((track) => track.series === each),
  );
  if (
    joined.length === 0 ||
    series.some(
      ({ swatch, isHidden }, place) =>
        !tracks[place] || (isHidden && swatch !== joined[0].series.swatch && swatch !== 'line'),
    )
  )
    return undefined;

  const wrapped = series.map(({ name }) =>
    wrap(name, Math.min(width * (isPhone(width, metrics) ? 0.3 : 0.24), metrics.size * 12), 2, metrics),
  );
  if (!wrapped.every(({ isWhole }) => isWhole)) return undefined;
  const marginFor = (lines: readonly string[]): number =>
    lines.length > 0 ? Math.ceil(widest(lines, metrics) + GAP + 2) : 0;
  const isTight =
    mode === 'auto' &&
    isPhone(width, metrics) &&
    marginFor(wrapped.flatMap(({ lines }) => lines)) > width * PHONE_MARGIN;
  const names = series.flatMap((each, place): Name | [] => {
    const track = tracks[place] as Track;
    const found = each.isHidden
      ? { end: track.y.findLastIndex((value) => !Number.isNaN(value)), isShort: false }
      : endOf(track, domainOf(x, 0), y);
    if (!found) return [];
    const isInside = isTight || found.isShort;
    return { series: each, track, lines: isInside ? [each.name] : wrapped[place].lines, end: found.end, isInside };
  });
  const [inside, beside] = [true, false].map((isInside) => names.filter((name) => name.isInside === isInside));
  if (inside.length > MOST_INSIDE || inside.some(({ series: { isHidden }, track }) => isHidden || track.from))
    return undefined;
  const needed = beside.reduce((total, name) => total + heightOf(name, metrics), 0);
  return needed > height - 3.5 * metrics.lineHeight
    ? undefined
    : { names, margin: marginFor(beside.flatMap(({ lines }) => lines)) };
}

function heightOf({ lines, series }: Name, { lineHeight }: TextMetrics): number {
  return Math.max(series.isSwitchable ? NAME_PITCH : 0, lines.length * lineHeight + (lines.length > 1 ? 2 : 0));
}

/** Where a line crosses the right edge on its way to its next point, or else its last point. In a stack, its middle there. */
function anchorOf({ track, end, series }: Name, panel: Panel, names: readonly Name[], plane: Plane): Pixel {
  const { x, y, area } = plane;
  const right = area.x + area.width;
  if (series.isHidden) {
    // A layer that is switched off lies, with no thickness, on the one below it.
    const below = names
      .slice(
        0,
        names.findIndex((name) => name.series === series),
      )
      .findLast((name) => !name.series.isHidden);
    const value = panel.tracks.some(({ from }) => from) ? (below?.track.to[below.end] ?? 0) : track.y[end];
    return { x: right, y: y(value) || area.y + area.height };
  }
  const heightAt = (index: number): number =>
    (y(track.to[index]) + outOf(plane, track.from?.[index] ?? track.to[index])) / 2;
  const [last, next] = [end, end + 1].map((index) => ({ x: x(track.x[index]), y: heightAt(index) }));
  if (!(next.x > right) || Number.isNaN(next.y)) return last;
  return { x: right, y: last.y + ((next.y - last.y) * (right - last.x)) / (next.x - last.x) };
}

function textsOf({ series, lines }: Name, corner: readonly [number, number], metrics: TextMetrics): TextShape[] {
  return textBlock('series-label', lines, corner, 'start', metrics).map((text) => ({
    ...text,
    series: series.key,
    ...colorOf(series.paint),
  }));
}

/** A clear place after a line's end, or else above or below it, from its end backwards. It is nearer to that line than to any other. */
function placeInside(
  { track, end, lines }: Name,
  others: readonly Track[],
  plane: Plane,
  space: Space,
): Box | undefined {
  const { x, y, area, metrics } = plane;
  const [width, height] = [metrics.width(lines[0]), metrics.lineHeight];
  const last = { x: x(track.x[end]), y: y(track.to[end]) };
  const fits = (box: Box): boolean =>
    space.isFree(grow(box, 2, -1)) &&
    !space.hitsText(grow(box, 4, (NAME_PITCH - height) / 2)) &&
    [0.1, 0.5, 0.9].every(
      (share) =>
        nearestOnPaths(others, plane, { x: box.x + width * share, y: box.y + height / 2 }, false)?.track === track,
    );
  const after = { x: last.x + 7, y: last.y - height / 2, width, height };
  if (space.isFree(grow(after, 1, -1)) && !space.hitsText(grow(after, 0, 4))) return after;
  const first = Math.max(area.x + 2, x(track.x[0]) - width / 2);
  for (let left = Math.min(last.x - width / 2, area.x + area.width - width - 3); left >= first; left -= 12) {
    const [start, stop] = visibleRange(track.x, [x.invert(left), x.invert(left + width)]);
    const pixels = [left, left + width].flatMap((along) => heightOn(track, plane, along) ?? []);
    for (let index = start + 1; index < stop - 1; index++)
      if (!Number.isNaN(y(track.to[index]))) pixels.push(y(track.to[index]));
    if (pixels.length === 0) continue;
    const [top, bottom] = [pixels.reduce((a, b) => Math.min(a, b)), pixels.reduce((a, b) => Math.max(a, b))];
    const found = [top - height - 3, bottom + 3].map((above) => ({ x: left, y: above, width, height })).find(fits);
    if (found) return found;
  }
  return undefined;
}

/** The names as shapes, and the box of each. A hidden series has only a box. Undefined if one finds no place. */
export function placeNames(
  { names }: NamePlan,
  panel: Panel,
  plane: Plane,
  space: Space,
): { shapes: Shape[]; boxes: Map<string, Box> } | undefined {
  const { area, metrics } = plane;
  const right = area.x + area.width;
  const shapes: Shape[] = [];
  const boxes = new Map<string, Box>();
  const joined = panel.layers.flatMap((layer) => (layer.isJoined ? layer.tracks : []));
  for (const name of names.filter(({ isInside }) => isInside)) {
    const box = placeInside(name, joined, plane, space);
    if (!box) return undefined;
    const target = grow(box, Math.max(0, (NAME_PITCH - box.width) / 2), Math.max(0, (NAME_PITCH - box.height) / 2));
    space.addText(target);
    boxes.set(name.series.key, target);
    shapes.push(...textsOf(name, [box.x, box.y], metrics));
  }

  const beside = names
    .filter(({ isInside }) => !isInside)
    .map((name) => {
      const { x, y } = anchorOf(name, panel, names, plane);
      return {
        name,
        x: Math.min(right, x),
        y: clamp(y, area.y, area.y + area.height),
        height: heightOf(name, metrics),
      };
    });
  // Of two layers that end at one height, the later lies on top.
  beside.reverse().sort((a, b) => a.y - b.y);
  const reach =
    (names.some(({ series }) => series.isSwitchable) ? Math.max(NAME_PITCH, metrics.lineHeight) : metrics.lineHeight) /
      2 -
    1;
  const [least, most] = [area.y - reach, area.y + area.height + reach];
  if (beside.reduce((total, { height }) => total + height, 0) > most - least) return undefined;
  const tops = spread(
    beside.map(({ y, height }) => y - height / 2),
    beside.map(({ height }) => height),
    least,
    most,
  );
  for (const [place, { name, x, y, height }] of beside.entries()) {
    const { series, lines } = name;
    const middle = tops[place] + height / 2;
    boxes.set(series.key, {
      x: right + GAP,
      y: tops[place],
      width: Math.max(NAME_PITCH, widest(lines, metrics) + 1),
      height,
    });
    if (series.isHidden) continue;
    if (Math.abs(middle - y) > 4 || x < right - 3)
      shapes.push({
        ...segment('leader', x + 2, y, right + GAP - 2, middle),
        series: series.key,
        ...colorOf(series.paint),
      });
    shapes.push(...textsOf(name, [right + GAP, middle - (lines.length * metrics.lineHeight) / 2], metrics));
  }
  return { shapes, boxes };
}
