import { correlation, covariance } from '../../src/stats/correlation.js';
import { checkCount, checkLength } from '../../src/stats/errors.js';
import { max, min } from '../../src/stats/extremes.js';
import { median } from '../../src/stats/median.js';
import { deviations, stdev, variance } from '../../src/stats/spread.js';
import { mean, sum } from '../../src/stats/sum.js';
import { toNumber } from '../numerals.js';

type Values = ArrayLike<unknown>;

function numbersOf(values: Values): Float64Array {
  return Float64Array.from(values, toNumber);
}

function skippingOthers(statistic: (values: Float64Array) => number): (values: Values) => number {
  return (values) => statistic(numbersOf(values).filter((value) => !Number.isNaN(value)));
}

/** Without x, the values are evenly spaced. */
function paired(y: Values, x?: Values | null): [y: Float64Array, x: Float64Array] {
  if (x) checkLength(x, y.length, 'x');
  return [numbersOf(y), x ? numbersOf(x) : Float64Array.from(y, (_, index) => index)];
}

/** Each whole run of `size` values, with `stride` from the start of one to the next. */
function runs(y: Values, size: number, stride: number): Float64Array[] {
  checkCount(size, 'The size');
  const values = numbersOf(y);
  const length = Math.floor((values.length - size) / stride) + 1;
  return Array.from({ length }, (_, index) => values.subarray(index * stride, index * stride + size));
}

/** The fitted values of y. */
function linearLeastSquares(y: Values, x?: Values | null): number[] {
  const [ys, xs] = paired(y, x);
  if (min(ys) === max(ys)) return [...ys];
  const slope = min(xs) === max(xs) ? 0 : covariance(xs, ys) / variance(xs);
  const middle = mean(ys);
  return Array.from(deviations(xs), (deviation) => middle + slope * deviation);
}

function r(y: Values, x?: Values | null): number {
  return correlation(...paired(y, x));
}

function intRange(start: number, finish: number): number[] {
  const [first, last] = [Math.round(start), Math.round(finish)];
  const direction = last < first ? -1 : 1;
  // Math.round(-0.2) is -0.
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, index) => first + index * direction || 0);
}

export const Stats = {
  sum: skippingOthers(sum),
  mean: skippingOthers(mean),
  min: skippingOthers(min),
  max: skippingOthers(max),
  median: skippingOthers(median),
  variance: skippingOthers(variance),
  sd: skippingOthers(stdev),
  intRange,
  linearLeastSquares,
  linearLeastSquare: linearLeastSquares,
  r,
  r2: (y: Values, x?: Values | null): number => r(y, x) ** 2,
  smooth: (y: Values, size: number): number[] => runs(y, size, 1).map(mean),
  chunk: (y: Values, size: number): number[] => runs(y, size, size).map(sum),
};
