import { copyColumns } from '../../src/stats/linear/matrix.js';
import { linearRegression } from '../../src/stats/models/regression.js';
import { variationAboutMean } from '../../src/stats/models/variation.js';
import { type Either, type Rows, rowsOf, vectorOf } from './shapes.js';
import { allTakingNumerals } from './numeric.js';

export interface OlsModel {
  endog: Either;
  exog: Rows;
  nobs: number;
  df_model: number;
  df_resid: number;
  coef: number[];
  predict: number[];
  resid: number[];
  ybar: number;
  /** The explained sum of squares. */
  SSE: number;
  /** The residual sum of squares. */
  SSR: number;
  SST: number;
  R2: number;
  adjust_R2: number;
  t: { se: number[]; t: number[]; p: number[]; sigmaHat: number; interval95: number[][] };
  f: { F_statistic: number; pvalue: number };
}

/** Least squares of `endog` on the columns of `exog`. For an intercept, `exog` needs a column of ones. */
function ols(endog: Either, exog: Rows): OlsModel {
  const y = vectorOf(endog);
  const fit = linearRegression(y, copyColumns(rowsOf(exog)), { intercept: false });
  const variation = variationAboutMean(y, fit);
  const each = (key: 'estimate' | 'se' | 't' | 'p'): number[] =>
    fit.coefficients.map((coefficient) => coefficient[key]);
  const interval95 = fit.coefficients.map(({ low, high }) => [low, high]);
  return {
    endog,
    exog,
    nobs: fit.n,
    df_model: variation.modelDf,
    df_resid: fit.df,
    coef: each('estimate'),
    predict: Array.from(fit.fitted),
    resid: Array.from(fit.residuals),
    ybar: variation.mean,
    SSE: variation.explained,
    SSR: variation.residual,
    SST: variation.total,
    R2: variation.r2,
    adjust_R2: variation.adjustedR2,
    t: { se: each('se'), t: each('t'), p: each('p'), sigmaHat: fit.sigma, interval95 },
    f: { F_statistic: variation.f, pvalue: variation.p },
  };
}

export const models = allTakingNumerals({ ols });
