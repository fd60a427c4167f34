import { warning } from '../../messages/notice.js';
import { excerpt, phrase } from '../../messages/phrase.js';
import { isUnset } from '../../options/checks.js';
import { listedFirst, orderSlots } from '../../query/order.js';
import { slotsByCategory, slotsByValue, slotsOfGroups, type Slots } from '../../query/slots.js';
import { cellText } from '../../table/cell-text.js';
import { rangeOf } from '../../table/range.js';
import { rowRange } from '../../table/rows.js';
import { sortRows } from '../../table/sort.js';
import { isByRow } from '../axes/from-options.js';
import type { Track } from '../marks/track.js';
import type { ChartData } from './chart-data.js';
import { withRanges } from './ranges.js';
import { trackGroups } from './records.js';
import { nameFormat } from './titles.js';
import { slottedTracks, valuesAt } from './tracks.js';

/** The tracks of one value of the facet column, or of the whole chart. With `split`, it becomes several panels. */
export interface Frame {
  readonly facet: Track['facet'];
  /** The chart's own series that are on show, and those of its layers. */
  readonly tracks: readonly Track[];
  readonly layerTracks: readonly Track[];
  readonly hidden: readonly Track[];
  /** If x is categorical, a record of each category on the axis. Frames that share their axis share this array. */
  readonly categories?: Uint32Array;
  /** Each slot's place on the axis, where tracks have slots. */
  readonly positions: Float64Array;
}

export interface SlottedFrame extends Frame {
  /** A record of each slot. */
  readonly firstRecords: Uint32Array;
}

/** The facets in the order of their panels: those that `order` names, then text as the file has it, and numbers and dates rising. */
export function facetsOf({
  records: { facet, facetGroups },
  context,
  order,
}: ChartData): { group: number; facet: Track['facet'] }[] {
  if (!facet || !facetGroups) return [{ group: 0, facet: undefined }];
  const { firstRows } = facetGroups;
  const format = nameFormat(facet, context.locale);
  const keys = facet.type === 'text' ? [] : [{ column: facet.take(firstRows), descending: false }];
  const groups = rowRange(0, firstRows.length);
  return Array.from(
    listedFirst(facet.take(firstRows), sortRows(keys, groups, context.locale), order, context.locale),
    (group) => ({
      group,
      facet: { title: format(firstRows[group]), value: facet.get(firstRows[group]) },
    }),
  );
}

/** The slots of all panels together. */
export function slotsOf({ records }: ChartData, isCategorical: boolean): Slots {
  const groups = trackGroups(records);
  return isCategorical ? slotsByCategory(records.x, groups) : slotsByValue(records.x.numbers, groups);
}

/** Sorts tracks into a frame's lists. */
export function sortedTracks(data: ChartData, all: readonly Track[]): Pick<Frame, 'tracks' | 'layerTracks' | 'hidden'> {
  const shown = all.filter(({ series }) => !series.isHidden);
  return {
    tracks: shown.filter(({ series }) => series.layer === undefined).map((track) => withRanges(data, track)),
    layerTracks: shown.filter(({ series }) => series.layer !== undefined),
    hidden: all.filter(({ series }) => series.isHidden),
  };
}

/** Panels list only their own categories if the author says so, or if a shared list would leave most of them empty. */
function hasOwnCategories(
  { options, hasOwnScales }: ChartData,
  whole: Slots,
  parts: readonly Slots[],
  isXNameable: boolean,
): boolean {
  if (!isXNameable || [options.xMin, options.xMax, options.xTicks, options.xGrid].some((each) => !isUnset(each)))
    return false;
  const filled = parts.reduce((total, { firstRecords }) => total + firstRecords.length, 0);
  return (
    filled < whole.firstRecords.length * parts.length &&
    (hasOwnScales || filled <= (whole.firstRecords.length * parts.length) / 2)
  );
}

