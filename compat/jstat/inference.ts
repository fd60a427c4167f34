// Tests and intervals. Each has several forms, told apart by the kinds and the number of its arguments.
import * as centralF from '../../src/stats/distributions/central-f.js';
import * as tukey from '../../src/stats/distributions/tukey.js';
import { anova, tukeyHsd } from '../../src/stats/inference/anova.js';
import { proportionTest } from '../../src/stats/inference/counts.js';
import { meanDifference } from '../../src/stats/inference/means.js';
import { intervalAround, rangeScore, standardScore, tailProbability } from '../../src/stats/inference/scores.js';
import { distanceFromMean, stdev } from '../../src/stats/spread.js';
import { isMatrix, type Either, type Vector } from './shapes.js';
import { allTakingNumerals } from './numeric.js';

type Values = ArrayLike<number>;
type Argument = number | boolean | Values | undefined;
type Sides = 1 | 2;

function isValues(argument: Argument): argument is Values {
  return typeof argument === 'object' && argument !== null;
}

function sidesOf(argument: Argument): Sides {
  return argument === 1 ? 1 : 2;
}

function zscore(
  ...given: [value: number, mean: number, sd: number] | [value: number, values: Values, sample?: boolean]
): number {
  const [value, second, third] = given;
  if (isValues(second)) return standardScore(distanceFromMean(value, second), stdev(second, { population: !third }));
  return standardScore(value - second, third as number);
}

function ztest(
  ...given:
    | [z: number, sides?: Sides]
    | [value: number, mean: number, sd: number, sides?: Sides]
    | [value: number, values: Values, sides?: Sides, sample?: boolean]
): number {
  const [value, second, third, fourth] = given;
  if (isValues(second)) return tailProbability(zscore(value, second, Boolean(fourth)), Infinity, sidesOf(third));
  if (third === undefined) return tailProbability(value, Infinity, sidesOf(second));
  return tailProbability(zscore(value, second as number, third), Infinity, sidesOf(fourth));
}

function tscore(
  ...given: [value: number, mean: number, sd: number, count: number] | [value: number, values: Values]
): number {
  const [value, second, sd, count] = given;
  return isValues(second)
    ? standardScore(distanceFromMean(value, second), stdev(second), second.length)
    : standardScore(value - second, sd as number, count);
}

function ttest(
  ...given:
    | [t: number, count: number, sides?: Sides]
    | [value: number, mean: number, sd: number, count: number, sides?: Sides]
    | [value: number, values: Values, sides?: Sides]
): number {
  const [value, second, third, count, sides] = given;
  if (isValues(second)) return tailProbability(tscore(value, second), second.length - 1, sidesOf(third));
  if (count === undefined) return tailProbability(value, second - 1, sidesOf(third));
  return tailProbability(tscore(value, second, third as number, count), count - 1, sidesOf(sides));
}

/** Groups come as separate arguments, or as one array of them. */
function groupsOf(given: readonly Either[]): Values[] {
  return given.length === 1 && isMatrix(given[0]) ? Array.from(given[0]) : (given as Values[]);
}

function ftest(f: number, firstDf: number, secondDf: number): number {
  return centralF.sf(f, firstDf, secondDf);
}

type RangeArguments =
  | [firstMean: number, secondMean: number, firstCount: number, secondCount: number, sd: number]
  | [first: Values, second: Values, sd: number];

function qscore(...given: RangeArguments): number {
  if (given.length === 3)
    return rangeScore(meanDifference(given[0], given[1]), given[2], given[0].length, given[1].length);
  return rangeScore(given[0] - given[1], given[4], given[2], given[3]);
}

function qtest(
  ...given: [q: number, count: number, groups: number] | [...RangeArguments, count: number, groups: number]
): number {
  const [count, groups] = given.slice(-2) as Vector;
  return tukey.sf(
    given.length === 3 ? given[0] : qscore(...(given.slice(0, -2) as RangeArguments)),
    groups,
    count - groups,
  );
}

type IntervalArguments =
  [center: number, alpha: number, sd: number, count: number] | [center: number, alpha: number, values: Values];

function interval([center, alpha, third, fourth]: IntervalArguments, isStudent: boolean): Vector {
  const [sd, count] = isValues(third)
    ? [stdev(third, { population: !isStudent }), third.length]
    : [third, fourth as number];
  const { low, high } = intervalAround(center, sd, count, isStudent ? count - 1 : Infinity, alpha);
  return [low, high];
}

export const tests = allTakingNumerals({
  zscore,
  ztest,
  tscore,
  ttest,
  anovafscore: (...groups: Either[]): number => anova(groupsOf(groups)).f,
  anovaftest: (...given: Either[] | [f: number, firstDf: number, secondDf: number]): number =>
    typeof given[0] === 'number' ? ftest(...(given as [number, number, number])) : anova(groupsOf(given as Either[])).p,
  ftest,
  qscore,
  qtest,
  tukeyhsd: (groups: ArrayLike<Values>): [pair: Vector, p: number][] =>
    tukeyHsd(Array.from(groups)).map(({ first, second, p }) => [[first, second], p]),
  normalci: (...given: IntervalArguments): Vector => interval(given, false),
  tci: (...given: IntervalArguments): Vector => interval(given, true),
  significant: (p: number, alpha: number): boolean => p < alpha,
});

/** These live on `jStat.fn`, though they use no instance. */
export const proportionTests = allTakingNumerals({
  oneSidedDifferenceOfProportions: (...given: Parameters<typeof proportionTest>): number =>
    tailProbability(proportionTest(...given).z, Infinity, 1),
  twoSidedDifferenceOfProportions: (...given: Parameters<typeof proportionTest>): number => proportionTest(...given).p,
});
