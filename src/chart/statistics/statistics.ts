import type { Value } from '../../table/column.js';
import type { Track } from '../marks/track.js';

/** What a chart computed, unrounded. A figure that cannot be computed is null. Lists that do not apply are empty. */
export interface Statistics {
  readonly trends: readonly Trend[];
  readonly bands: readonly Band[];
  readonly errorBars: readonly ErrorBar[];
  readonly boxes: readonly BoxFigures[];
  readonly fits: readonly Fit[];
}

interface OfSeries {
  readonly series: string;
  /** The panel's value. It is there only if the chart has a `facet`. */
  readonly facet?: Value;
}

export interface Trend extends OfSeries {
  /** The points that were fitted, and those left out because a value was missing. */
  readonly n: number;
  readonly missing: number;
  readonly r2: number | null;
  /** Of the fit against a flat line. Loess has none. */
  readonly p: number | null;
  /** For a linear trend. On a time axis the slope is per `unit`, and the intercept is the value at the start of 1970. */
  readonly slope?: number;
  readonly intercept?: number;
  /** For a quadratic one: of 1, x and x². */
  readonly coefficients?: readonly number[];
  readonly unit?: TimeUnit;
}

export type TimeUnit = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';

export interface Band extends OfSeries {
  readonly window: number;
  /** One for each of the series' points, in x order. NaN at a gap. */
  readonly low: Float64Array;
  readonly high: Float64Array;
}

interface OfGroup extends OfSeries {
  readonly x: Value;
  readonly n: number;
  readonly missing: number;
}

export interface ErrorBar extends OfGroup {
  readonly mean: number;
  readonly low: number | null;
  readonly high: number | null;
}

export interface BoxFigures extends OfGroup {
  /** The ends of the whiskers. */
  readonly low: number;
  readonly high: number;
  readonly q1: number;
  readonly median: number;
  readonly q3: number;
  readonly outliers: readonly number[];
}

export interface Fit extends OfSeries {
  readonly distribution: string;
  readonly n: number;
  readonly parameters: Readonly<Record<string, number>>;
  readonly logLikelihood: number;
}

export function noStatistics(): { [List in keyof Statistics]: Statistics[List][number][] } {
  return { trends: [], bands: [], errorBars: [], boxes: [], fits: [] };
}

export function orNull(figure: number): number | null {
  return Number.isNaN(figure) ? null : figure;
}

export function ownerOf({ series, facet }: Track): OfSeries {
  return { series: series.written, ...(facet && { facet: facet.value }) };
}
