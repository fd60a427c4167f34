import { spreadMessages } from '../../messages/english/spreads.js';
import { ChartbookError } from '../../messages/notice.js';
import { confidenceOption, flagOrChoice, isOn, isUnset } from '../../options/checks.js';
import { phrase, say, usePhrases } from '../../messages/phrase.js';
import { meanInterval } from '../../stats/inference/means.js';
import { momentsOf } from '../../stats/weights.js';
import { percentText } from '../../table/figures.js';
import type { ChartData } from '../figure/chart-data.js';
import { mapTracks, type Frame } from '../figure/frames.js';
import { withRangeFact } from '../figure/ranges.js';
import { withFacts, type Track } from '../marks/track.js';
import type { ChartOptions, Flag } from '../options.js';
import { orNull, ownerOf } from './statistics.js';

usePhrases(spreadMessages);

export interface ErrorBarOptions extends Pick<ChartOptions, 'aggregate' | 'yLow' | 'yHigh'> {
  readonly errorBars?: Flag;
  readonly confidence?: number | string;
  readonly stacked?: Flag;
}

type Kind = 'ci' | 'se' | 'sd';

/** Error bars belong to means, so they make `aggregate` default to `mean`. */
export function errorBarKind({ errorBars, aggregate, stacked, yLow, yHigh }: ErrorBarOptions): Kind | undefined {
  const kind = flagOrChoice('error-bars', errorBars, ['ci', 'se', 'sd']);
  if (kind && (isOn(stacked) || !(isUnset(aggregate) || /^mean$/i.test(aggregate))))
    throw new ChartbookError('bad-combination.error-bars');
  if (kind && !(isUnset(yLow) && isUnset(yHigh))) throw new ChartbookError('bad-combination.two-whiskers');
  return kind;
}

/** Gives each mean its whisker, and reports their figures. */
export function withErrorBars<Framed extends Frame>(
  data: ChartData,
  frames: readonly Framed[],
  kind: Kind,
  options: ErrorBarOptions,
): Framed[] {
  const { records, report, context } = data;
  const { errorBars } = report.statistics;
  const confidence = confidenceOption(options.confidence, false);
  const level = percentText(confidence, context.locale, 2);
  const withWhiskers = (track: Track): Track => {
    const [low, high, counts] = [track.y.slice(), track.y.slice(), new Float64Array(track.y.length)];
    track.y.forEach((mean, index) => {
      const record = track.records[index];
      const { values, weights, missing } = records.valuesBehind(track.series.column, record);
      if (values.length === 0) return;
      const { n, sd } = momentsOf(values, weights);
      const margin = kind === 'sd' ? sd : sd / Math.sqrt(n);
      const interval =
        kind === 'ci' ? meanInterval(values, { confidence, weights }) : { low: mean - margin, high: mean + margin };
      [low[index], high[index], counts[index]] = [interval.low, interval.high, n];
      const ends = { low: orNull(low[index]), high: orNull(high[index]) };
      errorBars.push({ x: records.x.get(record), ...ownerOf(track), n, missing, mean, ...ends });
    });
    const ranged = withRangeFact(data, { ...track, low, high }, say(`chart.error-${kind}`, { level }, context.locale));
    return withFacts(ranged, (index) => [{ name: 'n', value: counts[index].toLocaleString(context.locale) }]);
  };
  const made = mapTracks(frames, (tracks) => tracks.map(withWhiskers));

  const lone = errorBars.filter(({ n }) => n < 2).length;
  report.remarks.push(phrase(`remark.error-${kind}`, { level }));
  if (lone > 0) report.remarks.push(phrase('remark.error-lone', { count: lone }));
  report.noteLeftOut(errorBars.reduce((total, { missing }) => total + missing, 0));
  return made;
}
