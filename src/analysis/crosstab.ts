import { ChartbookError } from '../messages/notice.js';
import { phrase, say } from '../messages/phrase.js';
import { chiSquareTest } from '../stats/inference/counts.js';
import { fisherTest, type FisherTest } from '../stats/inference/fisher.js';
import { sum } from '../stats/sum.js';
import { pStatement, testStatement } from '../table/figures.js';
import {
  completeRows,
  constant,
  countOf,
  figuresOf,
  grouping,
  isClear,
  levelsOf,
  named,
  tooFew,
  type Analysis,
  type Request,
  type ResultColumn,
  type Sheet,
} from './analysis.js';
import { weightHint } from './weighting.js';

function exactTest(counts: number[][], { confidence }: Request): FisherTest {
  if (!counts.flat().every(Number.isInteger)) throw new ChartbookError('bad-combination.exact');
  try {
    return fisherTest(counts, { confidence });
  } catch (thrown) {
    throw (thrown as { code?: string }).code === 'too-large' ? new ChartbookError('over-limit.exact') : thrown;
  }
}

function exactSheet(test: FisherTest): Sheet {
  const ratio = figuresOf(
    [test],
    [
      ['Odds ratio', ({ oddsRatio }) => oddsRatio, 'ratio'],
      ['Low', ({ low }) => low, 'ratio'],
      ['High', ({ high }) => high, 'ratio'],
    ],
  );
  return {
    caption: phrase('caption.fisher'),
    columns: [...(Number.isNaN(test.low) ? [] : ratio), { name: 'p', values: [test.p], kind: 'p' }],
  };
}

/** Counts of `x` down the side by `y` across the top, with Pearson's chi-square test or Fisher's exact one. */
export function crosstab(request: Request): Analysis {
  const { locale } = request;
  const x = grouping(request, 'x', named(request, request.y), request.columns);
  const y = grouping(request, 'y', [x], request.columns);
  const rows = completeRows([x, y]);
  const n = countOf(request, rows);
  if (n < 2) return tooFew(n, 2);
  const [down, across] = [levelsOf(x, rows, locale, 1000), levelsOf(y, rows, locale, 100)];
  if (down.length < 2 || across.length < 2) return constant(n, down.length < 2 ? x : y);

  const placeAcross = new Uint8Array(x.length);
  across.forEach((level, place) => level.rows.forEach((row) => (placeAcross[row] = place)));
  const counts = down.map((level) => {
    const cells = across.map(() => 0);
    for (const row of level.rows) cells[placeAcross[row]] += request.weights?.[row] ?? 1;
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
      ...[...across.map((level) => countOf(request, level.rows)), n].map((count) => count.toLocaleString(locale)),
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
  const exact = request.exact ? exactTest(counts, request) : undefined;
  const evidence = exact ? pStatement(exact.p, locale) : testStatement('χ²', [test.df], test.chiSquare, test.p, locale);
  return {
    sheets: [sheet, exact ? exactSheet(exact) : { caption: phrase('caption.chi-square'), columns: figures }],
    finding: phrase(isClear((exact ?? test).p, request) ? 'finding.associated' : 'finding.unassociated', {
      x: x.name,
      y: y.name,
      evidence,
    }),
    n,
    remarks: [
      ...(sparse > 0 && !exact ? [phrase('remark.sparse', { count: sparse }), phrase('remark.try-exact')] : []),
      ...weightHint(request, [x, y]),
    ],
  };
}
