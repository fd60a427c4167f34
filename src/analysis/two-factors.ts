import { phrase, say } from '../messages/phrase.js';
import { badOption } from '../options/checks.js';
import { twoWayAnova, type Effect } from '../stats/inference/two-way-anova.js';
import type { Column } from '../table/column.js';
import { testStatement } from '../table/figures.js';
import { groupByColumn } from '../table/group.js';
import {
  completeRows,
  countOf,
  figuresOf,
  isClear,
  levelsOf,
  measures,
  numbersAt,
  weightsAt,
  type Analysis,
  type Request,
  type ResultColumn,
} from './analysis.js';

/** The most values of the factor that has fewer, and of the other. */
const MOST_LEVELS = [30, 300];

export function sourceColumns(sources: readonly Effect[]): ResultColumn[] {
  return figuresOf(sources, [
    ['df', ({ df }) => df, 'count'],
    ['Sum of squares', ({ sumOfSquares }) => sumOfSquares],
    ['Mean square', ({ meanSquare }) => meanSquare],
    ['F', ({ f }) => f],
    ['p', ({ p }) => p, 'p'],
  ]);
}

/** Analysis of variance by two factors and their interaction. */
export function twoFactors(request: Request, factors: readonly Column[]): Analysis {
  const { locale } = request;
  const names = factors.map(({ name }) => name);
  if (factors.length > 2) throw badOption('x', names.join(', '), phrase('allowed.two-factors'));
  const [y] = measures(request, request.y || request.columns, factors, 1);
  const rows = completeRows([y, ...factors]);
  const n = countOf(request, rows);
  const [a, b] = factors.map((factor) => groupByColumn(factor.take(rows)));
  const bySize = a.firstRows.length > b.firstRows.length ? factors.toReversed() : factors;
  const lone = bySize.find((factor, place) => levelsOf(factor, rows, locale, MOST_LEVELS[place]).length < 2);
  if (lone) return { sheets: [], n, finding: phrase('finding.one-group', { column: lone.name }) };
  const { first, second, interaction, residual } = twoWayAnova(numbersAt(y, rows), a.ids, b.ids, {
    weights: weightsAt(request, rows),
  });
  if (first.df === 0 || second.df === 0)
    return { sheets: [], n, finding: phrase('finding.collinear', { column: names[first.df === 0 ? 0 : 1] }) };
  const explained = first.sumOfSquares + second.sumOfSquares + interaction.sumOfSquares;
  if (!(residual.df > 0 && residual.sumOfSquares > explained * 1e-24))
    return { sheets: [], n, finding: phrase('finding.no-spread') };

  const effects = [first, second, ...(interaction.df > 0 ? [interaction] : [])];
  const evidenceOf = ({ df, f, p }: Effect): string => testStatement('F', [df, residual.df], f, p, locale);
  const sentences = effects.map((effect, place) =>
    say(
      `finding.${place < 2 ? 'factor' : 'interaction'}-${isClear(effect.p, request) ? 'clear' : 'unclear'}`,
      { y: y.name, x: names[place % 2], other: names[1], evidence: evidenceOf(effect) },
      locale,
    ),
  );
  const sources = [...names, ...(interaction.df > 0 ? [names.join(' × ')] : []), say('term.residuals', {}, locale)];
  return {
    sheets: [
      {
        caption: phrase('caption.two-way'),
        columns: [{ name: 'Source', values: sources }, ...sourceColumns([...effects, { ...residual, f: NaN, p: NaN }])],
      },
    ],
    finding: phrase('finding.two-way', {
      first: sentences[0],
      second: sentences[1],
      interaction: sentences.at(2) ?? say('finding.no-interaction', {}, locale),
    }),
    n,
    remarks: [phrase('remark.type-two')],
  };
}
