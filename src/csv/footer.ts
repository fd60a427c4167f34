import { sum } from '../stats/sum.js';
import type { Column } from '../table/column.js';
import { isLabelNumber } from '../table/roles.js';
import { readNumber } from '../values/number.js';
import type { Body } from './body.js';
import { isValue, kindOf } from './cell-kind.js';
import { isFence } from './header/preamble.js';
import { filledIn } from './split/splitter.js';

/** How many rows at the end are looked at for notes. */
export const LONGEST_FOOTER = 50;

const TOTAL_LABEL =
  /^\W*(?:(?:grand|overall)\s+)?(?:totals?|totale?|totaal|totalt|sum|summe|summa|suma|somme|gesamt(?:summe)?|insgesamt|razem|celkem|итого|всего|合計|总计|合计|總計|합계)(?!\p{L})/iu;
const NOTE_LABEL =
  /^(?:(?:data )?sources?|(?:foot)?notes?|quelle|fuente|fonte|bron|anmerkung(?:en)?|legend|key|注|出典)\s*[:：]|^(?:sources?|(?:foot)?notes?)$|^(?:[*†‡©]|#[#\s]|\(c\) |copyright\b|last (?:updated|modified)|(?:generated|exported|downloaded|retrieved|created|printed) (?:on|by|at|from)\b|data from\b|end of (?:file|report|data)|\(\d+ rows?\b)/i;

/** Labels that are as often a category as a summary, so they count only with figures that agree. */
const SUMMARY_LABEL = /^(?:all|overall|average|mean)\b|total\b/i;

export function labelOf(cells: readonly string[]): string {
  return cells.find(Boolean) ?? '';
}

export function hasTotalLabel(cells: readonly string[]): boolean {
  return cells.slice(0, 3).some((cell) => cell.length < 40 && TOTAL_LABEL.test(cell));
}

/** Whether a row has the shape of a note, in a table whose rows fill `width` cells: words, and nearly nothing else. */
function isNoteShaped(cells: readonly string[], width: number): boolean {
  const [first] = cells;
  if (first === '' || isValue(first)) return false;
  if (isFence(first)) return filledIn({ cells }) === 1;
  // A note may have been split at its own commas, or be a label with a date or a number beside it.
  if (NOTE_LABEL.test(first)) return !cells.some(isValue) || /[:：]/.test(first) || filledIn({ cells }) * 2 <= width;
  return width > 1 && filledIn({ cells }) === 1;
}

export interface Notes {
  /** The first row that is certainly a note, or the row count. */
  readonly start: number;
  /** The first row before that which may be one. */
  readonly doubtful: number | undefined;
}

/** Finds the notes at the end of the body. */
export function findNotes(body: Body): Notes {
  const sample = Array.from({ length: Math.min(5, body.rowCount) }, (_, row) => body.cellsAt(row));
  const width = Math.max(0, ...sample.map((cells) => filledIn({ cells })));
  const hasValues = sample.some((cells) => cells.some(isValue));
  let first = body.rowCount;
  while (first > Math.max(1, body.rowCount - LONGEST_FOOTER) && isNoteShaped(body.cellsAt(first - 1), width)) first--;

  const { rowsAfterBlank } = body;
  const isSpacedOut = rowsAfterBlank.countBelow(first) > (rowsAfterBlank.items[0] === 0 ? 1 : 0);
  const startsWithValues = sample.length > 0 && sample.slice(0, first).every(([cell]) => isValue(cell));
  let doubtful: number | undefined;
  for (let row = first; row < body.rowCount; row++) {
    const cells = body.cellsAt(row);
    const isSetOff = !isSpacedOut && rowsAfterBlank.countBelow(row + 1) > rowsAfterBlank.countBelow(row);
    const isProse = cells[0].split(/\s+/, 4).length > 3;
    const isLabelled = NOTE_LABEL.test(cells[0]);
    // A row whose cells are like those of the first is data, unless a blank line or a colon shows otherwise.
    const isAlike = cells.every((cell, column) => [kindOf(sample[0][column]), 'missing'].includes(kindOf(cell)));
    const mayBeData = isAlike && !/[:：]/.test(cells[0]) && (filledIn({ cells }) > 1 || /^[*†‡]\S+$/.test(cells[0]));
    // In a table of nothing but words, so is any full row.
    const standsOut = !mayBeData && (hasValues || filledIn({ cells }) < width);
    if (isFence(cells[0]) || (isLabelled && (standsOut || isSetOff)) || (isProse && (isSetOff || startsWithValues))) {
      return { start: row, doubtful };
    }
    if (isProse || isSetOff || isLabelled) doubtful ??= row;
  }
  return { start: body.rowCount, doubtful };
}

/** Whether `text` is the total, give or take the rounding of the cells that went into it. */
function agrees(text: string, total: number, count: number, { style }: Column): boolean {
  const step = style.decimals ? 10 ** -style.decimals / (style.percent ? 100 : 1) : style.percent ? 0.01 : 0;
  const tolerance = (step / 2) * Math.sqrt(count + 1) + Math.abs(total) * 1e-12;
  return [readNumber(text, '.'), readNumber(text, ',')].some((value) => Math.abs(value - total) <= tolerance);
}

/** Whether a row's numbers are the sums of the columns' rows from `start` to `end`. Some may be means instead. */
export function addsUp(cells: readonly string[], columns: readonly Column[], start = 0, end?: number): boolean {
  const isAverage = /^(?:average|mean)\b/i.test(labelOf(cells));
  let sums = 0;
  for (const [index, column] of columns.entries()) {
    if (column.type !== 'number' || Number.isNaN(readNumber(cells[index]))) continue;
    const values = column.numbers.subarray(start, end).filter((value) => !Number.isNaN(value));
    const total = sum(values);
    if (agrees(cells[index], total, values.length, column)) sums += values.length > 1 && total !== 0 ? 1 : 0;
    else if (agrees(cells[index], total / values.length, 1, column)) sums += isAverage && values.length > 1 ? 1 : 0;
    else if (!isLabelNumber(column, index === 0)) return false;
  }
  return sums > 0;
}

/** The first of the last three rows kept that is labelled as a summary and agrees with the rows above it. */
export function findSummary(body: Body, columns: readonly Column[]): number | undefined {
  const rowCount = columns[0]?.length ?? 0;
  return [rowCount - 3, rowCount - 2, rowCount - 1].find((row) => {
    const cells = row > 1 ? body.cellsAt(row) : [];
    return (hasTotalLabel(cells) || SUMMARY_LABEL.test(labelOf(cells))) && addsUp(cells, columns, 0, row);
  });
}
