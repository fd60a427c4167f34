import type { Body } from '../../csv/body.js';
import { kindOf } from '../../csv/cell-kind.js';
import { info, warning, type Notice } from '../../messages/notice.js';
import type { Steps } from '../../table/steps.js';
import { cellName, columnOf } from './cells.js';

export interface Merge {
  readonly column: number;
  readonly top: number;
  readonly bottom: number;
}

/** A range such as `A2:A5`, if it spans rows. */
export function mergeOf(range: string): Merge | undefined {
  const [, column, top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
  return Number(bottom) > Number(top)
    ? { column: columnOf(column), top: Number(top), bottom: Number(bottom) }
    : undefined;
}

/** The first row on or after a line. */
function rowFrom(body: Body, line: number): number {
  let low = 0;
  for (let high = body.rowCount; low < high;) {
    const middle = (low + high) >> 1;
    if (body.lineOf(middle) < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Gives a label that is merged over several rows to each of them. An amount stays in its one row, or sums would count it
 * again. Bare digits in the first column, or like a year, are guessed to be a label. `left` is the body's first column.
 */
export function* fillMerges(
  body: Body,
  merges: readonly Merge[],
  left: number,
  hasAmounts: (column: number) => boolean,
): Steps<Notice[]> {
  let label: Notice | undefined;
  let guess: Notice | undefined;
  for (const [index, { column, top, bottom }] of merges.entries()) {
    const [raw, first, end] = [body.columns[column - left], rowFrom(body, top), rowFrom(body, bottom + 1)];
    const text = raw && end > first + 1 && body.lineOf(first) === top ? raw.textAt(first) : '';
    const isGuess = (column === left ? /^\d+$/ : /^(?:19|20)\d\d$/).test(text) && !hasAmounts(column - left);
    if (isGuess || (text !== '' && kindOf(text) !== 'number')) {
      raw.reserve(end);
      raw.shapes.fill(raw.shapes[first], first, end);
      raw.values.fill(raw.values[first], first, end);
      if (isGuess) guess ??= warning('merged-cells.number', { cell: cellName(column, top) });
      else label ??= info('merged-cells', { cell: cellName(column, top) });
    }
    if (index % 256 === 0) yield;
  }
  return [label, guess].flatMap((notice) => notice ?? []);
}
