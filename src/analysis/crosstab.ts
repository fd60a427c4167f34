import { phrase, say } from '../messages/phrase.js';
import { chiSquareTest } from '../stats/inference/counts.js';
import { sum } from '../stats/sum.js';
import { testStatement } from '../table/figures.js';
import {
  completeRows,
  constant,
  figuresOf,
  grouping,
  isClear,
  levelsOf,
  named,
  tooFew,
  type Analysis,
  type Request,
  type ResultColumn,
} from './analysis.js';

/** Counts of `x` down the side by `y` across the top, with Pearson's chi-square test. */
export function crosstab(request: Request): Analysis {
  const { locale } = request;
  const x = grouping(request, 'x', named(request, request.y), request.columns);
  const y = grouping(request, 'y', [x], request.columns);
  const rows = completeRows([x, y]);
  const n = rows.length;
  if (n < 2) return tooFew(n, 2);
  const [down, across] = [levelsOf(x, rows, locale, 1000), levelsOf(y, rows, locale, 100)];
  if (down.length < 2 || across.length < 2) return constant(n, down.length < 2 ? x : y);

  const placeAcross = new Uint8Array(x.length);
  across.forEach((level, place) => level.rows.forEach((row) => (placeAcross[row] = place)));
  const counts = down.map((level) => {
    const cells = across.map(() => 0);
    for (const row of level.rows) cells[placeAcross[row]]++;
    return cells;
  });
  const test = chiSquareTest(counts);
  const columns: ResultColumn[] = across.map(({ name }, place) => ({
    name: { literal: name },
    values: counts.map((cells) => cells[place]),
    kind: 'count',
  }));
  const sheet = {
    caption: phrase('caption.crosstab', { x: x.name, y: y.name }),
    columns: [
      { name: { literal: x.name }, values: down.map(({ name }) => name) },
      ...columns,
      { name: 'Total' as const, values: counts.map(sum), kind: 'count' as const },
    ],
    totals: [
      say('stats.Total', {}, locale),
      ...[...across.map((level) => level.rows.length), n].map((count) => count.toLocaleString(locale)),
    ],
  };
  const figures = figuresOf(
    [test],
    [
      ['Chi-square', ({ chiSquare }) => chiSquare],
      ['df', ({ df }) => df, 'count'],
      ['p', ({ p }) => p, 'p'],
      ["Cramér's V", ({ cramersV }) => cramersV, 'coefficient'],
    ],
  );
  const sparse = test.expected.flat().filter((expected) => expected < 5).length;
  const evidence = testStatement('χ²', [test.df], test.chiSquare, test.p, locale);
  return {
    sheets: [sheet, { caption: phrase('caption.chi-square'), columns: figures }],
    finding: phrase(isClear(test.p, request) ? 'finding.associated' : 'finding.unassociated', {
      x: x.name,
      y: y.name,
      evidence,
    }),
    n,
    remarks: sparse > 0 ? [phrase('remark.sparse', { count: sparse })] : [],
  };
}
