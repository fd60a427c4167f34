import { ChartbookError, type Notice } from '../../messages/notice.js';
import { say } from '../../messages/phrase.js';
import { isOn } from '../../options/checks.js';
import type { MadeField } from '../../query/query.js';
import { isSorted, varies } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { countOf, crossGroups, groupByColumn, groupByColumns } from '../../table/group.js';
import { coordinatesOf, rolesOf } from '../../table/roles/roles.js';
import { isYearColumn } from '../../table/roles/years.js';
import { Table } from '../../table/table.js';
import { COLOR_COUNT } from '../colors/paint.js';
import { isRamp, mergedLayers, type Encoding, type NamedColumns } from '../figure/encoding.js';
import { transformOption } from '../figure/transform.js';
import type { ChartOptions, Flag } from '../options.js';
import { freeColumns, freeMeasures, leftOutNotices, noNumbers } from './free.js';
import { isOfAnotherTable, namesAmong, rowLabels } from './labels.js';
import { isSequence } from './sequence.js';
import { findSeries, seriesAndPages } from './series.js';
import { findTime, type Time } from './time.js';

/** The default columns, for whatever the author has not named. They settle `plotted`; how that is shown comes later. */

/**
 * Why each row is best a dot: the rows are names that stand in for a time with one value; they are scattered along x,
 * in no order or many to a place; or there are many in each category.
 */
export type Loose = 'names' | 'scattered' | 'strips';

export interface Choice {
  /** The table, with any column that was made of others. */
  readonly table: Table;
  readonly encoding: Encoding;
  /** Why columns were left out. */
  readonly notices: readonly Notice[];
  /** Where several columns make the series: those that the reader picks among, and the one that is then the series. */
  readonly pages?: Column;
  readonly within?: Column;
  /** Rows share an x, and no series tells them apart. */
  readonly isRepeated?: boolean;
  readonly loose?: Loose;
}

function rowNumbers(locale: string): MadeField {
  return { made: 'row-number', name: say('chart.row', {}, locale) };
}

/** More categories than this cannot each be a series that is only there for its colour. */
const MOST_COLOR_SERIES = 100;

/** Rows of different categories cannot be merged into one coloured mark, so such a `color-by` becomes the series. */
export function seriesForColor(x: Encoding['x'] | undefined, { colorBy, facet }: NamedColumns): Column | undefined {
  if (typeof colorBy !== 'object' || isRamp(colorBy)) return undefined;
  const marks = groupByColumns(
    [x && !('made' in x) ? x : undefined, facet].filter((key) => key !== undefined),
    colorBy.length,
  );
  const categories = groupByColumn(colorBy);
  if (crossGroups(marks, categories).firstRows.length === marks.firstRows.length) return undefined;
  const count = categories.firstRows.length;
  if (count > MOST_COLOR_SERIES)
    throw new ChartbookError('too-many-colors', { column: colorBy.name, count, most: MOST_COLOR_SERIES });
  return colorBy;
}

/** Series are coloured by their own categories anyway, unless those are more than the palette has hues. */
export function withSeries<Chosen extends Pick<NamedColumns, 'colorBy'>>(
  chosen: Chosen,
  series: Column | undefined,
): Chosen & { series?: Column } {
  const isSame =
    series && chosen.colorBy === series && !isRamp(series) && groupByColumn(series).firstRows.length <= COLOR_COUNT;
  return { ...chosen, series, colorBy: isSame ? undefined : chosen.colorBy };
}

/** A made column takes the place of one with its name. */
export function withColumns(table: Table, columns: readonly (Encoding['x'] | undefined)[]): Table {
  const made = columns.filter(
    (each): each is Column => each !== undefined && !('made' in each) && !table.columns.includes(each),
  );
  const kept = table.columns.filter(({ name }) => !made.some((each) => each.name === name));
  return made.length === 0 ? table : new Table([...kept, ...new Set(made)]);
}

interface Axis {
  readonly x: Encoding['x'];
  /** The columns that it is made of. */
  readonly parts?: readonly Column[];
}

