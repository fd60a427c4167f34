import { saveFile } from '../../components/shared/download.js';
import { joinRows } from '../../src/csv/papa.js';
import { inertText } from '../inert.js';
import { requirePage } from './page.js';
import type { Shared } from './types.js';

export function download({ data: { rows } }: Shared, filename?: string): void {
  requirePage('download');
  const cells = rows.map((row) => Array.from(row, inertText));
  const text = cells.length > 0 ? joinRows(cells, ',', '\n', () => true) : '';
  saveFile(new Blob([text], { type: 'text/csv;charset=utf-8' }), filename || 'data.csv');
}
