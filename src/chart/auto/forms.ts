import { isRising } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { dataPrecision } from '../../table/format.js';
import { countOf } from '../../table/group.js';
import { rangeOf } from '../../table/range.js';
import { isPeriod } from '../../table/reshape.js';
import { coordinatesOf, rolesOf } from '../../table/roles/roles.js';
import { calendarRanks } from '../../values/calendar-names.js';
import { SPANS, STRIDES, type Span } from '../../values/calendar.js';
import { joinList } from '../../values/list.js';
import { COLOR_COUNT } from '../colors/paint.js';
import { areShares } from '../defaults/alike.js';
import { chooseBarColumns, chooseLineColumns } from '../defaults/columns.js';
import { firstMeasure } from '../defaults/display.js';
import { isSequence } from '../defaults/sequence.js';
import { INDICATORS } from '../defaults/series.js';
import type { Encoding } from '../figure/encoding.js';
import type { Survey } from './survey.js';

export type Tag = 'line-graph' | 'bar-chart' | 'scatter-plot' | 'histogram-chart' | 'box-plot' | 'data-table';

/** An element, with the attributes that it needs. One that is undefined is left out. */
export interface Form {
  readonly tag: Tag;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

/** A column that the chart made has no name to give. The element makes it again. */
function nameIn({ table }: Survey, column: Encoding['x'] | undefined): string | undefined {
  return table.columns.find((each) => each === column)?.name;
}

/**
 * The columns of a line graph or a bar chart. A series that takes several columns, is really a list of measures, or is
 * too many bars, is left for the element to find and to set apart.
 */
function columnsOf(survey: Survey, { x, series }: Encoding, mostSeries = Infinity): Form['attributes'] {
  const name = nameIn(survey, series);
  if (series && (name === undefined || INDICATORS.test(name) || countOf(series) > mostSeries)) return {};
  return { x: nameIn(survey, x), y: onlyMeasure(survey), series: name };
}

/** One measure is named. Several are left to the element, which gives them panels or a menu. */
function onlyMeasure({ measures }: Survey): string | undefined {
  return measures.length === 1 ? measures[0].name : undefined;
}

/** The shortest period that gives a readable number of points, with a few rows each. */
function periodFor(dates: Column): Span | undefined {
  if (dates.type !== 'date') return undefined;
  const { least, most } = rangeOf(dates.numbers);
  const finest = SPANS.indexOf(dataPrecision(dates) as Span);
  const countAt = (span: Span): number => (1.5 * (most - least)) / STRIDES[span];
  return (
    SPANS.slice(Math.max(0, finest)).find((span) => countAt(span) <= Math.min(100, Math.max(12, dates.length / 4))) ??
    'year'
  );
}

/** Bars are ranked, unless their order means something: a sequence, or a few that somebody has put in an order. */
function sortFor(labels: Column, locale: string): string | undefined {
  if (isSequence(labels, locale)) return undefined;
  const texts = Array.from({ length: Math.min(labels.length, 9) }, (_, row) => labels.textAt(row) ?? '');
  const isAlphabetical = texts.every((text, row) => row === 0 || text.localeCompare(texts[row - 1], locale) >= 0);
  return labels.length > 8 || (isAlphabetical && labels.length > 3) ? '-value' : undefined;
}

function namedRows(survey: Survey): Form | undefined {
  const { table, named, locale, measures } = survey;
  if (measures.length === 0 || table.rowCount > 20_000) return undefined;
  const { encoding, isRepeated } = chooseBarColumns(table, named, locale);
  const { x, series } = encoding;
  if ('made' in x || x.type !== 'text' || isRepeated) return undefined;
  const attributes = columnsOf(survey, encoding, COLOR_COUNT);
  if (!series && measures.length <= COLOR_COUNT && areShares(measures))
    return {
      tag: 'bar-chart',
      attributes: { ...attributes, y: joinList(measures.map(({ name }) => name)), stacked: '', horizontal: '' },
    };
  if (isSequence(x, locale) && countOf(x) > 24) return { tag: 'line-graph', attributes };
  if (!named.x && !series && measures.length === 1 && table.rowCount > 100 && !hasTellingTop(survey)) return undefined;
  return { tag: 'bar-chart', attributes: { ...attributes, sort: sortFor(x, locale) } };
}

/** The top of a long list is half of the story if the list has two ends, and none if its first twenty are all alike. */
function hasTellingTop(survey: Survey): boolean {
  const values = survey.sampleOf(survey.measures[0]).numbers.filter(Number.isFinite).sort().reverse();
  return !(values[0] > 0 && values[values.length - 1] < 0) && !(values[20] > values[0] * 0.9);
}

/** The forms in order of preference. Each is a test of what the table holds, and gives nothing if that fails. */
export const FORMS: readonly ((survey: Survey) => Form | undefined | false)[] = [
  function oneRow({ table, named }) {
    return table.rowCount === 1 && !named.x && !named.ys && { tag: 'data-table', attributes: {} };
  },

  // Plates and rasters number their columns, and none of those is a measure of its own.
  function grid({ named, measures, free }) {
    const isNumbered = measures.length > 7 && measures.every(({ name }) => /^\d{1,3}$/.test(name));
    return isNumbered && !named.x && !named.ys && free[0].type === 'text' && { tag: 'data-table', attributes: {} };
  },

  function periodsAcrossTheTop({ table, named, free, measures, locale }) {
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
        attributes: { transpose: label.name },
      }
    );
  },

  function overTime(survey) {
    const { table, named, locale, measures } = survey;
    const time = survey.time()?.column;
    if (!time || measures.length === 0) return undefined;
    const x = nameIn(survey, time);
    const { encoding, isRepeated } = chooseLineColumns(table, named, locale);
    const attributes = columnsOf(survey, encoding);
    const isInOrder = isRising(time) || isRising(time, -1);
    // A year beside each name, in no order, is one more fact about it, such as when it was founded.
    const first = table.columns[0];
    if (!named.x && !encoding.series && !isInOrder && first.type === 'text' && countOf(first) === table.rowCount)
      return undefined;
    const count = isInOrder ? time.length : countOf(time);
    if (count < 3 && !encoding.series)
      return isRepeated && !named.x
        ? undefined
        : { tag: 'bar-chart', attributes: { ...attributes, aggregate: isRepeated ? 'mean' : undefined } };
    if (!isRepeated || x === undefined || count > table.rowCount * 0.97) return { tag: 'line-graph', attributes };
    const [group] = survey.categories(4).filter((column) => survey.separation(column, firstMeasure(measures)) > 0.3);
    return {
      tag: 'line-graph',
      attributes: { ...attributes, series: group?.name, 'x-period': periodFor(time), aggregate: 'mean' },
    };
  },

  namedRows,

  function alongAScale(survey) {
    const { table, named, measures } = survey;
    const x = named.x ?? table.columns[0];
    const others = measures.filter((column) => column !== x);
    if (x.type !== 'number' || others.length === 0 || table.rowCount < (named.x ? 3 : 8)) return undefined;
    const { numbers } = survey.sampleOf(x);
    const isSorted = [1, -1].some((sign) => numbers.every((value, row) => !((value - numbers[row - 1]) * sign < 0)));
    // Rows that are only numbered, or sorted by one measure, make a curve only if each is near the last.
    const y = firstMeasure(others);
    const isSmooth =
      survey.correlation(y, y.take(new Uint32Array(y.length).map((_, row) => Math.max(0, row - 1)))) > 0.7;
    const isEven = numbers[1] - numbers[0] === numbers[2] - numbers[1] && rolesOf(table.columns).get(x) !== 'id';
    const isScale = isSorted && new Set(numbers).size > numbers.length * 0.9 && (isSmooth || isEven);
    return isScale && { tag: 'line-graph', attributes: { x: x.name, y: others.length === 1 ? y.name : undefined } };
  },

  function places({ named, free, measures, table }) {
    const { latitudes, longitudes } = coordinatesOf(free);
    const attributes = { x: longitudes[0]?.name, y: latitudes[0]?.name, 'color-by': measures[0]?.name };
    return (
      !named.x &&
      !named.ys &&
      latitudes.length > 0 &&
      measures.length > 0 &&
      table.rowCount > 8 && { tag: 'scatter-plot', attributes }
    );
  },

  function twoMeasures(survey) {
    const { named, measures, table } = survey;
    const partner = named.ys?.length === 1 ? undefined : named.x && measures.length > 0 && firstMeasure(measures);
    const y = partner || (named.x && named.ys?.[0]);
    const pair = named.x ? named.x.type === 'number' && y && [named.x, y] : table.rowCount >= 8 && survey.closestPair();
    if (!pair) return undefined;
    const apart = (column: Column): number => Math.max(...pair.map((each) => survey.separation(column, each)));
    const [group] = survey.categories(6).sort((a, b) => apart(b) - apart(a));
    const [xScale, yScale] = pair.map((column) => (survey.isSkewed(column) ? 'log' : undefined));
    const color = group && !named.series && apart(group) > 0.05 ? group.name : undefined;
    return {
      tag: 'scatter-plot',
      attributes: { x: pair[0].name, y: pair[1].name, 'color-by': color, 'x-scale': xScale, 'y-scale': yScale },
    };
  },

  function groupsOfValues(survey) {
    const { named, measures, table, locale } = survey;
    const x = named.x?.type === 'text' ? named.x : (survey.categories(12).at(0) ?? survey.categories(500).at(0));
    if (!x || measures.length === 0) return undefined;
    const y = survey.continuous().at(0);
    if (y && !named.aggregate && countOf(x) <= 12 && table.rowCount >= 8 * countOf(x))
      return {
        tag: 'box-plot',
        attributes: { x: x.name, y: y.name, 'y-scale': survey.isSkewed(y) ? 'log' : undefined },
      };
    const sort = isSequence(x, locale) ? 'label' : '-value';
    return { tag: 'bar-chart', attributes: { x: x.name, y: onlyMeasure(survey), aggregate: 'mean', sort } };
  },

  function oneMeasure(survey) {
    const { named, measures, table } = survey;
    const column =
      named.x?.type === 'number'
        ? named.x
        : (survey.continuous().at(0) ?? (measures.length > 0 && firstMeasure(measures)));
    if (!column) return undefined;
    if (table.rowCount - rangeOf(column.numbers).missing < 12 && !named.x)
      return measures.length === 1 ? { tag: 'bar-chart', attributes: { y: column.name } } : undefined;
    return {
      tag: 'histogram-chart',
      attributes: { x: column.name, 'x-scale': survey.isSkewed(column) ? 'log' : undefined },
    };
  },

  function counts(survey) {
    const { named, locale } = survey;
    const x =
      named.x?.type === 'date'
        ? undefined
        : (named.x ?? survey.categories(30).find((each) => countOf(each) > 2) ?? survey.categories(500).at(0));
    if (x)
      return {
        tag: 'bar-chart',
        attributes: { x: x.name, aggregate: 'count', sort: isSequence(x, locale) ? 'label' : '-value' },
      };
    const time = survey.time()?.column;
    const name = nameIn(survey, time);
    const isWorthIt = time && name !== undefined && (named.x || time.length >= 12);
    return isWorthIt && { tag: 'bar-chart', attributes: { x: name, 'x-period': periodFor(time), aggregate: 'count' } };
  },
];