/** The series for an x, and the columns that they take. */
function splitFor(table: Table, named: NamedColumns, { x, parts = [] }: Axis): ReturnType<typeof findSeries> {
  if ('made' in x || named.series || named.isUnsplit || named.aggregate) return { keys: [], repeated: 0 };
  const free = freeColumns(table, named).filter((column) => !parts.includes(column));
  const likeliest = free.toSorted((a, b) => Number(b === named.colorBy) - Number(a === named.colorBy));
  return findSeries(table, x, named.facet, likeliest, named.wanted ?? [], !named.x && !named.ys);
}

function complete(table: Table, named: NamedColumns, axis: Axis, keys: readonly Column[] = []): Choice {
  const { x, parts = [] } = axis;
  const isOwn = (column: Column): boolean => 'made' in x || !isOfAnotherTable(table, x, column);
  const ys =
    named.ys ?? (named.aggregate === 'count' ? [] : freeMeasures(table, named, [x, ...parts, ...keys]).filter(isOwn));
  const aggregate = ys.length === 0 ? 'count' : named.aggregate;
  if (aggregate === 'count' && named.lows.length + named.highs.length > 0)
    throw new ChartbookError('bad-combination.counted-ranges');
  const { series, pages, within } = keys.length > 0 && !aggregate ? seriesAndPages(keys, ys[0]) : { series: undefined };
  const forColor = aggregate && !('made' in x) && !named.isUnsplit ? seriesForColor(x, named) : undefined;
  const layers = aggregate ? mergedLayers(named) : named.layers;
  const encoding = withSeries({ ...named, x, ys, aggregate, layers }, named.series ?? series ?? forColor);
  const notices = named.ys || named.aggregate === 'count' ? [] : leftOutNotices(table, encoding, [...parts, ...keys]);
  return { table: withColumns(table, [x, series, pages]), encoding, notices, pages, within };
}

/** In a stack an absent row is zero, which a running total is not. Merged records can be filled in, so they are merged. */
export function carried(
  encoding: Encoding,
  { transform, stacked }: ChartOptions & { readonly stacked?: Flag },
): Encoding {
  const isNeeded =
    !encoding.aggregate && encoding.series && isOn(stacked) && transformOption({ transform })?.kind === 'cumulative';
  if (!isNeeded) return encoding;
  return {
    ...encoding,
    aggregate: 'sum',
    layers: mergedLayers(encoding),
  };
}

function timeFor(table: Table, named: NamedColumns, locale: string): Time | undefined {
  if (named.x) return undefined;
  const free = freeColumns(table, named).filter((column) => !named.wanted?.includes(column));
  return findTime(table, free, named.aggregate !== undefined, locale);
}

/** A column with one value is no axis, unless there is no other. */
function firstVarying(columns: readonly Column[]): Column | undefined {
  return columns.find(varies) ?? columns.at(0);
}

/** From this many rows to a category on, and this many in all, bars would be a long list of the same few names. */
const STRIPS = { rowsEach: 5, rowCount: 60 };

/**
 * The categories along an axis, and their series. Where the first text repeats and no series says why, the rows' own
 * names are better, or another text that does have series.
 */
function byCategory(table: Table, named: NamedColumns, first: Axis): Choice {
  const { keys, repeated } = splitFor(table, named, first);
  if (keys || named.x || named.facet) return { ...complete(table, named, first, keys), isRepeated: !keys };
  const free = freeColumns(table, named);
  const labels = rowLabels(table, free);
  if (labels) return complete(table, named, labels);
  for (const x of table.rowCount > 20_000 ? [] : namesAmong(free).filter((column) => column !== first.x)) {
    const own = splitFor(table, named, { x }).keys;
    if (own?.length === 1 && countOf(own[0]) <= COLOR_COUNT) return complete(table, named, { x }, own);
  }
  const choice = complete(table, named, first);
  const { x, aggregate } = choice.encoding;
  const isCrowded = 1 - repeated <= 1 / STRIPS.rowsEach && table.rowCount > STRIPS.rowCount;
  const isStrips = isCrowded && !aggregate && !('made' in x) && x.type === 'text' && named.layers.length === 0;
  return { ...choice, isRepeated: true, loose: isStrips ? 'strips' : undefined };
}

