import { saveFile } from '../../components/shared/download.js';
import { joinRows } from '../../src/csv/papa.js';
import { makeInert } from '../../src/csv/write-csv.js';
import { numberOf } from './cells.js';
import { requirePage } from './errors.js';
import type { Shared } from './types.js';

function cellText(cell: unknown): string {
  const text = String(cell ?? '');
  // A number's sign is not a formula.
  return Number.isNaN(numberOf(cell)) ? makeInert(text) : text;
}

export function download({ data: { rows } }: Shared, filename?: string): void {
  requirePage('download');
  const text =
    rows.length > 0
      ? joinRows(
          rows.map((row) => Array.from(row, cellText)),
          ',',
          '\n',
          () => true,
        )
      : '';
  saveFile(new Blob([text], { type: 'text/csv;charset=utf-8' }), filename || 'data.csv');
}
