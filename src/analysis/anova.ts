import { isUnset } from '../options/checks.js';
import { phrase, say } from '../messages/phrase.js';
import { anova as analyseVariance, tukeyHsd } from '../stats/inference/anova.js';
import { percentText, testStatement } from '../table/figures.js';
import { figuresOf, isClear, named, requireOne, tooFew, type Analysis, type Request } from './analysis.js';
import { samplesOf } from './samples.js';
import { sourceColumns, twoFactors } from './two-factors.js';

/** More groups than this make too many pairs to list. */
const MOST_PAIRED = 20;

export function anova(request: Request): Analysis {
  const { confidence, locale } = request;
  if (!isUnset(request.x)) requireOne(request, request.y ? 'y' : 'columns');
  const factors = named(request, request.x);
  if (factors.length > 1) return twoFactors(request, factors);
  const [{ x, y, n, groups }] = samplesOf(request);
  const samples = groups.map(({ values }) => values);
  const weights = groups.map((group) => group.weights);
  if (groups.length < 2) return { sheets: [], n, finding: phrase('finding.one-group', { column: x }) };
  const { between, within, f, p, etaSquared } = analyseVariance(samples, { weights });
  if (within.df < 1) return tooFew(n, groups.length + 1);
  if (within.sumOfSquares === 0) return { sheets: [], n, finding: phrase('finding.no-spread') };

  const sources = sourceColumns([
    { ...between, f, p },
    { ...within, f: NaN, p: NaN },
  ]);
  // The studentised range needs two degrees of freedom.
  const pairs = groups.length <= MOST_PAIRED && within.df >= 2 ? tukeyHsd(samples, { confidence, weights }) : [];
  const differences = figuresOf(pairs, [
    ['Difference', ({ difference }) => difference],
    ['Low', ({ low }) => low],
    ['High', ({ high }) => high],
    ['Adjusted p', (pair) => pair.p, 'p'],
  ]);
  const labels = pairs.map(({ first, second }) => `${groups[second].name} − ${groups[first].name}`);
  const evidence = testStatement('F', [between.df, within.df], f, p, locale);
  return {
    sheets: [
      {
        caption: phrase('caption.anova'),
        columns: [{ name: 'Source', values: [x, say('term.residuals', {}, locale)] }, ...sources],
      },
      ...(pairs.length > 0
        ? [{ caption: phrase('caption.tukey'), columns: [{ name: 'Pair' as const, values: labels }, ...differences] }]
        : []),
    ],
    finding: phrase(isClear(p, request) ? 'finding.groups-differ' : 'finding.groups-alike', {
      x,
      y,
      evidence,
      share: percentText(etaSquared, locale),
    }),
    n,
    remarks:
      pairs.length > 0
        ? []
        : [phrase(within.df >= 2 ? 'remark.no-pairs' : 'remark.pairs-too-few', { limit: MOST_PAIRED })],
  };
}
