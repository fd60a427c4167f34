import { FOR_SPREADSHEETS, writeCsv } from '../../src/csv/write-csv.js';
import type { Table } from '../../src/table/table.js';

/** A file name made from a title. */
export function fileName(title: string, extension: string): string {
  const stem = title
    .slice(0, 80)
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  return `${stem || 'data'}.${extension}`;
}

export function saveFile(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  // Some browsers read the file only after the reader has said where to save it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function saveCsv(table: Table, title: string): void {
  saveFile(new Blob([writeCsv(table, FOR_SPREADSHEETS)], { type: 'text/csv;charset=utf-8' }), fileName(title, 'csv'));
}
