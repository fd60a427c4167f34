import { say } from '../../messages/phrase.js';
import type { ColumnField, Field, MadeField, Measure, Query } from '../../query/query.js';
import { runQuery, type QueryResult } from '../../query/run.js';
import type { Aggregate } from '../../table/aggregate.js';
import { Column } from '../../table/column.js';
import { crossGroups, groupByColumn, type Groups } from '../../table/group.js';
import { findColumn } from '../../table/names.js';
import { summaryOf, type PartName } from '../../table/summary.js';
import { Table } from '../../table/table.js';
import { isRamp, type Encoding } from './encoding.js';
import { valuesTitle } from './titles.js';

/** The rows that a chart draws, by channel: the table's own or, with `aggregate`, one for each x, panel and series. */
export interface Records extends Pick<QueryResult, 'rowsOf' | 'filledCount' | 'transformed'> {
  readonly query: Query;
  readonly x: Column;
  readonly ys: readonly Column[];
  /** What a sort by value goes by: `ys`, or the parts of a running total. */
  readonly ranked: readonly Column[];
  readonly lows: readonly Column[];
  readonly highs: readonly Column[];
  /** The columns of each layer. */
  readonly layers: readonly (readonly Column[])[];
  readonly series?: Column;
  readonly facet?: Column;
  readonly colorBy?: Column;
  /** What that column holds, such as "Mean health". */
  readonly colorTitle: string;
  /** How many rows each record merges, where colours go by that. */
  readonly rowCounts?: Column;
  readonly size?: Column;
  readonly label?: Column;
  /** The records of each value of the series column, and of the facet column. */
  readonly seriesGroups?: Groups;
  readonly facetGroups?: Groups;
  /** For a summary, what is known of those values. */
  readonly partBehind?: (y: Column, record: number, part: PartName | 'rows') => number;
  /** The values of one of `ys` that were merged into a record, and how many of its rows had none. */
  readonly valuesBehind: (
    y: Column,
    record: number,
  ) => { values: Float64Array; weights?: Float64Array; missing: number };
}

function fieldOf(source: Column | MadeField, more?: Omit<ColumnField, 'column'>): Field {
  return 'made' in source ? source : { column: source.name, ...more };
}

/** The records of each series in each panel. */
export function trackGroups({ seriesGroups, facetGroups }: Records): Groups | undefined {
  return seriesGroups && facetGroups ? crossGroups(seriesGroups, facetGroups) : (seriesGroups ?? facetGroups);
}

/** A sum of the ends of only some of the values would be a range around another number, so it is missing. */
function wholeSums(sums: Column, counts: Column | undefined, valueCounts: readonly Column[]): Column {
  if (!counts) return sums;
  const values = sums.numbers.map((sum, record) =>
    valueCounts.some(({ numbers }) => numbers[record] === counts.numbers[record]) ? sum : NaN,
  );
  return new Column(sums.name, 'number', { values }, sums.style);
}

/** The same rows as the element has them: without the columns and the names that the chart made. */
function sourceRows(rows: Table, source: Table | undefined): Table {
  if (!source || summaryOf(source)?.rowsOf) return rows;
  const own = source.columns.flatMap(({ name, type, style }) => {
    const column = findColumn(rows.columns, name);
    return column?.type === type && column.style !== style ? column.restyle(style) : (column ?? []);
  });
  return new Table(own, source.notices);
}

