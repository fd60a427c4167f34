import { toNumber } from '../../numerals.js';
import { cellAt, groupsHolding } from './cells.js';
import type { Cell, Groups, Layout, PlainRows, Row, Test } from './types.js';

/** Aliases reach the column of their name, or the columns of the `enumsMap` group of that name. */
function groupsFor({ cols, aliases, enumsMap }: Layout, index: number): Groups {
  return Object.entries(aliases).flatMap(([name, groups]) =>
    cols[name] === index || (Object.hasOwn(enumsMap, name) && enumsMap[name].includes(index)) ? groups : [],
  );
}

function predicateOf(test: Test, groups: Groups): (cell: Cell) => unknown {
  if (typeof test === 'function') return test;
  const values = new Set([test].flat());
  const synonyms = new Set([...values].flatMap((value) => groupsHolding(value, groups).flat()).map(String));
  return (cell) =>
    [cell]
      .flat()
      .some(
        (item) =>
          values.has(item) || (typeof item === 'boolean' && values.has(String(item))) || synonyms.has(String(item)),
      );
}

/** The rows that meet all of the conditions, or with `isOr` any. Conditions alternate between an index and its test. */
export function matchingRows(rows: PlainRows, layout: Layout, isOr: boolean, conditions: readonly Test[]): Row[] {
  if (conditions.length % 2 !== 0)
    throw new TypeError(
      `A filter takes pairs of a column index and a test, but got ${conditions.length} of them in all.`,
    );
  const checks = Array.from({ length: conditions.length / 2 }, (_, pair) => {
    const index = toNumber(conditions[2 * pair]);
    if (!Number.isInteger(index))
      throw new TypeError(`A filter's column is ${String(conditions[2 * pair])}. Use an index, such as one from cols.`);
    const predicate = predicateOf(conditions[2 * pair + 1], groupsFor(layout, index));
    return (row: Row) => predicate(cellAt(row, index));
  });
  return [...rows].filter((row) => checks[isOr ? 'some' : 'every']((check) => check(row)));
}
