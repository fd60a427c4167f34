import { ChartbookError, info, warning } from '../../messages/notice.js';
import { excerpt, phrase, say } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import { loose } from '../../table/labels.js';
import { isoDate } from '../../values/date.js';
import { isCategoryAxis, type Axis, type ContinuousAxis, type Extent } from '../axes/axis.js';
import { nearestIndex } from '../marks/geometry/order.js';
import type { Track } from '../marks/track.js';
import type { AxisValue, NoteOptions } from '../options.js';
import type { ChartData } from './chart-data.js';
import type { Note } from './figure.js';
import { matchNames, unknownNames } from './matching.js';

/** Reads each `<chart-note>` as positions on the axes of the panels that it belongs in. */

export interface NotedPanel {
  readonly facet: Track['facet'];
  /** With `split`, its series. */
  readonly series?: Track['series'];
  readonly tracks: readonly Track[];
  readonly x: Axis;
  /** The value axis of a track, or the first. */
  readonly yOf: (track: Track | undefined) => ContinuousAxis;
}

/** More notes than this could not be told apart, and would take long to place. */
const MOST_NOTES = 100;

/** A category that the panel lacks has no position. Among rising dates or numbers, `bound` takes the next one inside. */
function categoryPosition(axis: Axis, value: AxisValue, bound?: 'x-min' | 'x-max'): number {
  try {
    return axis.read(bound ?? 'x', value);
  } catch (thrown) {
    if (thrown instanceof ChartbookError && thrown.code === 'bad-option') return NaN;
    throw thrown;
  }
}

/** NaN at both ends if the axis has no such place. A range of categories takes in the whole of its first and last. */
function extentOn(
  axis: Axis,
  side: 'x' | 'y',
  start: AxisValue | undefined,
  end: AxisValue | undefined,
): Extent | undefined {
  if (isUnset(start) && isUnset(end)) return undefined;
  if (isUnset(start)) throw new ChartbookError('bad-combination.note-end', { side });
  if (!isCategoryAxis(axis)) {
    const first = axis.read(`<chart-note> ${side}`, start);
    const last = isUnset(end) ? first : axis.read(`<chart-note> ${side}-end`, end);
    return [Math.min(first, last), Math.max(first, last)];
  }
  if (isUnset(end)) {
    const [exact, next] = [categoryPosition(axis, start), categoryPosition(axis, start, 'x-min')];
    const position = Number.isNaN(exact) && next > 0 ? next - 0.5 : exact;
    return [position, position];
  }
  const ends = [categoryPosition(axis, start, 'x-min'), categoryPosition(axis, end, 'x-max')];
  const half = axis.kind === 'band' ? 0.5 : 0;
  return [Math.min(...ends) - half, Math.max(...ends) + half];
}

/** Whether any of it lies on the axis. With `canGrow`, only an end that the author fixed keeps it out. */
function isOn(axis: Axis, extent: Extent | undefined, canGrow: boolean): boolean {
  if (!extent) return true;
  const [low, high] = isCategoryAxis(axis) ? [0, axis.count - 1] : canGrow ? [-Infinity, Infinity] : axis.extent;
  return extent[1] >= (axis.min ?? low) && extent[0] <= (axis.max ?? high);
}

/** The place of a note as the author wrote it. */
function placeText({ x, xEnd, y, yEnd, series, facet }: NoteOptions, locale: string): string {
  const textOf = (value: AxisValue): string => excerpt(value instanceof Date ? isoDate(Number(value)) : String(value));
  const span = (start?: AxisValue, end?: AxisValue): string | undefined =>
    isUnset(start)
      ? undefined
      : isUnset(end)
        ? textOf(start)
        : say('chart.range', { low: textOf(start), high: textOf(end) }, locale);
  return [span(facet), span(series), span(x, xEnd), span(y, yEnd)].filter(Boolean).join(', ');
}

/** What a note's `series` names in a panel: a track, and the place of a labelled point on it. */
type Finder = (panel: NotedPanel) => { track?: Track; index?: number } | undefined;

/** Undefined, with a warning, if the name is unknown. */
function finderOf(data: ChartData, name: string | undefined): Finder | undefined {
  if (isUnset(name)) return () => ({});
  const { records, report, context } = data;
  const [all, columns] = [
    [...data.series, ...data.layerSeries],
    [records.label, records.series],
  ];
  const matches = matchNames([String(name)], all, columns, context.locale);
  report.notices.push(...unknownNames('<chart-note> series', matches, all, columns, false));
  if (matches.unknown.length > 0) return undefined;
  const labelled = records.label && matches.ofRows.get(records.label);
  return ({ tracks }) => {
    for (const track of tracks) {
      const index = labelled ? track.records.findIndex((record) => labelled[record] >= 0) : -1;
      if (index >= 0) return { track, index };
      if (matches.ofSeries.has(track.series as (typeof all)[number]) && track.y.some((value) => !Number.isNaN(value)))
        return { track };
    }
    return undefined;
  };
}

