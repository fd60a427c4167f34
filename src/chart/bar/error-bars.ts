import { spreadMessages } from '../../messages/english/spreads.js';
import { ChartbookError } from '../../messages/notice.js';
import { confidenceOption, flagOrChoice, isOn, isUnset } from '../../options/checks.js';
import { phrase, say, usePhrases } from '../../messages/phrase.js';
import { meanInterval } from '../../stats/inference/means.js';
import { standardError, stdev } from '../../stats/spread.js';
import { percentText } from '../../table/figures.js';
import { strokesBySeries, whisker } from '../marks/whiskers.js';
import type { Series } from '../model/frame.js';
import type { Subject } from '../model/subject.js';
import type { Flag } from '../options.js';
import type { Point, ReadingEntry } from '../plot.js';
import { orNull } from '../statistics.js';
import type { BarDrawing } from './layout.js';

usePhrases(spreadMessages);

export interface ErrorBarOptions {
  readonly errorBars?: Flag;
  readonly confidence?: number | string;
  readonly aggregate?: string;
  readonly stacked?: Flag;
}

type Kind = 'ci' | 'se' | 'sd';

/** Error bars belong to means, so they make `aggregate` default to `mean`. */
export function errorBarKind({ errorBars, aggregate, stacked }: ErrorBarOptions): Kind | undefined {
  const kind = flagOrChoice('error-bars', errorBars, ['ci', 'se', 'sd']);
  if (kind && (isOn(stacked) || !(isUnset(aggregate) || /^mean$/i.test(aggregate))))
    throw new ChartbookError('bad-combination.error-bars');
  return kind;
}

export interface ErrorBars {
  /** For each series, the ends of each bar's whisker. NaN where there is none. */
  readonly ends: readonly { readonly low: Float64Array; readonly high: Float64Array }[];
  readonly decorate: NonNullable<BarDrawing['decorate']>;
  readonly entries: (point: Point) => ReadingEntry[];
}

export function errorBarsOf(
  subject: Subject,
  series: readonly Series[],
  kind: Kind,
  options: ErrorBarOptions,
): ErrorBars {
  const { locale } = subject.context;
  const confidence = confidenceOption(options.confidence, false);
  const level = percentText(confidence, locale, 2);
  const ends = series.map((each) => {
    const [low, high, counts] = [each.y.slice(), each.y.slice(), new Uint32Array(each.y.length)];
    each.y.forEach((mean, index) => {
      const { values, missing } = subject.valuesBehind(each, index);
      if (values.length === 0) return;
      const margin = kind === 'sd' ? stdev(values) : standardError(values);
      const interval =
        kind === 'ci' ? meanInterval(values, { confidence }) : { low: mean - margin, high: mean + margin };
      [low[index], high[index], counts[index]] = [interval.low, interval.high, values.length];
      const { x } = subject.detail(each, index);
      subject.statistics.errorBars.push({
        x,
        series: each.name,
        n: values.length,
        missing,
        mean,
        low: orNull(low[index]),
        high: orNull(high[index]),
      });
    });
    return { low, high, counts };
  });

  const { errorBars } = subject.statistics;
  const lone = errorBars.filter(({ n }) => n < 2).length;
  subject.remarks.push(phrase(`remark.error-${kind}`, { level }));
  if (lone > 0) subject.remarks.push(phrase('remark.error-lone', { count: lone }));
  subject.noteLeftOut(errorBars.reduce((total, { missing }) => total + missing, 0));

  return {
    ends,
    decorate: (bars) => ({
      marks: strokesBySeries(bars, 'error-bar', (point) => {
        const [{ low, high }, mean] = [ends[point.series], series[point.series].y[point.index]];
        return Number.isNaN(low[point.index])
          ? ''
          : whisker(bars, point, mean, low[point.index]) + whisker(bars, point, mean, high[point.index]);
      }),
    }),
    entries: ({ series: position, index }) => {
      const { low, high, counts } = ends[position];
      const { precise } = subject.formats(series[position]);
      const range = {
        name: say(`chart.error-${kind}`, { level }, locale),
        value: say('chart.range', { low: precise(low[index]), high: precise(high[index]) }, locale),
      };
      return [...(Number.isNaN(low[index]) ? [] : [range]), { name: 'n', value: counts[index].toLocaleString(locale) }];
    },
  };
}
