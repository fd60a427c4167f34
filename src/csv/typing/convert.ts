import { numericCells, type NumericCells, type TextCells } from '../../table/column.js';
import { inRanges, type Steps } from '../../table/steps.js';
import { CODED, EMPTY, quickText } from '../quick-cell.js';
import { SPELLINGS_AT_ONCE, type Survey } from './survey.js';

export interface Readers {
  /** The value of a cell that is stored by its shape. */
  readonly quick: (shape: number, value: number) => number;
  readonly text: (text: string) => number;
}

/** If every cell is empty or has a shape whose value is already right, the stored values are the column. */
export function storedCells(
  { raw, rowCount, shapeCounts }: Survey,
  isRight: (shape: number) => boolean,
): NumericCells | undefined {
  const count = shapeCounts.reduce((total, own, shape) => total + (shape === EMPTY || isRight(shape) ? own : 0), 0);
  if (count < rowCount) return undefined;
  const values = raw.values.length > rowCount * 1.1 ? raw.values.slice(0, rowCount) : raw.values.subarray(0, rowCount);
  for (let row = 0; shapeCounts[EMPTY] > 0 && row < rowCount; row++) if (raw.shapes[row] === EMPTY) values[row] = NaN;
  return { values };
}

/** Reads every cell as a number, a date or a boolean. One that gives NaN, and does not mean "no value", is odd. */
export function* convertCells(survey: Survey, read: Readers): Steps<NumericCells> {
  const { raw, rowCount, codeCounts, rules } = survey;
  const byCode = new Float64Array(codeCounts.length);
  const isOdd = new Uint8Array(codeCounts.length);
  yield* inRanges(codeCounts.length, SPELLINGS_AT_ONCE, (start, end) => {
    for (let code = start; code < end; code++) {
      const text = codeCounts[code] > 0 ? survey.content(raw.dictionary.levels.at(code)) : undefined;
      byCode[code] = text === undefined ? NaN : read.text(text);
      if (text !== undefined && Number.isNaN(byCode[code])) isOdd[code] = 1;
    }
  });

  const values = new Float64Array(rowCount);
  const odd = new Map<number, string>();
  yield* inRanges(rowCount, 4 * SPELLINGS_AT_ONCE, (start, end) => {
    for (let row = start; row < end; row++) {
      const shape = raw.shapes[row];
      const stored = raw.values[row];
      if (shape === CODED) {
        values[row] = byCode[stored];
        if (isOdd[stored]) odd.set(row, raw.textAt(row));
      } else if (shape === EMPTY || rules.missing.hasQuick(shape, stored)) values[row] = NaN;
      else if (Number.isNaN((values[row] = read.quick(shape, stored)))) odd.set(row, raw.textAt(row));
    }
  });
  return numericCells(values, odd);
}

export function* convertToText({ raw, rowCount, rules: { missing } }: Survey): Steps<TextCells> {
  const { dictionary, shapes, values } = raw;
  const codes = new Int32Array(rowCount);
  yield* inRanges(rowCount, 4 * SPELLINGS_AT_ONCE, (start, end) => {
    for (let row = start; row < end; row++) {
      const shape = shapes[row];
      if (shape === CODED)
        codes[row] = !missing.isEmpty && missing.hasText(dictionary.levels.at(values[row])) ? -1 : values[row];
      else if (shape === EMPTY || missing.hasQuick(shape, values[row])) codes[row] = -1;
      else codes[row] = dictionary.codeOf(quickText(shape, values[row]));
    }
  });
  return { codes, levels: dictionary.levels };
}
