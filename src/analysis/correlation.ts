import { isUnset } from '../options/checks.js';
import { phrase } from '../messages/phrase.js';
import { requireWithin } from '../options/limits.js';
import { testOfCorrelation } from '../stats/inference/correlation-test.js';
import { figureText, pStatement } from '../table/figures.js';
import { measuresIn } from '../table/roles/roles.js';
import { rowsWhere } from '../table/rows.js';
import { adjusted } from './adjusted.js';
import { allNamed, figuresOf, isClear, measures, type Analysis, type Request } from './analysis.js';
import { pairwiseCorrelation, scaledValues } from './pairwise.js';

/** Pearson's r for every pair, each from the rows that have both. */
export function correlation(request: Request): Analysis {
  const { table, confidence, locale } = request;
  // One column on its own makes no pair, so it heads a matrix of all the others.
  const names = allNamed(request) ?? [];
  const others =
    names.length === 1 && isUnset(request.columns) ? measuresIn(table.columns, []).map(({ name }) => name) : [];
  const columns = measures(request, names.length > 0 ? [...names, ...others] : undefined, [], 2);
  requireWithin('columns', columns.length);
  requireWithin('work', ((columns.length * (columns.length - 1)) / 2) * table.rowCount);
  const values = columns.map(({ numbers }) => scaledValues(numbers));
  const pairs = columns.flatMap((first, index) =>
    columns.slice(index + 1).map((second, offset) => {
      const { r, n } = pairwiseCorrelation(values[index], values[index + 1 + offset]);
      const test = testOfCorrelation(r, n, { confidence });
      return { first, second, n, ...(n > 2 ? test : { r: NaN, low: NaN, high: NaN, p: NaN }) };
    }),
  );
  const n = rowsWhere(table.rowCount, (row) => columns.filter((column) => !column.isMissing(row)).length > 1).length;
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
    ['r', ({ r }) => r, 'coefficient'],
    ['Low', ({ low }) => low, 'coefficient'],
    ['High', ({ high }) => high, 'coefficient'],
    ['n', (pair) => pair.n, 'count'],
    ['p', ({ p }) => p, 'p'],
  ]);
  const labels = pairs.map(({ first, second }) => `${first.name}, ${second.name}`);

  const top = known.reduce((best, pair) => (Math.abs(pair.r) > Math.abs(best.r) ? pair : best));
  const p = adjustment.values[pairs.indexOf(top)];
  const parameters = {
    first: top.first.name,
    second: top.second.name,
    r: figureText(top.r, locale, 2),
    p: pStatement(p, locale),
  };
  return {
    sheets: [
      {
        caption: phrase('caption.correlation'),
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
    remarks: [...adjustment.remarks, ...(known.length < pairs.length ? [phrase('remark.no-correlation')] : [])],
  };
}
