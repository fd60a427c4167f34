import type { Cell, Groups, Item, Row } from './types.js';

/** A cell that a short row lacks is empty. */
export function cellAt(row: Row, index: number): Cell {
  const cell = row[index];
  return cell === undefined ? '' : cell;
}

export function setCell(row: Row, index: number, cell: Cell): void {
  while (row.length < index) row.push('');
  row[index] = cell;
}

/** The values in a cell that are not empty. */
export function itemsAt(row: Row, index: number): Item[] {
  return [row[index]].flat().filter((item) => (item ?? '') !== '');
}

export function groupsHolding(item: unknown, groups: Groups): Groups {
  return groups.filter((group) => group.some((member) => String(member) === String(item)));
}

/** Lines that each end in LF. Only CSV quotes a cell for having a quote in it. */
export function joinLines(lines: readonly (readonly Item[])[], separator: '\t' | ','): string {
  const special = separator === ',' ? /[",\r\n]/ : /[\t\r\n]/;
  const quoted = (text: string): string => (special.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return lines.map((line) => `${line.map((item) => quoted(String(item ?? ''))).join(separator)}\n`).join('');
}
