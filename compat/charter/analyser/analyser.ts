import { saveFile } from '../../../components/shared/download.js';
import { inertText } from '../../inert.js';
import { joinLines } from './cells.js';
import { combineData } from './combine.js';
import { rowFunctions } from './data-config.js';
import { loadFile } from './load.js';
import { comparisonLines } from './summaries.js';
import type { Cols, Comparison, PlainRows } from './types.js';

/** The index of a spreadsheet's column: 0 for `A`. */
function getColNumber(letters: unknown): number | null {
  if (typeof letters !== 'string' || !/^[a-z]+$/i.test(letters)) return null;
  // In base 36, A is 10.
  return [...letters].reduce((total, letter) => total * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

function getColNumbers(cols: Readonly<Record<string, unknown>>): Cols {
  return Object.fromEntries(
    Object.entries(cols).flatMap(([name, given]) => {
      const index = typeof given === 'number' ? given : getColNumber(given);
      return index !== null && Number.isInteger(index) && index >= 0 ? [[name, index]] : [];
    }),
  );
}

function saveComparisonSummaryCsv(filename: string, rows: PlainRows, ...comparison: Comparison): void {
  const lines = comparisonLines(rows, comparison).map((line) => line.map(inertText));
  saveFile(new Blob([joinLines(lines, ',')], { type: 'text/csv' }), filename);
}

export const Analyser = {
  loadFile,
  getColNumber,
  getColNumbers,
  combineData,
  saveComparisonSummaryCsv,
  ...rowFunctions,
};
