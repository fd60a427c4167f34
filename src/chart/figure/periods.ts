import { perKey } from '../../cache/memo.js';
import { ChartbookError } from '../../messages/notice.js';
import { phrase, say } from '../../messages/phrase.js';
import { choiceOption } from '../../options/checks.js';
import { partialPeriods } from '../../query/calendar.js';
import { zoneOf } from '../../table/clock.js';
import type { Column } from '../../table/column.js';
import { dataPrecision, hasTimeOfDay, timeFormat, writtenPrecision, type Format } from '../../table/format.js';
import { quotedNames } from '../../table/names.js';
import type { Table } from '../../table/table.js';
import { CYCLES, SPANS, type Cycle, type Span } from '../../values/calendar.js';
import type { Paint } from '../colors/paint.js';
import type { ChartOptions } from '../options.js';
import type { SeriesPaint } from './coloring.js';
import type { Report } from './report.js';

/** `x-period`, and what a reader is told of the periods and of the clock that they go by. */

export function periodOption({ xPeriod }: ChartOptions): Span | Cycle | undefined {
  return choiceOption('x-period', xPeriod, [...SPANS, ...CYCLES]);
}

/** The column that `x-period` groups: `x`, or else the first one of dates. */
export function datesFor(table: Table, x: Column | undefined): Column {
  const dates = x ?? table.columns.find(({ type }) => type === 'date');
  if (dates?.type === 'date') return dates;
  throw new ChartbookError(x ? 'not-dates' : 'not-dates.none', {
    column: x?.name,
    columns: quotedNames(table.columns),
  });
}

/** A week is known by its Monday, which must not be taken for a day. */
export function periodFormat({ style }: Column, format: Format, locale: string): Format {
  return style.span === 'week' ? (position) => say('period.week-of', { date: format(position) }, locale) : format;
}

/** Times that are shown with the offset that they were written with need no word. */
export function remarkOnZone(dates: Column, report: Report): void {
  const zone = dates.type === 'date' ? zoneOf(dates.style) : undefined;
  if (zone && (zone === 'UTC' || dates.style.timeZone) && hasTimeOfDay(dataPrecision(dates)))
    report.remarks.push(phrase('remark.zone', { zone }));
}

/** Remarks on each period at an end that the dates cover only in part. Returns a test for its records, if there is one. */
export function markPartial(
  dates: Column,
  starts: Column,
  report: Report,
  locale: string,
): ((record: number) => boolean) | undefined {
  const { span } = starts.style;
  const partial = span ? partialPeriods(dates, span) : [];
  const periodText = periodFormat(starts, timeFormat(starts, locale, dataPrecision(starts)), locale);
  for (const { start, from, until } of partial) {
    const dateText = timeFormat(dates, locale, writtenPrecision(dates));
    const key =
      from === undefined ? 'remark.partial-end' : until === undefined ? 'remark.partial-start' : 'remark.partial';
    report.remarks.push(
      phrase(key, { period: periodText(start), from: dateText(from ?? NaN), until: dateText(until ?? NaN) }),
    );
  }
  return partial.length > 0 ? (record) => partial.some(({ start }) => start === starts.numberAt(record)) : undefined;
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
