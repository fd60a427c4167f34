import { bisectLeft } from 'd3-array';
import { say } from '../../messages/phrase.js';
import { cellFormat } from '../../table/format.js';
import { isMuted, type Fact, type Point, type Track } from '../marks/track.js';
import { valueText, type ChartData } from './chart-data.js';
import type { Reading, ReadingEntry } from './figure.js';
import { isOnSecond, type CartesianPanel } from './panels.js';

export interface ReadingStyle {
  /** The value of one of the chart's own points in words, if that is more than the number. */
  readonly valueText?: (point: Point) => string;
  /** The tooltip lists every series at the point's x. */
  readonly listsAll?: boolean;
  /** A point's x says which panel it is in. */
  readonly isFacetSaid?: boolean;
  /** Replaces the usual reading of the chart's own points. `x` is the point's position in words. */
  readonly read?: (point: Point, x: string) => Reading;
}

/** The point that a track has in the same slot as this one. */
function alongside(track: Track, { track: own, index }: Point): Point | [] {
  if (track === own) return { track, index };
  if (!track.slots || !own.slots) return [];
  const found = bisectLeft(track.slots, own.slots[index]);
  return track.slots[found] === own.slots[index] ? { track, index: found } : [];
}

/** The value that a mark's colour stands for, unless the tooltip has it anyway. */
function colorFact({ records, context }: ChartData, { track, index }: Point): Fact[] {
  const { colorBy, x, size, label } = records;
  if (
    !colorBy ||
    track.series.layer !== undefined ||
    [x, size, label, records.series, track.column].some((column) => column?.name === colorBy.name)
  )
    return [];
  const value = cellFormat(colorBy, context.locale, true)(track.records[index]);
  return [{ name: records.colorTitle, value: value || say('chart.no-data', {}, context.locale) }];
}

/** What the tooltip shows for a point: its panel and its x, the series there in the order in which they lie, then further facts. */
export function readPoint(data: ChartData, panel: CartesianPanel, point: Point, style: ReadingStyle): Reading {
  const { track, index } = point;
  const isOwn = ({ series }: Track): boolean => series.layer === undefined;
  const place = panel.x.format(track.x[index]);
  const x = data.isPartial?.(track.records[index])
    ? say('period.partial', { period: place }, data.context.locale)
    : place;
  const special = isOwn(track) ? style.read?.(point, x) : undefined;
  const isListed = (other: Track): boolean => {
    if (other === track) return !special;
    if (other.series.name === track.series.name || (data.coloring.hasHighlight && isMuted(other))) return false;
    return !isOwn(other) || style.listsAll === true || (!isOwn(track) && !style.read);
  };
  const heightOf = (each: Point): number =>
    Number.isNaN(each.track.to[each.index]) ? -Number.MAX_VALUE : each.track.to[each.index];
  const sideOf = (each: Point): number => (isOnSecond(data, each.track) ? 1 : 0);
  const points = panel.tracks.filter(isListed).flatMap((other) => alongside(other, point));
  // Of two layers of a stack that end at one height, the later lies on top.
  if (style.listsAll)
    (track.from ? points.reverse() : points).sort((a, b) => sideOf(a) - sideOf(b) || heightOf(b) - heightOf(a));
  const entries = points.map((each): ReadingEntry => ({
    name: each.track.series.name,
    value: (isOwn(each.track) && style.valueText?.(each)) || valueText(data, each),
    point: each,
  }));
  return {
    title: [!style.isFacetSaid && track.facet?.title, special?.title ?? x].filter(Boolean).join(', '),
    entries: [...(special?.entries ?? []), ...entries, ...(track.factsAt?.(index) ?? []), ...colorFact(data, point)],
  };
}
