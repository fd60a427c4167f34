import { perColumn, type Column } from './column.js';

/** Computed values with more decimals than this are taken to have no exact decimal form. */
const MOST = 10;

function isWholeAt(value: number, scale: number): boolean {
  const scaled = value * scale;
  return !(Math.abs(scaled - Math.round(scaled)) > Math.abs(scaled) * 1e-14);
}

/** The fewest decimals that show every value exactly, float noise aside. */
const neededDecimals = perColumn(({ numbers, style }): number | undefined => {
  let decimals = 0;
  let scale = style.percent ? 100 : 1;
  for (let row = 0; row < numbers.length; row++) {
    for (; !isWholeAt(numbers[row], scale); scale *= 10) if (++decimals > MOST) return undefined;
  }
  return decimals;
});

/** The decimals that a column was written with, or needs. Undefined if no short form holds all of its values. */
export function writtenDecimals(column: Column): number | undefined {
  return column.style.decimals ?? neededDecimals(column.origin);
}
