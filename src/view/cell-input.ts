import { cellText, readAs } from '../table/cell-text.js';
import { clockOf, zoneOf } from '../table/clock.js';
import { valueOfNumber, type Column, type Value } from '../table/column.js';
import { labelOf } from '../table/labels.js';
import { isoDate } from '../values/date.js';
import { scanNumeral, type DecimalMark } from '../values/number.js';
import type { Cell } from './patch.js';

/** Cells as a reader types them. */

function decimalMarkOf(locale: string): DecimalMark {
  return (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

/** The text that an editor starts with. Reading it gives the cell's value again. */
export function inputText(column: Column, row: number, locale: string): string {
  const value = column.numberAt(row);
  if (column.type === 'date' && !Number.isNaN(value) && (zoneOf(column.style) ?? 'UTC') !== 'UTC') {
    const { shown, instant } = clockOf(column.style);
    if (instant(shown(value)) === value) return isoDate(shown(value), true).replace('Z', '');
  }
  if (column.type === 'text') return labelOf(column.style, cellText(column, row));
  if (column.type !== 'number' || Number.isNaN(value)) return cellText(column, row);
  const text = column.style.percent ? `${Number((value * 100).toPrecision(15))}%` : cellText(column, row);
  return text.replace('.', decimalMarkOf(locale));
}

/** A reader types a value as it is shown. The file's spelling is what is stored. */
function writtenAs({ cells, style }: Column, text: string): string {
  if (!('codes' in cells) || ![...(style.labels?.values() ?? [])].includes(text)) return text;
  for (let code = 0; code < cells.levels.length; code++)
    if (labelOf(style, cells.levels.at(code)) === text) return cells.levels.at(code);
  return text;
}

/** Blank is missing, and NaN is text that does not fit. In a column of percentages, the sign may be left off. */
export function readInput(column: Column, input: string, locale: string): Cell {
  const { prefix = '', suffix = '' } = column.style.format ?? {};
  const text = input.replace(prefix.trim(), '').replace(suffix.trim(), '').trim();
  if (text === '') return undefined;
  if (column.type === 'text') return writtenAs(column, text.normalize('NFC'));
  const { percent, currency } = column.style;
  const typed = scanNumeral(text);
  const unit = typed?.percent ? '%' : typed?.currency?.sign;
  // $5 is not €5.
  if (unit && (percent || currency) && unit !== (percent ? '%' : currency?.sign)) return NaN;
  return readAs(column, percent && !text.includes('%') ? `${text}%` : text, decimalMarkOf(locale));
}

export function valueOf({ type }: Column, cell: Cell): Value {
  return typeof cell === 'number' ? valueOfNumber(type, cell) : (cell ?? null);
}

export function holds(column: Column, row: number, cell: Cell): boolean {
  return (Number.isNaN(column.numberAt(row)) ? column.textAt(row) : column.numberAt(row)) === cell;
}
