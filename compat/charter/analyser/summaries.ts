import { groupsHolding, itemsAt, joinLines } from './cells.js';
import type { Comparison, Groups, Item, PlainRows, Row, Summary } from './types.js';

/** What each item of a cell counts under: the labels of its groups, or else itself. */
function keysAt(row: Row, index: number, groups?: Groups | null): string[] {
  return itemsAt(row, index).flatMap((item) => {
    const labels = groupsHolding(item, groups ?? []).map(([label]) => String(label));
    return labels.length > 0 ? [...new Set(labels)] : String(item);
  });
}

function tally(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

export function getColSummary(rows: PlainRows, indexes: number | readonly number[], groups?: Groups | null): Summary {
  const pooled = [indexes].flat();
  return Object.fromEntries(tally(rows.flatMap((row) => pooled.flatMap((index) => keysAt(row, index, groups)))));
}

export function getColAsDataSeries(rows: PlainRows, index: number, labels: readonly Item[]): number[] {
  const counts = tally(rows.flatMap((row) => keysAt(row, index)));
  return labels.map((label) => {
    const count = counts.get(String(label)) ?? 0;
    // A label that comes again gets nothing, so that no row is counted twice.
    counts.delete(String(label));
    return count;
  });
}

function compare(rows: PlainRows, comparison: Comparison): { headers: string[]; summary: Record<string, Summary> } {
  const [headerCol, headerAliases, varCol, varAliases] = (
    typeof comparison[1] === 'number' ? [comparison[0], null, comparison[1], comparison[2]] : comparison
  ) as [number, Groups | null, number, Groups?];
  const headers = Object.keys(getColSummary(rows, headerCol, headerAliases));
  const summary = new Map<string, Summary>();
  for (const row of rows) {
    const own = new Set(keysAt(row, headerCol, headerAliases));
    for (const key of new Set(keysAt(row, varCol, varAliases))) {
      const counts = summary.get(key) ?? Object.fromEntries(headers.map((header) => [header, 0]));
      for (const header of own) counts[header]++;
      summary.set(key, counts);
    }
  }
  return { headers, summary: Object.fromEntries(summary) };
}

export function getComparisonSummary(rows: PlainRows, ...comparison: Comparison): Record<string, Summary> {
  return compare(rows, comparison).summary;
}

export function comparisonLines(rows: PlainRows, comparison: Comparison): Item[][] {
  const { headers, summary } = compare(rows, comparison);
  return [['', ...headers], ...Object.entries(summary).map(([key, counts]) => [key, ...Object.values(counts)])];
}

export function getComparisonSummaryString(rows: PlainRows, ...comparison: Comparison): string {
  return joinLines(comparisonLines(rows, comparison), '\t');
}
