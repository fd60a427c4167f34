import { isSorted } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { countOf } from '../../table/group.js';
import { rangeOf } from '../../table/range.js';
import { rolesOf } from '../../table/roles/roles.js';
import { firstMeasure } from '../defaults/display.js';
import { isSequence } from '../defaults/sequence.js';
import { isSkewed } from '../defaults/skew.js';
import { nameIn, onlyMeasure, TABLE, type Form } from './form.js';
import { namedRows } from './list-forms.js';
import { places, regions } from './map-forms.js';
import type { Survey } from './survey.js';
import { overTime, periodFor, periodsAcrossTheTop, spans } from './time-forms.js';

/** The forms in order of preference. Each is a test of what the table holds, and gives nothing if that fails. */
export const FORMS: readonly ((survey: Survey) => Form | undefined | false)[] = [
  function oneRow({ table, named }) {
    return table.rowCount === 1 && !named.x && !named.ys && TABLE;
  },

  // Plates and rasters number their columns, and none of those is a measure of its own.
  function grid({ table, named, measures, free }) {
    const isNumbered = measures.length > 7 && measures.every(({ name }) => /^\d{1,3}$/.test(name));
    if (!isNumbered || named.x || named.ys || free[0].type !== 'text') return undefined;
    const isOneGrid = table.rowCount <= 100 && countOf(free[0]) === table.rowCount;
    return isOneGrid ? { tag: 'heat-map', attributes: { transpose: free[0].name } } : TABLE;
  },

  periodsAcrossTheTop,
  spans,
  overTime,
  regions,
  namedRows,

  function alongAScale(survey) {
    const { table, named, measures } = survey;
    const x = named.x ?? table.columns[0];
    const others = measures.filter((column) => column !== x);
    if (x.type !== 'number' || others.length === 0 || table.rowCount < 3) return undefined;
    const { numbers } = survey.sampleOf(x);
    // A few numbers in order, such as stars, label their rows.
    if (table.rowCount < 8 && !named.x)
      return isSorted(x) && countOf(x) === x.length && { tag: 'bar-chart', attributes: { x: x.name } };
    const isInOrder = [1, -1].some((sign) => numbers.every((value, row) => !((value - numbers[row - 1]) * sign < 0)));
    // Rows that are only numbered, or sorted by one measure, make a curve only if each is near the last.
    const y = firstMeasure(others);
    const isSmooth =
      survey.correlation(y, y.take(new Uint32Array(y.length).map((_, row) => Math.max(0, row - 1)))) > 0.7;
    const isEven =
      numbers[1] - numbers[0] === numbers[2] - numbers[1] && (named.x || rolesOf(table.columns).get(x) === 'measure');
    const isScale = isInOrder && new Set(numbers).size > numbers.length * 0.9 && (isSmooth || isEven);
    return isScale && { tag: 'line-graph', attributes: { x: x.name, y: others.length === 1 ? y.name : undefined } };
  },

  places,

  function twoMeasures(survey) {
    const { named, measures, table } = survey;
    const partner = named.ys?.length === 1 ? undefined : named.x && measures.length > 0 && firstMeasure(measures);
    const y = partner || (named.x && named.ys?.[0]);
    const pair = named.x ? named.x.type === 'number' && y && [named.x, y] : table.rowCount >= 8 && survey.closestPair();
    if (!pair) return undefined;
    const apart = (column: Column): number => Math.max(...pair.map((each) => survey.separation(column, each)));
    const [group] = survey.categories(6).sort((a, b) => apart(b) - apart(a));
    const [xScale, yScale] = pair.map((column) => (isSkewed(column) ? 'log' : undefined));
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
        attributes: { x: x.name, y: y.name, 'y-scale': isSkewed(y) ? 'log' : undefined },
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
      attributes: { x: column.name, 'x-scale': isSkewed(column) ? 'log' : undefined },
    };
  },

  function counts(survey) {
    const { named, locale } = survey;
    const isRepeated = (column: Column): boolean => countOf(column) <= Math.max(4, column.length / 3);
    const x =
      named.x?.type === 'date'
        ? undefined
        : (named.x ??
          survey.categories(30).find((each) => countOf(each) > 2) ??
          survey.categories(500).find(isRepeated));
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
