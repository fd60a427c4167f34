import { sum } from '../../stats/sum.js';
import type { Column } from '../../table/column.js';
import { isLabelNumber } from '../../table/roles/roles.js';
import { readNumber } from '../../values/number.js';
import { TOTAL_LABEL } from '../../values/total.js';
import type { Body } from '../body.js';
import { isValue } from '../cell-kind.js';
import { verdictOf, type Rule } from '../rule.js';

/** Labels that are as often a category as a summary, so they count only with figures that agree. */
const SUMMARY_LABEL = /^(?:all|overall|average|mean)\b|total\b/i;

export function labelOf(cells: readonly string[]): string {
  return cells.find(Boolean) ?? '';
}

export function hasTotalLabel(cells: readonly string[]): boolean {
  return cells.slice(0, 3).some((cell) => cell.length < 40 && TOTAL_LABEL.test(cell));
}

/** A last row that may be a total. One that is both labelled and adds up is set aside; one sign alone is a doubt. */
export const TOTAL_RULES: readonly Rule<{ cells: readonly string[]; above: readonly string[] }, 'labelled' | 'bare'>[] =
  [
    {
      // A run of such labels is data: "Total cases", "Total deaths".
      name: 'a labelled total',
      example: 'city,rain\nOslo,5\nRome,4\nTotal,9',
      judge: ({ cells, above }) => hasTotalLabel(cells) && cells.some(isValue) && !hasTotalLabel(above) && 'labelled',
    },
    {
      name: 'values with no label',
      example: 'city,rain\nOslo,5\nRome,4\n,9',
      judge: ({ cells, above }) =>
        cells[0] === '' && cells.every((cell) => !cell || isValue(cell)) && above[0] !== '' && 'bare',
    },
  ];

export function looksLikeTotal(body: Body, row: number): 'labelled' | 'bare' | undefined {
  return row < 1 ? undefined : verdictOf(TOTAL_RULES, { cells: body.cellsAt(row), above: body.cellsAt(row - 1) });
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
    else if (!isLabelNumber(column, columns)) return false;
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
