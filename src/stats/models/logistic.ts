import * as chiSquare from '../distributions/chi-square.js';
import { checkLength, failure } from '../errors.js';
import {
  alphaOf,
  intervalAround,
  tailProbability,
  type ConfidenceOptions,
  type Interval,
} from '../inference/scores.js';
import { inverse } from '../linear/solve.js';
import { dot, norm } from '../linear/vector.js';
import { largestMagnitude } from '../scaling.js';
import { sumOf } from '../sum.js';
import { totalWeight, weightedCentre, type WeightOptions } from '../weights.js';
import { linearRegression } from './regression.js';

/** `estimate` is a logarithm of odds, and `low` and `high` are its Wald interval. */
export interface LogisticCoefficient extends Interval {
  readonly estimate: number;
  readonly se: number;
  readonly z: number;
  readonly p: number;
  readonly oddsRatio: Interval & { readonly estimate: number };
}

export interface LogisticRegression {
  readonly n: number;
  /** The intercept, then one for each predictor. */
  readonly coefficients: LogisticCoefficient[];
  readonly deviance: number;
  readonly nullDeviance: number;
  readonly aic: number;
  /** The likelihood-ratio test of all predictors together. */
  readonly chiSquare: number;
  readonly df: number;
  readonly p: number;
  /** The chance of a 1, given one value for each predictor. */
  predict(values: ArrayLike<number>): number;
}

const chanceOf = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

interface Problem {
  /** 1 or −1, for each row. */
  readonly signs: Float64Array;
  readonly weights: Float64Array;
  readonly columns: readonly Float64Array[];
}

/** The deviance, and each row's log odds of the outcome that it has. */
function fitAt(
  { signs, weights, columns }: Problem,
  betas: readonly number[],
): { deviance: number; logOdds: Float64Array } {
  const logOdds = new Float64Array(signs.length);
  columns.forEach((column, place) => {
    for (let row = 0; row < column.length; row++) logOdds[row] += betas[place] * column[row] * signs[row];
  });
  const loss = (row: number): number => Math.max(0, -logOdds[row]) + Math.log1p(Math.exp(-Math.abs(logOdds[row])));
  return { deviance: 2 * sumOf(signs.length, (row) => weights[row] * loss(row)), logOdds };
}

function newtonStep(
  { signs, weights, columns }: Problem,
  logOdds: Float64Array,
): { step: number[]; covariance: number[][] } {
  const [residuals, variances] = [new Float64Array(signs.length), new Float64Array(signs.length)];
  for (let row = 0; row < signs.length; row++) {
    const miss = chanceOf(-logOdds[row]);
    residuals[row] = weights[row] * signs[row] * miss;
    variances[row] = weights[row] * miss * (1 - miss);
  }
  const information = columns.map(() => columns.map(() => 0));
  const scratch = new Float64Array(signs.length);
  columns.forEach((column, place) => {
    for (let row = 0; row < column.length; row++) scratch[row] = column[row] * variances[row];
    for (let other = 0; other <= place; other++)
      information[place][other] = information[other][place] = dot(scratch, columns[other]);
  });
  const [covariance, gradient] = [inverse(information), columns.map((column) => dot(column, residuals))];
  return { step: covariance.map((row) => dot(row, gradient)), covariance };
}

/** Newton's method. Where the outcomes can be separated, the fit stops improving while the estimates go on growing. */
function maximise(
  problem: Problem,
  start: number[],
): { betas: number[]; covariance: number[][]; deviance: number } | undefined {
  let [betas, fit] = [start, fitAt(problem, start)];
  for (let [round, idle] = [0, 0]; round < 100 && idle < 3; round++) {
    const { step, covariance } = newtonStep(problem, fit.logOdds);
    const size = largestMagnitude(step);
    const [before, noise] = [fit.deviance, fit.deviance * 1e-13];
    const from = betas;
    for (let share = 1; share === 1 || (!(fit.deviance <= before + noise) && share > 1e-9); share /= 2) {
      betas = from.map((beta, place) => beta + share * step[place]);
      fit = fitAt(problem, betas);
    }
    if (size < 1e-9 * (1 + largestMagnitude(betas))) return { betas, covariance, deviance: fit.deviance };
    const isSeparated = fit.logOdds.every((logOdds, row) => logOdds > 0 || problem.weights[row] === 0);
    idle = isSeparated ? Infinity : before - fit.deviance < 1e-6 + noise && size > 0.01 ? idle + 1 : 0;
  }
  return undefined;
}

