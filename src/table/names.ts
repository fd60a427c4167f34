import type { Column, Style } from './column.js';
import { ChartbookError, info, warning, type Notice } from '../messages/notice.js';
import { excerpt, quotedList, type Phrase } from '../messages/phrase.js';
import { describeKind } from '../values/describe.js';
import { fold } from '../values/fold.js';
import { listOf } from '../values/list.js';
import { loose, shownName } from './labels.js';

interface Named {
  readonly name: string;
  readonly style?: Style;
}

/** One or more column names: a comma-separated string, or an array. */
export type NameList = string | readonly string[];

const indexes = new WeakMap<readonly Named[], [exact: Map<string, number>, loose: Map<string, number>]>();

/** An exact match wins, then one that ignores case and outer spaces. The name that readers see comes after the file's. `columns` must not change afterwards. */
export function findColumn<Item extends Named>(columns: readonly Item[], name: string): Item | undefined {
  let maps = indexes.get(columns);
  if (!maps) {
    const entries = [({ name }: Named) => name, shownName]
      .flatMap((nameOf) => columns.map((column, index) => [nameOf(column), index] as const))
      .reverse();
    maps = [new Map(entries), new Map(entries.map(([each, index]) => [loose(each), index]))];
    indexes.set(columns, maps);
  }
  const index = maps[0].get(name) ?? maps[1].get(loose(name));
  return index === undefined ? undefined : columns[index];
}

/** Levenshtein's distance. */
function editDistance(from: string, to: string): number {
  const costs = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    let diagonal = costs[0]++;
    for (let index = 1; index <= to.length; index++) {
      const replace = diagonal + (from[row - 1] === to[index - 1] ? 0 : 1);
      diagonal = costs[index];
      costs[index] = Math.min(replace, costs[index] + 1, costs[index - 1] + 1);
    }
  }
  return costs[to.length];
}

export function closestName(names: readonly string[], wanted: string): string | undefined {
  const target = fold(wanted.slice(0, 40));
  let closest: string | undefined;
  let least = Math.min(target.length, Math.max(2, target.length / 3) + 0.5);
  for (const name of names) {
    const candidate = fold(name.slice(0, 40));
    const distance = Math.min(editDistance(target, candidate), candidate.includes(target) ? 1.5 : Infinity);
    if (distance < least) [closest, least] = [name, distance];
  }
  return closest;
}

/** The first few names, as a message lists them. */
export function quotedNames(items: readonly Named[]): (string | Phrase)[] {
  return quotedList(items.map(({ name }) => name));
}

export function requireColumn<Item extends Named>(
  columns: readonly Item[],
  name: unknown,
  position?: number,
  within?: 'derive',
): Item {
  if (typeof name !== 'string' && typeof name !== 'number')
    throw new ChartbookError('bad-option.column', { found: describeKind(name), columns: quotedNames(columns) });
  const found = findColumn(columns, String(name));
  if (found) return found;
  const names = columns.map((column) => column.name);
  const suggestion = closestName(names, String(name));
  const [close, far] = within
    ? (['unknown-column.derive-close', 'unknown-column.derive'] as const)
    : (['unknown-column.close', 'unknown-column'] as const);
  const key = names.length === 0 ? 'unknown-column.none' : suggestion ? close : far;
  throw new ChartbookError(key, {
    column: String(name),
    suggestion: suggestion && excerpt(suggestion),
    columns: quotedNames(columns),
    position,
  });
}

/** The columns that a list names. A whole string that names a column is that column, commas and all. */
export function requireColumns<Item extends Named>(columns: readonly Item[], list: NameList): Item[] {
  const whole = typeof list === 'string' ? findColumn(columns, list) : undefined;
  return whole ? [whole] : [...new Set(listOf(list).map((name) => requireColumn(columns, name)))];
}

export function numberedName(index: number): string {
  return `Column ${index + 1}`;
}

/** Gives blank and repeated names distinct ones, never taking a name that another column has. */
export function distinctNames(given: readonly string[], notices: Notice[] = []): string[] {
  const taken = new Set(given);
  const firstUse = new Map<string, number>();
  const nextSuffix = new Map<string, number>();
  return given.map((name, index) => {
    const first = firstUse.get(name);
    if (name && first === undefined) {
      firstUse.set(name, index);
      return name;
    }
    const stem = name || numberedName(index);
    let column = stem;
    let suffix = nextSuffix.get(stem) ?? 2;
    while (taken.has(column)) column = `${stem} (${suffix++})`;
    nextSuffix.set(stem, suffix);
    taken.add(column);
    notices.push(
      first === undefined
        ? info('renamed-column.blank', { index: index + 1, column })
        : warning('renamed-column', { name: excerpt(name), first: first + 1, second: index + 1, column }),
    );
    return column;
  });
}

/** The columns, renamed where their names clash. */
export function distinctColumns(columns: readonly Column[]): Column[] {
  return distinctNames(columns.map(({ name }) => name)).map((name, index) => columns[index].rename(name));
}