function noteLimit(
  { report, encoding: { order, isFolded }, coloring: { stressedX }, records: { x } }: ChartData,
  before: readonly Slots[],
  after: readonly Slots[],
): void {
  const [count, shown] = [before, after].map((all) =>
    all.reduce((total, { firstRecords }) => total + firstRecords.length, 0),
  );
  // An author who cuts a list can say which end it is. A default has to.
  const end =
    !isFolded || order?.by !== 'value' || order.list?.length ? '' : order.isDescending ? '.highest' : '.lowest';
  if (shown < count) report.remarks.push(phrase(`remark.limit${end}`, { shown, count }));
  if (!stressedX) return;
  const [wanted, kept] = [before, after].map((all) =>
    all.flatMap(({ firstRecords }) => [...firstRecords].filter((record) => stressedX[record] >= 0)),
  );
  const cut = wanted.find((record) => !kept.some((other) => stressedX[other] === stressedX[record]));
  if (cut !== undefined) report.notices.push(warning('no-effect.limited', { name: excerpt(cellText(x, cut)) }));
}

/** Warns of rows that share an x, and of rows that have none. */
function noteSlots({ records: { x }, options, report }: ChartData, { repeat }: Slots, isCategorical: boolean): void {
  if (repeat !== undefined && !isByRow(options))
    report.notices.push(warning('repeated-x', { column: x.name, example: excerpt(cellText(x, repeat)) }));
  if (isCategorical) return;
  const { least, most, missing } = rangeOf(x.numbers);
  const count = Number.isFinite(most - least) ? missing : x.numbers.filter((value) => !Number.isFinite(value)).length;
  if (count > 0) report.notices.push(warning('missing-x', { column: x.name, count }));
}

/**
 * The frames of a chart whose points stand in slots, as those of bars and lines do. `placing` says how: by value, as a
 * sequence of categories that panels share, or as separate categories that a panel may do without.
 */
export function slottedFrames(
  data: ChartData,
  whole: Slots,
  placing: 'value' | 'sequence' | 'separate',
  mayRepeat = false,
): SlottedFrame[] {
  const { records, context } = data;
  const { facetGroups, query } = records;
  const isCategorical = placing !== 'value';
  const ordered = (slots: Slots): Slots =>
    isCategorical && query.order
      ? orderSlots(slots, { x: records.x, ys: records.ranked }, query.order, context.locale)
      : slots;
  const unordered = facetGroups && isCategorical ? slotsOfGroups(whole, facetGroups) : undefined;
  const isOwn = unordered !== undefined && hasOwnCategories(data, whole, unordered, placing === 'separate');
  const shared = isOwn ? whole : ordered(whole);
  const parts: (Slots & { places?: Uint32Array })[] = isOwn
    ? unordered.map(ordered)
    : facetGroups
      ? slotsOfGroups(shared, facetGroups)
      : [shared];
  noteLimit(data, isOwn ? unordered : [whole], isOwn ? parts : [shared]);
  noteSlots(data, mayRepeat ? { ...whole, repeat: undefined } : whole, isCategorical);

  return facetsOf(data).map(({ group, facet }) => {
    const slots = parts[group];
    const { firstRecords } = slots;
    const positions = isCategorical
      ? Float64Array.from(!isOwn && slots.places ? slots.places : rowRange(0, firstRecords.length))
      : valuesAt(records.x, firstRecords);
    const all = slottedTracks(data, [...data.series, ...data.layerSeries], slots, positions, facet);
    const categories = isCategorical ? (isOwn ? slots : shared).firstRecords : undefined;
    return { facet, ...sortedTracks(data, all), categories, positions, firstRecords };
  });
}

/** The same frames, with the chart's own tracks changed. */
export function mapTracks<Kind extends Frame>(
  frames: readonly Kind[],
  change: (tracks: readonly Track[], frame: Kind) => readonly Track[],
): Kind[] {
  return frames.map((frame) => ({ ...frame, tracks: change(frame.tracks, frame) }));
}

export function tracksOf(frames: readonly Frame[]): Track[] {
  return frames.flatMap(({ tracks }) => tracks);
}
