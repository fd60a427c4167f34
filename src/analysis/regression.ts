import { phrase, say } from '../messages/phrase.js';
import { linearRegression, type LinearRegression } from '../stats/models/regression.js';
import { largestMagnitude } from '../stats/scaling.js';
import { sum } from '../stats/sum.js';
import type { Column } from '../table/column.js';
import { percentText, testStatement } from '../table/figures.js';
import { adjusted } from './adjusted.js';
import {
  completeRows,
  constant,
  countOf,
  figuresOf,
  isClear,
  measures,
  named,
  numbersAt,
  requireOne,
  tooFew,
  weightsAt,
  type Analysis,
  type Request,
} from './analysis.js';
import { basesRemark, collinear, flatTerm, termsOfAll, type Term } from './terms.js';

/**
 * If the residuals are only rounding error, the model without the figures that are made from them. Those would test
 * noise against noise, and could call an intercept of 1e-15 significant.
 */
function asExactFit(model: LinearRegression, terms: readonly Term[]): LinearRegression | undefined {
  const parts = model.coefficients.map(
    ({ estimate }, index) => Math.abs(estimate) * (index === 0 ? 1 : largestMagnitude(terms[index - 1].values)),
  );
  const rounding = 8 * Number.EPSILON * sum(parts);
  if (model.sigma > rounding || model.r2 < 1 - 1e-12) return undefined;
  const coefficients = model.coefficients.map(({ estimate }, index) => ({
    estimate: parts[index] <= rounding ? 0 : estimate,
    se: NaN,
    t: NaN,
    p: NaN,
    low: NaN,
    high: NaN,
  }));
  return { ...model, coefficients, sigma: 0, f: NaN, p: NaN };
}

/** Ordinary least squares of `y` on the columns that `x` lists, with an intercept. */
export function regression(request: Request): Analysis {
  const { confidence, locale } = request;
  requireOne(request, 'y');
  const [given, pool] = [named(request, request.x), named(request, request.columns)];
  const isFree = (column: Column): boolean => column.type === 'number' && !given.includes(column);
  const last = pool.length > 1 || given.length > 0 ? pool.findLast(isFree)?.name : undefined;
  const y = measures(request, request.y || last, [...given, ...pool], 1).at(-1) as Column;
  const listed = given.length > 0 ? given : pool.filter((each) => each !== y);
  const xs = listed.length > 0 ? listed : measures(request, undefined, [y], 1);
  const rows = completeRows([y, ...xs]);
  const [n, terms] = [countOf(request, rows), termsOfAll(xs, rows, locale)];
  const response = numbersAt(y, rows);
  if (n < terms.length + 2) return tooFew(n, terms.length + 2);
  const flat = flatTerm([{ name: y.name, values: response }, ...terms]);
  if (flat) return constant(n, flat);

  let model: LinearRegression;
  try {
    model = linearRegression(
      response,
      terms.map(({ values }) => values),
      { confidence, weights: weightsAt(request, rows) },
    );
  } catch (thrown) {
    return collinear(thrown, terms, n);
  }
  const exact = asExactFit(model, terms);
  model = exact ?? model;
  const adjustment = adjusted(
    model.coefficients.map(({ p }, index) => (index === 0 ? NaN : p)),
    request,
  );
  const coefficients = figuresOf(model.coefficients, [
    ['Estimate', ({ estimate }) => estimate],
    ['SE', ({ se }) => se],
    ['Low', ({ low }) => low],
    ['High', ({ high }) => high],
    ['t', ({ t }) => t],
    ['p', ({ p }) => p, 'p'],
  ]);
  const fit = figuresOf(
    [model],
    [
      ['R²', ({ r2 }) => r2, 'coefficient'],
      ['Adjusted R²', ({ adjustedR2 }) => adjustedR2, 'coefficient'],
      ['Residual SD', ({ sigma }) => sigma],
      ['F', ({ f }) => f],
      ['df', ({ df }) => df, 'count'],
      ['p', ({ p }) => p, 'p'],
    ],
  );
  const isBinary = response.every((value) => value === 0 || value === 1);
  const evidence = exact ? 'R²\u00a0=\u00a01' : testStatement('F', [terms.length, model.df], model.f, model.p, locale);
  const parameters = { y: y.name, xs: xs.map(({ name }) => name), share: percentText(model.r2, locale), evidence };
  return {
    sheets: [
      {
        caption: phrase('caption.regression', { y: y.name }),
        columns: [
          { name: 'Term', values: [say('term.intercept', {}, locale), ...terms.map(({ name }) => name)] },
          ...coefficients,
          ...adjustment.columns,
        ],
      },
      { caption: phrase('caption.fit'), columns: fit },
    ],
    finding: phrase(exact || isClear(model.p, request) ? 'finding.explained' : 'finding.unexplained', parameters),
    n,
    remarks: [
      ...basesRemark(terms),
      ...(isBinary ? [phrase('remark.try-logistic', { y: y.name })] : []),
      ...adjustment.remarks,
    ],
  };
}
