// Frequency weights: a value with the weight 3 counts as three values. They need not be whole.
import { centre, type Centred } from './centre.js';
import { checkLength } from './errors.js';
import { nullAsNaN } from './missing.js';
import { quantiles } from './quantile.js';
import { countBelow } from './search.js';
import { distanceFromMean, squaredError, stdev } from './spread.js';
import { mean, runningSum, sum, sumOf } from './sum.js';

export type Weights = ArrayLike<number> | undefined;

export interface WeightOptions {
  /** How many times each value counts. */
  readonly weights?: ArrayLike<number>;
}

export interface GroupWeightOptions {
  /** For each group, how many times each of its values counts. */
  readonly weights?: readonly (ArrayLike<number> | undefined)[];
}

/** How many values these stand for. */
export function totalWeight({ length }: ArrayLike<unknown>, weights: Weights): number {
  if (!weights) return length;
  checkLength(weights, length, 'The list of weights');
  for (let index = 0; index < length; index++)
    if (!(weights[index] >= 0 && weights[index] < Infinity) || weights[index] === null)
      throw new RangeError(`The weight at index ${index} is ${weights[index]}. Use finite numbers from 0 up.`);
  return sum(weights);
}

export function weightedSum(values: ArrayLike<number>, weights: ArrayLike<number>): number {
  return sumOf(values.length, (index) => (weights[index] === 0 ? 0 : values[index] * weights[index]));
}

export function weightedCentre(given: ArrayLike<number>, weights: Weights): Centred {
  if (!weights) return centre(given);
  const n = totalWeight(given, weights);
  return centre(given, (values) => weightedSum(values, weights) / n);
}

/** Multiplies each value by the root of its weight, in place. Plain sums of squares and products are then weighted ones. */
export function stretched(values: Float64Array, weights: Weights): Float64Array {
  for (let index = 0; weights && index < values.length; index++) values[index] *= Math.sqrt(weights[index]);
  return values;
}

/** What a comparison of means needs of a sample. */
export interface Moments {
  readonly n: number;
  readonly mean: number;
  readonly sd: number;
  readonly squaredError: number;
  /** A value less the mean, accurate even where the two nearly agree. */
  readonly offset: (value: number) => number;
}

export function momentsOf(values: ArrayLike<number>, weights?: Weights): Moments {
  const n = totalWeight(values, weights);
  if (!weights) {
    const offset = (value: number): number => distanceFromMean(value, values);
    return { n, mean: mean(values), sd: stdev(values), squaredError: squaredError(values), offset };
  }
  const centred = weightedCentre(values, weights);
  const squares = weightedSum(
    centred.values.map((value) => value * value),
    weights,
  );
  return {
    n,
    mean: centred.mean,
    sd: n > 1 ? Math.sqrt(squares / (n - 1)) : NaN,
    squaredError: squares,
    offset: centred.offset,
  };
}

/** The different values in rising order, how many times each counts, and each value's place among them. Undefined if any is NaN. */
export function tally(
  given: ArrayLike<number>,
  weights: Weights,
): { levels: Float64Array; counts: Float64Array; places: Uint32Array } | undefined {
  const values = nullAsNaN(given);
  const sorted = new Float64Array(values).sort();
  if (Number.isNaN(sorted.at(-1))) return undefined;
  let count = 0;
  for (let index = 0; index < sorted.length; index++)
    if (count === 0 || sorted[index] !== sorted[count - 1]) sorted[count++] = sorted[index];
  const levels = sorted.subarray(0, count);
  const [counts, places] = [new Float64Array(levels.length), new Uint32Array(values.length)];
  for (let index = 0; index < values.length; index++)
    counts[(places[index] = countBelow(levels, values[index]))] += weights?.[index] ?? 1;
  return { levels, counts, places };
}

/** Each value's mean rank, and the sizes of the groups of equal values. */
export function weightedRanks(
  values: ArrayLike<number>,
  weights: Weights,
): { ranks: Float64Array; ties: Float64Array } {
  const found = tally(values, weights);
  if (!found) return { ranks: new Float64Array(values.length).fill(NaN), ties: Float64Array.of(NaN) };
  const add = runningSum();
  const middles = found.counts.map((count) => add(count) - (count - 1) / 2);
  return { ranks: new Float64Array(found.places).map((place) => middles[place]), ties: found.counts };
}

/** With whole weights, those of the values written out in full. With others, the values at which that share of the weight is reached. */
export function weightedQuantiles(
  values: ArrayLike<number>,
  weights: Weights,
  probabilities: readonly number[],
): number[] {
  if (!weights) return quantiles(values, probabilities);
  const [found, n] = [tally(values, weights), totalWeight(values, weights)];
  if (!found || n === 0) return probabilities.map(() => NaN);
  const levels = found.levels.filter((_, place) => found.counts[place] > 0);
  const add = runningSum();
  const reached = found.counts.filter((count) => count > 0).map((count) => add(count));
  const at = (weight: number): number => levels[Math.min(levels.length - 1, countBelow(reached, weight))];
  const isWhole = Array.prototype.every.call(weights, Number.isInteger);
  return probabilities.map((p) => {
    if (!isWhole) return (at(p * n * (1 - 1e-12)) + at(p * n * (1 + 1e-12))) / 2;
    const position = 1 + p * (n - 1);
    const [lower, upper, share] = [at(Math.floor(position)), at(Math.ceil(position)), position % 1];
    return lower === upper ? lower : (1 - share) * lower + share * upper;
  });
}
