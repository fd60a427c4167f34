import { ChartbookError } from '../messages/notice.js';
import { phrase, say } from '../messages/phrase.js';
import { logisticRegression, type LogisticRegression } from '../stats/models/logistic.js';
import type { Column } from '../table/column.js';
import { pStatement, ratioText, testStatement } from '../table/figures.js';
import { groupByColumn } from '../table/group.js';
import { quotedNames } from '../table/names.js';
import { adjusted } from './adjusted.js';
import {
  completeRows,
  constant,
  countOf,
  figuresOf,
  isClear,
  levelsOf,
  measures,
  named,
  requireOne,
  tooFew,
  weightsAt,
  type Analysis,
  type Level,
  type Request,
} from './analysis.js';
import { basesRemark, collinear, flatTerm, termsOfAll } from './terms.js';
import { weightHint } from './weighting.js';

/** A fit takes about this many times the work of least squares. */
const ROUNDS = 10;

const valueCount = (column: Column): number =>
  groupByColumn(column).firstRows.filter((row) => !column.isMissing(row)).length;

function outcomeOf(request: Request, given: readonly Column[]): Column {
  const pool = named(request, request.columns);
  const candidates = (pool.length > 1 ? pool : request.table.columns).filter((column) => !given.includes(column));
  const y = named(request, request.y).at(0) ?? candidates.findLast((column) => valueCount(column) === 2);
  if (!y) throw new ChartbookError('not-binary.none', { columns: quotedNames(request.table.columns) });
  if (valueCount(y) > 2) throw new ChartbookError('not-binary', { column: y.name, count: valueCount(y) });
  return y;
}

/** The greater of two numbers, and of two texts the one that says yes, or else the later in the alphabet. */
function eventOf(y: Column, [a, b]: readonly Level[]): Level {
  if (y.type !== 'text') return y.numberAt(a.rows[0]) > y.numberAt(b.rows[0]) ? a : b;
  const [first, second] = [a, b].map(({ rows }) => y.textAt(rows[0]) ?? '');
  const isNo = (text: string): boolean => /^(?:no|non|not|nein|nee|none)\b/i.test(text);
  return (isNo(first) === isNo(second) ? first.localeCompare(second, 'en') > 0 : isNo(second)) ? a : b;
}

/** The odds of one of the two values of `y`, on the columns that `x` lists. */
export function logistic(request: Request): Analysis {
  const { confidence, locale } = request;
  requireOne(request, 'y');
  const given = named(request, request.x);
  const y = outcomeOf(request, given);
  const listed = given.length > 0 ? given : named(request, request.columns).filter((each) => each !== y);
  const xs = listed.length > 0 ? listed : measures(request, undefined, [y], 1);
  const rows = completeRows([y, ...xs]);
  const [n, terms] = [countOf(request, rows), termsOfAll(xs, rows, locale, ROUNDS)];
  if (n < terms.length + 2) return tooFew(n, terms.length + 2);
  const levels = levelsOf(y, rows, locale, 2);
  const flat = levels.length < 2 ? y : flatTerm(terms);
  if (flat) return constant(n, flat);
  const level = eventOf(y, levels);
  const [event, isEvent] = [`${y.name} = ${level.name}`, new Uint8Array(y.length)];
  for (const row of level.rows) isEvent[row] = 1;

  let model: LogisticRegression;
  const hint = weightHint(request, [y, ...xs]);
  try {
    model = logisticRegression(
      Float64Array.from(rows, (row) => isEvent[row]),
      terms.map(({ values }) => values),
      { confidence, weights: weightsAt(request, rows) },
    );
  } catch (thrown) {
    if ((thrown as { code?: string }).code !== 'separated') return collinear(thrown, terms, n);
    return {
      sheets: [],
      n,
      finding: phrase('finding.separated', { y: y.name, xs: xs.map(({ name }) => name) }),
      remarks: hint,
    };
  }
  const adjustment = adjusted(
    model.coefficients.map(({ p }, index) => (index === 0 ? NaN : p)),
    request,
  );
  const coefficients = figuresOf(model.coefficients, [
    ['Estimate', ({ estimate }) => estimate],
    ['SE', ({ se }) => se],
    ['z', ({ z }) => z],
    ['p', ({ p }) => p, 'p'],
    ['Odds ratio', ({ oddsRatio }) => oddsRatio.estimate, 'ratio'],
    ['Low', ({ oddsRatio }) => oddsRatio.low, 'ratio'],
    ['High', ({ oddsRatio }) => oddsRatio.high, 'ratio'],
  ]);
  const fit = figuresOf(
    [model],
    [
      ['Deviance', ({ deviance }) => deviance],
      ['Null deviance', ({ nullDeviance }) => nullDeviance],
      ['AIC', ({ aic }) => aic],
      ['Chi-square', ({ chiSquare }) => chiSquare],
      ['df', ({ df }) => df, 'count'],
      ['p', ({ p }) => p, 'p'],
    ],
  );
  const slopes = model.coefficients.slice(1);
  const top = slopes.reduce((best, { z }, place) => (Math.abs(z) > Math.abs(slopes[best].z) ? place : best), 0);
  const [{ name, base }, { oddsRatio }, p] = [terms[top], slopes[top], adjustment.values[top + 1]];
  const finding =
    isClear(model.p, request) && isClear(p, request)
      ? phrase(base ? 'finding.odds-of-group' : 'finding.odds-of-unit', {
          event,
          term: name,
          base,
          ratio: ratioText(oddsRatio.estimate, locale, 3),
          p: pStatement(p, locale),
        })
      : phrase(isClear(model.p, request) ? 'finding.odds-together' : 'finding.unexplained', {
          y: event,
          xs: xs.map((each) => each.name),
          evidence: testStatement('χ²', [model.df], model.chiSquare, model.p, locale),
        });
  return {
    sheets: [
      {
        caption: phrase('caption.logistic', { event }),
        columns: [
          { name: 'Term', values: [say('term.intercept', {}, locale), ...terms.map((term) => term.name)] },
          ...coefficients,
          ...adjustment.columns,
        ],
      },
      { caption: phrase('caption.fit'), columns: fit },
    ],
    finding,
    n,
    remarks: [
      phrase('remark.wald'),
      ...(xs.length > 1 ? [phrase('remark.held')] : []),
      ...basesRemark(terms),
      ...hint,
      ...adjustment.remarks,
    ],
  };
}
