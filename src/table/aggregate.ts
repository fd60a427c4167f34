import { ChartbookError } from '../messages/notice.js';
import { excerpt } from '../messages/phrase.js';
import { max, min } from '../stats/extremes.js';
import { median } from '../stats/median.js';
import { mean, sum } from '../stats/sum.js';
import { weightedQuantiles, weightedSum } from '../stats/weights.js';
import { cellText } from './cell-text.js';
import { Column, gatherNumbers, type Style } from './column.js';
import { writtenDecimals } from './decimals.js';
import { membersOf, type Groups } from './group.js';

export const REDUCERS = { sum, mean, median, min, max };

export type Aggregate = keyof typeof REDUCERS | 'count';

export const AGGREGATES: readonly Aggregate[] = ['sum', 'mean', 'median', 'min', 'max', 'count'];

/** Throws unless the column holds numbers, or nothing at all. */
export function requireNumbers(column: Column): Column {
  for (let row = 0; column.type !== 'number' && row < column.length; row++) {
    if (column.isMissing(row)) continue;
    throw new ChartbookError('not-numbers', { column: column.name, example: excerpt(cellText(column, row)) });
  }
  return column;
}

/** How to show means of a column: two decimals more than it has, since they seldom come out even. */
export function averagedStyle(column: Column): Style {
  const decimals = writtenDecimals(column);
  return { ...column.style, decimals: decimals === undefined ? undefined : decimals + 2, isRounded: true };
}

/** The values of these rows that are not missing. They are written to the start of `room`. */
export function presentIn(
  numbers: Float64Array,
  rows: Uint32Array,
  room = new Float64Array(rows.length),
): Float64Array {
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    const value = numbers[rows[index]];
    if (!Number.isNaN(value)) room[count++] = value;
  }
  return room.subarray(0, count);
}

function weightedReduce(
  method: keyof typeof REDUCERS,
  numbers: Float64Array,
  weights: Float64Array,
  all: Uint32Array,
): number {
  const counted = all.filter((row) => !Number.isNaN(numbers[row]) && weights[row % weights.length] > 0);
  const [values, own] = [
    gatherNumbers(numbers, counted),
    Float64Array.from(counted, (row) => weights[row % weights.length]),
  ];
  if (method === 'sum') return weightedSum(values, own);
  if (method === 'mean') return weightedSum(values, own) / sum(own);
  return counted.length === 0
    ? NaN
    : method === 'median'
      ? weightedQuantiles(values, own, [0.5])[0]
      : REDUCERS[method](values);
}

/** One value per group. Missing cells are left out; a group with none left is missing, and has a count of 0. `weights` repeat if the column is longer. */
export function aggregateColumn(column: Column, groups: Groups, method: Aggregate, weights?: Float64Array): Column {
  const values = new Float64Array(groups.firstRows.length);
  if (method === 'count') {
    for (let row = 0; row < column.length; row++)
      if (!column.isMissing(row)) values[groups.ids[row]] += weights ? weights[row % weights.length] : 1;
    return new Column(column.name, 'number', { values }, { labels: column.style.labels });
  }

  const keepsType = column.type === 'date' && method !== 'sum';
  const { numbers } = keepsType || column.type === 'boolean' ? column : requireNumbers(column);
  const rowsOf = membersOf(groups);
  const present = new Float64Array(column.length);
  for (let group = 0; group < values.length; group++) {
    const own = presentIn(numbers, rowsOf(group), present);
    values[group] =
      own.length === 0
        ? NaN
        : weights
          ? weightedReduce(method, numbers, weights, rowsOf(group))
          : REDUCERS[method](own);
  }
  if (keepsType)
    return new Column(column.name, 'date', { values: values.map(Math.round) }, { ...column.style, period: undefined });
  const isAveraged =
    method === 'mean' || method === 'median' || (method === 'sum' && weights?.some((weight) => weight % 1));
  const style = isAveraged ? averagedStyle(column) : { ...column.style, decimals: writtenDecimals(column) };
  return new Column(column.name, 'number', { values }, style);
}

/** The number of rows in each group. */
export function countRows(name: string, groups: Groups, weights?: Float64Array): Column {
  const values = new Float64Array(groups.firstRows.length);
  for (let row = 0; row < groups.ids.length; row++) values[groups.ids[row]] += weights ? weights[row] : 1;
  return new Column(name, 'number', { values });
}
