import * as centralF from '../distributions/central-f.js';
import * as tukey from '../distributions/tukey.js';
import { distanceFromMean, pooledStdev, squaredError } from '../spread.js';
import { mean, sum } from '../sum.js';
import { alphaOf, pairStandardError, type ConfidenceOptions, type Interval } from './scores.js';

type Groups = readonly ArrayLike<number>[];

interface Source {
  readonly df: number;
  readonly sumOfSquares: number;
  readonly meanSquare: number;
}

export interface Anova {
  readonly between: Source;
  readonly within: Source;
  readonly f: number;
  readonly p: number;
  /** The share of the variation that lies between the groups. */
  readonly etaSquared: number;
}

/** The groups' means, measured from the first so that a large common offset costs no digits. */
function relativeMeans(groups: Groups): number[] {
  const anchor = mean(groups[0] ?? []);
  return groups.map((group) => -distanceFromMean(anchor, group));
}

function source(df: number, sumOfSquares: number): Source {
  return { df, sumOfSquares, meanSquare: sumOfSquares / df };
}

/** One-way analysis of variance. */
export function anova(groups: Groups): Anova {
  const means = relativeMeans(groups);
  const count = sum(groups.map(({ length }) => length));
  const overall = sum(groups.map(({ length }, index) => length * means[index])) / count;
  const between = source(
    groups.length - 1,
    sum(groups.map(({ length }, index) => length * (means[index] - overall) ** 2)),
  );
  const within = source(count - groups.length, sum(groups.map(squaredError)));
  const f = between.meanSquare / within.meanSquare;
  const etaSquared = between.sumOfSquares / (between.sumOfSquares + within.sumOfSquares);
  return { between, within, f, p: centralF.sf(f, between.df, within.df), etaSquared };
}

export interface TukeyPair extends Interval {
  /** Indexes of the groups; `first` is the lower. */
  readonly first: number;
  readonly second: number;
  /** The second mean less the first. */
  readonly difference: number;
  readonly p: number;
}

/** Tukey's honestly significant differences, for every pair of groups, with Kramer's rule for unequal sizes. */
export function tukeyHsd(groups: Groups, options?: ConfidenceOptions): TukeyPair[] {
  const [means, sd] = [relativeMeans(groups), pooledStdev(groups)];
  const df = sum(groups.map(({ length }) => length - 1));
  const critical = tukey.isf(alphaOf(options), groups.length, df);
  return groups.flatMap((a, first) =>
    groups.slice(first + 1).map((b, offset) => {
      const second = first + 1 + offset;
      const [difference, error] = [means[second] - means[first], pairStandardError(sd, a.length, b.length)];
      const p = tukey.sf(Math.abs(difference) / error, groups.length, df);
      return { first, second, difference, low: difference - critical * error, high: difference + critical * error, p };
    }),
  );
}
