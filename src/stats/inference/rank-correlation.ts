import * as normal from '../distributions/normal.js';
import { checkLength } from '../errors.js';
import { norm } from '../linear/vector.js';
import { sum, sumOf } from '../sum.js';
import {
  stretched,
  tally,
  totalWeight,
  weightedCentre,
  weightedRanks,
  type WeightOptions,
  type Weights,
} from '../weights.js';
import { exactP, hasNoTies } from './ranks.js';
import { tailProbability } from './scores.js';

export interface RankCorrelationTest {
  /** Spearman's ρ or Kendall's τ. */
  readonly r: number;
  /** Two-sided. */
  readonly p: number;
  readonly isExact: boolean;
}

export function weightedCorrelation(x: ArrayLike<number>, y: ArrayLike<number>, weights: Weights): number {
  checkLength(y, x.length, 'y');
  const [a, b] = [x, y].map((values) => stretched(weightedCentre(values, weights).values, weights));
  const [first, second] = [norm(a), norm(b)];
  return Math.max(
    -1,
    Math.min(
      1,
      sumOf(a.length, (index) => (a[index] / first) * (b[index] / second)),
    ),
  );
}

/** How many orders of n ranks have each sum of squared distances, halved. A state is the set of ranks that are used. */
function waysOfSquares(n: number): Float64Array {
  const states = Array.from({ length: 2 ** n }, () => new Float64Array((n ** 3 - n) / 3 + 1));
  states[0][0] = 1;
  states.forEach((ways, used) => {
    const place = used.toString(2).replaceAll('0', '').length;
    for (let rank = 0; rank < n; rank++)
      if (!(used & (1 << rank)))
        ways.forEach((count, total) => count > 0 && (states[used | (1 << rank)][total + (rank - place) ** 2] += count));
  });
  return states[states.length - 1].filter((_, total) => total % 2 === 0);
}

/** The chance of a ρ this far out on one side, by the Edgeworth series of David, Kendall and Stuart (1951), with Best and Roberts' (1975) coefficients. */
function edgeworthTail(rho: number, n: number): number {
  const z = (Math.abs(rho) - 6 / (n ** 3 - n)) * Math.sqrt(n - 1);
  const ofPowers = [
    [0.2274, 0.2531, 0.1745],
    [-0.0758, 0.1033, 0.3932],
    [0, -0.0879, -0.0151],
    [0, 0.0072, -0.0831],
    [0, 0, 0.0131],
    [0, 0, -0.00046],
  ];
  const series = sum(
    ofPowers.flatMap((row, power) => row.map((factor, order) => (factor * z ** (2 * power + 1)) / n ** (order + 1))),
  );
  return Math.max(0, normal.sf(z, 0, 1) + series * Math.exp((-z * z) / 2));
}

/** Spearman's ρ. With no ties, p is exact up to 9 pairs and from a series up to 1,290. Otherwise it is from Student's t. */
export function spearmanTest(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { weights }: WeightOptions = {},
): RankCorrelationTest {
  const n = totalWeight(x, weights);
  const [a, b] = [x, y].map((values) => weightedRanks(values, weights));
  const r = weightedCorrelation(a.ranks, b.ranks, weights);
  if (Number.isNaN(r) || n > 1290 || !hasNoTies(a.ties) || !hasNoTies(b.ties))
    return { r, p: tailProbability(r * Math.sqrt((n - 2) / ((1 - r) * (1 + r))), n - 2), isExact: false };
  const isExact = n <= 9;
  return {
    r,
    isExact,
    p: isExact ? exactP(waysOfSquares(n), ((n ** 3 - n) * (1 - r)) / 12) : Math.min(1, 2 * edgeworthTail(r, n)),
  };
}

/** The concordant pairs less the discordant ones, in n log n, with a Fenwick tree of the weights that have been passed. */
function concordance(across: Uint32Array, up: Uint32Array, weights: Weights): number {
  const size = up.reduce((most, place) => Math.max(most, place + 1), 0);
  const [tree, own] = [new Float64Array(size + 1), new Float64Array(size)];
  const [firsts, nexts] = [new Int32Array(across.length).fill(-1), new Int32Array(across.length)];
  across.forEach((place, row) => {
    nexts[row] = firsts[place];
    firsts[place] = row;
  });
  let [score, passed] = [0, 0];
  for (const first of firsts) {
    for (let row = first; row >= 0; row = nexts[row]) {
      let below = 0;
      for (let node = up[row]; node > 0; node -= node & -node) below += tree[node];
      score += (weights?.[row] ?? 1) * (below - (passed - below - own[up[row]]));
    }
    for (let row = first; row >= 0; row = nexts[row]) {
      const weight = weights?.[row] ?? 1;
      for (let node = up[row] + 1; node <= size; node += node & -node) tree[node] += weight;
      own[up[row]] += weight;
      passed += weight;
    }
  }
  return score;
}

/** How many orders of n values have each number of inversions. */
function waysOfInversions(n: number): Float64Array {
  let ways = Float64Array.of(1);
  for (let count = 2; count <= n; count++) {
    const before = ways;
    ways = new Float64Array(before.length + count - 1).map((_, total) =>
      sum(before.subarray(Math.max(0, total - count + 1), total + 1)),
    );
  }
  return ways;
}

/** Kendall's τ-b. With under 50 pairs and no ties, p is exact. Otherwise it is from the normal distribution, corrected for ties. */
export function kendallTest(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { weights }: WeightOptions = {},
): RankCorrelationTest {
  checkLength(y, x.length, 'y');
  const n = totalWeight(x, weights);
  const [a, b] = [x, y].map((values) => tally(values, weights));
  if (!a || !b) return { r: NaN, p: NaN, isExact: false };
  const score = concordance(a.places, b.places, weights);
  const ofTies = (term: (count: number) => number): number[] => [a, b].map(({ counts }) => sum(counts.map(term)));
  const pairs = (count: number): number => count * (count - 1);
  const triples = (count: number): number => pairs(count) * (count - 2);
  const spread = (count: number): number => pairs(count) * (2 * count + 5);
  const [tied, tripled] = [ofTies(pairs), ofTies(triples)];
  const r = Math.max(-1, Math.min(1, (2 * score) / Math.sqrt((pairs(n) - tied[0]) * (pairs(n) - tied[1]))));
  if (n < 50 && !Number.isNaN(r) && hasNoTies(a.counts) && hasNoTies(b.counts))
    return { r, p: exactP(waysOfInversions(n), (score + pairs(n) / 2) / 2), isExact: true };
  const variance =
    (spread(n) - sum(ofTies(spread))) / 18 +
    (tied[0] * tied[1]) / (2 * pairs(n)) +
    (tripled[0] * tripled[1]) / (9 * triples(n));
  return { r, p: Number.isNaN(r) ? NaN : tailProbability(score / Math.sqrt(variance), Infinity), isExact: false };
}
