import { isSorted, varies } from '../../table/all-values.js';
import { isOn, isUnset } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { countOf } from '../../table/group.js';
import { findColumn } from '../../table/names.js';
import { rangeOf } from '../../table/range.js';
import { countsRows } from '../../table/roles/ids.js';
import { COLOR_COUNT } from '../colors/paint.js';
import type { Context } from '../context.js';
import { triState, type ChartOptions, type Flag } from '../options.js';
import { areAlike, differInUnit, totalAmong } from './alike.js';
import type { Choice } from './columns.js';
import { holdAlike, INDICATORS } from './kinds.js';
import { namesPointedAt } from './pointed.js';
import { sampleValues } from './skew.js';

/** How the measures that a default took are shown: on one axis, in a panel each, or one at a time. */
export type Display = 'together' | 'panels' | 'alike-panels' | 'menu';

export type Marks = 'lines' | 'bars' | 'boxes';

export interface DisplayOptions extends ChartOptions {
  readonly stacked?: Flag;
  readonly transpose?: string;
}

const MOST_PANELS = 6;
/** Bars side by side can be compared up to this many in all. */
const MOST_GROUPED_BARS = 60;

/** An author who speaks of "the" value axis means the measures to be seen together. */
export function wantsOneAxis({ encoding }: Choice, options: DisplayOptions, { notes }: Context): boolean {
  const { yLabel, yMin, yMax, yFormat, yRule, yScale, yTicks, yLow, yHigh, seriesLimit, transform } = options;
  return (
    ![yLabel, yMin, yMax, yFormat, yRule, yScale, yTicks, yLow, yHigh, seriesLimit].every(isUnset) ||
    !['', 'cumulative', 'change'].includes(transform ?? '') ||
    isOn(options.stacked) ||
    triState(options.split) === false ||
    // Columns that were the rows of one table hold one kind of thing, unless those rows were its measures.
    (!isUnset(options.transpose) &&
      !INDICATORS.test(options.transpose) &&
      !differInUnit(encoding.ys as readonly Column[])) ||
    encoding.layers.length + notes.length > 0
  );
}

/** The measures that `highlight`, `order` or `colors` names must be on show. */
export function pointedAmong(ys: readonly Column[], options: ChartOptions): Column[] {
  return namesPointedAt(options).flatMap((name) => findColumn(ys, name) ?? []);
}

function comesNearZero({ numbers }: Column): boolean {
  const { least, most } = rangeOf(numbers);
  return least <= most / 4;
}

/** Columns that hold one value throughout. One that is whole, and of the others' size, is a target, and is drawn. */
export function constantsAmong(ys: readonly Column[]): Column[] {
  const filledIn = ({ origin }: Column): number => origin.length - rangeOf(origin.numbers).missing;
  const constants = ys.filter(
    (column) => !varies(column.origin) && filledIn(column) >= (column.origin.length > 50 ? 2 : 8),
  );
  const others = ys.filter((column) => !constants.includes(column));
  const isTarget = (column: Column): boolean =>
    filledIn(column) === column.origin.length &&
    (column.numberAt(0) !== 0 || others.some(comesNearZero)) &&
    areAlike([...others, column], false);
  return others.length === 0 || (constants.length > 0 && totalAmong(ys))
    ? []
    : constants.filter((column) => !isTarget(column));
}

export function displayOf(
  { encoding, loose }: Choice,
  ys: readonly Column[],
  marks: Marks,
  options: ChartOptions,
): Display {
  const { x, series, facet, aggregate } = encoding;
  const isAlike = areAlike(ys, marks === 'bars');
  if (ys.length < 2) return 'together';
  if (marks === 'boxes') return isAlike ? 'together' : 'menu';
  if (isOn(options.split)) return isAlike || !isUnset(options.facetScale) ? 'together' : 'panels';
  const lines = ys.length * countOf(series);
  const canSplit = ys.length <= MOST_PANELS && !facet;
  if (marks === 'lines' && (!loose || loose === 'scattered')) {
    // Clouds of points hide each other sooner than lines do.
    if (isAlike && (series ? lines <= 4 : !loose || lines <= 3)) return 'together';
    if (!canSplit || countOf(series) > COLOR_COUNT) return isAlike && lines <= COLOR_COUNT ? 'together' : 'menu';
    return 'panels';
  }
  if (loose === 'strips') return canSplit && ys.length <= 4 && countOf(x as Column) <= 6 ? 'panels' : 'menu';
  const places = 'made' in x || !(series || aggregate) ? ys[0].length : countOf(x);
  const isNamed = !('made' in x) && x.type === 'text';
  const isFew = lines * places <= MOST_GROUPED_BARS || (lines === 2 && !isNamed) || (loose && lines <= 4);
  if (isAlike && lines <= COLOR_COUNT && isFew) return 'together';
  // Beside a list of names there is room for one row of panels.
  if (series || !canSplit || (isNamed && places > 8 && ys.length > 3))
    return isAlike && lines <= 3 ? 'together' : 'menu';
  return isAlike ? 'alike-panels' : 'panels';
}

/** In long data, a column such as "Indicator" makes series of what are really measures. */
export function displayOfIndicators({ encoding: { series, ys, facet } }: Choice, marks: Marks): Display {
  const [y] = ys;
  if (!series || ys.length !== 1 || 'made' in y || !INDICATORS.test(series.name)) return 'together';
  if (holdAlike(series, y, marks === 'bars')) return 'together';
  return countOf(series) <= MOST_PANELS && !facet ? 'panels' : 'menu';
}

/** The measure to show first: the latest, if they are years; the one that ranked rows follow; else the first that has something to show. */
export function firstMeasure(ys: readonly Column[], isRanked = false): Column {
  const samples = ys.map((column) => sampleValues(column).filter(Boolean));
  const most = samples.reduce((count, { length }) => Math.max(count, length), 0);
  // Yes and no, classes, the numbers of the rows and the size of a sample are seldom what a file is about.
  const isAside = (column: Column, place: number): boolean =>
    (column.length >= 20 && new Set(samples[place]).size <= 6) ||
    !varies(column) ||
    countsRows(column) ||
    /^n$/i.test(column.name);
  const filled = ys.filter((_, place) => samples[place].length * 2 >= most);
  const good = filled.filter((column) => !isAside(column, ys.indexOf(column)));
  const areYears = ys.every(({ name }, place) => /^[12]\d{3}$/.test(name) && !(name < ys[place - 1]?.name));
  return (isRanked && !areYears && good.findLast(isSorted)) || (good.at(areYears ? -1 : 0) ?? filled[0]);
}
