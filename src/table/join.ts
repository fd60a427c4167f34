import { ChartbookError, info, warning, type Notice } from '../messages/notice.js';
import { excerpt, phrase, type Phrase } from '../messages/phrase.js';
import { badOption, isUnset } from '../options/checks.js';
import { listOf, splitPair } from '../values/list.js';
import { cellText } from './cell-text.js';
import { onClock, zoneOf } from './clock.js';
import { Column, NO_ROW } from './column.js';
import { groupByColumn } from './group.js';
import { closestName, distinctNames, findColumn, quotedNames, requireColumn, type NameList } from './names.js';
import { NumberIndex } from './number-index.js';

/** A column of the table, and the column of the other table that it must equal. */
export type JoinKey = readonly [own: string, other: string];

/** For each row of both tables, a number that is the same where their keys are. It is -1 for a row that can match none. */
interface Matching {
  readonly own: Int32Array;
  readonly other: Int32Array;
  readonly count: number;
}

const MOST_EXAMPLES = 5;
/** Near misses are sought among this many keys. */
const MOST_CANDIDATES = 5000;

/** Reads `country`, `country = name`, or a list of those. With none, the key is the one name that both tables have. */
export function joinKeys(on: NameList | undefined, own: readonly Column[], other: readonly Column[]): JoinKey[] {
  if (isUnset(on)) {
    const shared = own.filter(({ name }) => findColumn(other, name));
    if (shared.length === 1) return [[shared[0].name, shared[0].name]];
    throw new ChartbookError('join-key', { own: quotedNames(own), other: quotedNames(other) });
  }
  if (typeof on === 'string' && findColumn(own, on)) return [[on, on]];
  const items = listOf(on, true);
  if (items.length === 0 || items.some((item) => typeof item !== 'string'))
    throw badOption('join-on', on, phrase('allowed.join-on'));
  return items.map((item) => {
    const [first, second = first] = findColumn(own, item) ? [item] : splitPair(item, '=');
    return [first, second];
  });
}

function matchNumbers(
  rowCounts: readonly number[],
  ownAt: (row: number) => number,
  otherAt: (row: number) => number,
): Matching {
  const index = new NumberIndex();
  const [own, other] = rowCounts.map((count) => new Int32Array(count));
  for (let row = 0; row < other.length; row++) other[row] = Number.isNaN(otherAt(row)) ? -1 : index.add(otherAt(row));
  for (let row = 0; row < own.length; row++) own[row] = index.find(ownAt(row));
  return { own, other, count: index.size };
}

/** Asks once for each distinct cell. */
function mapCells(column: Column, numberOf: (text: string) => number): Int32Array {
  const { cells } = column;
  const ids = 'codes' in cells ? cells.codes : groupByColumn(column).ids;
  const known = new Int32Array('codes' in cells ? cells.levels.length : column.length).fill(-2);
  const numbers = new Int32Array(column.length);
  for (let row = 0; row < numbers.length; row++) {
    const id = ids[row];
    if (id >= 0 && known[id] === -2) known[id] = numberOf(cellText(column, row));
    numbers[row] = id < 0 ? -1 : known[id];
  }
  return numbers;
}

/** Columns of two types are compared as text, since one file's codes may all look like numbers and the other's not. */
function matchColumns(own: Column, other: Column): Matching {
  const isOdd = [own, other].some(({ cells }) => 'codes' in cells || cells.odd);
  if (own.type === other.type && !isOdd) {
    const isMixed = !zoneOf(own.style) !== !zoneOf(other.style);
    const [first, second] = [own, other].map((column) => (isMixed ? onClock(column) : column).numbers);
    return matchNumbers(
      [own.length, other.length],
      (row) => first[row],
      (row) => second[row],
    );
  }
  const numbers = new Map([['', -1]]);
  const others = mapCells(other, (text) => numbers.get(text) ?? numbers.set(text, numbers.size - 1).size - 2);
  return { own: mapCells(own, (text) => numbers.get(text) ?? -1), other: others, count: numbers.size - 1 };
}

