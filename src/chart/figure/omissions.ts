import { phrase, type Phrase } from '../../messages/phrase.js';
import type { Axis, Extent } from '../axes/axis.js';
import type { Series, Track } from '../marks/track.js';
import type { ChartData } from './chart-data.js';
import { isOnSecond, type CartesianAxes, type CartesianPanel } from './panels.js';
import { shortList } from './titles.js';

/** Nothing is left out, hidden, cut off or rescaled without a word under the chart. */

/** The values behind a track's marks, where each stands for many. */
type ValuesOf = (track: Track) => Float64Array[] | undefined;

const MOST_NAMED = 6;

function listed(series: readonly Series[]): Phrase['parameters'] {
  return {
    names: shortList(
      series.map(({ name }) => name),
      MOST_NAMED,
    ),
    count: series.length,
  };
}

function countOutside(
  values: Float64Array,
  { min = -Infinity, max = Infinity }: Axis,
  isCounted: (index: number) => boolean,
): number {
  if (min === -Infinity && max === Infinity) return 0;
  const [low, high] = [min - Math.abs(min) * 1e-9, max + Math.abs(max) * 1e-9];
  let count = 0;
  for (let index = 0; index < values.length; index++)
    if ((values[index] < low || values[index] > high) && isCounted(index)) count++;
  return count;
}

/** Bands and whiskers that run past a fixed end, or to zero on a log axis. */
function countCutRanges(
  { x, low, high }: Track,
  { kind, min = -Infinity, max = Infinity }: Axis,
  [start, end]: Extent,
): number {
  let count = 0;
  for (let index = 0; low && high && index < x.length; index++) {
    const isCut = low[index] < min || high[index] > max || (kind === 'log' && low[index] <= 0);
    if (isCut && x[index] >= start && x[index] <= end) count++;
  }
  return count;
}

function noteFixedEnds(
  data: ChartData,
  panels: readonly CartesianPanel[],
  axes: readonly CartesianAxes[],
  valuesOf: ValuesOf,
): void {
  let [beside, beyond, ranges] = [0, 0, 0];
  const starts = new Set<string>();
  for (const [place, { tracks, layers }] of panels.entries()) {
    const { x, y, second = y } = axes[place];
    const { min = -Infinity, max = Infinity } = x;
    for (const track of tracks) {
      const axis = isOnSecond(data, track) ? second : y;
      const isDrawable = (index: number): boolean =>
        !Number.isNaN(track.y[index]) && !(axis.kind === 'log' && track.y[index] <= 0);
      const isBinned = data.encoding.binning && !data.encoding.transform;
      beside += isBinned
        ? track.y.reduce(
            (total, count, index) => total + (track.x[index] < min || track.x[index] > max ? count || 0 : 0),
            0,
          )
        : countOutside(track.x, x, isDrawable);
      const isInView = (index: number): boolean => isDrawable(index) && track.x[index] >= min && track.x[index] <= max;
      ranges += countCutRanges(track, axis, [min, max]);
      const behind = valuesOf(track);
      if (behind) behind.forEach((values, index) => (beyond += countOutside(values, axis, () => isInView(index))));
      else beyond += countOutside(track.to, axis, isInView);
    }
    for (const layer of layers) {
      const { kind, min: low = 0, max: high = 0, labels } = layer.isSecond ? second : y;
      if (layer.standsOnZero && kind === 'linear' && (low > 0 || high < 0))
        starts.add(labels?.([low > 0 ? low : high])[0] ?? '');
    }
  }
  const { remarks } = data.report;
  if (beyond > 0) remarks.push(phrase('remark.cut-off', { count: beyond }));
  if (ranges > 0) remarks.push(phrase('remark.range-cut', { count: ranges }));
  if (beside > 0) remarks.push(phrase('remark.out-of-range', { count: beside, x: data.xTitle }));
  for (const value of starts) remarks.push(phrase('remark.not-from-zero', { value }));
}

export function noteOmissions(
  data: ChartData,
  panels: readonly CartesianPanel[],
  axes: readonly CartesianAxes[],
  valuesOf: ValuesOf,
): void {
  const { report, options } = data;
  const hidden = data.legend.series.filter(({ isHidden }) => isHidden);
  if (hidden.length > 0) report.remarks.push(phrase('remark.hidden', listed(hidden)));
  const drawn = new Set(
    panels.flatMap(({ tracks }) =>
      tracks.flatMap(({ series, y }) => (y.some((value) => !Number.isNaN(value)) ? series.key : [])),
    ),
  );
  const empty = data.legend.series.filter((series) => !series.isHidden && !drawn.has(series.key));
  if (empty.length > 0) report.remarks.push(phrase('remark.empty', listed(empty)));
  noteFixedEnds(data, panels, axes, valuesOf);
  const scaleCount = new Set(axes.map(({ y }) => y)).size;
  if (scaleCount > 1)
    report.remarks.push(phrase(scaleCount < panels.length ? 'remark.some-scales' : 'remark.own-scales'));
  // The axis' title says that it is logarithmic, unless the author has hidden that.
  for (const side of ['x', 'y'] as const) {
    if (axes[0][side].kind !== 'log') continue;
    const name = side === 'x' ? data.xTitle : data.yTitle;
    (options[`${side}Label`] === '' ? report.remarks : report.descriptions).push(phrase('remark.log-axis', { name }));
  }
}
