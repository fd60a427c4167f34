import type { Centred } from '../centre.js';
import { sf as upperTailOfF } from '../distributions/central-f.js';
import { checkLength, failure } from '../errors.js';
import { alphaOf, tailProbability, type ConfidenceOptions } from '../inference/scores.js';
import { triangulate, type Triangulation } from '../linear/householder.js';
import { transposeMatrix, unitVectors } from '../linear/matrix.js';
import { RANK_TOLERANCE } from '../linear/qr.js';
import { solveLowerTriangular, solveUpperTriangular } from '../linear/triangular.js';
import { dot, norm } from '../linear/vector.js';
import { stretched, totalWeight, weightedCentre, type WeightOptions } from '../weights.js';
import { checkColumn } from './check-column.js';
import { intervalMaker, type Prediction } from './prediction.js';

interface RegressionOptions extends ConfidenceOptions, WeightOptions {
  /** Whether to fit a constant term. True by default. */
  intercept?: boolean;
}

export interface Coefficient {
  estimate: number;
  se: number;
  t: number;
  /** Two-sided, against a coefficient of zero. */
  p: number;
  low: number;
  high: number;
}

export interface LinearRegression {
  n: number;
  /** The residual degrees of freedom. */
  df: number;
  /** The intercept, if there is one, then one for each predictor. */
  coefficients: Coefficient[];
  r2: number;
  adjustedR2: number;
  /** The residual standard error. */
  sigma: number;
  /** The F statistic of all predictors together. */
  f: number;
  /** The p-value of `f`. */
  p: number;
  fitted: Float64Array;
  residuals: Float64Array;
  /** The mean response, given one value for each predictor. */
  predict(values: ArrayLike<number>): Prediction;
}

/** The share of a predictor's spread that the others must leave unexplained. R's lm uses the same figure. */
const COLLINEARITY_TOLERANCE = 1e-7;

/** A column measured from zero. */
function uncentred(column: ArrayLike<number>): Centred {
  return { values: new Float64Array(column), mean: 0, offset: (value) => value };
}

/** Factors the predictors, overwriting their values, and throws if one adds nothing to those before it. */
function factorPredictors(columns: Centred[], intercept: boolean): Triangulation {
  const tolerance = intercept ? COLLINEARITY_TOLERANCE : RANK_TOLERANCE;
  // The second term is the rounding in the values as they were given.
  const floors = columns.map(
    ({ values, mean }) => tolerance * norm(values) + Number.EPSILON * Math.abs(mean) * Math.sqrt(values.length),
  );
  const factors = triangulate(columns.map(({ values }) => values));
  const index = floors.findIndex((floor, at) => Math.abs(factors.r[at][at]) <= floor);
  if (index < 0) return factors;
  throw failure('collinear', `Predictor ${index} is constant or a combination of earlier ones. Remove it.`, index);
}

/** Ordinary least squares of `y` on the predictors, which are columns, by Householder QR. */
export function linearRegression(
  y: ArrayLike<number>,
  predictors: readonly ArrayLike<number>[],
  options: RegressionOptions = {},
): LinearRegression {
  const { intercept = true, weights } = options;
  const alpha = alphaOf(options);
  const n = totalWeight(y, weights);
  const count = predictors.length;
  const df = n - count - Number(intercept);
  checkColumn(y, y.length, 'y');
  predictors.forEach((column, index) => checkColumn(column, y.length, `Predictor ${index}`));
  if (df < 0)
    throw failure('too-few', `Fitting ${n - df} coefficients needs at least as many rows, but there are ${n}.`);

  // The factors need a row for each predictor, and a few weighted rows may not have that.
  if (y.length < count)
    throw failure('collinear', `Predictor ${y.length} is a combination of earlier ones. Remove it.`, y.length);

  const prepare = (column: ArrayLike<number>): Centred => {
    const centred = intercept ? weightedCentre(column, weights) : uncentred(column);
    return { ...centred, values: stretched(centred.values, weights) };
  };
  const columns = predictors.map((column) => prepare(column));
  const offsets = columns.map(({ offset }) => offset);
  const { r, applyQ, applyTransposedQ } = factorPredictors(columns, intercept);
  const { values: response, mean: level } = prepare(y);
  const effects = applyTransposedQ(response).slice(0, count);
  const slopes = solveUpperTriangular(r, effects);
  const misses = applyQ(response.fill(0, 0, count));
  const fitAt = (row: number): number =>
    level +
    dot(
      slopes,
      offsets.map((offset, index) => offset(predictors[index][row])),
    );
  const residuals = weights
    ? misses.map((miss, row) => (weights[row] > 0 ? miss / Math.sqrt(weights[row]) : y[row] - fitAt(row)))
    : misses;

  const explained = norm(effects);
  const unexplained = df > 0 ? norm(misses) : NaN;
  const total = Math.hypot(explained, unexplained);
  const sigma = unexplained / Math.sqrt(df);
  const f = (explained / sigma) ** 2 / count;

  const interval = intervalMaker(alpha, df);
  const lower = transposeMatrix(r);
  const predict = (values: ArrayLike<number>): Prediction => {
    checkLength(values, count, 'The list of predictor values');
    const point = offsets.map((offset, index) => offset(values[index]));
    const spread = Math.hypot(intercept ? 1 / Math.sqrt(n) : 0, norm(solveLowerTriangular(lower, point)));
    return interval(level + dot(slopes, point), sigma * spread);
  };
  const estimates = unitVectors(count).map((unit, index) =>
    interval(slopes[index], sigma * norm(solveLowerTriangular(lower, unit))),
  );
  if (intercept) estimates.unshift(predict(new Float64Array(count)));

  return {
    n,
    df,
    coefficients: estimates.map(({ fit: estimate, se, low, high }) => {
      const t = estimate / se;
      return { estimate, se, t, p: tailProbability(t, df), low, high };
    }),
    r2: (explained / total) ** 2,
    adjustedR2: 1 - (sigma / total) ** 2 * (df + count),
    sigma,
    f,
    p: upperTailOfF(f, count, df),
    fitted: residuals.map((residual, row) => y[row] - residual),
    residuals,
    predict,
  };
}
