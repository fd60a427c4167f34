import { makeInert } from '../src/csv/write-csv.js';
import { toNumber } from './numerals.js';

/** A cell as text that no spreadsheet will run. A number's sign is not a formula. */
export function inertText(cell: unknown): string {
  const text = String(cell ?? '');
  return Number.isNaN(toNumber(cell)) ? makeInert(text) : text;
}
