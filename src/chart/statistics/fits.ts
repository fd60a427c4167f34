import { phrase, type Phrase } from '../../messages/phrase.js';
import { choiceOption } from '../../options/checks.js';
import { max, min } from '../../stats/extremes.js';
import { fitDistribution } from '../../stats/fit.js';
import { evenlySpaced } from '../../stats/histogram.js';
import { figureText } from '../../table/figures.js';
import type { ChartData } from '../figure/chart-data.js';
import { curveMark, curveOf, curvesFor } from '../marks/curve.js';
import type { Layer } from '../marks/mark.js';
import type { Track } from '../marks/track.js';
import { ownerOf } from './statistics.js';

const CURVE_POINTS = 200;

/**
 * Fits a distribution to the values in each track's bins, as the count that it expects in a bin around each x.
 * Returns a function that gives the layers for some of the tracks.
 */
export function fitCurves(
  { report, context }: ChartData,
  tracks: readonly Track[],
  samples: () => (track: Track) => Float64Array,
  given: string | undefined,
  edges: readonly number[],
  isLog: boolean,
): ((tracks: readonly Track[]) => Layer[]) | undefined {
  const distribution = choiceOption('fit', given, ['normal', 'lognormal', 'exponential', 'gamma', 'weibull']);
  if (!distribution) return undefined;
  const ends = [edges[0], edges[edges.length - 1]].map(isLog ? Math.log : Number);
  const width = (ends[1] - ends[0]) / (edges.length - 1);
  const x = Float64Array.from(evenlySpaced(ends[0], ends[1], CURVE_POINTS), isLog ? Math.exp : Number);
  const name = phrase(`fit.${distribution}`);
  const [made, failed]: [Track, Phrase][][] = [[], []];

  for (const track of tracks) {
    const values = samples()(track);
    const least = min(values);
    if (values.length < 2 || least === max(values)) failed.push([track, phrase('fit.no-spread', { name })]);
    else if (distribution !== 'normal' && (least < 0 || (least === 0 && distribution !== 'exponential')))
      failed.push([track, phrase('fit.not-positive', { name })]);
    else {
      const fitted = fitDistribution(distribution, values);
      const { parameters, logLikelihood } = fitted;
      const y = x.map((place) => values.length * width * (isLog ? place : 1) * fitted.pdf(place));
      report.statistics.fits.push({ ...ownerOf(track), distribution, n: values.length, parameters, logLikelihood });
      const figures = Object.entries(parameters).map(
        ([key, value]) => `${key}\u00a0${figureText(value, context.locale)}`,
      );
      made.push([
        curveOf(
          track,
          x,
          y.map((count) => (Number.isFinite(count) ? count : NaN)),
        ),
        phrase('fit.made', { name, figures: figures.join(', '), count: values.length }),
      ]);
    }
  }
  if (made.length > 0) report.remarks.push(phrase('fit.short', { name, count: made.length }));
  report.addFindings(made);
  report.addFailures(failed);

  const curvesOf = curvesFor(made.map(([curve]) => curve));
  return (own) => {
    // A density may shoot up at zero, and its tails fall far below one row. Neither must flatten the bars.
    const ceiling = 2 * max(own.map(({ y }) => max(y)));
    const peaks = curvesOf(own).map(({ y }) => y.filter((count) => count >= 1 && count < ceiling));
    return [curveMark(curvesOf(own), { reach: () => peaks })];
  };
}
