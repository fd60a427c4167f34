/** A table of up to this many rows shows them all, unless a page size is set. */
const MOST_UNPAGED = 100;
const USUAL_PAGE_SIZE = 25;

export interface Page {
  /** Counts from 0. */
  readonly index: number;
  readonly count: number;
  readonly size: number;
  /** Its first row, and the row after its last. */
  readonly start: number;
  readonly end: number;
}

/** Rows on a page, for a table of this many rows before any search or filter. A `pageSize` of 0 means all. */
export function pageSizeFor(rowCount: number, pageSize?: number): number {
  return (pageSize ?? (rowCount > MOST_UNPAGED ? USUAL_PAGE_SIZE : 0)) || Infinity;
}

/** The wanted page, or the nearest that exists. */
export function pageOf(rowCount: number, size: number, wanted: number): Page {
  const count = Math.max(1, Math.ceil(rowCount / size));
  const index = Math.max(0, Math.min(count - 1, wanted));
  const start = index === 0 ? 0 : index * size;
  return { index, count, size, start, end: Math.min(rowCount, start + size) };
}
