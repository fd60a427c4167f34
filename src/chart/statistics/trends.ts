import { trendMessages } from '../../messages/english/trends.js';
import { ChartbookError } from '../../messages/notice.js';
import { confidenceOption, flagOrChoice } from '../../options/checks.js';
import { phrase, usePhrases, type Phrase } from '../../messages/phrase.js';
import { requireWithin } from '../../options/limits.js';
import { max, min } from '../../stats/extremes.js';
import { evenlySpaced } from '../../stats/histogram.js';
import { loess } from '../../stats/models/loess.js';
import { polynomialRegression } from '../../stats/models/polynomial.js';
import { gatherNumbers } from '../../table/column.js';
import { percentText } from '../../table/figures.js';
import { rowsWhere } from '../../table/rows.js';
import { DAY } from '../../values/date.js';
import { isCategoryAxis, type Axis } from '../axes/axis.js';
import { yScaleOf } from '../axes/from-options.js';
import type { ChartData } from '../figure/chart-data.js';
import { bandMark } from '../marks/band.js';
import { curveMark, curveOf, curvesFor } from '../marks/curve.js';
import type { Layer } from '../marks/mark.js';
import type { Track } from '../marks/track.js';
import { orNull, ownerOf, type TimeUnit, type Trend } from './statistics.js';
import { trendRemark, trendWords, type Fitting } from './trend-words.js';

usePhrases(trendMessages);

export interface TrendOptions {
  readonly trend?: boolean | string;
  readonly confidence?: number | string;
}

const LEAST_POINTS = { linear: 3, quadratic: 4, loess: 6 };
const CURVE_POINTS = 64;

const UNITS: readonly [TimeUnit, number][] = [
  ['year', 365.25 * DAY],
  ['month', (365.25 * DAY) / 12],
  ['day', DAY],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
];

/** How an axis' values become those that are fitted, and back. A log axis fits logarithms, so its trend is straight as drawn. */
interface Transform {
  readonly to: (value: number) => number;
  readonly from: (value: number) => number;
}

function transformOf(isLog: boolean, length = 1): Transform {
  return isLog
    ? { to: Math.log10, from: (value) => 10 ** value }
    : { to: (value) => value / length, from: (value) => value * length };
}

/** The fit of one series, or the sentence that says why there is none. */
function fitSeries(
  track: Track,
  { method, confidence, unit }: Fitting,
  transforms: Record<'x' | 'y', Transform>,
): { trend: Trend; curve: Track } | Phrase {
  const [allX, allY] = [track.x.map(transforms.x.to), track.y.map(transforms.y.to)];
  const kept = rowsWhere(allX.length, (index) => Number.isFinite(allX[index] + allY[index]));
  const [x, y] = [gatherNumbers(allX, kept), gatherNumbers(allY, kept)];
  if (x.length < LEAST_POINTS[method]) return phrase('trend.too-few', { count: x.length, least: LEAST_POINTS[method] });
  if (min(y) === max(y)) return phrase('trend.constant');

  let model: ReturnType<typeof loess> | ReturnType<typeof polynomialRegression>;
  try {
    const options = { confidence: confidence || undefined };
    model =
      method === 'loess' ? loess(x, y, options) : polynomialRegression(x, y, method === 'linear' ? 1 : 2, options);
  } catch (thrown) {
    if (thrown instanceof RangeError) return phrase('trend.no-spread');
    throw thrown;
  }
  const places = Float64Array.from(evenlySpaced(min(x), max(x), CURVE_POINTS));
  const predictions = Array.from(places, (place) => model.predict(place));
  const [fit, low, high] = (['fit', 'low', 'high'] as const).map((part) =>
    Float64Array.from(predictions, (each) => transforms.y.from(each[part])),
  );
  // A term that moves the fit by no more than rounding does is nought, as in an exact fit through the origin.
  const [reach, height] = [x, y].map((values) => Math.max(-min(values), max(values)));
  const coefficients =
    'coefficients' in model
      ? model.coefficients.map((value, power) => (Math.abs(value) * reach ** power < height * 1e-14 ? 0 : value))
      : undefined;
  const trend: Trend = {
    ...ownerOf(track),
    n: x.length,
    missing: (track.leftOut ?? 0) + allX.length - x.length,
    r2: orNull(model.r2),
    p: 'p' in model ? orNull(model.p) : null,
    ...(coefficients &&
      (method === 'linear' ? { slope: coefficients[1], intercept: coefficients[0] } : { coefficients })),
    ...(coefficients && unit && { unit }),
  };
  const hasBand = confidence > 0 && low.every(Number.isFinite) && high.every(Number.isFinite);
  return {
    trend,
    curve: curveOf(track, places.map(transforms.x.from), fit, hasBand ? { low, high } : undefined),
  };
}

/** Fits the `trend` of each track, and reports its figures. Returns a function that gives the layers for some of the tracks. */
export function fitTrends(
  data: ChartData,
  tracks: readonly Track[],
  xAxis: Axis,
  options: TrendOptions,
  isOverLine: boolean,
): ((tracks: readonly Track[]) => Layer[]) | undefined {
  const method = flagOrChoice('trend', options.trend, ['linear', 'quadratic', 'loess']);
  const confidence = confidenceOption(options.confidence, true);
  if (!method) return undefined;
  requireWithin('trends', tracks.length);
  if (isCategoryAxis(xAxis)) throw new ChartbookError('bad-combination.trend', { column: data.records.x.name });

  // The longest unit that the data spans at least twice.
  const span = xAxis.extent[1] - xAxis.extent[0];
  const [unit, length] =
    xAxis.kind === 'time' ? (UNITS.find(([, each]) => span >= 2 * each) ?? UNITS[UNITS.length - 1]) : [];
  const fitting: Fitting = {
    method,
    confidence,
    unit,
    isLogX: xAxis.kind === 'log',
    isLogY: yScaleOf(data.options) === 'log',
  };
  const transforms = { x: transformOf(fitting.isLogX, length), y: transformOf(fitting.isLogY) };
  const fits = tracks.map((track) => fitSeries(track, fitting, transforms));

  const { report, context } = data;
  const made = fits.filter((fit) => 'trend' in fit);
  const hasBand = made.some(({ curve }) => curve.low);
  for (const { trend } of made) report.statistics.trends.push(trend);
  if (made.length > 0) report.remarks.push(trendRemark(data, report.statistics.trends, fitting, hasBand));
  report.addFindings(made.map(({ trend, curve }) => [curve, trendWords(data, trend, fitting)]));
  report.addFailures(fits.flatMap((fit, place) => ('trend' in fit ? [] : [[tracks[place], fit] as const])));
  if (hasBand) report.findings.push(phrase('trend.band', { level: percentText(confidence, context.locale, 2) }));

  const curvesOf = curvesFor(made.map(({ curve }) => curve));
  return (own) => [bandMark(curvesOf(own), { isFitted: false }), curveMark(curvesOf(own), { isOverLine })];
}