function matchBoth(first: Matching, second: Matching): Matching {
  const keyIn =
    (side: 'own' | 'other') =>
    (row: number): number =>
      first[side][row] < 0 || second[side][row] < 0 ? NaN : first[side][row] * second.count + second[side][row];
  return matchNumbers([first.own.length, first.other.length], keyIn('own'), keyIn('other'));
}

function keyText(columns: readonly Column[], row: number): string {
  return columns.map((column) => cellText(column, row)).join(', ');
}

/** Names the first few keys that found no row, each with the other table's nearest key that no row took. */
function unmatchedWarning(own: readonly Column[], other: readonly Column[], rows: Uint32Array, count: number): Notice {
  const missed = new Set<string>();
  for (let row = 0, seen = 0; row < rows.length && missed.size <= MOST_EXAMPLES && seen < 50_000; row++)
    if (rows[row] === NO_ROW && ++seen) missed.add(keyText(own, row));
  const isTaken = new Uint8Array(other[0].length);
  for (let row = 0; row < rows.length; row++) if (rows[row] !== NO_ROW) isTaken[rows[row]] = 1;
  const [free, taken]: string[][] = [[], []];
  const hasText = [...own, ...other].some(({ type }) => type === 'text');
  for (let row = 0; hasText && row < isTaken.length && free.length < MOST_CANDIDATES; row++)
    if (!isTaken[row] || taken.length < MOST_CANDIDATES) (isTaken[row] ? taken : free).push(keyText(other, row));
  const examples = [...missed].slice(0, MOST_EXAMPLES).map((key): string | Phrase => {
    if (key === '') return phrase('join.blank');
    const near =
      closestName(free, key) ?? closestName(taken, key) ?? free.find((each) => each.length > 3 && key.includes(each));
    return near ? phrase('join.near', { key: excerpt(key), near: excerpt(near) }) : `"${excerpt(key)}"`;
  });
  const keys = missed.size > MOST_EXAMPLES ? [...examples, phrase('join.others')] : examples;
  return warning('unmatched-rows', { count, total: rows.length, column: own[0].name, keys });
}

/** The columns that `other` adds to `own`, with a row for each of the rows of `own`. */
export function joinedColumns(
  own: readonly Column[],
  other: readonly Column[],
  keys: readonly JoinKey[],
  notices: Notice[],
): Column[] {
  const ownKeys = keys.map(([name]) => requireColumn(own, name));
  const otherKeys = keys.map(([, name]) => {
    const found = findColumn(other, name);
    if (!found) throw new ChartbookError('unknown-column.joined', { column: name, columns: quotedNames(other) });
    return found;
  });
  const matching = ownKeys.map((column, place) => matchColumns(column, otherKeys[place])).reduce(matchBoth);
  const rowOf = new Uint32Array(matching.count + 1).fill(NO_ROW);
  for (let row = 0; row < matching.other.length; row++) {
    const place = matching.other[row] + 1;
    if (place === 0) continue;
    if (rowOf[place] !== NO_ROW) {
      const details = { key: excerpt(keyText(otherKeys, row)), first: rowOf[place] + 1, second: row + 1 };
      throw new ChartbookError('repeated-key', { ...details, column: otherKeys[0].name });
    }
    rowOf[place] = row;
  }
  // Each key's number makes way for its row.
  const rows = new Uint32Array(matching.own.buffer);
  let count = 0;
  for (let row = 0; row < rows.length; row++) if ((rows[row] = rowOf[matching.own[row] + 1]) === NO_ROW) count++;
  if (count > 0) notices.push(unmatchedWarning(ownKeys, otherKeys, rows, count));

  const added = other.filter((column) => !otherKeys.includes(column));
  const names = distinctNames([...own, ...added].map(({ name }) => name)).slice(own.length);
  return added.map((column, place) => {
    if (names[place] !== column.name)
      notices.push(info('renamed-column.joined', { name: excerpt(column.name), column: names[place] }));
    return new Column(names[place], column.type, column.take(rows).cells, column.style);
  });
}
