import { perKey } from '../../cache/memo.js';
import { ChartbookError } from '../../messages/notice.js';
import { excerpt, phrase, say } from '../../messages/phrase.js';
import { isOn, wholeOption } from '../../options/checks.js';
import { orderSlots } from '../../query/order.js';
import { slotsByCategory } from '../../query/slots.js';
import { cellText } from '../../table/cell-text.js';
import type { Column } from '../../table/column.js';
import type { Table } from '../../table/table.js';
import type { ChartOptions } from '../options.js';
import { mergedLayers, type Encoding } from './encoding.js';
import { recordsOf, trackGroups, type Records } from './records.js';
import type { Report } from './report.js';

/** `series-limit` and `other`. A first query finds what is largest, and a second merges the rows of the rest. */

export interface Cut {
  readonly encoding: Encoding;
  readonly records: Records;
  /** The series groups to draw, where the others are left out instead of merged. */
  readonly keptGroups?: ReadonlySet<number>;
  /** Some series are neither drawn nor merged. */
  readonly lacksSeries?: boolean;
  /** The name of what is merged, if a series has it. */
  readonly otherSeries?: string;
}

export interface CutRequest {
  readonly table: Table;
  readonly options: ChartOptions;
  readonly locale: string;
  readonly report: Report;
  /** Rows with one x lie over each other, so the rest need a name but no merging. */
  readonly isScattered: boolean;
}

function otherName({ options: { other }, locale }: CutRequest): string | undefined {
  if (!isOn(other)) return undefined;
  return typeof other === 'string' && !['', 'true', 'other'].includes(other) ? other : say('legend.other', {}, locale);
}

/** The places of the series with the largest totals, whatever their signs. One that is already called `other` is never among them. */
function largest(names: readonly string[], sizes: Float64Array, limit: number, other: string | undefined): number[] {
  const places = [...names.keys()].filter((place) => names[place] !== other);
  return places
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, limit)
    .sort((a, b) => a - b);
}

function addSizes({ numbers }: Column, sizes: Float64Array, placeOf: (record: number) => number): void {
  for (let record = 0; record < numbers.length; record++)
    if (Number.isFinite(numbers[record])) sizes[placeOf(record)] += Math.abs(numbers[record]);
}

/** Rows that were not merged so far are added up, which must not change those that are kept. */
function merging(
  encoding: Encoding,
  records: Records,
  { isScattered }: CutRequest,
  layerMerge: 'sum' | 'mean',
): Encoding {
  if (encoding.aggregate || isScattered) return encoding;
  const { repeat } = slotsByCategory(records.x, trackGroups(records));
  if (repeat !== undefined)
    throw new ChartbookError('bad-combination.other-repeats', { example: excerpt(cellText(records.x, repeat)) });
  return { ...encoding, aggregate: 'sum', layers: mergedLayers(encoding, layerMerge) };
}

function remarkOn(
  encoding: Encoding,
  { report, isScattered }: CutRequest,
  other: string,
  count: number,
  kind: 'series' | 'categories',
): void {
  if (encoding.lows.length + encoding.highs.length > 0 && !isScattered)
    throw new ChartbookError('bad-combination.other-ranges');
  const isTotal = encoding.aggregate === 'sum' || (!encoding.aggregate && !isScattered);
  report.remarks.push(
    phrase(isTotal ? 'remark.other-total' : 'remark.other', {
      other: excerpt(other),
      rest: phrase(`remark.rest-${kind}`, { count }),
    }),
  );
}

/** `records` are those of the encoding, before any transform. */
function cutSeries(encoding: Encoding, records: Records, request: CutRequest, limit: number): Omit<Cut, 'records'> {
  const { series, seriesGroups, ys } = records;
  const other = otherName(request);
  const names =
    series && seriesGroups
      ? Array.from(seriesGroups.firstRows, (row) => cellText(series, row))
      : ys.map(({ name }) => name);
  if (!series && ys.length === 1) request.report.noteLacking({ 'series-limit': limit }, phrase('needs.series'));
  if (names.length <= limit) return { encoding };
  const sizes = new Float64Array(names.length);
  ys.forEach((column, place) => addSizes(column, sizes, (record) => seriesGroups?.ids[record] ?? place));
  const kept = largest(names, sizes, limit, other);
  const ofKept = <Item>(items: readonly Item[]): readonly Item[] =>
    items.length === names.length ? kept.map((place) => items[place]) : items;
  const narrowed = { ...encoding, ys: ofKept(encoding.ys), lows: ofKept(encoding.lows), highs: ofKept(encoding.highs) };
  if (other === undefined) {
    request.report.remarks.push(phrase('remark.series-limit', { shown: limit, count: names.length }));
    return series
      ? { encoding, keptGroups: new Set(kept), lacksSeries: true }
      : { encoding: narrowed, lacksSeries: true };
  }
  remarkOn(
    encoding,
    series ? request : { ...request, isScattered: false },
    other,
    names.length - kept.length,
    'series',
  );
  if (series)
    return {
      encoding: { ...merging(encoding, records, request, 'mean'), keptSeries: { values: ofKept(names), other } },
      otherSeries: other,
    };
  const pooled = names.filter((_, place) => !kept.includes(place));
  return {
    encoding: { ...narrowed, ys: [...narrowed.ys, { made: 'pooled', name: other, pooled }] },
    otherSeries: other,
  };
}

/** The categories that `limit` keeps, and after them one for the rest. */
function cutCategories(encoding: Encoding, records: Records, request: CutRequest, other: string): Encoding {
  const { limit = Infinity, ...order } = encoding.order ?? {};
  const { x, ranked } = records;
  const { firstRecords } = orderSlots(
    slotsByCategory(x, trackGroups(records)),
    { x, ys: ranked },
    order,
    request.locale,
  );
  const names = [...new Set(Array.from(firstRecords, (record) => cellText(x, record)))];
  if (names.length <= limit || 'made' in encoding.x) return encoding;
  const { kind = 'share' } = encoding.transform ?? {};
  if (kind !== 'share' && kind !== 'cumulative') throw new ChartbookError('bad-combination.other-transform', { kind });
  const values = names.filter((name) => name !== other).slice(0, limit);
  remarkOn(encoding, request, other, names.length - values.length, 'categories');
  const merged = merging(encoding, records, request, encoding.series ? 'mean' : 'sum');
  return { ...merged, keptX: { values, other }, order: { list: [...values, other] }, fill: merged.fill && 'values' };
}

export function withCuts(given: Encoding, request: CutRequest): Cut {
  const { table, options, locale, report } = request;
  const [limit, other] = [wholeOption('series-limit', options.seriesLimit, 1), otherName(request)];
  if (!limit && !given.order?.limit) report.noteLacking({ other }, phrase('needs.limit'));
  const recordsFor = perKey((encoding: Encoding) => recordsOf(table, encoding, locale));
  const untransformed = given.transform ? { ...given, transform: undefined } : given;
  const cut = limit ? cutSeries(given, recordsFor(untransformed), request, limit) : { encoding: given };
  const encoding =
    other !== undefined && given.order?.limit
      ? cutCategories(cut.encoding, recordsFor(cut.encoding), request, other)
      : cut.encoding;
  return { ...cut, encoding, records: recordsFor(encoding) };
}