/** Regression of an outcome of 0s and 1s on the predictors, which are columns, by maximum likelihood. It throws if they separate the outcomes. */
export function logisticRegression(
  y: ArrayLike<number>,
  predictors: readonly ArrayLike<number>[],
  options: ConfidenceOptions & WeightOptions = {},
): LogisticRegression {
  const [alpha, n, outcomes] = [
    alphaOf(options),
    totalWeight(y, options.weights),
    Float64Array.from(y, (value) => value ?? NaN),
  ];
  const odd = outcomes.findIndex((value) => value !== 0 && value !== 1);
  if (odd >= 0) throw new RangeError(`y has ${y[odd]} at index ${odd}. Use 0 and 1.`);
  // Least squares refuses the same predictors.
  linearRegression(outcomes, predictors, options);
  const share = weightedCentre(outcomes, options.weights).mean;
  if (!(share > 0 && share < 1)) throw failure('constant', 'y must have both a 0 and a 1.');

  const centred = predictors.map((column) => weightedCentre(column, options.weights));
  const scales = centred.map(({ values }) => norm(values) / Math.sqrt(values.length));
  const ones = new Float64Array(y.length).fill(1);
  const problem = {
    signs: outcomes.map((value) => 2 * value - 1),
    weights: options.weights ? Float64Array.from(options.weights) : ones,
    columns: [ones, ...centred.map(({ values }, place) => values.map((value) => value / scales[place]))],
  };
  const start = [Math.log(share / (1 - share)), ...scales.map(() => 0)];
  let best: ReturnType<typeof maximise>;
  try {
    best = maximise(problem, start);
  } catch (thrown) {
    if ((thrown as { code?: string }).code !== 'singular') throw thrown;
  }
  if (!best)
    throw failure(
      'separated',
      'The predictors separate the 0s from the 1s, so an estimate is infinite. Remove a predictor, or merge its rare values.',
    );
  const { betas, covariance, deviance } = best;
  const rowOf = (values: ArrayLike<number>): number[] => [
    1,
    ...centred.map(({ offset }, place) => offset(values[place]) / scales[place]),
  ];
  const contrasts = [
    rowOf(scales.map(() => 0)),
    ...scales.map((scale, place) => betas.map((_, other) => (other === place + 1 ? 1 / scale : 0))),
  ];
  const coefficients = contrasts.map((contrast) => {
    const [estimate, se] = [
      dot(contrast, betas),
      Math.sqrt(
        dot(
          contrast,
          covariance.map((row) => dot(row, contrast)),
        ),
      ),
    ];
    const { low, high } = intervalAround(estimate, se, 1, Infinity, alpha);
    const oddsRatio = { estimate: Math.exp(estimate), low: Math.exp(low), high: Math.exp(high) };
    return { estimate, se, z: estimate / se, p: tailProbability(estimate / se, Infinity), low, high, oddsRatio };
  });
  const [nullDeviance, df] = [fitAt(problem, start).deviance, predictors.length];
  const gain = Math.max(0, nullDeviance - deviance);
  const predict = (values: ArrayLike<number>): number => {
    checkLength(values, df, 'The list of predictor values');
    return chanceOf(dot(rowOf(values), betas));
  };
  return {
    n,
    coefficients,
    deviance,
    nullDeviance,
    aic: deviance + 2 * (df + 1),
    chiSquare: gain,
    df,
    p: chiSquare.sf(gain, df),
    predict,
  };
}
