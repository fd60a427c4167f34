import { isUnset } from '../options/checks.js';
import { phrase } from '../messages/phrase.js';
import { requireWithin } from '../options/limits.js';
import { correlationTest, testOfCorrelation } from '../stats/inference/correlation-test.js';
import { kendallTest, spearmanTest } from '../stats/inference/rank-correlation.js';
import type { Column } from '../table/column.js';
import { boundedText, pStatement } from '../table/figures.js';
import { measuresIn } from '../table/roles/roles.js';
import { rowsWhere } from '../table/rows.js';
import { adjusted } from './adjusted.js';
import {
  allNamed,
  completeRows,
  countOf,
  figuresOf,
  isClear,
  measures,
  numbersAt,
  weightsAt,
  type Analysis,
  type Request,
} from './analysis.js';
import { pairwiseCorrelation, scaledValues } from './pairwise.js';

/** Ranking a pair of columns takes about this many times the work of multiplying them. */
const RANKING = 125;

/** Each pair is ranked anew, because it has its own rows. */
function testOfPair(
  request: Request,
  columns: readonly Column[],
): { n: number; r: number; p: number; low: number; high: number } {
  const { method, confidence } = request;
  const rows = completeRows(columns);
  const [[x, y], weights] = [columns.map((column) => numbersAt(column, rows)), weightsAt(request, rows)];
  const test = method === 'spearman' ? spearmanTest : method === 'kendall' ? kendallTest : correlationTest;
  return { low: NaN, high: NaN, n: countOf(request, rows), ...test(x, y, { confidence, weights }) };
}

/** A correlation for every pair, each from the rows that have both. */
export function correlation(request: Request): Analysis {
  const { table, confidence, locale, method = 'pearson' } = request;
  const symbol = ({ pearson: 'r', spearman: 'ρ', kendall: 'τ' } as const)[method];
  const isPlain = method === 'pearson' && !request.weights;
  // One column on its own makes no pair, so it heads a matrix of all the others.
  const names = allNamed(request) ?? [];
  const others =
    names.length === 1 && isUnset(request.columns) ? measuresIn(table.columns, []).map(({ name }) => name) : [];
  const columns = measures(request, names.length > 0 ? [...names, ...others] : undefined, [], 2);
  requireWithin('columns', columns.length);
  requireWithin('work', ((columns.length * (columns.length - 1)) / 2) * table.rowCount * (isPlain ? 1 : RANKING));
  const values = isPlain ? columns.map(({ numbers }) => scaledValues(numbers)) : undefined;
  const pairs = columns.flatMap((first, index) =>
    columns.slice(index + 1).map((second, offset) => {
      const plain = values && pairwiseCorrelation(values[index], values[index + 1 + offset]);
      const test = plain
        ? { n: plain.n, ...testOfCorrelation(plain.r, plain.n, { confidence }) }
        : testOfPair(request, [first, second]);
      return { first, second, ...test, ...(test.n <= 2 && { r: NaN, low: NaN, high: NaN, p: NaN }) };
    }),
  );
  const n = countOf(
    request,
    rowsWhere(table.rowCount, (row) => columns.filter((column) => !column.isMissing(row)).length > 1),
  );
  const known = pairs.filter(({ r }) => !Number.isNaN(r));
  if (known.length === 0) return { sheets: [], n, finding: phrase('finding.no-correlations') };

  // The pair (a, b), with a before b, stands after all pairs of the columns before a.
  const rAt = (a: number, b: number): number =>
    a === b ? 1 : a > b ? rAt(b, a) : pairs[(a * (2 * columns.length - a - 3)) / 2 + b - 1].r;
  const matrix = columns.map(({ name }, across) => ({
    name: { literal: name },
    values: columns.map((_, down) => rAt(down, across)),
    kind: 'coefficient' as const,
  }));
  const adjustment = adjusted(
    pairs.map(({ p }) => p),
    request,
  );
  const figures = figuresOf(pairs, [
    [symbol, ({ r }) => r, 'coefficient'],
    ['Low', ({ low }) => low, 'coefficient'],
    ['High', ({ high }) => high, 'coefficient'],
    ['n', (pair) => pair.n, 'count'],
    ['p', ({ p }) => p, 'p'],
  ]).filter(({ name }) => method === 'pearson' || (name !== 'Low' && name !== 'High'));
  const labels = pairs.map(({ first, second }) => `${first.name}, ${second.name}`);

  const top = known.reduce((best, pair) => (Math.abs(pair.r) > Math.abs(best.r) ? pair : best));
  const p = adjustment.values[pairs.indexOf(top)];
  const parameters = {
    first: top.first.name,
    second: top.second.name,
    symbol,
    r: boundedText(top.r, locale),
    p: pStatement(p, locale),
  };
  return {
    sheets: [
      {
        caption: phrase(method === 'pearson' ? 'caption.correlation' : `caption.${method}`),
        columns: [{ name: 'Column', values: columns.map(({ name }) => name) }, ...matrix],
      },
      {
        caption: phrase('caption.pairs'),
        columns: [{ name: 'Pair', values: labels }, ...figures, ...adjustment.columns],
      },
    ],
    finding: phrase(
      !isClear(p, request) ? 'finding.uncorrelated' : top.r > 0 ? 'finding.together' : 'finding.opposite',
      parameters,
    ),
    n,
    remarks: [
      ...(pairs.some((pair) => pair.n !== n)
        ? [phrase('remark.own-rows', { first: top.first.name, second: top.second.name, n: top.n })]
        : []),
      ...adjustment.remarks,
      ...(known.length < pairs.length ? [phrase('remark.no-correlation')] : []),
    ],
  };
}
