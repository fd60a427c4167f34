import { isRising } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { dataPrecision } from '../../table/format.js';
import { countOf } from '../../table/group.js';
import { rangeOf } from '../../table/range.js';
import { isPeriod } from '../../table/reshape.js';
import { wordsOfName } from '../../table/roles/words.js';
import { calendarRanks } from '../../values/calendar-names.js';
import { SPANS, STRIDES, type Span } from '../../values/calendar.js';
import { joinList } from '../../values/list.js';
import { areSeparate, chooseLineColumns } from '../defaults/columns.js';
import { firstMeasure } from '../defaults/display.js';
import { measuredIn } from '../defaults/subject.js';
import { columnsOf, intervalOf, nameIn, type Form } from './form.js';
import type { Survey } from './survey.js';

/** The forms for data that runs along time. */

/** The shortest period that gives a readable number of points, with a few rows each. */
export function periodFor(dates: Column): Span | undefined {
  if (dates.type !== 'date') return undefined;
  const { least, most } = rangeOf(dates.numbers);
  const finest = SPANS.indexOf(dataPrecision(dates) as Span);
  const countAt = (span: Span): number => (1.5 * (most - least)) / STRIDES[span];
  return (
    SPANS.slice(Math.max(0, finest)).find((span) => countAt(span) <= Math.min(100, Math.max(12, dates.length / 4))) ??
    'year'
  );
}

export function periodsAcrossTheTop({ table, named, free, measures, locale }: Survey): Form | false | undefined {
  const label = free.find((column) => column.type === 'text' && countOf(column) === table.rowCount);
  const periods = measures.filter(isPeriod).length;
  const areMonths =
    measures.length > 6 &&
    calendarRanks(
      measures.map(({ name }) => name),
      locale,
    );
  const isWide = (periods > 3 && periods * 2 > measures.length) || areMonths;
  const isFree = !named.x && !named.ys && !named.series && !named.facet && !named.colorBy && table.rowCount <= 2000;
  return (
    label &&
    isWide &&
    isFree && {
      tag: 'line-graph',
      attributes: { transpose: label.name, 'y-label': measuredIn(table, locale) },
    }
  );
}

/** A name, a start and an end make a timeline. */
export function spans({ table, named, free }: Survey): Form | undefined {
  const dates = free.filter(({ type }) => type === 'date');
  const x = named.x ?? free.find((each) => each.type === 'text' && countOf(each) > 2);
  if (dates.length !== 2 || x?.type !== 'text' || named.ys || named.aggregate || table.rowCount > 60) return undefined;
  const [starts, ends] = dates.map(({ numbers }) => numbers);
  const isSpan =
    /\b(?:start|begin|began|from|born|birth|open)/.test(wordsOfName(dates[0].name)) &&
    starts.every((start, row) => !(start > ends[row]));
  return isSpan
    ? { tag: 'dot-plot', attributes: { x: x.name, y: joinList(dates.map(({ name }) => name)), connect: 'range' } }
    : undefined;
}

export function overTime(survey: Survey): Form | undefined {
  const { table, named, locale, measures } = survey;
  const time = survey.time()?.column;
  if (!time || measures.length === 0) return undefined;
  const x = nameIn(survey, time);
  const { encoding, isRepeated } = chooseLineColumns(table, named, locale);
  const attributes = { ...columnsOf(survey, encoding), ...(!isRepeated && intervalOf(survey)) };
  const isInOrder = isRising(time) || isRising(time, -1);
  // A year beside each name, in no order, is one more fact about it, such as when it was founded.
  if (!named.x && !encoding.series && areSeparate(table, time)) return undefined;
  const count = isInOrder ? time.length : countOf(time);
  if (count < 3 && !encoding.series)
    return isRepeated && !named.x
      ? undefined
      : { tag: 'bar-chart', attributes: { ...attributes, aggregate: isRepeated ? 'mean' : undefined } };
  if (!isRepeated || x === undefined || count > table.rowCount * 0.97) return { tag: 'line-graph', attributes };
  const period = periodFor(time);
  const { least, most } = rangeOf(time.numbers);
  // One or two means would be no line. With no x named, the element draws the rows as dots.
  if (period && most - least < STRIDES[period] * 2) return { tag: 'line-graph', attributes: {} };
  const [group] = survey.categories(4).filter((column) => survey.separation(column, firstMeasure(measures)) > 0.3);
  return {
    tag: 'line-graph',
    attributes: { ...attributes, series: group?.name, 'x-period': period, aggregate: 'mean' },
  };
}
