import { perKey } from '../../cache/memo.js';
import { warning } from '../../messages/notice.js';
import { phrase, say } from '../../messages/phrase.js';
import { partialEnds, partialPeriods } from '../../query/calendar.js';
import { clockOf, zoneOf } from '../../table/clock.js';
import type { Column } from '../../table/column.js';
import { dataPrecision, hasTimeOfDay, timeFormat, writtenPrecision, type Format } from '../../table/format.js';
import { summaryOf, type Parts } from '../../table/summary.js';
import { isCycle, ROUNDS, SPANS, type Span } from '../../values/calendar.js';
import { nextPeriod, periodStart } from '../../values/zone.js';
import type { Paint } from '../colors/paint.js';
import type { SeriesPaint } from './coloring.js';
import type { Encoding } from './encoding.js';
import type { Records } from './records.js';
import type { Report } from './report.js';

/** What a reader is told of the periods of `x-period`, and of the clock that they go by. */

/** A week is known by its Monday, which must not be taken for a day. */
export function periodFormat({ style }: Column, format: Format, locale: string): Format {
  return style.span === 'week' ? (position) => say('period.week-of', { date: format(position) }, locale) : format;
}

/** Times that are shown with the offset that they were written with need no word. */
function remarkOnZone(dates: Column, report: Report): void {
  const zone = zoneOf(dates.style);
  if (zone && (zone === 'UTC' || dates.style.timeZone) && hasTimeOfDay(dataPrecision(dates)))
    report.remarks.push(phrase('remark.zone', { zone }));
}

export function isTally({ aggregate }: { readonly aggregate?: string }): boolean {
  return aggregate === 'sum' || aggregate === 'count';
}

/** Remarks on each period at an end that the dates cover only in part, and returns their starts. */
function partialStarts(dates: Column, ends: Parts | undefined, span: Span, report: Report, locale: string): number[] {
  const periods = dates.restyle({ ...dates.style, span, format: undefined });
  const periodText = periodFormat(periods, timeFormat(periods, locale, dataPrecision(periods)), locale);
  return (ends ? partialEnds(dates, ends, span) : partialPeriods(dates, span)).map(({ start, from, until }) => {
    const dateText = timeFormat(dates, locale, writtenPrecision(dates));
    const key =
      from === undefined ? 'remark.partial-end' : until === undefined ? 'remark.partial-start' : 'remark.partial';
    report.remarks.push(
      phrase(key, { period: periodText(start), from: dateText(from ?? NaN), until: dateText(until ?? NaN) }),
    );
    return start;
  });
}

/** What is said of x, if it is dates. Returns a test for the records that rest on a partial period, if there are any. */
export function describePeriods(
  encoding: Encoding,
  { x, transformed }: Records,
  report: Report,
  locale: string,
): ((record: number) => boolean) | undefined {
  const { x: given, period = encoding.binPeriod, transform, layers } = encoding;
  if ('made' in given || given.type !== 'date') return undefined;
  const summary = summaryOf({ columns: [given] });
  const dates = summary?.source.column(given.name) ?? given;
  remarkOnZone(dates, report);
  if (!period) return undefined;
  const [span, precision] = [isCycle(period) ? ROUNDS[period].span : period, writtenPrecision(dates)];
  if (SPANS.indexOf(span) < SPANS.indexOf(precision as Span))
    report.notices.push(
      warning('period-too-short', { period, column: dates.name, precision: phrase(`period.${precision as Span}`) }),
    );
  if (isCycle(period) || x.type !== 'date' || ![encoding, ...layers].some(isTally)) return undefined;

  const clock = clockOf(dates.style);
  const own = partialStarts(dates, summary?.parts.get(dates.name), span, report, locale);
  const isChange = transform?.kind === 'change' || transform?.kind === 'percent-change';
  const starts = isChange ? [...own, ...own.map(nextPeriod(span, clock))] : own;
  const startOf = periodStart(span, clock);
  const isPartial = (record: number): boolean => starts.includes(startOf(x.numberAt(record)));
  if (transformed?.base !== undefined && isPartial(transformed.base))
    report.remarks.push(phrase('remark.partial-base'));
  return own.length > 0 ? isPartial : undefined;
}

/** The same paint, but set apart in the records that are partial. */
export function withPartial({ paint, paintOf }: SeriesPaint, isPartial: (record: number) => boolean): SeriesPaint {
  const faded = perKey((whole: Paint): Paint => ({ ...whole, isPartial: true }));
  return {
    paint,
    paintOf: (record) => {
      const own = paintOf?.(record) ?? paint;
      return isPartial(record) ? faded(own) : own;
    },
  };
}
