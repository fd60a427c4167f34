import type { Cells } from '../table/column.js';
import type { Table } from '../table/table.js';

interface Stretch {
  /** The number, in its line, of the stored table's first row. */
  readonly start: number;
  /** The rows before this one are still stored, but have left for good. */
  readonly first: number;
}

const stretches = new WeakMap<Cells, Map<RowLine, Stretch>>();

/**
 * Tables that are stretches of one line of rows: the states of a feed, or of a table that is being edited. Whoever makes
 * them notes each here, so that a follower can tell which row is which, even among equal ones.
 */
export class RowLine {
  has(table: Table): boolean {
    return linesOf(table).has(this);
  }

  /** `start` and `first` are of the stored rows that `table` was picked from. */
  note(table: Table, start = 0, first = 0): void {
    for (const { origin } of table.columns) {
      const known = stretches.get(origin.cells) ?? new Map<RowLine, Stretch>();
      stretches.set(origin.cells, known.set(this, { start, first }));
    }
  }
}

function linesOf({ columns }: Table): Map<RowLine, Stretch> {
  return new Map(columns.flatMap(({ cells }) => [...(stretches.get(cells) ?? [])]));
}

/** If both are of one line: how many rows have gone from the start, and the first row of `later` that is still there. */
export function shiftBetween(earlier: Table, later: Table): { shift: number; first: number } | undefined {
  const before = linesOf(earlier);
  for (const [line, { start, first }] of linesOf(later)) {
    const known = before.get(line);
    if (known) return { shift: start - known.start, first };
  }
  const stored = new Set(earlier.columns.map(({ cells }) => cells));
  return later.columns.some(({ cells }) => stored.has(cells)) ? { shift: 0, first: 0 } : undefined;
}
