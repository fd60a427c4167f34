// Tests by ranks. With under 50 values and no ties, p is exact. Otherwise it is from the normal distribution, corrected
// for ties and for continuity.
import * as chiSquare from '../distributions/chi-square.js';
import { nullAsNaN } from '../missing.js';
import { sum, sumOf } from '../sum.js';
import { totalWeight, weightedRanks, weightedSum, type GroupWeightOptions, type WeightOptions } from '../weights.js';
import { tailProbability } from './scores.js';

export interface RankTest {
  readonly statistic: number;
  /** Two-sided. */
  readonly p: number;
  readonly isExact: boolean;
}

const EXACT_BELOW = 50;

const tieTerm = (ties: Float64Array): number => sum(ties.map((count) => count ** 3 - count));
export const hasNoTies = (ties: Float64Array): boolean => ties.every((count) => count === 0 || count === 1);

/** Twice the smaller tail, from the number of ways to reach each value of a symmetric statistic. */
export function exactP(ways: Float64Array, statistic: number): number {
  const nearer = Math.round(Math.min(statistic, ways.length - 1 - statistic));
  return Math.min(1, (2 * sum(ways.subarray(0, nearer + 1))) / sum(ways));
}

function normalP(distance: number, variance: number): number {
  return tailProbability(Math.max(0, Math.abs(distance) - 0.5) / Math.sqrt(variance), Infinity);
}

/** The sum of each group's ranks among all values. */
function rankSums(
  groups: readonly ArrayLike<number>[],
  { weights }: GroupWeightOptions,
): { sums: number[]; counts: number[]; ties: Float64Array } {
  const counts = groups.map((group, place) => totalWeight(group, weights?.[place]));
  const values = new Float64Array(sum(groups.map(({ length }) => length)));
  const all = new Float64Array(values.length).fill(1);
  const starts = [0];
  groups.forEach((group, place) => {
    values.set(nullAsNaN(group), starts[place]);
    all.set(weights?.[place] ?? [], starts[place]);
    starts.push(starts[place] + group.length);
  });
  const { ranks, ties } = weightedRanks(values, all);
  const sums = groups.map((_, place) =>
    weightedSum(ranks.subarray(starts[place], starts[place + 1]), all.subarray(starts[place])),
  );
  return { sums, counts, ties };
}

/** The orders of m and n values that have each number of inversions. The last value is of the one group or of the other. */
function waysOfRankSum(m: number, n: number): Float64Array {
  const row = Array.from({ length: n + 1 }, () => Float64Array.of(1));
  for (let first = 1; first <= m; first++)
    for (let second = 1; second <= n; second++) {
      const ways = new Float64Array(first * second + 1);
      ways.set(row[second - 1]);
      row[second].forEach((count, u) => (ways[u + second] += count));
      row[second] = ways;
    }
  return row[n];
}

/** Mann and Whitney's (1947) test. `statistic` is the number of pairs in which `a` has the greater value, which R calls W. */
export function mannWhitneyTest(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  options: GroupWeightOptions = {},
): RankTest {
  const {
    sums,
    counts: [m, n],
    ties,
  } = rankSums([a, b], options);
  const statistic = m > 0 && n > 0 ? sums[0] - (m * (m + 1)) / 2 : NaN;
  const isExact = statistic >= 0 && Math.max(m, n) < EXACT_BELOW && Number.isInteger(m) && hasNoTies(ties);
  const variance = ((m * n) / 12) * (m + n + 1 - tieTerm(ties) / ((m + n) * (m + n - 1)));
  return {
    statistic,
    isExact,
    p: isExact ? exactP(waysOfRankSum(m, n), statistic) : normalP(statistic - (m * n) / 2, variance),
  };
}

function waysOfSignedRanks(n: number): Float64Array {
  const ways = new Float64Array((n * (n + 1)) / 2 + 1);
  ways[0] = 1;
  for (let rank = 1; rank <= n; rank++)
    for (let total = ways.length - 1; total >= rank; total--) ways[total] += ways[total - rank];
  return ways;
}

/**
 * Wilcoxon's (1945) test of whether values, such as the differences of pairs, centre on `center`, which is 0 unless set.
 * `statistic` is the sum of the ranks of those above it, which R calls V. Values that equal it are left out, and count as ties.
 */
export function wilcoxonTest(
  values: ArrayLike<number>,
  { center = 0, weights }: WeightOptions & { readonly center?: number } = {},
): RankTest {
  const distances = Float64Array.from(nullAsNaN(values), (value) => value - center);
  const total = totalWeight(values, weights);
  const kept = distances.map((distance, index) => (distance === 0 ? 0 : (weights?.[index] ?? 1)));
  const [n, { ranks, ties }] = [sum(kept), weightedRanks(distances.map(Math.abs), kept)];
  const statistic = weightedSum(
    ranks.map((rank, index) => rank * Number(distances[index] > 0)),
    kept,
  );
  const isExact = n > 0 && n < EXACT_BELOW && n === total && hasNoTies(ties);
  const variance = (n * (n + 1) * (2 * n + 1)) / 24 - tieTerm(ties) / 48;
  return {
    statistic,
    isExact,
    p: isExact ? exactP(waysOfSignedRanks(n), statistic) : normalP(statistic - (n * (n + 1)) / 4, variance),
  };
}

/** Kruskal and Wallis' (1952) test of two groups or more. `statistic` is H, corrected for ties. */
export function kruskalWallisTest(
  groups: readonly ArrayLike<number>[],
  options: GroupWeightOptions = {},
): RankTest & { readonly df: number } {
  const { sums, counts, ties } = rankSums(groups, options);
  const [n, df] = [sum(counts), groups.length - 1];
  const between = sumOf(groups.length, (group) => counts[group] * (sums[group] / counts[group] - (n + 1) / 2) ** 2);
  const statistic = (12 * (n - 1) * between) / (n ** 3 - n - tieTerm(ties));
  return { statistic, df, p: chiSquare.sf(statistic, df), isExact: false };
}
