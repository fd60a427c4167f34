import { choiceOption } from '../../options/checks.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { max, min } from '../../stats/extremes.js';
import { fitDistribution } from '../../stats/fit.js';
import { evenlySpaced } from '../../stats/histogram.js';
import { figureText } from '../../table/figures.js';
import type { Curve } from '../marks/curves.js';
import type { Subject } from '../model/subject.js';

const CURVE_POINTS = 200;

/** The `fit` of each series that is shown, as the count that it expects in a bin around each x. */
export function fitCurves(
  subject: Subject,
  samples: readonly Float64Array[],
  given: string | undefined,
  edges: readonly number[],
  isLog: boolean,
): Curve[] {
  const distribution = choiceOption('fit', given, ['normal', 'lognormal', 'exponential', 'gamma', 'weibull']);
  if (!distribution) return [];
  const ends = [edges[0], edges[edges.length - 1]].map(isLog ? Math.log : Number);
  const width = (ends[1] - ends[0]) / (edges.length - 1);
  const x = Float64Array.from(evenlySpaced(ends[0], ends[1], CURVE_POINTS), isLog ? Math.exp : Number);
  const curves: Curve[] = [];

  const sentences = subject.shown.map(({ name, style, group }): Phrase => {
    const values = samples[group];
    const label = phrase(`fit.${distribution}`);
    const least = min(values);
    if (values.length < 2 || least === max(values)) return phrase('fit.no-spread', { name: label });
    if (distribution !== 'normal' && (least < 0 || (least === 0 && distribution !== 'exponential')))
      return phrase('fit.not-positive', { name: label });
    const fitted = fitDistribution(distribution, values);
    const { parameters, logLikelihood } = fitted;
    const y = x.map((place) => values.length * width * (isLog ? place : 1) * fitted.pdf(place));
    curves.push({ style, x, y: y.map((count) => (Number.isFinite(count) ? count : NaN)) });
    subject.statistics.fits.push({ series: name, distribution, n: values.length, parameters, logLikelihood });
    const figures = Object.entries(parameters).map(
      ([key, value]) => `${key}\u00a0${figureText(value, subject.context.locale)}`,
    );
    return phrase('fit.made', { name: label, figures: figures.join(', '), count: values.length });
  });
  subject.addFindings(subject.shown, sentences);
  return curves;
}
