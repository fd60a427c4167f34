import * as centralF from '../distributions/central-f.js';
import * as tukey from '../distributions/tukey.js';
import { sum } from '../sum.js';
import { momentsOf, type GroupWeightOptions, type Moments } from '../weights.js';
import { alphaOf, pairStandardError, type ConfidenceOptions, type Interval } from './scores.js';

type Groups = readonly ArrayLike<number>[];

export interface Source {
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
function relativeMeans(groups: readonly Moments[]): number[] {
  return groups.map(({ offset }) => -offset(groups[0].mean));
}

function momentsOfAll(groups: Groups, options: GroupWeightOptions | undefined): Moments[] {
  return groups.map((values, group) => momentsOf(values, options?.weights?.[group]));
}

export function source(df: number, sumOfSquares: number): Source {
  return { df, sumOfSquares, meanSquare: sumOfSquares / df };
}

/** One-way analysis of variance. */
export function anova(samples: Groups, options?: GroupWeightOptions): Anova {
  const groups = momentsOfAll(samples, options);
  const means = relativeMeans(groups);
  const count = sum(groups.map(({ n }) => n));
  const overall = sum(groups.map(({ n }, index) => n * means[index])) / count;
  const between = source(groups.length - 1, sum(groups.map(({ n }, index) => n * (means[index] - overall) ** 2)));
  const within = source(count - groups.length, sum(groups.map(({ squaredError }) => squaredError)));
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
export function tukeyHsd(samples: Groups, options?: ConfidenceOptions & GroupWeightOptions): TukeyPair[] {
  const groups = momentsOfAll(samples, options);
  const df = sum(groups.map(({ n }) => n - 1));
  const [means, sd] = [relativeMeans(groups), Math.sqrt(sum(groups.map(({ squaredError }) => squaredError)) / df)];
  const critical = tukey.isf(alphaOf(options), groups.length, df);
  return groups.flatMap((a, first) =>
    groups.slice(first + 1).map((b, offset) => {
      const second = first + 1 + offset;
      const [difference, error] = [means[second] - means[first], pairStandardError(sd, a.n, b.n)];
      const p = tukey.sf(Math.abs(difference) / error, groups.length, df);
      return { first, second, difference, low: difference - critical * error, high: difference + critical * error, p };
    }),
  );
}