function isInFacet({ facet }: NoteOptions, panel: NotedPanel): boolean {
  const value = panel.facet?.value;
  const names = [
    panel.facet?.title,
    value instanceof Date ? isoDate(Number(value)) : value,
    panel.series?.name,
    panel.series?.written,
  ];
  return isUnset(facet) || names.some((name) => name !== undefined && loose(String(name)) === loose(String(facet)));
}

/** Whether a track has a mark at this x: a point, a bar that is near it, or the line between two points. */
function hasMarkAt(track: Track, [position]: Extent): boolean {
  const { x, to, room, slots } = track;
  const index = nearestIndex(track, position);
  if (!slots || x[index] === position || room)
    return !Number.isNaN(to[index]) && Math.abs(x[index] - position) < (room?.usual ?? Infinity);
  const other = index + (x[index] < position ? 1 : -1);
  return !Number.isNaN(to[index] + to[other]);
}

/** Panels with scales of their own take a note for all only where it is near their values, lest it flatten them. */
function isNear({ extent: [low, high] }: ContinuousAxis, extent: Extent | undefined): boolean {
  return !extent || (extent[1] >= low - (high - low) && extent[0] <= high + (high - low));
}

/** The notes of each panel. With `canGrowX`, as on a scatter plot, the x axis makes room for them as the y axis does. */
export function notesOf(data: ChartData, panels: readonly NotedPanel[], canGrowX: boolean): Note[][] {
  const { report, context } = data;
  if (context.notes.length > MOST_NOTES)
    throw new ChartbookError('too-many-notes', { count: context.notes.length, most: MOST_NOTES });
  const notes = panels.map((): Note[] => []);
  for (const [id, options] of context.notes.entries()) {
    const { text } = options;
    const place = placeText(options, context.locale);
    if ([options.x, options.y, options.xEnd, options.yEnd, options.series].every(isUnset)) {
      report.notices.push(warning('note-not-drawn.no-place', { text: excerpt(text) }));
      continue;
    }
    const find = finderOf(data, options.series);
    let [isDrawn, isOff] = [false, false];
    for (const [index, panel] of panels.entries()) {
      const found = isInFacet(options, panel) ? find?.(panel) : undefined;
      if (!found) continue;
      const { track } = found;
      let x = extentOn(panel.x, 'x', options.x, options.xEnd);
      const y = extentOn(panel.yOf(track), 'y', options.y, options.yEnd);
      // A series with no place named is pointed at where it ends.
      const last =
        track && !x && !y ? track.x[found.index ?? track.y.findLastIndex((value) => !Number.isNaN(value))] : undefined;
      if (last !== undefined) x = [last, last];
      const isForAll = data.hasOwnScales && panels.length > 1 && !track && isUnset(options.facet);
      const fits =
        isOn(panel.x, x, canGrowX && !track) &&
        isOn(panel.yOf(track), y, true) &&
        (!isForAll || isNear(panel.yOf(track), y)) &&
        (!track || y !== undefined || !x || x[0] < x[1] || hasMarkAt(track, x));
      if (fits) notes[index].push({ id, text, x, y, track, index: found.index });
      [isDrawn, isOff] = [isDrawn || fits, isOff || !fits];
    }
    if (isDrawn && text)
      report.descriptions.push(phrase('summary.note', { place, text: /[.!?。]$/u.test(text) ? text : `${text}.` }));
    // A note on a series that is switched off or filtered out goes with it.
    const hasPanel = panels.some((panel) => isInFacet(options, panel));
    if (!isDrawn && (isOff || !hasPanel))
      report.notices.push(
        // A filter may have taken its place away, and the reader who set that needs no warning.
        (data.isFiltered ? info : warning)(hasPanel ? 'note-not-drawn' : 'note-not-drawn.no-panel', {
          text: excerpt(text),
          place,
        }),
      );
  }
  return notes;
}

/** An axis that also holds these extents. The far end of a range that reaches well past the data is left open. */
export function holding(axis: ContinuousAxis, extents: readonly (Extent | undefined)[]): ContinuousAxis {
  const [low, high] = axis.extent;
  const reach = axis.kind === 'log' ? high * 100 : 2 * (high - low);
  const ends = extents.flatMap((extent) => {
    if (!extent || extent[0] === extent[1] || !(low <= high)) return extent ?? [];
    const near = extent.filter((end) => end >= low - reach && end <= high + reach);
    return [...near, ...(extent[0] > high ? [extent[0]] : extent[1] < low ? [extent[1]] : [])];
  });
  return ends.length === 0 ? axis : { ...axis, extent: [Math.min(low, ...ends), Math.max(high, ...ends)] };
}
