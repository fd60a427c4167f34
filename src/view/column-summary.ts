import type { Column } from '../table/column.js';
import { groupByColumn } from '../table/group.js';
import { countRows } from '../table/aggregate.js';
import { sortRowsByKey } from '../table/radix-sort.js';
import { rowsWhere } from '../table/rows.js';

const BINS = 14;
const TOP_VALUES = 3;

/** A column at a glance. Rows are those of the column that was summarised. */
export interface ColumnSummary {
  readonly missingShare: number;
  /** For numbers and dates: counts in equal bins, and the rows of the extremes. */
  readonly histogram?: { readonly counts: readonly number[]; readonly leastRow: number; readonly mostRow: number };
  /** For text and booleans: the commonest values, and how many distinct ones there are. */
  readonly top?: { readonly values: readonly { row: number; share: number }[]; readonly distinct: number };
}

function histogramOf({ numbers }: Column): ColumnSummary['histogram'] {
  let [leastRow, mostRow] = [-1, -1];
  let areWhole = true;
  for (let row = 0; row < numbers.length; row++) {
    if (!Number.isFinite(numbers[row])) continue;
    if (!(numbers[row] >= numbers[leastRow])) leastRow = row;
    if (!(numbers[row] <= numbers[mostRow])) mostRow = row;
    areWhole &&= Number.isInteger(numbers[row]);
  }
  if (leastRow < 0) return undefined;
  const [least, span] = [numbers[leastRow], numbers[mostRow] - numbers[leastRow]];
  // A few whole numbers get a bin each, so that no empty bins appear between them.
  const counts = new Array<number>(span === 0 ? 1 : areWhole && span < 2 * BINS ? span + 1 : BINS).fill(0);
  for (const value of numbers) {
    if (Number.isFinite(value))
      counts[Math.min(counts.length - 1, Math.floor(((value - least) / span) * counts.length) || 0)]++;
  }
  return { counts, leastRow, mostRow };
}

function topOf(column: Column): ColumnSummary['top'] {
  const groups = groupByColumn(column);
  const { numbers: counts } = countRows('', groups);
  const filled = rowsWhere(counts.length, (group) => !column.isMissing(groups.firstRows[group]));
  const commonest = [...sortRowsByKey(counts, filled, true).subarray(0, TOP_VALUES)].filter(
    (group) => counts[group] > 1 || filled.length <= TOP_VALUES,
  );
  return {
    values: commonest.map((group) => ({ row: groups.firstRows[group], share: counts[group] / column.length })),
    distinct: filled.length,
  };
}

export function summarizeColumn(column: Column): ColumnSummary {
  let missing = 0;
  for (let row = 0; row < column.length; row++) if (column.isMissing(row)) missing++;
  const missingShare = missing / column.length || 0;
  return column.type === 'number' || column.type === 'date'
    ? { missingShare, histogram: histogramOf(column) }
    : { missingShare, top: topOf(column) };
}
