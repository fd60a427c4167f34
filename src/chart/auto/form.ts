import type { Column } from '../../table/column.js';
import { countOf } from '../../table/group.js';
import { wordsOfName } from '../../table/roles/words.js';
import { joinList } from '../../values/list.js';
import { areAlike } from '../defaults/alike.js';
import { INDICATORS } from '../defaults/kinds.js';
import type { Encoding } from '../figure/encoding.js';
import type { Survey } from './survey.js';

export type Tag =
  | 'line-graph'
  | 'bar-chart'
  | 'scatter-plot'
  | 'histogram-chart'
  | 'box-plot'
  | 'pie-chart'
  | 'heat-map'
  | 'dot-plot'
  | 'geo-map'
  | 'data-table';

/** An element, with the attributes that it needs. One that is undefined is left out. */
export interface Form {
  readonly tag: Tag;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** The author's attributes that it does without, because the element finds the same columns, and more, by itself. */
  readonly without?: readonly string[];
}

export const TABLE: Form = { tag: 'data-table', attributes: {} };

/** A column that the chart made has no name to give. The element makes it again. */
export function nameIn({ table }: Survey, column: Encoding['x'] | undefined): string | undefined {
  return table.columns.find((each) => each === column)?.name;
}

/**
 * The columns of a line graph or a bar chart. A series that takes several columns, is really a list of measures, or is
 * too many bars, is left for the element to find and to set apart.
 */
export function columnsOf(survey: Survey, { x, series }: Encoding, mostSeries = Infinity): Form['attributes'] {
  const name = nameIn(survey, series);
  if (series && (name === undefined || INDICATORS.test(name) || countOf(series) > mostSeries)) return {};
  return { x: nameIn(survey, x), y: onlyMeasure(survey), series: name };
}

/** One measure is named. Several are left to the element, which gives them panels or a menu. */
export function onlyMeasure({ measures }: Survey): string | undefined {
  return measures.length === 1 ? measures[0].name : undefined;
}

const LOWER = /\b(?:lower|lcl|lci|lwr)\b|\bci\b.*\blow?\b|\blow\b.*\bci\b|\bconf low\b/;
const UPPER = /\b(?:upper|ucl|uci|upr)\b|\bci\b.*\bhi(?:gh)?\b|\bhigh\b.*\bci\b|\bconf high\b/;

/** Two columns that are named as the ends of an interval, and hold one measure between them, are its range. */
export function intervalOf(survey: Survey): Form['attributes'] {
  const { named, measures } = survey;
  const [lows, highs] = [LOWER, UPPER].map((ends) => measures.filter(({ name }) => ends.test(wordsOfName(name))));
  if (named.ys || lows.length !== 1 || highs.length !== 1) return {};
  const [low, high] = [lows[0], highs[0]].map((column) => survey.sampleOf(column).numbers);
  const isHeld = (column: Column): boolean =>
    column !== lows[0] &&
    column !== highs[0] &&
    survey
      .sampleOf(column)
      .numbers.every((value, row) => Number.isNaN(value) || (value >= low[row] && value <= high[row]));
  const held = measures.filter(isHeld);
  const [y] = held;
  if (
    held.length !== 1 ||
    measures.some((other) => ![y, ...lows, ...highs].includes(other) && areAlike([y, other], true))
  )
    return {};
  return { y: joinList([y.name]), 'y-low': joinList([lows[0].name]), 'y-high': joinList([highs[0].name]) };
}