export function chooseBarColumns(table: Table, named: NamedColumns, locale: string): Choice {
  const free = freeColumns(table, named);
  const roles = rolesOf(table.columns);
  const texts = free.filter(({ type }) => type === 'text');
  // Beside text with one value, or where the first column is the one measure, the axis is a column that labels the rows.
  const labelling = free.filter((column) => roles.get(column) !== 'measure' && varies(column));
  const isOnlyMeasure = (): boolean =>
    labelling.length > 0 && !named.ys && !named.aggregate && freeMeasures(table, named, [free[0]]).length === 0;
  const others = texts.length > 0 || isOnlyMeasure() ? labelling : free;
  const first = named.x ?? texts.find(varies) ?? firstVarying(others) ?? texts.at(0) ?? rowNumbers(locale);
  const time = timeFor(table, named, locale);
  const axis: Axis =
    time?.parts.some((part) => part === first) && table.rowCount > 1
      ? { x: time.column, parts: time.parts }
      : { x: first };
  const choice = byCategory(table, named, axis);
  const { x, ys } = choice.encoding;
  // A list of names with nothing but their ids has nothing to count either.
  const isKey = (): boolean =>
    !('made' in x) &&
    free.some((column) => column.type === 'number' && column !== x && !axis.parts?.includes(column)) &&
    countOf(x) === table.rowCount;
  if (ys.length === 0 && (named.aggregate ? named.aggregate !== 'count' : isKey())) throw noNumbers(table);
  return choice;
}

/** With this share of repeats among this many rows, a line would be a scribble. */
const LOOSE = { share: 0.15, rowCount: 30 };

/** Rows in no order of time that each have a name or a place of their own are things or events, not states of one thing. */
export function areSeparate(table: Table, time: Column): boolean {
  const [first] = table.columns;
  if (table.rowCount > 200_000 || isSorted(time)) return false;
  const isOwn = (column: Column): boolean => countOf(column) >= table.rowCount * 0.9;
  return (first.type === 'text' && isOwn(first)) || coordinatesOf(table.columns).latitudes.some(isOwn);
}

export function chooseLineColumns(table: Table, named: NamedColumns, locale: string): Choice {
  const free = freeColumns(table, named);
  const time = timeFor(table, named, locale);
  let axis: Axis = { x: named.x ?? time?.column ?? firstVarying(free) ?? rowNumbers(locale), parts: time?.parts };
  const needsValues = !named.ys && named.aggregate !== 'count';
  const lacksValues = (): boolean => freeMeasures(table, named, [axis.x, ...(axis.parts ?? [])]).length === 0;
  // The only number column is wanted for its values, not as the axis.
  if (!named.x && needsValues && lacksValues() && !(time && isNamedTime(time.column)))
    axis = { x: free.find((column) => column !== axis.x) ?? rowNumbers(locale) };
  if (needsValues && lacksValues()) throw noNumbers(table);

  const { x } = axis;
  const roles = rolesOf(table.columns);
  const isSnapshot = !named.x && !time && free.some((column) => roles.get(column) === 'time');
  if (isSnapshot && !('made' in x) && !isSequence(x, locale)) {
    const choice = byCategory(table, named, axis);
    return { ...choice, loose: choice.loose ?? 'names' };
  }
  const { keys, repeated } = splitFor(table, named, axis);
  // One measure against another, in no order, is no course that a line could follow.
  const isUnordered = (column: Column): boolean =>
    roles.get(column) === 'measure' && !keys?.length && !named.facet && !isSorted(column);
  const isScattered = (column: Column): boolean =>
    (!keys && repeated >= LOOSE.share) || isUnordered(column) || (!keys?.length && areSeparate(table, column));
  const isFree = !named.x && !named.aggregate && !named.series && table.rowCount >= LOOSE.rowCount;
  const isLoose = isFree && !('made' in x) && x.type !== 'text' && isScattered(x);
  return { ...complete(table, named, axis, keys), isRepeated: !keys, loose: isLoose ? 'scattered' : undefined };
}

/** A first column of numbers such as 1900 and 2100 may be no years after all. */
function isNamedTime(column: Column): boolean {
  return column.type === 'date' || isYearColumn(column, false);
}
