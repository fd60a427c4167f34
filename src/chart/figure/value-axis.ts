import { say } from '../../messages/phrase.js';
import { Column } from '../../table/column.js';
import { writtenDecimals } from '../../table/decimals.js';
import { isYearColumn } from '../../table/roles/years.js';
import { extentOf, type ContinuousAxis, type Extent } from '../axes/axis.js';
import { continuousAxis, yScaleOf } from '../axes/from-options.js';
import type { Layer } from '../marks/mark.js';
import type { Series } from '../marks/track.js';
import type { ChartOptions } from '../options.js';
import type { ChartData } from './chart-data.js';
import { valuesTitle } from './titles.js';

/** The column that an axis takes its style from. It has a sign only if every series has the same. */
export function commonColumn(series: readonly Pick<Series, 'column'>[]): Column {
  const columns = [...new Set(series.map(({ column }) => column))];
  const [first] = columns;
  if (columns.length === 1 || columns.every((column) => column.type === 'date' || isYearColumn(column, true)))
    return first;
  const { percent, currency } = first.style;
  const isUniform = columns.every(
    ({ style }) => !style.percent === !percent && style.currency?.sign === currency?.sign,
  );
  const isWhole = columns.every((column) => writtenDecimals(column) === 0);
  const format = columns.every(({ style }) => JSON.stringify(style.format) === JSON.stringify(first.style.format))
    ? first.style.format
    : undefined;
  const style = { ...(isUniform && { percent, currency }), format, decimals: isWhole ? 0 : 2, isGrouped: true };
  return new Column(first.name, 'number', { values: first.numbers }, style);
}

/** The values that these layers need room for, within a range of x. */
function reachOf(layers: readonly Layer[], range: Extent, isLog: boolean): Extent {
  const [low, high] = extentOf(
    layers.flatMap(({ reach }) => reach(range)),
    isLog,
  );
  if (!layers.some(({ standsOnZero }) => standsOnZero)) return [low, high];
  // A log axis has no zero. Starting a little lower leaves the smallest bar a length.
  return isLog ? [low * 0.9, high] : [Math.min(0, low), Math.max(0, high)];
}

function seriesIn(layers: readonly Layer[]): Series[] {
  return [...new Set(layers.flatMap(({ tracks }) => tracks.map(({ series }) => series)))];
}

/** A generated heading or a legend of columns would say the same again. Beside a second axis, it must be said. */
function firstTitle({ encoding, context, yTitle }: ChartData): string {
  const { ys, aggregate, layers } = encoding;
  const others = layers.filter((layer) => !layer.isSecond && !layer.ys.every((column) => ys.includes(column)));
  if (layers.some(({ isSecond }) => isSecond) && others.length === 0) return yTitle;
  if (!context.hasHeading || others.some(({ mark }) => mark.room !== 'across')) return '';
  return ys.length <= 1 || encoding.transform ? yTitle : aggregate ? say(`chart.${aggregate}`, {}, context.locale) : '';
}

export interface ValueAxisStyle {
  /** It measures shares of a whole. */
  readonly isShare?: boolean;
  /** Both sides of zero are amounts above it. With `even` they are equally long. */
  readonly mirrored?: 'even' | 'free';
  /** Its title, unless the author gives one, where the usual rule does not suit. */
  readonly yTitle?: string;
}

/** The y axis for these layers, within a range of x. */
export function valueAxis(
  data: ChartData,
  layers: readonly Layer[],
  range: Extent,
  { isShare, yTitle, mirrored }: ValueAxisStyle,
): ContinuousAxis {
  const { options, context } = data;
  const kind = data.records.ys[0].type === 'date' ? 'time' : yScaleOf(options);
  // Shares add up to 1 only to within rounding, which must not earn the axis another tick.
  const [low, high] = reachOf(layers, range, kind === 'log').map((end) =>
    isShare && Math.abs(Math.abs(end) - 1) < 1e-9 ? Math.sign(end) : end,
  );
  const series = seriesIn(layers);
  const column = isShare
    ? new Column('', 'number', { values: new Float64Array(0) }, { percent: true })
    : commonColumn(series.length > 0 ? series : data.series);
  const plain = yTitle ?? firstTitle(data);
  const title = isShare && plain ? say('chart.share-of', { y: plain }, context.locale) : plain;
  const reach = Math.max(-low, high);
  const extent: Extent = mirrored === 'even' ? [-reach, reach] : [low, high];
  const axis = continuousAxis(
    { side: 'y', kind, column, extent, title, ignoresFormat: isShare },
    options,
    context.locale,
  );
  const { labels } = axis;
  if (kind === 'time') return { ...axis, isRounded: false };
  return mirrored && labels ? { ...axis, labels: (ticks) => labels(ticks.map(Math.abs)) } : axis;
}

/** The axis of the layers that have `axis="second"`. Undefined while none of them is on show. */
export function secondAxis(
  { encoding, context }: ChartData,
  layers: readonly Layer[],
  range: Extent,
): ContinuousAxis | undefined {
  const series = seriesIn(layers);
  if (series.length === 0) return undefined;
  const given = encoding.layers.filter(({ isSecond }) => isSecond);
  const options: ChartOptions = Object.fromEntries(
    (['yLabel', 'yFormat', 'yMin', 'yMax'] as const).map((name) => [
      name,
      given.map((layer) => layer.options[name]).find((value) => value !== undefined && value !== null),
    ]),
  );
  const { ys, aggregate } = given[0];
  const title = valuesTitle(
    ys.length > 0 ? [...new Set(series.map(({ column }) => column))] : [],
    aggregate,
    context.locale,
  );
  const request = {
    side: 'y',
    kind: 'linear',
    column: commonColumn(series),
    extent: reachOf(layers, range, false),
    title,
  } as const;
  const colors = new Set(series.map(({ paint }) => paint.color));
  return {
    ...continuousAxis(request, options, context.locale),
    hasGrid: false,
    color: colors.size === 1 ? series[0].paint.color : undefined,
  };
}
