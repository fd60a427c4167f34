import { ChartbookError } from '../messages/notice.js';
import { isUnset } from '../options/checks.js';
import { phrase, say } from '../messages/phrase.js';
import { anova as analyseVariance, tukeyHsd } from '../stats/inference/anova.js';
import { welchTest } from '../stats/inference/means.js';
import { stdev } from '../stats/spread.js';
import { mean } from '../stats/sum.js';
import { figureText, percentText, pStatement, testStatement } from '../table/figures.js';
import { quotedNames } from '../table/names.js';
import { rowsWhere } from '../table/rows.js';
import { adjusted } from './adjusted.js';
import {
  completeRows,
  figuresOf,
  grouping,
  isClear,
  levelsOf,
  measures,
  named,
  numbersAt,
  requireOne,
  tooFew,
  type Analysis,
  type Request,
  type Sheet,
} from './analysis.js';

/** Comparing the means of groups: of the groups in `x`, or with no `x`, of the columns that `columns` or `y` lists. */

const MOST_GROUPS = 200;
/** More groups than this make too many pairs to list. */
const MOST_PAIRED = 20;

interface Samples {
  readonly x: string;
  readonly y: string;
  readonly n: number;
  readonly groups: readonly { readonly name: string; readonly values: Float64Array }[];
}

/** One set of samples for each `y`. */
function samplesOf(request: Request): Samples[] {
  const list = request.y || request.columns;
  if (isUnset(request.x) && named(request, list).length > 1) {
    const columns = measures(request, list, [], 2);
    const n = rowsWhere(request.table.rowCount, (row) => columns.some((column) => !column.isMissing(row))).length;
    const groups = columns.map(({ name, numbers }) => ({ name, values: numbers.filter(Number.isFinite) }));
    const [x, y] = (['term.column', 'term.value'] as const).map((key) => say(key, {}, request.locale));
    return [{ x, y, n, groups: groups.filter(({ values }) => values.length > 0) }];
  }
  const x = grouping(request, 'x');
  return measures(request, list, [x], 1)
    .slice(0, isUnset(list) ? 1 : undefined)
    .map((y) => {
      const rows = completeRows([x, y]);
      const groups = levelsOf(x, rows, request.locale, MOST_GROUPS).map(({ name, rows: own }) => ({
        name,
        values: numbersAt(y, own),
      }));
      return { x: x.name, y: y.name, n: rows.length, groups };
    });
}

function groupsSheet(all: readonly Samples[]): Sheet {
  const groups = all.flatMap(({ y, groups: own }) =>
    own.map(({ name, values }) => ({ name: all.length > 1 ? `${y}: ${name}` : name, values })),
  );
  const figures = figuresOf(groups, [
    ['n', ({ values }) => values.length, 'count'],
    ['Mean', ({ values }) => mean(values)],
    ['SD', ({ values }) => stdev(values)],
  ]);
  return {
    caption: phrase('caption.groups'),
    columns: [{ name: 'Group', values: groups.map(({ name }) => name) }, ...figures],
  };
}

export function tTest(request: Request): Analysis {
  const { confidence, locale } = request;
  const all = samplesOf(request);
  const [{ x, y, n, groups }] = all;
  const crowded = all.find((each) => each.groups.length > 2);
  if (crowded)
    throw new ChartbookError('too-many-groups.t-test', {
      column: x,
      groups: quotedNames(crowded.groups),
    });
  if (all.some((each) => each.groups.length < 2 || each.groups.some(({ values }) => values.length < 2)))
    return { sheets: [], n, finding: phrase('finding.small-groups') };
  const tests = all.map(({ groups: [a, b] }) => welchTest(a.values, b.values, { confidence }));
  if (tests.some(({ se }) => se === 0)) return { sheets: [], n, finding: phrase('finding.no-spread') };

  const adjustment = adjusted(
    tests.map(({ p }) => p),
    request,
  );
  const figures = figuresOf(tests, [
    ['Difference', ({ estimate }) => estimate],
    ['Low', ({ low }) => low],
    ['High', ({ high }) => high],
    ['t', ({ t }) => t],
    ['df', ({ df }) => df],
    ['p', ({ p }) => p, 'p'],
  ]);
  const labels = all.map(
    (each) => `${all.length > 1 ? `${each.y}: ` : ''}${each.groups[0].name} − ${each.groups[1].name}`,
  );
  const [[{ estimate }], [p]] = [tests, adjustment.values];
  const [higher, lower] = (estimate > 0 ? groups : groups.toReversed()).map(({ name }) => name);
  return {
    sheets: [
      {
        caption: phrase('caption.t-test'),
        columns: [{ name: 'Pair', values: labels }, ...figures, ...adjustment.columns],
      },
      groupsSheet(all),
    ],
    finding: phrase(isClear(p, request) ? 'finding.higher' : 'finding.no-difference', {
      y,
      higher,
      lower,
      size: figureText(Math.abs(estimate), locale),
      p: pStatement(p, locale),
    }),
    n,
    remarks: adjustment.remarks,
  };
}

export function anova(request: Request): Analysis {
  const { confidence, locale } = request;
  if (!isUnset(request.x)) requireOne(request, request.y ? 'y' : 'columns');
  const [{ x, y, n, groups }] = samplesOf(request);
  const samples = groups.map(({ values }) => values);
  if (groups.length < 2) return { sheets: [], n, finding: phrase('finding.one-group', { column: x }) };
  const { between, within, f, p, etaSquared } = analyseVariance(samples);
  if (within.df < 1) return tooFew(n, groups.length + 1);
  if (within.sumOfSquares === 0) return { sheets: [], n, finding: phrase('finding.no-spread') };

  const sources = figuresOf(
    [
      { ...between, f, p },
      { ...within, f: NaN, p: NaN },
    ],
    [
      ['df', ({ df }) => df, 'count'],
      ['Sum of squares', ({ sumOfSquares }) => sumOfSquares],
      ['Mean square', ({ meanSquare }) => meanSquare],
      ['F', (source) => source.f],
      ['p', (source) => source.p, 'p'],
    ],
  );
  // The studentised range needs two degrees of freedom.
  const pairs = groups.length <= MOST_PAIRED && within.df > 1 ? tukeyHsd(samples, { confidence }) : [];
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
        : [phrase(within.df > 1 ? 'remark.no-pairs' : 'remark.pairs-too-few', { limit: MOST_PAIRED })],
  };
}