/** Asks for the rows of an encoding, and sorts the answer into channels. */
export function recordsOf(table: Table, encoding: Encoding, locale: string): Records {
  const { aggregate, lows, highs, series, facet, colorBy, size, label, fold, bins, fill, order } = encoding;
  const { period, transform, keptX, keptSeries } = encoding;
  const rowCount: MadeField = { made: 'row-count', name: say('chart.count', {}, locale) };
  const measures: Measure[] = [];
  const ask = (source: Column | MadeField, how: Measure['aggregate'], keyCount?: number): number =>
    measures.push({ field: fieldOf(source), aggregate: how, keyCount }) - 1;
  const askAll = (sources: Encoding['ys'], how: Aggregate | undefined, keyCount?: number): number[] =>
    (sources.length > 0 ? sources : [rowCount]).map((source) => ask(source, how, keyCount));
  const colorMerge = (column: Column): Measure['aggregate'] => {
    if (!aggregate) return undefined;
    if (!isRamp(column)) return 'common';
    const isValue = encoding.ys.includes(column) && aggregate !== 'count';
    return isValue || (column.type === 'number' && column !== encoding.x && aggregate !== 'count') ? aggregate : 'mean';
  };

  const asked = {
    ys: askAll(encoding.ys, aggregate),
    ranked: transform?.kind === 'cumulative' && order?.by === 'value' ? askAll(encoding.ys, aggregate) : undefined,
    lows: lows.map((column) => ask(column, aggregate)),
    highs: highs.map((column) => ask(column, aggregate)),
    // A layer is over x, so its rows are merged whatever their series.
    layers: encoding.layers.map((layer) => askAll(layer.ys, layer.aggregate, facet ? 2 : 1)),
    colorBy: colorBy && (colorBy === 'count' ? ask(rowCount, aggregate) : ask(colorBy, colorMerge(colorBy))),
    size: size && ask(size, aggregate),
    label: label && ask(label, aggregate && 'first'),
    rowCounts: aggregate && colorBy && !isRamp(colorBy) ? ask(rowCount, 'count') : undefined,
    counts:
      aggregate === 'sum' && lows.length + highs.length > 0
        ? [encoding.ys, lows, highs].map((columns) => columns.map((column) => ask(column, 'count')))
        : [],
  };
  for (const place of transform ? asked.ys : []) measures[place] = { ...measures[place], isTransformed: true };
  const splits = [facet, series].flatMap((key) =>
    key ? fieldOf(key, key === series && keptSeries ? { kept: keptSeries } : {}) : [],
  );
  const keys = [fieldOf(encoding.x, { ...(period && { period }), ...(keptX && { kept: keptX }) }), ...splits];
  const query: Query = {
    fold,
    keys,
    measures,
    merges: aggregate !== undefined,
    weight: encoding.weight?.name,
    bins,
    fill,
    order,
    transform,
  };
  const result = runQuery(table, query, locale);

  const { partOf } = result;
  const columnAt = (place: number): Column => result.measures[place];
  const optional = (place: number | undefined): Column | undefined =>
    place === undefined ? undefined : columnAt(place);
  const countsOf = (channel: number): Column[] => asked.counts.at(channel)?.map(columnAt) ?? [];
  const ys = asked.ys.map(columnAt);
  const colors = optional(asked.colorBy);
  const how = typeof colorBy === 'object' && colorBy !== encoding.x ? colorMerge(colorBy) : undefined;
  const [facetColumn, seriesColumn] = [facet && result.keys[1], series && result.keys.at(-1)];
  return {
    query,
    x: result.keys[0],
    ys,
    ranked: (asked.ranked?.map(columnAt) ?? ys).slice(0, encoding.isParted ? 1 : undefined),
    transformed: result.transformed,
    lows: asked.lows.map((place, index) => wholeSums(columnAt(place), countsOf(1)[index], countsOf(0))),
    highs: asked.highs.map((place, index) => wholeSums(columnAt(place), countsOf(2)[index], countsOf(0))),
    layers: asked.layers.map((places) => places.map(columnAt)),
    series: seriesColumn,
    facet: facetColumn,
    colorBy: colors,
    colorTitle: colors ? valuesTitle([colors], how === 'common' || how === 'first' ? undefined : how, locale) : '',
    rowCounts: optional(asked.rowCounts),
    size: optional(asked.size),
    label: optional(asked.label),
    seriesGroups: seriesColumn && groupByColumn(seriesColumn),
    facetGroups: facetColumn && groupByColumn(facetColumn),
    filledCount: result.filledCount,
    rowsOf: (record) => sourceRows(result.rowsOf(record), encoding.source),
    partBehind: partOf && ((y, record, part) => partOf(asked.ys[ys.indexOf(y)], record, part)),
    valuesBehind: (y, record) => {
      const all = result.valuesOf(asked.ys[ys.indexOf(y)], record);
      const values = all.filter(Number.isFinite);
      const weights = result.weightsOf(record)?.filter((_, row) => Number.isFinite(all[row]));
      return { values, weights, missing: all.length - values.length };
    },
  };
}
