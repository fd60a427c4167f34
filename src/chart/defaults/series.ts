import { allValues, isRising, varies } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { textColumn } from '../../table/from-values.js';
import { crossGroups, groupByColumn, groupByColumns, type Groups } from '../../table/group.js';
import { shownName } from '../../table/labels.js';
import { cellText } from '../../table/cell-text.js';
import { rolesOf } from '../../table/roles/roles.js';
import type { Table } from '../../table/table.js';
import { holdAlike, INDICATORS } from './kinds.js';

/** Long data: the columns that tell apart the rows which share an x. */

/** Looking for a pair of columns takes a pass over the rows for each. */
const MOST_ROWS_FOR_PAIRS = 200_000;
const MOST_CANDIDATES = 8;

/** A text column of the cells of several, such as "Springfield, Ohio". */
export function joinedColumn(columns: readonly Column[]): Column {
  if (columns.length === 1) return columns[0];
  const { ids, firstRows } = groupByColumns(columns, columns[0].length);
  const name = columns.map((column) => column.name).join(', ');
  const textOf = (row: number): string =>
    [...new Set(columns.map((column) => cellText(column, row)))].filter(Boolean).join(', ');
  const joined = textColumn(name, firstRows.length, (group) => textOf(firstRows[group]));
  const labels = new Map(columns[0].style.labels).set(name, columns.map(shownName).join(', '));
  return joined.take(ids).restyle({ labels });
}

const sizeOf = ({ firstRows }: Groups): number => firstRows.length;

/**
 * Whether groups of rows are real series, and not rows that a column of remarks happens to tell apart: they have
 * several points each, or fill most of a grid, or many of them share each x.
 */
function areReal(count: number, rowCount: number, xCount: number): boolean {
  const points = rowCount / count;
  // Namesakes among towns are told apart by their states, but those are no series of towns.
  const isShared = count <= 8 || xCount <= rowCount * 0.85;
  return (
    (points >= (count <= 8 ? 3 : 2.3) && isShared) ||
    (points >= 1.5 && (points / xCount >= 0.6 || rowCount / xCount >= 5))
  );
}

/** Whole numbers can name series too: stations, sensors, ages. Only a full grid shows that they do. */
function mayBeCodes(column: Column): boolean {
  return column.type === 'number' && !column.style.decimals && !isRising(column) && allValues(column, Number.isInteger);
}

export interface Split {
  /** The columns that make each row's x its own. Empty if x is so already, and undefined if none do. */
  readonly keys: readonly Column[] | undefined;
  /** The share of the rows that repeat an earlier one's x. */
  readonly repeated: number;
}

/**
 * `free` are the columns that have no job yet, the likeliest first. Those in `wanted` need not give several points each.
 * Only with `isBold` are numbers and several columns tried.
 */
export function findSeries(
  table: Table,
  x: Column,
  facet: Column | undefined,
  free: readonly Column[],
  wanted: readonly Column[],
  isBold: boolean,
): Split {
  if (isRising(x) || isRising(x, -1)) return { keys: [], repeated: 0 };
  const byX = groupByColumns(facet ? [x, facet] : [x], x.length);
  // Rows with no x are not drawn on a number or time axis, so they repeat nothing.
  const unplaced = x.type === 'text' ? 0 : x.numbers.reduce((count, value) => count + (Number.isNaN(value) ? 1 : 0), 0);
  const repeatsIn = ({ ids, firstRows }: Groups): number =>
    unplaced === 0
      ? ids.length - firstRows.length
      : ids.reduce((count, id, row) => count + (firstRows[id] !== row && !x.isMissing(row) ? 1 : 0), 0);
  const repeated = repeatsIn(byX) / x.length;
  if (repeated === 0) return { keys: [], repeated };

  const rowCount = x.length - unplaced;
  const isKey = (groups: Groups, slack = 0): boolean =>
    areReal(sizeOf(groups), rowCount, sizeOf(byX)) && repeatsIn(crossGroups(byX, groups)) <= rowCount * slack;
  const texts = free.filter((column) => column.type === 'text' && column !== x && varies(column));
  const single = texts.find((column) =>
    wanted.includes(column) ? repeatsIn(crossGroups(byX, groupByColumn(column))) === 0 : isKey(groupByColumn(column)),
  );
  if (single) return { keys: [single], repeated };
  if (!isBold || x.length > MOST_ROWS_FOR_PAIRS || repeated < 0.3) return { keys: undefined, repeated };

  const roles = rolesOf(table.columns);
  const numbers = free.filter((column) => column !== x && column.type === 'number');
  const codes = free.filter((column) => {
    if (column === x || (column.type !== 'boolean' && (numbers.length < 2 || !mayBeCodes(column)))) return false;
    const count = sizeOf(groupByColumn(column));
    return count > 1 && (roles.get(column) === 'id' || count * sizeOf(byX) <= rowCount * 1.1);
  });
  const candidates = [...texts, ...codes]
    .slice(0, 4 * MOST_CANDIDATES)
    .map((column) => ({ column, groups: groupByColumn(column) }))
    .filter(({ groups }) => sizeOf(groups) * 1.5 <= rowCount)
    .slice(0, MOST_CANDIDATES);
  const crossed = (all: typeof candidates): Groups => all.map(({ groups }) => groups).reduce(crossGroups);
  // A few rows that are there twice do not undo a series. They get their warning.
  const holds = (all: typeof candidates): boolean => all.length > 0 && isKey(crossed(all), 0.01);
  const last = candidates.findIndex((_, index) => holds(candidates.slice(0, index + 1)));
  let keys = candidates.slice(0, last + 1);
  for (const candidate of keys.toReversed()) {
    const others = keys.filter((each) => each !== candidate);
    if (holds(others)) keys = others;
  }
  // Enough columns tell any rows apart. Those that were meant to are few, and fill much of a grid.
  const isGrid = keys.length > 0 && keys.length <= 3 && rowCount / (sizeOf(crossed(keys)) * sizeOf(byX)) >= 0.3;
  return { keys: isGrid ? keys.map(({ column }) => column) : undefined, repeated };
}

/**
 * Several keys are one series with a long name if they are few and alike, or if one nearly does alone, as a city does without its
 * state. Otherwise the one with the most values is the series, and the reader picks among the others.
 */
export function seriesAndPages(
  keys: readonly Column[],
  y: Column,
): { series: Column; pages?: Column; within?: Column } {
  const counts = new Map(keys.map((column) => [column, sizeOf(groupByColumn(column))]));
  const [most, ...others] = keys.toSorted((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0));
  if (others.length === 0) return { series: most };
  const count = sizeOf(groupByColumns(keys, most.length));
  const measures = keys.find(({ name }) => INDICATORS.test(name));
  if (count <= 8 && (!measures || holdAlike(measures, y, false))) return { series: joinedColumn(keys) };
  if (count <= 1.2 * (counts.get(most) ?? 0)) return { series: joinedColumn([most, ...others]) };
  const within = measures === most ? others[0] : most;
  return { series: joinedColumn(keys), pages: joinedColumn(keys.filter((each) => each !== within)), within };
}
