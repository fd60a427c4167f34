import type { MessageKey } from '../../messages/english/all.js';
import { ChartbookError } from '../../messages/notice.js';
import { say } from '../../messages/phrase.js';
import { isOn } from '../../options/checks.js';
import type { MadeField } from '../../query/query.js';
import type { Column } from '../../table/column.js';
import { crossGroups, groupByColumn, groupByColumns } from '../../table/group.js';
import { quotedNames } from '../../table/names.js';
import { isYearColumn, measuresIn } from '../../table/roles.js';
import type { Table } from '../../table/table.js';
import { COLOR_COUNT } from '../colors/paint.js';
import { isRamp, mergedLayers, type Encoding, type NamedColumns } from '../figure/encoding.js';
import { transformOption } from '../figure/transform.js';
import type { ChartOptions, Flag } from '../options.js';

/** The default columns, for whatever the author has not named. */

export function isTimeLike(table: Table, column: Encoding['x']): boolean {
  return !('made' in column) && (column.type === 'date' || isYearColumn(column, column === table.columns[0]));
}

export function noNumbers(table: Table, count = 1, key: MessageKey = 'no-numbers'): ChartbookError {
  return new ChartbookError(key, { count, columns: quotedNames(table.columns) });
}

function rowNumbers(locale: string): MadeField {
  return { made: 'row-number', name: say('chart.row', {}, locale) };
}

/** The columns of the layers and of `color-by`, which a default takes only if nothing else is left. */
function borrowed({ layers, colorBy }: NamedColumns): Column[] {
  return [...layers.flatMap(({ ys }) => ys), ...(typeof colorBy === 'object' ? [colorBy] : [])];
}

/** The columns that have no job yet, and after them those that can be borrowed. */
export function freeColumns(table: Table, named: NamedColumns): Column[] {
  const { ys = [], series, facet, lows, highs } = named;
  const taken = [...ys, series, facet, ...lows, ...highs];
  const last = borrowed(named);
  return table.columns
    .filter((column) => !taken.includes(column))
    .sort((a, b) => Number(last.includes(a)) - Number(last.includes(b)));
}

/** The number columns to draw beside this x. */
export function freeMeasures(table: Table, named: NamedColumns, x: Encoding['x'] | undefined): Column[] {
  const used = [x && !('made' in x) ? x : undefined, named.series, named.facet, ...named.lows, ...named.highs];
  const all = measuresIn(table.columns, used);
  const spare = all.filter((column) => !borrowed(named).includes(column));
  return spare.length > 0 ? spare : all;
}

function isRising({ type, numbers }: Column): boolean {
  for (let row = 1; type !== 'text' && row < numbers.length; row++)
    if (!(numbers[row] > numbers[row - 1])) return false;
  return type !== 'text';
}

/** If `x` repeats within a panel, the first text column that makes every pair unique. */
function inferSeries(table: Table, x: Column, { facet, colorBy }: NamedColumns): Column | undefined {
  const candidates = table.columns
    .filter((column) => column.type === 'text' && column !== x && column !== facet)
    .sort((a, b) => Number(b === colorBy) - Number(a === colorBy));
  if (candidates.length === 0 || isRising(x)) return undefined;
  const byX = groupByColumns(facet ? [x, facet] : [x], x.length);
  // Rows with no x are not drawn on a number or time axis, so they repeat nothing.
  const unplaced = x.type === 'text' ? 0 : x.numbers.reduce((count, value) => count + (Number.isNaN(value) ? 1 : 0), 0);
  const isUnique = ({ ids }: typeof byX): boolean => {
    const isSeen = new Uint8Array(ids.length);
    return ids.every((id, row) => (unplaced > 0 && x.isMissing(row)) || isSeen[id]++ === 0);
  };
  if (isUnique(byX)) return undefined;
  return candidates.find((column) => {
    const groups = groupByColumn(column);
    // A different name in every row makes any pair unique, but a legend of single points helps nobody.
    const isRowName = groups.firstRows.length === table.rowCount && table.rowCount > 12;
    return !isRowName && isUnique(crossGroups(byX, groups));
  });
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

function complete(table: Table, named: NamedColumns, x: Encoding['x'], ys: readonly Column[]): Encoding {
  const aggregate = ys.length === 0 ? 'count' : named.aggregate;
  if (aggregate === 'count' && named.lows.length + named.highs.length > 0)
    throw new ChartbookError('bad-combination.counted-ranges');
  const inferred = (): Column | undefined =>
    'made' in x ? undefined : aggregate ? seriesForColor(x, named) : inferSeries(table, x, named);
  const layers = aggregate ? mergedLayers(named) : named.layers;
  return withSeries({ ...named, x, ys, aggregate, layers }, named.series ?? inferred());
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

export function chooseBarColumns(table: Table, named: NamedColumns, locale: string): Encoding {
  const free = freeColumns(table, named);
  const x = named.x ?? free.find(({ type }) => type === 'text') ?? free.at(0) ?? rowNumbers(locale);
  const ys = named.ys ?? (named.aggregate === 'count' ? [] : freeMeasures(table, named, x));
  if (ys.length === 0 && named.aggregate && named.aggregate !== 'count') throw noNumbers(table);
  return complete(table, named, x, ys);
}

export function chooseLineColumns(table: Table, named: NamedColumns, locale: string): Encoding {
  const free = freeColumns(table, named);
  let x: Encoding['x'] | undefined = named.x ?? free.find((column) => isTimeLike(table, column)) ?? free.at(0);
  const counts = named.aggregate === 'count';
  // The only number column is wanted for its values, not as the axis.
  if (!named.x && !named.ys && !counts && freeMeasures(table, named, x).length === 0)
    x = free.find((column) => column !== x);
  x ??= rowNumbers(locale);
  const ys = named.ys ?? (counts ? [] : freeMeasures(table, named, x));
  if (ys.length === 0 && !counts) throw noNumbers(table);
  return complete(table, named, x, ys);
}

/** The columns of `size` and `label` are taken for an axis only if nothing else is left. */
export function chooseScatterColumns(
  table: Table,
  named: NamedColumns,
  extras: Pick<Encoding, 'size' | 'label'>,
): Encoding {
  const free = freeColumns(table, named).filter((column) => column !== named.x);
  const isReserved = (column: Column): number => Number(column === extras.size || column === extras.label);
  const numbers = free.filter(({ type }) => type === 'number').sort((a, b) => isReserved(a) - isReserved(b));
  const needed = (named.x ? 0 : 1) + (named.ys || named.aggregate === 'count' ? 0 : 1);
  // Two that had to be borrowed keep the file's order.
  const chosen = numbers
    .slice(0, needed)
    .sort((a, b) => isReserved(a) - isReserved(b) || table.columns.indexOf(a) - table.columns.indexOf(b));
  const x = named.x ?? (chosen.length === needed ? chosen.shift() : free.find(({ type }) => type === 'date'));
  const ys = named.ys ?? (named.aggregate === 'count' ? [] : chosen.slice(0, 1));
  if (!x || (ys.length === 0 && named.aggregate !== 'count')) throw noNumbers(table, 2);
  return withSeries({ ...named, ...extras, x, ys }, named.series ?? (named.aggregate && seriesForColor(x, named)));
}
