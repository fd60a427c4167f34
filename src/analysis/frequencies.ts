import { phrase, say } from '../messages/phrase.js';
import { requireWithin } from '../options/limits.js';
import { cumulativeSum } from '../stats/sum.js';
import type { Column } from '../table/column.js';
import { figureText, percentText } from '../table/figures.js';
import {
  allNamed,
  completeRows,
  countOf,
  levelsOf,
  named,
  tooFew,
  type Analysis,
  type Request,
  type Sheet,
} from './analysis.js';
import { weightHint } from './weighting.js';

const MOST_VALUES = 50_000;

/** Numbers and dates in their order, and anything else from the most frequent down. */
function countsOf(request: Request, column: Column): { name: string; count: number }[] {
  const levels = levelsOf(column, completeRows([column]), request.locale, MOST_VALUES).map(({ name, rows }) => ({
    name,
    row: rows[0],
    count: countOf(request, rows),
  }));
  const isScale = column.type === 'number' || column.type === 'date';
  return levels.sort((a, b) => (isScale ? column.numberAt(a.row) - column.numberAt(b.row) : b.count - a.count));
}

/** The count and the share of each value, with a table for each column. */
export function frequencies(request: Request): Analysis {
  const { table, locale } = request;
  const listed = named(request, allNamed(request));
  const columns =
    listed.length > 0
      ? listed
      : [table.columns.find(({ type }) => type === 'text' || type === 'boolean') ?? table.columns[0]];
  requireWithin('columns', columns.length);
  const all = columns.map((column) => ({
    column,
    levels: countsOf(request, column),
    n: countOf(request, completeRows([column])),
  }));
  const [{ column, levels, n }] = all;
  if (levels.length === 0) return tooFew(0, 1);
  const sheets = all
    .filter((each) => each.n > 0)
    .map((each): Sheet => {
      const counts = each.levels.map(({ count }) => count);
      return {
        caption: phrase('caption.frequencies', { column: each.column.name }),
        columns: [
          { name: { literal: each.column.name }, values: each.levels.map(({ name }) => name) },
          { name: 'Count', values: counts, kind: 'count' },
          { name: 'Share', values: counts.map((count) => count / each.n), kind: 'share' },
          { name: 'Cumulative', values: cumulativeSum(counts).map((count) => count / each.n), kind: 'share' },
        ],
        totals: [say('stats.Total', {}, locale), each.n.toLocaleString(locale), percentText(1, locale), ''],
      };
    });
  const most = levels.reduce((best, { count }) => Math.max(best, count), 0);
  const tops = levels.filter(({ count }) => count === most);
  const parameters = {
    column: column.name,
    name: tops[0].name,
    count: tops.length,
    most: figureText(most, locale, 6),
    share: percentText(most / n, locale),
  };
  return { sheets, finding: phrase('finding.commonest', parameters), n, remarks: weightHint(request, columns) };
}
