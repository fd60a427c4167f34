import { sum } from '../../../src/stats/sum.js';
import { Column } from '../../../src/table/column.js';
import { textColumn } from '../../../src/table/from-values.js';
import { distinctNames } from '../../../src/table/names.js';
import { Table } from '../../../src/table/table.js';
import { toNumber } from '../../numerals.js';
import { Stats } from '../stats.js';
import type { ChartArguments } from './types.js';

export interface Series {
  /** Unlike that of any other column. */
  readonly name: string;
  readonly color: string;
  /** NaN is a gap. */
  readonly values: readonly number[];
  readonly pointColors: readonly (string | undefined)[];
}

/** A copy of what a chart shows. */
export interface Content {
  readonly labelsName: string;
  readonly labels: readonly string[];
  readonly series: readonly Series[];
}

export function valueOf(point: unknown): number {
  const value = toNumber(typeof point === 'object' && point !== null && 'value' in point ? point.value : point);
  return Number.isFinite(value) ? value : NaN;
}

/** With a `window` above 1, the values are smoothed, and each mean keeps the label and colour of its last point. */
export function contentOf([chartData, numeric, qualitative]: ChartArguments, window: number): Content {
  const { labels, dataSeries } = chartData ?? {};
  if (![labels, dataSeries].every(Array.isArray) || !dataSeries.every((each) => Array.isArray(each?.dataPoints)))
    throw new TypeError('chartData needs the arrays labels and dataSeries, and each series the array dataPoints.');
  // With no column of values, a bar chart would count its rows.
  const given = dataSeries.length > 0 ? dataSeries : [{ dataPoints: [] }];
  const names = distinctNames([
    ...given.map(
      ({ name }, index) =>
        String(name ?? '') || (given.length > 1 ? `Series ${index + 1}` : String(numeric?.label || 'Value')),
    ),
    String(qualitative?.label || 'Label'),
  ]);
  return {
    labelsName: names[given.length],
    labels: Array.from(labels, (label) => String(label ?? '')).slice(window - 1),
    series: given.map(({ color, dataPoints }, index) => ({
      name: names[index],
      color: color ?? '',
      values: Stats.smooth(Array.from(dataPoints, valueOf), window),
      pointColors: dataPoints.slice(window - 1).map((point) => (typeof point === 'object' ? point?.color : undefined)),
    })),
  };
}

/** What the numeric axis must hold: every value, or the height of every pile above and below zero. */
export function reachesOf({ labels, series }: Content, isStacked: boolean): number[] {
  if (!isStacked) return series.flatMap(({ values }) => values.filter(Number.isFinite));
  return labels.flatMap((_, index) => {
    const pile = series.map(({ values }) => values[index]);
    const sides = [pile.filter((value) => value >= 0), pile.filter((value) => value < 0)];
    return sides.filter((side) => side.length > 0).map(sum);
  });
}

export function tableOf({ labelsName, labels, series }: Content): Table {
  return new Table([
    textColumn(labelsName, labels.length, (row) => labels[row]),
    ...series.map(
      ({ name, values }) =>
        new Column(
          name,
          'number',
          { values: Float64Array.from(labels, (_, row) => values[row] ?? NaN) },
          { isGrouped: true },
        ),
    ),
  ]);
}
