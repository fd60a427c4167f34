import type { Column } from '../table/column.js';
import { makeInert } from '../values/inert.js';
import { inputText } from './cell-input.js';

/** Cells as spreadsheets put them on the clipboard: tabs between them, and quotes around those with a tab or a line break. */

export function copiedText(columns: readonly Column[], ids: Iterable<number>, locale: string): string {
  const textAt = (column: Column, id: number): string => {
    const plain = inputText(column, id, locale);
    const text = column.textAt(id) === undefined ? plain : makeInert(plain);
    return /[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return Array.from(ids, (id) => columns.map((column) => textAt(column, id)).join('\t')).join('\n');
}

/** The end of the quoted cell that starts here, or -1: spreadsheets leave quotes as they are in a cell that needs none. */
function quotedEnd(text: string, start: number): number {
  if (text[start] !== '"') return -1;
  let end = text.indexOf('"', start + 1);
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  const isClosed = end >= 0 && '\t\n'.includes(text[end + 1] ?? '\n');
  return isClosed && /[\t\n"]/.test(text.slice(start + 1, end)) ? end + 1 : -1;
}

/** The rows of cells in pasted text. The apostrophe that kept a cell from being a formula is taken off again. */
export function pastedCells(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows: string[][] = [[]];
  const divider = /[\t\n]|$/g;
  for (let start = 0; start <= text.length;) {
    const quoted = quotedEnd(text, start);
    divider.lastIndex = start;
    const end = quoted < 0 ? (divider.exec(text) as RegExpExecArray).index : quoted;
    const cell = quoted < 0 ? text.slice(start, end) : text.slice(start + 1, end - 1).replaceAll('""', '"');
    rows[rows.length - 1].push(cell !== '' && makeInert(cell.slice(1)) === cell ? cell.slice(1) : cell);
    if (text[end] === '\n') rows.push([]);
    start = end + 1;
  }
  return rows;
}
