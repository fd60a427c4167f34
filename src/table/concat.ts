import { ChartbookError } from '../messages/notice.js';
import { isMissingMarker } from '../values/missing.js';
import { Column, numericCells, type Style } from './column.js';
import { textColumn } from './from-values.js';
import { hasValues } from './all-values.js';

interface Part {
  readonly column: Column;
  /** The row of the result at which this part starts. */
  readonly start: number;
}

/** The first column's style, with room for the decimals and days of the others, and no currency if theirs differ. */
export function sharedStyle(columns: readonly Column[]): Style {
  const styles = columns.map((column) => column.style);
  const [first] = styles;
  const zones = new Set(columns.filter(hasValues).map(({ style }) => style.writtenZone));
  const hasDecimals = styles.every((style) => style.decimals !== undefined && !style.percent === !first.percent);
  return {
    ...first,
    currency: styles.every(({ currency }) => !currency || currency.sign === first.currency?.sign)
      ? first.currency
      : undefined,
    decimals: hasDecimals ? styles.reduce((most, style) => Math.max(most, style.decimals ?? 0), 0) : undefined,
    writtenZone: zones.size > 1 ? 'UTC' : [...zones].at(0),
    period: styles.every((style) => style.period === first.period) ? first.period : undefined,
  };
}

/** Whether a text column has nothing but what is missing among numbers, such as `NA`. */
export function holdsOnlyMarkers(column: Column): boolean {
  for (let row = 0; row < column.length; row++) if (!isMissingMarker(column.textAt(row) ?? '')) return false;
  return true;
}

function join(name: string, given: readonly Part[], rowCount: number): Column {
  const isTyped = given.some(({ column }) => column.type !== 'text' && hasValues(column));
  const all = given.filter(({ column }) => !(isTyped && column.type === 'text' && holdsOnlyMarkers(column)));
  // A column with nothing in it has no type of its own to insist on.
  const parts = all.filter(
    ({ column }) => hasValues(column) || (column.type === all[0].column.type && column.type !== 'text'),
  );
  const { type } = (parts.find(({ column }) => hasValues(column)) ?? all[0]).column;
  const other = parts.find(({ column }) => column.type !== type && hasValues(column));
  if (other) throw new ChartbookError('type-mismatch', { column: name, first: type, second: other.column.type });

  if (type === 'text') {
    const texts = new Array<string | undefined>(rowCount);
    for (const { column, start } of parts)
      for (let row = 0; row < column.length; row++) texts[start + row] = column.textAt(row);
    return textColumn(name, rowCount, (row) => texts[row]).restyle({ labels: all[0].column.style.labels });
  }
  const values = new Float64Array(rowCount).fill(NaN);
  const odd = new Map<number, string>();
  for (const {
    column: { cells },
    start,
  } of parts) {
    if ('codes' in cells) continue;
    values.set(cells.values, start);
    for (const [row, text] of cells.odd ?? []) odd.set(start + row, text);
  }
  const style = sharedStyle(parts.map(({ column }) => column));
  return new Column(name, type, numericCells(values, odd), style);
}

/** Stacks tables, matching columns by name. A column that a table lacks is missing in its rows. */
export function concatColumns(tables: readonly { columns: readonly Column[]; rowCount: number }[]): Column[] {
  const partsByName = new Map<string, Part[]>();
  let start = 0;
  for (const { columns, rowCount } of tables) {
    for (const column of columns) {
      const parts = partsByName.get(column.name) ?? [];
      parts.push({ column, start });
      partsByName.set(column.name, parts);
    }
    start += rowCount;
  }
  return Array.from(partsByName, ([name, parts]) => join(name, parts, start));
}
