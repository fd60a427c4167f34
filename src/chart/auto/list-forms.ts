import { sum } from '../../stats/sum.js';
import { isSorted } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { countOf, groupByColumn, groupByColumns } from '../../table/group.js';
import { rangeOf } from '../../table/range.js';
import { hasRanks, rolesOf } from '../../table/roles/roles.js';
import { wordsOfName } from '../../table/roles/words.js';
import { joinList } from '../../values/list.js';
import { COLOR_COUNT } from '../colors/paint.js';
import { areAlike, areShares, differInUnit, totalAmong } from '../defaults/alike.js';
import { chooseBarColumns } from '../defaults/columns.js';
import { firstMeasure } from '../defaults/display.js';
import { holdAlike, INDICATORS, valuesByKind } from '../defaults/kinds.js';
import { isSequence } from '../defaults/sequence.js';
import { columnsOf, intervalOf, nameIn, TABLE, type Form } from './form.js';
import type { Survey } from './survey.js';

/** The forms for rows that have names. */

/** Bars are ranked, unless their order means something: a sequence, or a few that somebody has put in an order. */
function sortFor(labels: Column, locale: string): string | undefined {
  if (isSequence(labels, locale)) return undefined;
  const texts = Array.from({ length: Math.min(labels.length, 9) }, (_, row) => labels.textAt(row) ?? '');
  const isAlphabetical = texts.every((text, row) => row === 0 || text.localeCompare(texts[row - 1], locale) >= 0);
  return labels.length > 8 || (isAlphabetical && labels.length > 3) ? '-value' : undefined;
}

/** A short list under headings, such as ages and then sexes, in a first column that runs in blocks. */
function isInSections({ table }: Survey, labels: Column): boolean {
  const [first] = table.columns;
  if (first === labels || first.type !== 'text' || table.rowCount > 60) return false;
  const { ids, firstRows } = groupByColumn(first);
  return firstRows.length > 1 && firstRows.length * 2 < ids.length && ids.every((id, row) => !(id < ids[row - 1]));
}

/** Hours, weeks and doses are steps along an axis, not series. */
function isCourse({ table, locale }: Survey, series: Column): boolean {
  const isStep =
    rolesOf(table.columns).get(series) !== 'id' &&
    /\b(?:hour|week|day|month|time|dose|age|step)/.test(wordsOfName(series.name)) &&
    table.columns.includes(series);
  return isStep && isSequence(series, locale) && countOf(series) > (series.type === 'number' ? 3 : COLOR_COUNT);
}

/** A line for each name, in the colour of its group if the names fall into a few. */
function courses(survey: Survey, names: Column, steps: Column): Form {
  const others = survey.measures.filter((column) => column !== steps);
  const isOfName = (column: Column): boolean =>
    groupByColumns([names, column], names.length).firstRows.length === countOf(names);
  const group = countOf(names) > COLOR_COUNT ? survey.categories(4).find(isOfName) : undefined;
  const attributes = {
    x: steps.name,
    y: others.length === 1 ? others[0].name : undefined,
    series: nameIn(survey, names),
    'color-by': group?.name,
  };
  return { tag: 'line-graph', attributes };
}

/** Two columns of one kind that are a before and an after, or a low and a high. */
function connectionOf({ measures }: Survey): string | undefined {
  if (measures.length !== 2 || !areAlike(measures, false)) return undefined;
  const names = measures.map(({ name }) => wordsOfName(name)).join(' | ');
  if (/\b(?:min|minimum|low|lowest)\b.*\|.*\b(?:max|maximum|high|highest)\b/.test(names)) return 'range';
  const [from, to] = measures.map(({ name }) => Number(/(?<!\d)(?:19|20)\d\d(?!\d)/.exec(name)?.[0]));
  return from < to || /\b(?:before|pre)\b.*\|.*\b(?:after|post)\b/.test(names) ? 'arrow' : undefined;
}

