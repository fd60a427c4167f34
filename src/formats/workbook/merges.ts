import type { Body } from '../../csv/body.js';
import { kindOf } from '../../csv/cell-kind.js';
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
 * Gives a label that is merged over several rows to each of them, and returns the name of the first such cell. An
 * amount stays in its one row, or sums would count it again. `left` is the sheet's column that the body starts with.
 */
export function* fillMerges(body: Body, merges: readonly Merge[], left: number): Steps<string | undefined> {
  let example: string | undefined;
  for (const [index, { column, top, bottom }] of merges.entries()) {
    const [raw, first, end] = [body.columns[column - left], rowFrom(body, top), rowFrom(body, bottom + 1)];
    const text = raw && end > first + 1 && body.lineOf(first) === top ? raw.textAt(first) : '';
    const isLabel = text !== '' && (kindOf(text) !== 'number' || column === left || /^(?:19|20)\d\d$/.test(text));
    if (isLabel) {
      raw.reserve(end);
      raw.shapes.fill(raw.shapes[first], first, end);
      raw.values.fill(raw.values[first], first, end);
      example ??= cellName(column, top);
    }
    if (index % 256 === 0) yield;
  }
  return example;
}
