import type { Column } from '../table/column.js';
import { inRanges, type Steps } from '../table/steps.js';
import type { RowTest } from '../table/where/match.js';
import { filterTest, type Filter } from './filters.js';
import { searchTest, type Searched } from './search.js';

export interface Query extends Searched {
  /** Every column. A filter holds even if its column is hidden. */
  readonly all: readonly Column[];
  readonly search: string;
  readonly filters: ReadonlyMap<string, Filter>;
  /** Rows that pass whatever the rest says. */
  readonly pinned: ReadonlySet<number>;
}

/** Each word takes a pass over the rows. More than this are a text, not a list of terms. */
const MOST_WORDS = 12;

function* passing(rows: Uint32Array, passes: RowTest): Steps<Uint32Array> {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  yield* inRanges(rows.length, 4096, (start, end) => {
    for (let index = start; index < end; index++) if (passes(rows[index])) kept[count++] = rows[index];
  });
  return kept.slice(0, count);
}

/** The rows that hold the whole text, or if none does, those that hold every word of it. */
function* found(rows: Uint32Array, query: Query): Steps<Uint32Array> {
  const words = new Set(query.search.split(/\s+/).filter(Boolean));
  if (words.size === 0) return rows;
  const whole = yield* passing(rows, yield* searchTest(query.search, query));
  if (whole.length > 0 || words.size > MOST_WORDS || words.has(query.search.trim())) return whole;
  let kept = rows;
  for (const word of words) if (kept.length > 0) kept = yield* passing(kept, yield* searchTest(word, query));
  return kept;
}

/** The rows that pass the search and every filter, in their order. */
export function* matchingRows(rows: Uint32Array, query: Query): Steps<Uint32Array> {
  const { filters, pinned, locale } = query;
  let kept = yield* found(rows, query);
  for (const column of query.all) {
    const filter = filters.get(column.name);
    if (filter) kept = yield* passing(kept, yield* filterTest(column, filter, locale));
  }
  if (pinned.size === 0) return kept;
  let next = 0;
  return yield* passing(rows, (id) => (kept[next] === id && ++next > 0) || pinned.has(id));
}
