import type { MessageKey } from '../../messages/english/all.js';
import { excerpt, phrase, type Phrase } from '../../messages/phrase.js';
import type { Format } from '../../table/format.js';
import { rangeOf } from '../../table/range.js';
import type { Point, Track } from '../plot.js';

export interface Facts {
  readonly kind: MessageKey;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly series: readonly Track[];
  /** Undefined unless x is categorical. */
  readonly categoryCount: number | undefined;
  readonly formatX: Format;
  readonly formatValue: (point: Point) => string;
  /** Values that are missing besides the gaps in `series`. */
  readonly leftOut?: number;
}

const NAMED_SERIES = 12;

function survey(series: readonly Track[]): {
  lowest?: Point;
  highest?: Point;
  count: number;
  missing: number;
  start: number;
  end: number;
} {
  let [least, most, start, end, count, missing] = [Infinity, -Infinity, Infinity, -Infinity, 0, 0];
  let lowest = { series: 0, index: 0 };
  let highest = lowest;
  for (const [position, { x, y }] of series.entries()) {
    const [across, up] = [rangeOf(x), rangeOf(y)];
    [start, end] = [Math.min(start, across.least), Math.max(end, across.most)];
    missing += up.missing;
    count += y.length - up.missing;
    if (up.least < least) [least, lowest] = [up.least, { series: position, index: up.leastAt }];
    if (up.most > most) [most, highest] = [up.most, { series: position, index: up.mostAt }];
  }
  return { count, missing, start, end, ...(count > 0 && { lowest, highest }) };
}

/** The sentences that stand in for a glance at the chart: type, axes, series, count, extremes and missing values. */
export function summarize(facts: Facts): Phrase[] {
  const { series, xTitle, yTitle, categoryCount, formatX, formatValue } = facts;
  const { lowest, highest, count, missing, start, end } = survey(series);
  const sentences = [phrase('summary.opening', { kind: phrase(facts.kind), x: xTitle, y: yTitle })];

  if (series.length > 1) {
    const names: (string | Phrase)[] = series.slice(0, NAMED_SERIES).map(({ name }) => excerpt(name));
    if (series.length > NAMED_SERIES) names.push(phrase('more', { count: series.length - NAMED_SERIES }));
    sentences.push(phrase('summary.series', { count: series.length, names }));
  }
  if (start < end) {
    const range = { x: xTitle, first: excerpt(formatX(start)), last: excerpt(formatX(end)), count: categoryCount };
    sentences.push(phrase(categoryCount === undefined ? 'summary.range' : 'summary.categories', range));
  }

  const placed = (point: Point): Phrase => {
    const { name, x } = series[point.series];
    const parameters = { value: formatValue(point), x: excerpt(formatX(x[point.index])), series: excerpt(name) };
    return phrase(series.length > 1 ? 'summary.value-in-series' : 'summary.value', parameters);
  };
  if (!lowest || !highest) sentences.push(phrase('summary.no-values'));
  else if (count === 1) sentences.push(phrase('summary.one-value', { value: placed(lowest) }));
  else if (lowest.series === highest.series && lowest.index === highest.index) {
    sentences.push(phrase('summary.constant', { count, value: formatValue(lowest) }));
  } else sentences.push(phrase('summary.extremes', { count, lowest: placed(lowest), highest: placed(highest) }));

  const absent = missing + (facts.leftOut ?? 0);
  if (absent > 0) sentences.push(phrase('summary.missing', { count: absent }));
  return sentences;
}
