import { readBoolean } from '../values/boolean.js';
import { scanDate } from '../values/date.js';
import { isMissingMarker } from '../values/missing.js';
import { readNumber } from '../values/number.js';
import { ISO, POINT, scanQuickText } from './quick-cell.js';

const scratch = new Float64Array(1);

export type CellKind = 'missing' | 'number' | 'date' | 'boolean' | 'text';

/** What one cell looks like on its own. Good for judging a file's layout; types are decided by whole columns. */
export function kindOf(cell: string | undefined): CellKind {
  if (cell === undefined || isMissingMarker(cell)) return 'missing';
  const shape = scanQuickText(cell, scratch, 0);
  if (shape >= POINT) return shape < ISO ? 'number' : 'date';
  if (!Number.isNaN(readNumber(cell))) return 'number';
  if (!Number.isNaN(readBoolean(cell))) return 'boolean';
  return scanDate(cell) ? 'date' : 'text';
}

export function isTyped(kind: CellKind | undefined): boolean {
  return kind === 'number' || kind === 'date' || kind === 'boolean';
}

export function isValue(cell: string | undefined): boolean {
  return isTyped(kindOf(cell));
}

/** A bound, an estimate, a spreadsheet's error or its `$ -`: no number, but the kind of thing that stands in for one. */
export function standsForNumber(cell: string): boolean {
  return /^(?:[<>≤≥~≈]=?|about|approx\.?|ca?\.) ?[-−]?[\d.,]+%?$|^#[A-Z/0]+[!?]$|^[-+]?inf(?:inity)?$|^[$£€] *-$|^- *€$/i.test(
    cell,
  );
}
