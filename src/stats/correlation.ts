import { checkLength } from './errors.js';
import { rank } from './rank.js';
import { deviations, scaledDeviations, type SpreadOptions } from './spread.js';
import { sumOf, sumOfSquares } from './sum.js';

function sumOfProducts(x: ArrayLike<number>, y: ArrayLike<number>): number {
  checkLength(y, x.length, 'y');
  return sumOf(x.length, (index) => x[index] * y[index]);
}

/** The sample covariance, unless `population` is set. */
export function covariance(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { population = false }: SpreadOptions = {},
): number {
  return sumOfProducts(deviations(x), deviations(y)) / Math.max(0, x.length - (population ? 0 : 1));
}

/** Pearson's r. NaN if either is constant. */
export function correlation(x: ArrayLike<number>, y: ArrayLike<number>): number {
  const [a, b] = [x, y].map((values) => scaledDeviations(values).scaled);
  return Math.max(-1, Math.min(1, sumOfProducts(a, b) / Math.sqrt(sumOfSquares(a) * sumOfSquares(b))));
}

/** Spearman's ρ: Pearson's r of the ranks. */
export function spearmanCorrelation(x: ArrayLike<number>, y: ArrayLike<number>): number {
  return correlation(rank(x), rank(y));
}
