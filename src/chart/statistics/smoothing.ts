import { ChartbookError } from '../../messages/notice.js';
import { phrase, say } from '../../messages/phrase.js';
import { choiceOption } from '../../options/checks.js';
import { incrmsummary } from '../../stats/accumulators/summary.js';
import { trailingMean } from '../../stats/trailing-mean.js';
import { averagedStyle } from '../../table/aggregate.js';
import { Column, perColumn } from '../../table/column.js';
import type { ChartData } from '../figure/chart-data.js';
import { withRangeFact } from '../figure/ranges.js';
import { bandMark } from '../marks/band.js';
import { curveOf, curvesFor } from '../marks/curve.js';
import type { Layer } from '../marks/mark.js';
import type { Track } from '../marks/track.js';
import { ownerOf } from './statistics.js';

/** A window holds a series' last values, so empty cells do not shorten it. They stay gaps. */
function meansOf(y: Float64Array, window: number): Float64Array {
  const means = trailingMean(
    y.filter((value) => !Number.isNaN(value)),
    window,
  );
  let next = 0;
  return y.map((value) => (Number.isNaN(value) ? NaN : means[next++]));
}

const averaged = perColumn((column) => new Column(column.name, 'number', column.cells, averagedStyle(column)));

/** The ends of its range are smoothed with it. */
export function smoothed(track: Track, window: number): Track {
  const [y, low, high] = [track.y, track.low, track.high].map((values) => values && meansOf(values, window));
  return { ...track, column: averaged(track.column), y: y as Float64Array, to: y as Float64Array, low, high };
}

export interface MovingBands {
  readonly marks: (tracks: readonly Track[]) => Layer[];
  /** Puts a track's band in its tooltips. */
  readonly describe: (track: Track) => Track;
}

/** The `band` of each track, from its values before smoothing. Its figures and its sentence are reported. */
export function movingBands(
  data: ChartData,
  tracks: readonly Track[],
  given: string | undefined,
  window: number | undefined,
): MovingBands | undefined {
  const kind = choiceOption('band', given, ['minmax', 'sd']);
  if (!kind) return undefined;
  if (!window) throw new ChartbookError('bad-combination.band');
  data.report.remarks.push(phrase(`remark.band-${kind}`));
  const bands = tracks.map((track) => {
    const { x, y, slots } = track;
    const accumulate = incrmsummary(Math.min(window, y.length || 1));
    const [low, high] = [y.slice(), y.slice()];
    y.forEach((value, index) => {
      if (Number.isNaN(value)) return;
      const { min = NaN, max = NaN, mean = NaN, stdev = NaN } = accumulate(value);
      low[index] = kind === 'sd' ? mean - stdev : min;
      high[index] = kind === 'sd' ? mean + stdev : max;
    });
    data.report.statistics.bands.push({ ...ownerOf(track), window, low, high });
    return { ...curveOf(track, x, y, { low, high }), slots };
  });
  const bandsOf = curvesFor(bands);
  return {
    marks: (own) => [bandMark(bandsOf(own))],
    describe: (track) => withRangeFact(data, track, say('chart.band', {}, data.context.locale), bandsOf([track])[0]),
  };
}
