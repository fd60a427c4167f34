import { phrase } from '../messages/phrase.js';
import { requireWithin } from '../options/limits.js';
import { range } from '../stats/extremes.js';
import { pca as principalComponents } from '../stats/models/pca.js';
import { cumulativeSum } from '../stats/sum.js';
import { percentText } from '../table/figures.js';
import {
  allNamed,
  completeRows,
  constant,
  countOf,
  measures,
  numbersAt,
  tooFew,
  weightsAt,
  type Analysis,
  type Request,
} from './analysis.js';

/** Principal components of the standardised columns, because a file's columns seldom share a unit. */
export function pca(request: Request): Analysis {
  const columns = measures(request, allNamed(request), [], 2);
  requireWithin('columns', columns.length);
  requireWithin('work', (columns.length ** 2 / 2) * request.table.rowCount);
  const rows = completeRows(columns);
  const n = countOf(request, rows);
  if (n < 3) return tooFew(n, 3);
  const values = columns.map((column) => numbersAt(column, rows));
  const flat = columns.find((_, index) => range(values[index]) === 0);
  if (flat) return constant(n, flat);

  const { variances, shares, loadings } = principalComponents(values, {
    scale: true,
    weights: weightsAt(request, rows),
  });
  const names = Array.from(variances, (_, index) => `PC${index + 1}`);
  const sizes = Array.from(loadings[0], Math.abs);
  return {
    sheets: [
      {
        caption: phrase('caption.pca'),
        columns: [
          { name: 'Component', values: names },
          { name: 'SD', values: Array.from(variances, Math.sqrt) },
          { name: 'Variance', values: Array.from(variances) },
          { name: 'Share', values: Array.from(shares), kind: 'share' },
          { name: 'Cumulative', values: cumulativeSum(shares), kind: 'share' },
        ],
      },
      {
        caption: phrase('caption.loadings'),
        columns: [
          { name: 'Column', values: columns.map(({ name }) => name) },
          ...names.map((literal, index) => ({
            name: { literal },
            values: Array.from(loadings[index]),
            kind: 'coefficient' as const,
          })),
        ],
      },
    ],
    finding: phrase('finding.pca', {
      share: percentText(shares[0], request.locale),
      column: columns[sizes.indexOf(Math.max(...sizes))].name,
    }),
    n,
    remarks: [phrase('remark.standardised')],
  };
}
