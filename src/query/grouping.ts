import { binOf } from '../stats/histogram.js';
import { Column } from '../table/column.js';
import { groupByColumn, groupByColumns, type Groups } from '../table/group.js';
import type { Bins } from './query.js';

/** Rows sorted into records. A record may have no rows; its entry in `firstRows` is then some row of its split. */
export interface Grouping {
  readonly groups: Groups;
  /** The first key of each record. A group past its end holds the rows that belong to no record. */
  readonly key: Column;
}

export function groupByValue(key: Column, splits: readonly Column[]): Grouping {
  const groups = groupByColumns([key, ...splits], key.length);
  return { groups, key: key.take(groups.firstRows) };
}

/** The records run through the bins of the first split, then those of the second, and so on. */
export function groupByBin(key: Column, splits: readonly Column[], { edges, isLog }: Bins): Grouping {
  const binCount = edges.length - 1;
  const split = splits.length === 1 ? groupByColumn(splits[0]) : groupByColumns(splits, key.length);
  const count = split.firstRows.length * binCount;
  const { numbers } = key;
  const ids = new Uint32Array(key.length);
  for (let row = 0; row < ids.length; row++) {
    const bin = binOf(numbers[row], edges);
    ids[row] = bin < 0 ? count : split.ids[row] * binCount + bin;
  }
  const firstRows = new Uint32Array(count + 1).map((_, record) => split.firstRows[Math.floor(record / binCount)] ?? 0);
  const values = new Float64Array(count).map((_, record) => {
    const [low, high] = [edges[record % binCount], edges[(record % binCount) + 1]];
    return isLog ? Math.sqrt(low * high) : low / 2 + high / 2;
  });
  const style = { ...key.style, decimals: undefined, isRounded: true };
  return { groups: { ids, firstRows }, key: new Column(key.name, key.type, { values }, style) };
}
