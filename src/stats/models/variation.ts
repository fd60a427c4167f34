import { sf as upperTailOfF } from '../distributions/central-f.js';
import { norm } from '../linear/vector.js';
import { mean } from '../sum.js';
import type { LinearRegression } from './regression.js';

export interface Variation {
  mean: number;
  explained: number;
  residual: number;
  total: number;
  r2: number;
  adjustedR2: number;
  modelDf: number;
  f: number;
  p: number;
}

/** Sums of squares about the mean of `y`, for a fit whose constant term is one of its predictors. */
export function variationAboutMean(y: ArrayLike<number>, { n, df, fitted, residuals }: LinearRegression): Variation {
  const level = mean(y);
  const explained = norm(fitted.map((value) => value - level)) ** 2;
  const residual = norm(residuals) ** 2;
  const total = explained + residual;
  const modelDf = n - df - 1;
  const meanResidual = df > 0 ? residual / df : NaN;
  const f = modelDf > 0 ? explained / modelDf / meanResidual : NaN;
  const adjustedR2 = 1 - (meanResidual * (n - 1)) / total;
  return {
    mean: level,
    explained,
    residual,
    total,
    r2: explained / total,
    adjustedR2,
    modelDf,
    f,
    p: upperTailOfF(f, modelDf, df),
  };
}
