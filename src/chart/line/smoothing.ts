import { ChartbookError } from '../../messages/notice.js';
import { choiceOption } from '../../options/checks.js';
import { phrase } from '../../messages/phrase.js';
import { incrmsummary } from '../../stats/accumulators/summary.js';
import { trailingMean } from '../../stats/trailing-mean.js';
import { averagedStyle } from '../../table/aggregate.js';
import { Column } from '../../table/column.js';
import type { Curve } from '../marks/curves.js';
import type { Frame, Series } from '../model/frame.js';
import type { Subject } from '../model/subject.js';

/** A window holds a series' last values, so empty cells do not shorten it. They stay gaps. */
function meansOf(y: Float64Array, window: number): Float64Array {
  const means = trailingMean(
    y.filter((value) => !Number.isNaN(value)),
    window,
  );
  let next = 0;
  return y.map((value) => (Number.isNaN(value) ? NaN : means[next++]));
}

export function smoothed(frame: Frame, window: number): Frame {
  const series = frame.series.map((each) => {
    const column = new Column(each.column.name, 'number', each.column.cells, averagedStyle(each.column));
    return { ...each, column, y: meansOf(each.y, window) };
  });
  return { ...frame, series };
}

/** The `band` of each series, from its values before smoothing. Its figures and its sentence go into the subject. */
export function movingBands(
  subject: Subject,
  series: readonly Series[],
  given: string | undefined,
  window: number | undefined,
): Curve[] {
  const kind = choiceOption('band', given, ['minmax', 'sd']);
  if (!kind) return [];
  if (!window) throw new ChartbookError('bad-combination.band');
  subject.remarks.push(phrase(`remark.band-${kind}`));
  return series.map(({ name, style, x, y }) => {
    const accumulate = incrmsummary(Math.min(window, y.length || 1));
    const [low, high] = [y.slice(), y.slice()];
    y.forEach((value, index) => {
      if (Number.isNaN(value)) return;
      const { min = NaN, max = NaN, mean = NaN, stdev = NaN } = accumulate(value);
      low[index] = kind === 'sd' ? mean - stdev : min;
      high[index] = kind === 'sd' ? mean + stdev : max;
    });
    subject.statistics.bands.push({ series: name, window, low, high });
    return { style, x, band: { low, high } };
  });
}
