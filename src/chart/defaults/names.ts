import type { Column } from '../../table/column.js';
import { shownName } from '../../table/labels.js';
import { Table } from '../../table/table.js';
import { monthNumber } from '../../values/month-names.js';

/** The names of columns as a chart shows them. Programs still know them by the file's. */

const LONG_NAME = 24;
/** A bracket at the end of a name, which may hold others. */
const LAST_BRACKET = /\s*\(((?:[^()]|\([^()]*\))*)\)\s*$/;

/** Names or initials, then a year, as in "Smith and Lee (2003)" and "UN, 2017". "Constant 2015 dollars" is a unit. */
function isCitation(text: string): boolean {
  return (
    /^\p{Lu}.*\D(?:1[89]|20)\d\d(?: \p{Lu}\p{Ll}+)?\)?$/u.test(text) &&
    !/[$€£%=]|^(?:Base|Const|Index|Since|From|Up to)|\d[-–]|^(?:FY|Q\d)/u.test(text)
  );
}

function plainName(name: string): string {
  const spaced = name.replace(/_+/g, ' ').trim() || name;
  const bracket = spaced.length > LONG_NAME && spaced.length < 300 ? LAST_BRACKET.exec(spaced) : null;
  return (
    (bracket && isCitation(bracket[1]) && !monthNumber(bracket[1].split(' ')[0]) && spaced.slice(0, bracket.index)) ||
    spaced
  );
}

/** The same columns, under these names for readers. */
export function withNames(table: Table, names: ReadonlyMap<string, string>): Table {
  if (names.size === 0) return table;
  const labels = new Map([...(table.columns[0].style.labels ?? []), ...names]);
  return new Table(table.columns.map((column) => column.restyle({ ...column.style, labels })));
}

const readables = new WeakMap<Table, Table>();

/** Underscores read as spaces, and long names lose their citations, unless two would then be one. `rename` outranks both. */
export function readable(table: Table): Table {
  let made = readables.get(table);
  if (made) return made;
  const all = table.columns.map((column) =>
    shownName(column) === column.name ? plainName(column.name) : shownName(column),
  );
  const counts = new Map<string, number>();
  for (const name of all) counts.set(name, (counts.get(name) ?? 0) + 1);
  const changes = table.columns.flatMap((column, index): [string, string][] =>
    all[index] !== shownName(column) && counts.get(all[index]) === 1 ? [[column.name, all[index]]] : [],
  );
  readables.set(table, (made = withNames(table, new Map(changes))));
  return made;
}

const trimmed = (words: readonly string[]): string => {
  const text = words.join(' ').replace(/^[\s,:;.–-]+|[\s,:;.–-]+$|\s(?:and|by|for|in|of|the|to)$/g, '');
  return /^\([^()]*\)$/.test(text) ? text.slice(1, -1) : text;
};

const isBalanced = (text: string): boolean => /^(?:[^()]|\((?:[^()]|\([^()]*\))*\))*$/.test(text);

/** What the names of several measures have in common at their ends, and what is left of each. */
export function sharedWords(columns: readonly Column[]): { shared: string; rests: string[] } | undefined {
  if (columns.length < 2) return undefined;
  const all = columns.map((column) => shownName(column).split(/\s+/));
  const fewest = Math.min(...all.map(({ length }) => length));
  const agree = (place: number): boolean => all.every((words) => words.at(place) === all[0].at(place));
  let [before, after] = [0, 0];
  while (before < fewest - 1 && agree(before)) before++;
  while (before + after < fewest - 1 && agree(-1 - after)) after++;
  const restsOf = (): string[] => all.map((words) => trimmed(words.slice(before, words.length - after)));
  // A bracket stays whole.
  while (before + after > 0 && !restsOf().every(isBalanced))
    [before, after] = after > 0 ? [before, after - 1] : [before - 1, 0];
  const words = [...all[0].slice(0, before), ...all[0].slice(all[0].length - after)];
  const shared = trimmed(words);
  const rests = restsOf();
  const isSound =
    /\p{L}{3}/u.test(shared) &&
    !words[0].startsWith('(') &&
    new Set(rests).size === rests.length &&
    !rests.includes('');
  return isSound ? { shared, rests } : undefined;
}
