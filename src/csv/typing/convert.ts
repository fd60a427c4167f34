import type { NumericCells, TextCells } from '../../table/column.js';
import { CODED, EMPTY, quickText } from '../quick-cell.js';
import type { Survey } from './survey.js';

export interface Readers {
  /** The value of a cell that is stored by its shape. */
  readonly quick: (shape: number, value: number) => number;
  readonly text: (text: string) => number;
}

/** Reads every cell as a number, a date or a boolean. One that gives NaN, and does not mean "no value", is odd. */
export function convertCells(survey: Survey, read: Readers): NumericCells {
  const { raw, rowCount, codeCounts, rules } = survey;
  const byCode = new Float64Array(codeCounts.length);
  const isOdd = new Uint8Array(codeCounts.length);
  for (let code = 0; code < codeCounts.length; code++) {
    const text = codeCounts[code] > 0 ? survey.content(raw.dictionary.levels[code]) : undefined;
    byCode[code] = text === undefined ? NaN : read.text(text);
    if (text !== undefined && Number.isNaN(byCode[code])) isOdd[code] = 1;
  }

  const values = new Float64Array(rowCount);
  const odd = new Map<number, string>();
  for (let row = 0; row < rowCount; row++) {
    const shape = raw.shapes[row];
    const stored = raw.values[row];
    if (shape === CODED) {
      values[row] = byCode[stored];
      if (isOdd[stored]) odd.set(row, raw.textAt(row));
    } else if (shape === EMPTY || rules.missing.hasQuick(shape, stored)) values[row] = NaN;
    else if (Number.isNaN((values[row] = read.quick(shape, stored)))) odd.set(row, raw.textAt(row));
  }
  return odd.size > 0 ? { values, odd } : { values };
}

export function convertToText({ raw, rowCount, rules }: Survey): TextCells {
  const { dictionary, shapes, values } = raw;
  const codes = new Int32Array(rowCount);
  for (let row = 0; row < rowCount; row++) {
    const shape = shapes[row];
    if (shape === CODED) codes[row] = rules.missing.hasText(dictionary.levels[values[row]]) ? -1 : values[row];
    else if (shape === EMPTY || rules.missing.hasQuick(shape, values[row])) codes[row] = -1;
    else codes[row] = dictionary.codeOf(quickText(shape, values[row]));
  }
  return { codes, levels: dictionary.levels };
}
