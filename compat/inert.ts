import { makeInert } from '../src/values/inert.js';
import { toNumber } from './numerals.js';

/** A cell as text that no spreadsheet will run. A number's sign is not a formula. */
export function inertText(cell: unknown): string {
  const text = String(cell ?? '');
  return Number.isNaN(toNumber(cell)) ? makeInert(text) : text;
}
