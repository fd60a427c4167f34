import { ChartbookError } from '../messages/notice.js';
import { phrase, type Phrase } from '../messages/phrase.js';
import { pairedDifferences } from '../stats/inference/means.js';
import { kruskalWallisTest, mannWhitneyTest, wilcoxonTest, type RankTest } from '../stats/inference/ranks.js';
import { totalWeight } from '../stats/weights.js';
import { figureText, pStatement, testStatement } from '../table/figures.js';
import { adjusted } from './adjusted.js';
import { figuresOf, isClear, type Analysis, type Request } from './analysis.js';
import { comparisonNames, designOf, groupsSheet, sizeOf, wordsFor, type Samples } from './samples.js';

/** Each test, by the letter of its statistic. */
type Kind = 'V' | 'W' | 'H';

/** `isAbove` says that the first sample is the higher. */
function testOf(
  { groups }: Samples,
  kind: Kind,
  mu: number,
): RankTest & { df?: number; isAbove?: boolean; zeros?: number } {
  const [a, b] = groups;
  if (kind === 'H')
    return kruskalWallisTest(
      groups.map(({ values }) => values),
      { weights: groups.map(({ weights }) => weights) },
    );
  if (kind === 'W') {
    const test = mannWhitneyTest(
      a.values.map((value) => value - mu),
      b.values,
      { weights: [a.weights, b.weights] },
    );
    return { ...test, isAbove: test.statistic > (sizeOf(a) * sizeOf(b)) / 2 };
  }
  const values = groups.length > 1 ? pairedDifferences(a.values, b.values) : a.values;
  const test = wilcoxonTest(values, { center: mu, weights: a.weights });
  const n = totalWeight(
    values,
    values.map((value, place) => (value === mu ? 0 : (a.weights?.[place] ?? 1))),
  );
  return { ...test, isAbove: test.statistic > (n * (n + 1)) / 4, zeros: sizeOf(a) - n };
}

/** Wilcoxon's test of one sample or of pairs, Mann and Whitney's of two groups, or Kruskal and Wallis' of more. */
export function rankTest(request: Request): Analysis {
  const { locale, mu = 0 } = request;
  const { design, all } = designOf(request);
  const [{ x, y, n, unpaired, remarks = [] }] = all;
  if (design === 'groups' && all.some((each) => each.groups.length < 2))
    return { sheets: [], n, finding: phrase('finding.one-group', { column: x }) };
  const kind = design !== 'groups' ? 'V' : all.some((each) => each.groups.length > 2) ? 'H' : 'W';
  if (kind === 'H' && mu !== 0) throw new ChartbookError('bad-combination.mu');
  const tests = all.map((each) => testOf(each, kind, mu));
  if (Number.isNaN(tests[0].p)) return { sheets: [], n, finding: phrase('finding.no-ranks') };

  const words = wordsFor(all[0]);
  const adjustment = adjusted(
    tests.map(({ p }) => p),
    request,
  );
  const [[{ statistic, df = NaN, isAbove, isExact, zeros = 0 }], [p], names] = [
    tests,
    adjustment.values,
    comparisonNames(all),
  ];
  const findingOf = (): Phrase => {
    if (kind === 'H')
      return phrase(isClear(p, request) ? 'finding.ranks-differ' : 'finding.ranks-alike', {
        x,
        y,
        evidence: testStatement('H', [df], statistic, p, locale),
      });
    const side = !isClear(p, request) ? 'near' : isAbove ? 'above' : 'below';
    if (design === 'one' || mu !== 0)
      return phrase(`finding.ranks-${side}`, {
        y: words.subject,
        mu: figureText(mu, locale, 15),
        p: pStatement(p, locale),
      });
    const [higher, lower] = isAbove ? words.names : words.names.toReversed();
    return phrase(side === 'near' ? 'finding.ranks-level' : 'finding.ranks-higher', {
      y,
      higher,
      lower,
      p: pStatement(p, locale),
    });
  };
  const columns = [
    { name: design === 'one' ? 'Column' : kind === 'H' ? 'Source' : 'Pair', values: names } as const,
    ...figuresOf(tests, [[kind, (test) => test.statistic]]),
    ...(kind === 'H' ? figuresOf(tests, [['df', (test) => test.df ?? NaN, 'count']]) : []),
    ...figuresOf(tests, [['p', (test) => test.p, 'p']]),
    ...adjustment.columns,
  ];
  const isAlike = tests.every((test) => test.isExact === isExact);
  return {
    sheets: [{ caption: phrase(`caption.ranks-${kind}`), columns }, groupsSheet(all, true)],
    finding: findingOf(),
    n,
    unpaired,
    remarks: [
      ...remarks,
      ...(zeros > 0 ? [phrase('remark.zeros', { count: zeros })] : []),
      ...(kind !== 'H' && isAlike ? [phrase(isExact ? 'remark.exact' : 'remark.approximate')] : []),
      ...adjustment.remarks,
    ],
  };
}
