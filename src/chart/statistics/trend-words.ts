import { phrase, type Phrase } from '../../messages/phrase.js';
import { boundedText, figureText, percentText, pStatement } from '../../table/figures.js';
import { isYearColumn } from '../../table/roles/years.js';
import type { TimeUnit, Trend } from './statistics.js';
import type { ChartData } from '../figure/chart-data.js';

export interface Fitting {
  readonly method: 'linear' | 'quadratic' | 'loess';
  /** 0 for no band. */
  readonly confidence: number;
  readonly unit: TimeUnit | undefined;
  readonly isLogX: boolean;
  readonly isLogY: boolean;
}

/** `y = 5.89 + 1.28 × x`. A curve's terms nearly cancel, so they get more digits. */
function equationOf(coefficients: readonly number[], x: string, y: string, locale: string): string {
  const terms = coefficients.map((value, power) => {
    const size = figureText(Math.abs(value), locale, coefficients.length > 2 ? 4 : 3);
    return power === 0
      ? `${value < 0 ? '−' : ''}${size}`
      : `${value < 0 ? '−' : '+'} ${size} × ${x}${power === 2 ? '²' : ''}`;
  });
  return `${y} = ${terms.join(' ')}`;
}

function unitOf({ x }: ChartData['records'], { unit, isLogX }: Fitting): TimeUnit | undefined {
  return unit ?? (!isLogX && isYearColumn(x, true) ? 'year' : undefined);
}

function r2Statement(r2: number, locale: string): string {
  return `r²\u00a0=\u00a0${r2 > 0.99 && r2 < 0.9999 ? figureText(r2, locale, 4) : boundedText(r2, locale)}`;
}

function isUnclear({ p }: Trend, { confidence }: Fitting): boolean {
  return p !== null && p >= 1 - (confidence || 0.95);
}

/** The one line under the chart. The sentences for each series stand with the data. */
export function trendRemark(
  { records, context: { locale } }: ChartData,
  trends: readonly Trend[],
  fitting: Fitting,
  hasBand: boolean,
): Phrase {
  const [{ slope, r2, p }] = trends;
  const unit = fitting.isLogY ? undefined : unitOf(records, fitting);
  let trend = phrase(`trend.short-${fitting.method}`, { count: trends.length });
  if (trends.length === 1 && p !== null && isUnclear(trends[0], fitting))
    trend = phrase('trend.short-unclear', { figure: pStatement(p, locale) });
  else if (trends.length === 1 && unit && slope !== undefined)
    trend = phrase('trend.short-slope', {
      slope: `${slope < 0 ? '−' : '+'}${figureText(Math.abs(slope), locale)}`,
      step: phrase(`trend.per-${unit}`),
    });
  else if (trends.length === 1 && r2 !== null)
    trend = phrase('trend.short-figure', { trend, figure: r2Statement(r2, locale) });
  const level = percentText(fitting.confidence, locale, 2);
  return phrase(hasBand ? 'trend.short-band' : 'trend.short', { trend, level, count: trends.length });
}

/** A trend in a sentence. It speaks of what goes together, never of what causes what. */
export function trendWords(
  { records, xTitle, yTitle, context: { locale } }: ChartData,
  trend: Trend,
  fitting: Fitting,
): Phrase {
  const { method, isLogX, isLogY } = fitting;
  const { n, missing, r2, p, slope, intercept = 0 } = trend;
  const unit = unitOf(records, fitting);
  const name = records.ys.length > 1 && !records.series ? trend.series : yTitle;
  const [x, y] = [isLogX ? `log₁₀(${xTitle})` : xTitle, isLogY ? `log₁₀(${name})` : name];
  const figures = [
    r2 !== null && r2Statement(r2, locale),
    p !== null && pStatement(p, locale),
    `n\u00a0=\u00a0${n.toLocaleString(locale)}`,
  ]
    .filter(Boolean)
    .join(', ');
  const evidence = missing > 0 ? phrase('trend.left-out', { figures, count: missing }) : figures;

  // On a time axis the intercept belongs to 1970, and an equation would say less than the slope does.
  const coefficients = slope === undefined ? trend.coefficients : [intercept, slope];
  const equation = coefficients && !unit ? `${equationOf(coefficients, x, y, locale)}; ` : '';
  if (slope === undefined)
    return phrase(method === 'loess' ? 'trend.loess' : 'trend.quadratic', { equation, evidence });
  const step = unit
    ? phrase(`trend.per-${unit}`)
    : phrase(isLogX ? 'trend.per-tenfold' : 'trend.per-one', { x: xTitle });
  const change = { y, size: figureText(Math.abs(slope), locale), step, equation, evidence };
  return phrase(isUnclear(trend, fitting) ? 'trend.unclear' : slope < 0 ? 'trend.lower' : 'trend.higher', {
    ...change,
    slope: figureText(slope, locale),
  });
}
