import type { Column } from '../table/column.js';
import { inRanges, type Steps } from '../table/steps.js';
import type { RowTest } from '../table/where/match.js';
import { filterTest, type Filter } from './filters.js';
import { searchTest } from './search.js';

export interface Query {
  readonly columns: readonly Column[];
  readonly search: string;
  readonly filters: ReadonlyMap<string, Filter>;
  /** Rows that pass whatever the rest says. */
  readonly pinned: ReadonlySet<number>;
  readonly locale: string;
}

/** The rows that pass every filter and the search, in their order. */
export function* matchingRows(
  rows: Uint32Array,
  { columns, search, filters, pinned, locale }: Query,
): Steps<Uint32Array> {
  const tests: RowTest[] = [];
  for (const column of columns) {
    const filter = filters.get(column.name);
    if (filter) tests.push(yield* filterTest(column, filter, locale));
  }
  const found = yield* searchTest(columns, search, locale);
  if (found) tests.push(found);
  const passes: RowTest = tests.length === 1 ? tests[0] : (id) => tests.every((test) => test(id));
  const kept = new Uint32Array(rows.length);
  let count = 0;
  yield* inRanges(rows.length, 4096, (start, end) => {
    for (let index = start; index < end; index++) {
      const id = rows[index];
      if (passes(id) || (pinned.size > 0 && pinned.has(id))) kept[count++] = id;
    }
  });
  return kept.slice(0, count);
}
