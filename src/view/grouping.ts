import { memo } from '../cache/memo.js';
import { ChartbookError } from '../messages/notice.js';
import { cellText } from '../table/cell-text.js';
import { perColumn, type Column } from '../table/column.js';
import { crossGroups, groupByColumn } from '../table/group.js';
import { sortRows, type SortKey } from '../table/sort.js';
import type { Table } from '../table/table.js';

/** Among the ids of the rows on show, those from this one up stand for the headings of groups. */
const FIRST_HEADING = 0xc0000000;
const NO_ROWS = new Uint32Array(0);
const MOST_GROUPS = 100_000;

export const isHeading = (id: number): boolean => id >= FIRST_HEADING;

export interface Group {
  /** Its values and those of the groups around it. It stays the same through new data. */
  readonly path: string;
  readonly depth: number;
  readonly column: Column;
  /** Its rows, in the order that they are shown. */
  rows: Uint32Array;
}

interface Tree {
  /** Each group comes before those within it. */
  readonly groups: readonly Group[];
  readonly depthCount: number;
}

const groupsOf = perColumn(groupByColumn);

/** Groups are in the order of the file, unless their column is sorted by. */
function ranksOf(column: Column, keys: readonly SortKey[], locale: string): Uint32Array {
  const { ids, firstRows } = groupsOf(column);
  const own = keys.filter((key) => key.column.name === column.name).map((key) => ({ ...key, column }));
  const ranks = new Uint32Array(firstRows.length);
  sortRows(own, firstRows, locale).forEach((row, rank) => (ranks[ids[row]] = rank));
  return ranks;
}

function treeOf(columns: readonly Column[], rows: Uint32Array, keys: readonly SortKey[], locale: string): Tree {
  const levels = columns.map(groupsOf);
  const { ids, firstRows } = levels.reduce(crossGroups);
  if (firstRows.length > MOST_GROUPS)
    throw new ChartbookError('over-limit.groups', { count: firstRows.length, most: MOST_GROUPS });
  const ranks = columns.map((column) => ranksOf(column, keys, locale));
  const rankAt = (leaf: number, depth: number): number => ranks[depth][levels[depth].ids[firstRows[leaf]]];
  const firstDifference = (a: number, b: number): number =>
    ranks.findIndex((_, depth) => rankAt(a, depth) !== rankAt(b, depth));

  const counts = new Uint32Array(firstRows.length);
  for (let place = 0; place < rows.length; place++) counts[ids[rows[place]]]++;
  const leaves = [...counts.keys()].filter((leaf) => counts[leaf] > 0);
  leaves.sort((a, b) => (a === b ? 0 : rankAt(a, firstDifference(a, b)) - rankAt(b, firstDifference(a, b))));

  const ordered = new Uint32Array(rows.length);
  const next = new Uint32Array(firstRows.length);
  const groups: Group[] = [];
  const open: { group: Group; start: number }[] = [];
  let end = 0;
  leaves.forEach((leaf, place) => {
    for (let depth = place === 0 ? 0 : firstDifference(leaves[place - 1], leaf); depth < columns.length; depth++) {
      const path =
        (open[depth - 1]?.group.path ?? '') +
        JSON.stringify([columns[depth].name, cellText(columns[depth], firstRows[leaf])]);
      open[depth] = { group: { path, depth, column: columns[depth], rows }, start: end };
      groups.push(open[depth].group);
    }
    next[leaf] = end;
    end += counts[leaf];
    for (const { group, start } of open) group.rows = ordered.subarray(start, end);
  });
  for (let place = 0; place < rows.length; place++) ordered[next[ids[rows[place]]]++] = rows[place];
  return { groups, depthCount: columns.length };
}

/** `group-by`: rows under headings, which fold. */
export class Grouping {
  #tree: Tree = { groups: [], depthCount: 0 };
  /** By path. It is replaced at each change. */
  #folded: ReadonlySet<string> = new Set();
  readonly #memos = { tree: memo<Tree>(), lines: memo<Uint32Array>(), now: memo<Map<string, Uint32Array>>() };

  /** The ids of the headings and of the rows that are not folded away. With no columns, that is `rows`. */
  lines(columns: readonly Column[], rows: Uint32Array, keys: readonly SortKey[], locale: string): Uint32Array {
    if (columns.length === 0) return rows;
    const sort = keys.map(({ column, descending }) => `${descending} ${column.name}`).join();
    const tree = (this.#tree = this.#memos.tree([rows, sort, locale, ...columns], () =>
      treeOf(columns, rows, keys, locale),
    ));
    return this.#memos.lines([tree, this.#folded], () => {
      const lines = new Uint32Array(rows.length + tree.groups.length);
      let [count, foldedAt] = [0, Infinity];
      tree.groups.forEach((group, index) => {
        if (group.depth > foldedAt) return;
        lines[count++] = FIRST_HEADING + index;
        foldedAt = this.isFolded(group) ? group.depth : Infinity;
        if (this.isFolded(group) || group.depth < tree.depthCount - 1) return;
        lines.set(group.rows, count);
        count += group.rows.length;
      });
      return lines.subarray(0, count);
    });
  }

  groupOf(id: number): Group {
    return this.#tree.groups[id - FIRST_HEADING];
  }

  /** The rows that the data now puts in a group, which may not be those that are held under its heading. */
  rowsNow({ path }: Group, cells: Table, matches: Uint32Array): Uint32Array {
    const { groups, depthCount } = this.#tree;
    const columns = groups.slice(0, depthCount).map(({ column }) => cells.column(column.name));
    const byPath = this.#memos.now(
      [matches, ...columns],
      () => new Map(treeOf(columns, matches, [], 'en').groups.map((group) => [group.path, group.rows])),
    );
    return byPath.get(path) ?? NO_ROWS;
  }

  /** The positions of the headings that a line is under, from the outermost in. */
  headingsOver(lines: Uint32Array, position: number): number[] {
    const found: number[] = [];
    let depth = isHeading(lines[position]) ? this.groupOf(lines[position]).depth : Infinity;
    for (let place = position - 1; place >= 0 && depth > 0; place--) {
      if (!isHeading(lines[place]) || this.groupOf(lines[place]).depth >= depth) continue;
      depth = this.groupOf(lines[place]).depth;
      found.unshift(place);
    }
    return found;
  }

  unfoldAll(): void {
    if (this.#folded.size > 0) this.#folded = new Set();
  }

  isFolded({ path }: Group): boolean {
    return this.#folded.has(path);
  }

  get isAnyOpen(): boolean {
    return this.#tree.groups.some((group) => group.depth === 0 && !this.isFolded(group));
  }

  toggle({ path }: Group): void {
    const folded = new Set(this.#folded);
    if (!folded.delete(path)) folded.add(path);
    this.#folded = folded;
  }

  toggleAll(): void {
    this.#folded = new Set(this.isAnyOpen ? this.#tree.groups.map(({ path }) => path) : []);
  }

  /** Unfolds the groups that a row is in. */
  reveal(id: number): void {
    for (const group of this.#tree.groups) if (this.isFolded(group) && group.rows.includes(id)) this.toggle(group);
  }
}
