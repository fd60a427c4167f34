import * as chiSquare from '../distributions/chi-square.js';
import { checkLength } from '../errors.js';
import { sum, sumOf } from '../sum.js';
import { tailProbability } from './scores.js';

export interface ChiSquareTest<Expected> {
  readonly chiSquare: number;
  readonly df: number;
  readonly p: number;
  readonly expected: Expected;
}

function checkCounts(counts: ArrayLike<number>, length: number, name: string): void {
  checkLength(counts, length, name);
  if (Array.from(counts).some((count) => count < 0))
    throw new RangeError('A count or a probability is negative. Use values from 0 up.');
}

function pearsonTerms(observed: ArrayLike<number>, expected: readonly number[], correction = 0): number {
  return sumOf(
    expected.length,
    (index) => Math.max(0, Math.abs(observed[index] - expected[index]) - correction) ** 2 / expected[index],
  );
}

/** Pearson's test of whether the rows and columns of a table of counts are independent. `yates` corrects a 2×2 table. */
export function chiSquareTest(
  counts: readonly ArrayLike<number>[],
  { yates = false }: { readonly yates?: boolean } = {},
): ChiSquareTest<number[][]> & { readonly cramersV: number } {
  const width = counts[0]?.length ?? 0;
  for (const row of counts) checkCounts(row, width, 'Every row of counts');
  const rowTotals = counts.map(sum);
  const columnTotals = Array.from({ length: width }, (_, column) =>
    sumOf(counts.length, (row) => counts[row][column] ?? NaN),
  );
  const total = sum(rowTotals);
  const expected = rowTotals.map((rowTotal) => columnTotals.map((columnTotal) => (rowTotal * columnTotal) / total));
  const df = (counts.length - 1) * (width - 1);
  const statistic = sumOf(counts.length, (row) =>
    pearsonTerms(counts[row], expected[row], yates && df === 1 ? 0.5 : 0),
  );
  const cramersV = Math.sqrt(statistic / total / (Math.min(counts.length, width) - 1));
  return { chiSquare: statistic, df, p: chiSquare.sf(statistic, df), expected, cramersV };
}

/** Pearson's test of whether counts follow these weights, which are equal unless given and need not add up to 1. */
export function goodnessOfFit(
  counts: ArrayLike<number>,
  weights: ArrayLike<number> = Array.from(counts, () => 1),
): ChiSquareTest<number[]> {
  for (const list of [counts, weights]) checkCounts(list, counts.length, 'The list of weights');
  const scale = sum(counts) / sum(weights);
  const expected = Array.from(weights, (weight) => weight * scale);
  const [statistic, df] = [pearsonTerms(counts, expected), counts.length - 1];
  return { chiSquare: statistic, df, p: chiSquare.sf(statistic, df), expected };
}

/** The pooled z-test of whether two shares, of `firstCount` and `secondCount` trials, are equal. `p` is two-sided. */
export function proportionTest(
  first: number,
  firstCount: number,
  second: number,
  secondCount: number,
): { readonly z: number; readonly p: number } {
  if (first < 0 || first > 1 || second < 0 || second > 1)
    throw new RangeError(`The shares are ${first} and ${second}. Use numbers from 0 to 1.`);
  const pooled = (share: (value: number) => number): number =>
    (share(first) * firstCount + share(second) * secondCount) / (firstCount + secondCount);
  const z =
    first === second
      ? 0
      : (first - second) /
        Math.sqrt(pooled(Number) * pooled((value) => 1 - value) * (1 / firstCount + 1 / secondCount));
  return { z, p: tailProbability(z, Infinity) };
}
