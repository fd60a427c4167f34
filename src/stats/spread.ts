import { centre } from './centre.js';
import { median } from './median.js';
import { binaryScale, largestMagnitude } from './scaling.js';
import { mean, roundingLoss, sum, sumOf, sumOfSquares } from './sum.js';

export interface SpreadOptions {
  /** Divides by n instead of n − 1. */
  readonly population?: boolean;
}

/** Each value less the mean. */
export function deviations(values: ArrayLike<number>): Float64Array {
  return centre(values).values;
}

/** `value` less the mean of `values`, accurate even where the two nearly agree. */
export function distanceFromMean(value: number, values: ArrayLike<number>): number {
  return centre(values).offset(value);
}

/** The sum of the squared deviations from the mean. */
export function squaredError(values: ArrayLike<number>): number {
  const rough = mean(values);
  let drift = 0;
  let total = 0;
  let lost = 0;
  // Squares have one sign, so plain sums of short blocks lose little, and only the blocks need compensating.
  for (let start = 0; start < values.length; start += 64) {
    let block = 0;
    for (let index = start, end = Math.min(values.length, start + 64); index < end; index++) {
      const deviation = values[index] - rough;
      drift += deviation;
      block += deviation * deviation;
    }
    lost += roundingLoss(total, block, total + block);
    total += block;
  }
  return total === Infinity || total === 0 ? total : Math.max(0, total + lost - drift * (drift / values.length));
}

/** The sample variance, unless `population` is set. NaN with too few values. */
export function variance(values: ArrayLike<number>, { population = false }: SpreadOptions = {}): number {
  return values.length === 0 ? NaN : squaredError(values) / (values.length - (population ? 0 : 1));
}

/** The deviations over a power of two that brings the largest near 1, so that their powers cannot overflow or vanish. */
export function scaledDeviations(values: ArrayLike<number>): { scaled: Float64Array; scale: number } {
  const centred = deviations(values);
  const scale = binaryScale(largestMagnitude(centred));
  return { scaled: centred.map((value) => value / scale), scale };
}

/** The sample standard deviation, unless `population` is set. */
export function stdev(values: ArrayLike<number>, options?: SpreadOptions): number {
  const squared = variance(values, options);
  if (!(squared < 1e-290 || squared === Infinity)) return Math.sqrt(squared);
  const { scaled, scale } = scaledDeviations(values);
  return Math.sqrt(variance(scaled, options)) * scale;
}

/** The standard error of the mean. */
export function standardError(values: ArrayLike<number>): number {
  return stdev(values) / Math.sqrt(values.length);
}

export function coefficientOfVariation(values: ArrayLike<number>, options?: SpreadOptions): number {
  return stdev(values, options) / mean(values);
}

/** The groups' squared errors over their degrees of freedom. */
export function pooledVariance(groups: readonly ArrayLike<number>[]): number {
  return sum(groups.map(squaredError)) / sum(groups.map(({ length }) => Math.max(0, length - 1)));
}

export function pooledStdev(groups: readonly ArrayLike<number>[]): number {
  return Math.sqrt(pooledVariance(groups));
}

/** The mean distance from the mean. */
export function meanAbsoluteDeviation(values: ArrayLike<number>): number {
  return mean(deviations(values).map(Math.abs));
}

/** The median distance from the median, not scaled. */
export function medianAbsoluteDeviation(values: ArrayLike<number>): number {
  // Centred twice, because a median between two large values is rounded.
  const rough = median(values);
  const shifted = Float64Array.from(values, (value) => value - rough);
  const rest = median(shifted);
  return median(shifted.map((value) => Math.abs(value - rest)));
}

/** The mean of `((x − mean) / σ)^order`, with the population σ. */
export function standardizedMoment(values: ArrayLike<number>, order: number): number {
  const { scaled } = scaledDeviations(values);
  const count = values.length;
  return sumOf(count, (index) => scaled[index] ** order) / count / (sumOfSquares(scaled) / count) ** (order / 2);
}

/** From population moments. */
export function skewness(values: ArrayLike<number>): number {
  return standardizedMoment(values, 3);
}

/** Excess kurtosis, from population moments: 0 for a normal distribution. */
export function kurtosis(values: ArrayLike<number>): number {
  return standardizedMoment(values, 4) - 3;
}
