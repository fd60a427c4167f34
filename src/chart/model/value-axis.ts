import { say } from '../../messages/phrase.js';
import { Column } from '../../table/column.js';
import { percentText } from '../../table/figures.js';
import { extentOf, type ContinuousAxis } from '../axes/axis.js';
import { continuousAxis, yScaleOf } from '../axes/from-options.js';
import type { Stacking } from '../options.js';
import type { Extent } from '../plot.js';
import type { Series } from './frame.js';
import type { Span } from './stack.js';
import type { Subject } from './subject.js';

export interface ValueAxisRequest {
  readonly stacking: Stacking;
  /** Bars and areas stand on zero. */
  readonly includesZero: boolean;
}

/** The y axis for these values. */
export function valueAxis(
  subject: Subject,
  values: readonly (ArrayLike<number> | undefined)[],
  request: ValueAxisRequest,
): ContinuousAxis {
  const { options, context } = subject;
  const kind = yScaleOf(options);
  const isShare = request.stacking === 'percent';
  let extent: Extent = extentOf(values, kind === 'log');
  // Shares add up to 1 only to within rounding, which must not earn the axis another tick.
  if (isShare) extent = [Math.max(-1, extent[0]), Math.min(1, extent[1])];
  // A log axis has no zero. Starting a little lower leaves the smallest bar a length.
  if (request.includesZero)
    extent = kind === 'log' ? [extent[0] * 0.9, extent[1]] : [Math.min(0, extent[0]), Math.max(0, extent[1])];

  const column = isShare
    ? new Column('', 'number', { values: new Float64Array(0) }, { percent: true })
    : subject.valueColumn;
  const title =
    isShare && subject.valueAxisTitle
      ? say('chart.share-of', { y: subject.valueAxisTitle }, context.locale)
      : subject.valueAxisTitle;
  return continuousAxis({ side: 'y', kind, column, extent, title, ignoresFormat: isShare }, options, context.locale);
}

export function shareText({ from, to }: Span, index: number, locale: string, decimals: number): string {
  return percentText(to[index] - (from?.[index] ?? 0), locale, decimals);
}

/** A value in words, with its share if the chart shows shares. */
export function stackedText(subject: Subject, series: Series, span: Span, index: number, stacking: Stacking): string {
  const { locale } = subject.context;
  const value = subject.valueText(series, index);
  if (stacking !== 'percent' || Number.isNaN(series.y[index])) return value;
  return say('chart.with-share', { value, share: shareText(span, index, locale, 1) }, locale);
}
