import { phrase, type Phrase } from '../../messages/phrase.js';
import { figureText, pStatement } from '../../table/figures.js';
import { isYearColumn } from '../../table/roles.js';
import type { TimeUnit, Trend } from '../statistics.js';
import type { Subject } from './subject.js';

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

/** A trend in a sentence. It speaks of what goes together, never of what causes what. */
export function trendWords(
  { records, xTitle, yTitle, context: { locale } }: Subject,
  trend: Trend,
  fitting: Fitting,
): Phrase {
  const { method, isLogX, isLogY } = fitting;
  const { n, missing, r2, p, slope, intercept = 0 } = trend;
  const unit = fitting.unit ?? (!isLogX && isYearColumn(records.x, true) ? 'year' : undefined);
  const name = records.ys.length > 1 && !records.series ? trend.series : yTitle;
  const [x, y] = [isLogX ? `log₁₀(${xTitle})` : xTitle, isLogY ? `log₁₀(${name})` : name];
  const figures = [
    r2 !== null && `r²\u00a0=\u00a0${figureText(r2, locale, r2 > 0.99 ? 4 : 2)}`,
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
  const isUnclear = p !== null && p >= 1 - (fitting.confidence || 0.95);
  return phrase(isUnclear ? 'trend.unclear' : slope < 0 ? 'trend.lower' : 'trend.higher', {
    ...change,
    slope: figureText(slope, locale),
  });
}
