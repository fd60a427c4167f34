import { perKey } from '../../cache/memo.js';
import { allValues, isRising } from '../all-values.js';
import type { Column } from '../column.js';
import { rangeOf } from '../range.js';
import { countsRows, isIdColumn } from './ids.js';
import { partsOf } from './parts.js';
import { wordsOfName } from './words.js';
import { isBareNumber, isYearColumn } from './years.js';

/** What each column is for, judged by its values, with its name in support. Roles pick defaults, and never change data. */
export type Role = 'measure' | 'time' | 'part' | 'id' | 'counter' | 'rank' | 'coordinate' | 'category';

const COUNTER = /\b(?:step|frame|row|line|seq|sequence|counter|tick|sample|iteration|epoch|column)\b/;
const LATITUDE = /(?:^| )(?:lat|latitude)(?: |$)/;
const LONGITUDE = /(?:^| )(?:lon|lng|long|longitude)(?: |$)/;

/** The columns of a place on the globe. One without the other may be anything: "Long", beside "Short". */
export function coordinatesOf(columns: readonly Column[]): { latitudes: Column[]; longitudes: Column[] } {
  const [latitudes, longitudes] = [LATITUDE, LONGITUDE].map((name, side) =>
    columns.filter(
      (column) =>
        name.test(wordsOfName(column.name)) &&
        isBareNumber(column) &&
        allValues(column.origin, (value) => Math.abs(value) <= (side === 0 ? 90 : 360)),
    ),
  );
  return latitudes.length > 0 && longitudes.length > 0 ? { latitudes, longitudes } : { latitudes: [], longitudes: [] };
}

/** Seconds or milliseconds since 1970, from 1989 to 2103: how many milliseconds one is. */
export function unixUnit({ origin }: Column, isFirst: boolean): number | undefined {
  if (!isBareNumber(origin) || origin.style.isGrouped) return undefined;
  const isNamed = /(?:^| )(?:time ?stamp|ts|time|date|datetime|epoch|unix|created|updated)(?: |$)/.test(
    wordsOfName(origin.name),
  );
  const first = origin.numberAt(0);
  if (!isNamed && !(isFirst && origin.length >= 10 && /^1\d{9}(?:\d{3})?$/.test(String(first)))) return undefined;
  const { least, most } = rangeOf(origin.numbers);
  const unit = [1000, 1].find((each) => least * each >= 6e11 && most * each < 4.2e12);
  const step = origin.numberAt(1) - first;
  const isEven = step !== 1 && step === origin.numberAt(2) - origin.numberAt(1);
  return isNamed || (isEven && (isRising(origin) || isRising(origin, -1))) ? unit : undefined;
}

/** Places from 1, with ties, in the order of the rows. */
function isRank({ origin }: Column): boolean {
  return (
    /^(?:rank|ranking|rang|pos|position|place)$/.test(wordsOfName(origin.name)) &&
    origin.numberAt(0) === 1 &&
    origin.numbers.every((value, row) => value <= row + 1 && !(value < origin.numbers[row - 1]))
  );
}

/** The roles of a table's columns. Each is judged when it is first asked for, since that can take a pass over the rows. */
export interface Roles {
  get(column: Column): Role | undefined;
}

const known = new WeakMap<readonly Column[], Roles>();

export function rolesOf(columns: readonly Column[]): Roles {
  let roles = known.get(columns);
  if (roles) return roles;
  const parts = partsOf(columns);
  const coordinates = Object.values(coordinatesOf(columns)).flat();
  const judge = (column: Column, index: number): Role => {
    if (column.type !== 'number') return column.type === 'date' ? 'time' : 'category';
    if (parts.has(column)) return 'part';
    if (isYearColumn(column, index === 0) || unixUnit(column, index === 0)) return 'time';
    if (coordinates.includes(column)) return 'coordinate';
    if (isRank(column)) return 'rank';
    if (isIdColumn(column, columns)) return 'id';
    // A few values go up by one by chance. It takes fewer in the first column, and from 0 or 1 or under such a name.
    const isLikely = column.origin.numberAt(0) <= 1 || COUNTER.test(wordsOfName(column.name));
    const least = [100, 20, 5][Number(isLikely) + Number(index === 0)];
    return column.origin.length >= least && countsRows(column.origin) ? 'counter' : 'measure';
  };
  const places = new Map(columns.map((column, index) => [column, index]));
  const get = perKey((column: Column) =>
    places.has(column) ? judge(column, places.get(column) as number) : undefined,
  );
  known.set(columns, (roles = { get }));
  return roles;
}

export function hasRanks(columns: readonly Column[]): boolean {
  return columns.some((column) => column.type === 'number' && isRank(column));
}

/** Whether the numbers label rows (years, months, days, ids) instead of measuring them. */
export function isLabelNumber(column: Column, columns: readonly Column[]): boolean {
  return ['time', 'part', 'id'].includes(rolesOf(columns).get(column) ?? '');
}

/** The number columns not yet used, less years, months, days and ids if at least `least` others remain. */
export function measuresIn(columns: readonly Column[], used: readonly (Column | undefined)[], least = 1): Column[] {
  const numbers = columns.filter((column) => column.type === 'number' && !used.includes(column));
  const measures = numbers.filter((column) => !isLabelNumber(column, columns));
  return measures.length >= least ? measures : numbers;
}