/** A few per cents that add up to the whole. */
function arePartsOfWhole({ measures }: Survey): boolean {
  const [{ numbers, style }] = measures;
  const isFew = numbers.length >= 2 && numbers.length <= 6 && numbers.every((value) => value > 0);
  return measures.length === 1 && Boolean(style.percent) && isFew && Math.abs(sum(numbers) - 1) <= 0.011;
}

export function namedRows(survey: Survey): Form | undefined {
  const { table, named, locale, measures } = survey;
  if (measures.length === 0 || table.rowCount > 20_000) return undefined;
  const { encoding, isRepeated } = chooseBarColumns(table, named, locale);
  const { x, series } = encoding;
  if ('made' in x || x.type !== 'text' || isRepeated) return undefined;
  if (series && !named.x && !named.series && isCourse(survey, series)) return courses(survey, x, series);
  const isRanked = hasRanks(table.columns);
  const isFree = !series && !named.x && !named.ys;
  // Figures of different kinds, such as a firm's key numbers, cannot be compared. Nor are results about what they are not ranked by.
  const isMixed = (): boolean =>
    INDICATORS.test(x.name)
      ? !holdAlike(x, measures[0], true)
      : x.length <= 30 && differInUnit(valuesByKind(x, measures[0]));
  if (isFree && isMixed()) return TABLE;
  if (isFree && isRanked && measures.length === 1 && !isSorted(measures[0])) return TABLE;
  const attributes = { ...columnsOf(survey, encoding, COLOR_COUNT), ...intervalOf(survey) };
  if (!series && measures.length <= COLOR_COUNT && areShares(measures))
    return {
      tag: 'bar-chart',
      attributes: { ...attributes, y: joinList(measures.map(({ name }) => name)), stacked: '', horizontal: '' },
    };
  const sort = isRanked || isInSections(survey, x) ? undefined : sortFor(x, locale);
  const total = isFree && totalAmong(measures);
  const parts = measures.filter((column) => column !== total);
  if (total && parts.length <= COLOR_COUNT && parts.every(({ numbers }) => rangeOf(numbers).least >= 0))
    return {
      tag: 'bar-chart',
      attributes: { ...attributes, y: joinList(parts.map(({ name }) => name)), stacked: '', sort },
    };
  const connect = !series && countOf(x) > 4 && countOf(x) <= 100 ? connectionOf(survey) : undefined;
  if (connect)
    return { tag: 'dot-plot', attributes: { x: x.name, y: joinList(measures.map(({ name }) => name)), connect, sort } };
  if (!series && arePartsOfWhole(survey) && !isSequence(x, locale)) return { tag: 'pie-chart', attributes };
  const isMatrix =
    series && measures.length === 1 && [x, series].every((each) => countOf(each) > COLOR_COUNT && countOf(each) <= 40);
  if (
    isMatrix &&
    !INDICATORS.test(series.name) &&
    table.columns.includes(series) &&
    table.rowCount * 2 > countOf(x) * countOf(series)
  )
    return { tag: 'heat-map', attributes: { x: x.name, y: measures[0].name, series: series.name } };
  if (isSequence(x, locale) && countOf(x) > 24) return { tag: 'line-graph', attributes };
  if (!named.x && countOf(x) > 100 && !hasTellingTop(survey, !series && measures.length === 1)) return undefined;
  return { tag: 'bar-chart', attributes: { ...attributes, sort } };
}

/** The top of a long list is half of the story if the list has two ends, and none if its first twenty are all alike. */
function hasTellingTop(survey: Survey, isAlone: boolean): boolean {
  const values = survey.sampleOf(firstMeasure(survey.measures)).numbers.filter(Number.isFinite).sort().reverse();
  if (!isAlone) return !(values[20] > values[0] * 0.99);
  return !(values[0] > 0 && values[values.length - 1] < 0) && !(values[20] > values[0] * 0.9);
}
