import { ChartbookError } from '../messages/notice.js';
import { phrase } from '../messages/phrase.js';
import { pairedTTest, tTest as oneSampleTest, welchTest, type TTest } from '../stats/inference/means.js';
import { largestMagnitude } from '../stats/scaling.js';
import { figureText, pStatement } from '../table/figures.js';
import { quotedNames } from '../table/names.js';
import { adjusted } from './adjusted.js';
import { figuresOf, isClear, type Analysis, type Request } from './analysis.js';
import { comparisonNames, designOf, groupsSheet, sizeOf, wordsFor, type Design, type Samples } from './samples.js';

function testOf({ groups: [a, b] }: Samples, design: Design, { confidence, mu: mean }: Request): TTest {
  if (design === 'groups') return welchTest(a.values, b.values, { confidence, mean, weights: [a.weights, b.weights] });
  const options = { confidence, mean, weights: a.weights };
  return design === 'paired' ? pairedTTest(a.values, b.values, options) : oneSampleTest(a.values, options);
}

export function tTest(request: Request): Analysis {
  const { locale, mu = 0 } = request;
  const { design, all } = designOf(request);
  const [{ x, y, n, unpaired, remarks = [] }] = all;
  const crowded = all.find((each) => each.groups.length > 2);
  if (crowded) throw new ChartbookError('too-many-groups.t-test', { column: x, groups: quotedNames(crowded.groups) });
  if (
    all.some(
      (each) => each.groups.length < (design === 'one' ? 1 : 2) || each.groups.some((group) => sizeOf(group) < 2),
    )
  )
    return { sheets: [], n, finding: phrase(design === 'groups' ? 'finding.small-groups' : 'finding.small-sample') };
  const tests = all.map((each) => testOf(each, design, request));
  // Differences that are the same but for rounding would give an enormous t.
  const noiseOf = (place: number): number =>
    design === 'paired'
      ? Number.EPSILON * Math.max(...all[place].groups.map(({ values }) => largestMagnitude(values)))
      : 0;
  if (tests.some(({ se }, place) => se <= noiseOf(place)))
    return { sheets: [], n, finding: phrase(design === 'paired' ? 'finding.same-differences' : 'finding.no-spread') };

  const words = wordsFor(all[0]);
  const adjustment = adjusted(
    tests.map(({ p }) => p),
    request,
  );
  const figures = figuresOf(tests, [
    [design === 'one' ? 'Mean' : 'Difference', ({ estimate }) => estimate],
    ['Low', ({ low }) => low],
    ['High', ({ high }) => high],
    ['t', ({ t }) => t],
    ['df', ({ df }) => df],
    ['p', ({ p }) => p, 'p'],
  ]);
  const [[{ estimate }], [p], names] = [tests, adjustment.values, comparisonNames(all)];
  const [higher, lower] = estimate > 0 ? words.names : words.names.toReversed();
  const side = !isClear(p, request) ? 'near' : estimate > mu ? 'above' : 'below';
  const finding =
    design === 'one' || mu !== 0
      ? phrase(`finding.mean-${side}`, {
          y: words.subject,
          mean: figureText(estimate, locale, 4),
          mu: figureText(mu, locale, 15),
          p: pStatement(p, locale),
        })
      : phrase(side === 'near' ? 'finding.no-difference' : 'finding.higher', {
          y,
          higher,
          lower,
          size: figureText(Math.abs(estimate), locale),
          p: pStatement(p, locale),
        });
  return {
    sheets: [
      {
        caption: phrase(design === 'groups' ? 'caption.t-test' : `caption.t-test-${design}`),
        columns: [{ name: design === 'one' ? 'Column' : 'Pair', values: names }, ...figures, ...adjustment.columns],
      },
      groupsSheet(all),
    ],
    finding,
    n,
    unpaired,
    remarks: [...remarks, ...adjustment.remarks],
  };
}
