import { ChartbookError } from '../../messages/notice.js';
import { phrase, say } from '../../messages/phrase.js';
import { badOption, choiceOption, isUnset, wholeOption } from '../../options/checks.js';
import { requireWithin } from '../../options/limits.js';
import type { Kept, MadeField, Query } from '../../query/query.js';
import { AGGREGATES, requireNumbers, type Aggregate } from '../../table/aggregate.js';
import type { Column } from '../../table/column.js';
import { groupByColumn } from '../../table/group.js';
import { findColumn, quotedNames, requireColumns, type NameList } from '../../table/names.js';
import { measuresIn } from '../../table/roles/roles.js';
import type { Bins } from '../../table/summary.js';
import type { Table } from '../../table/table.js';
import { CYCLES, SPANS, type Cycle, type Span } from '../../values/calendar.js';
import type { Context } from '../context.js';
import { LAYER_MARKS, type LayerMark } from '../marks/layer-marks.js';
import { withOptions, type ChartOptions, type LayerOptions } from '../options.js';

/** More panels than this could not be read, and would hold the page up. */
export const MOST_PANELS = 400;

export interface LayerEncoding {
  readonly mark: LayerMark;
  /** With none, it counts rows. */
  readonly ys: readonly Column[];
  readonly aggregate: Aggregate | undefined;
  readonly isSecond: boolean;
  readonly options: LayerOptions;
}

/** The columns that the author named, which every chart reads alike. */
export interface NamedColumns {
  readonly x?: Column;
  readonly period?: Span | Cycle;
  readonly ys?: readonly Column[];
  readonly aggregate?: Aggregate;
  readonly weight?: Column;
  readonly series?: Column;
  /** `series="none"`. */
  readonly isUnsplit?: boolean;
  /** Texts that the author's other attributes take for series. */
  readonly wanted?: readonly Column[];
  readonly facet?: Column;
  /** `count` colours by the number of rows behind a mark. */
  readonly colorBy?: Column | 'count';
  readonly lows: readonly Column[];
  readonly highs: readonly Column[];
  readonly layers: readonly LayerEncoding[];
}

/** Which column goes to which channel of a chart, and what is done to its rows. With no `ys`, it counts them. */
export interface Encoding
  extends Omit<NamedColumns, 'x' | 'ys'>, Pick<Query, 'fold' | 'bins' | 'fill' | 'order' | 'transform'> {
  readonly x: Column | MadeField;
  readonly ys: readonly (Column | MadeField)[];
  readonly size?: Column;
  readonly label?: Column;
  /** The period that each of `bins` is. */
  readonly binPeriod?: Span;
  /** `bins` as the chart made them, with whatever else it knows of them. */
  readonly binning?: Bins;
  /** The column whose bins are the series. */
  readonly seriesBins?: { readonly column: Column; readonly bins: Bins };
  /** The categories and the series that stay apart, where `other` merges the rest. */
  readonly keptX?: Kept;
  readonly keptSeries?: Kept;
  /** The element's own table, whose rows stand behind the marks. */
  readonly source?: Table;
  /** What the measures are together, and what all rows are about, for the heading. */
  readonly yTitle?: string;
  readonly subject?: string;
  readonly page?: string;
  /** Each measure has a panel, with all the series in it. */
  readonly isByMeasure?: boolean;
  /** The measures were given panels, so a sort by value goes by the first, not by their sum. */
  readonly isParted?: boolean;
  /** For unlike measures, the family of each. A family shares a scale, and with `isByFamily` a panel. */
  readonly families?: readonly number[];
  readonly isByFamily?: boolean;
  /** The limit of `order` is a default's. */
  readonly isFolded?: boolean;
  /** Only a part of the chart is on show: one of its measures, or some of the rows of this series column. Series keep the names that programs know. */
  readonly isOneOfSeveral?: boolean;
  readonly wholeSeries?: string;
}

/** Where a chart merges its rows, a layer must too: in its own way, or else in this one. */
export function mergedLayers({ layers }: Pick<NamedColumns, 'layers'>, usual: Aggregate = 'mean'): LayerEncoding[] {
  return layers.map((layer) => ({ ...layer, aggregate: layer.aggregate ?? usual }));
}

export function isRamp(column: Column | 'count'): boolean {
  return column === 'count' || column.type === 'number' || column.type === 'date';
}

export function tooManyPanels(count: number, option: string): ChartbookError {
  return new ChartbookError('too-many-panels', { count, most: MOST_PANELS, option });
}

export function periodOption({ xPeriod }: ChartOptions): Span | Cycle | undefined {
  return choiceOption('x-period', xPeriod, [...SPANS, ...CYCLES]);
}

/** The column that `x-period` groups: `x`, or else the first one of dates. */
export function datesFor(table: Table, x: Column | undefined): Column {
  const dates = x ?? table.columns.find(({ type }) => type === 'date');
  if (dates?.type === 'date') return dates;
  throw new ChartbookError(x ? 'not-dates' : 'not-dates.none', {
    column: x?.name,
    columns: quotedNames(table.columns),
  });
}

function valueColumns(table: Table, names: NameList | undefined, aggregate: Aggregate | undefined): Column[] {
  const takesAnyType = (column: Column): boolean =>
    aggregate === 'count' || (aggregate !== undefined && column.type === 'boolean');
  const columns = isUnset(names) ? [] : requireColumns(table.columns, names);
  return columns.map((column) => (takesAnyType(column) ? column : requireNumbers(column)));
}

function layerEncoding(table: Table, options: LayerOptions, inherited: Aggregate | undefined): LayerEncoding {
  const own = choiceOption('<chart-layer> aggregate', options.aggregate, AGGREGATES);
  const ys = valueColumns(table, options.y, own);
  if (ys.length === 0 && own !== 'count')
    throw badOption('<chart-layer> y', options.y ?? '', phrase('allowed.layer-y'));
  return {
    mark: LAYER_MARKS[choiceOption('<chart-layer> mark', options.mark, Object.keys(LAYER_MARKS)) ?? 'line'],
    ys,
    aggregate: own ?? (inherited === 'count' ? 'mean' : inherited),
    isSecond: choiceOption('<chart-layer> axis', options.axis, ['first', 'second']) === 'second',
    options,
  };
}

/** `fixed` is the aggregate of a chart that has its own, whatever the author says. */
export function namedColumns(
  table: Table,
  given: ChartOptions,
  { layers, locale, pinned }: Pick<Context, 'layers' | 'locale' | 'pinned'>,
  fixed?: Aggregate,
): NamedColumns {
  const options = pinned
    ? withOptions(given, {
        x: pinned.x,
        y: pinned.ys.length > 0 ? pinned.ys : undefined,
        series: pinned.series,
        aggregate: pinned.aggregate,
      })
    : given;
  const period = periodOption(options);
  const weight = isUnset(options.weight) ? undefined : table.column(options.weight);
  const hasValues = !isUnset(options.y) || measuresIn(table.columns, weight ? [weight] : []).length > 0;
  const isTallied = weight && isUnset(options.y) && (!isUnset(options.x) || !hasValues);
  const aggregate =
    fixed ??
    choiceOption('aggregate', options.aggregate, AGGREGATES) ??
    (isTallied ? 'count' : undefined) ??
    (period && (hasValues ? 'mean' : 'count'));
  const ys = valueColumns(table, options.y, aggregate);
  const columnOf = (name: string | undefined): Column | undefined => (isUnset(name) ? undefined : table.column(name));
  const facet = columnOf(options.facet);
  const panelCount = facet ? groupByColumn(facet).firstRows.length : 1;
  if (panelCount > MOST_PANELS) throw tooManyPanels(panelCount, 'facet');
  const colorName = String(options.colorBy ?? '');
  const isByCount =
    !findColumn(table.columns, colorName) &&
    findColumn([{ name: 'count' }, { name: say('chart.count', {}, locale) }], colorName);
  const isUnsplit = String(options.series).trim().toLowerCase() === 'none' && !findColumn(table.columns, 'none');
  const series = isUnsplit ? undefined : columnOf(options.series);
  const limit = wholeOption('series-limit', options.seriesLimit, 1) ?? Infinity;
  requireWithin(
    'series',
    Math.min(limit, series && series.length > 1000 ? groupByColumn(series).firstRows.length : 1) *
      Math.max(1, ys.length),
  );
  return {
    x: period ? datesFor(table, columnOf(options.x)) : columnOf(options.x),
    period,
    ys: ys.length > 0 ? ys : undefined,
    aggregate,
    weight,
    series,
    isUnsplit: isUnsplit || (pinned && !series),
    facet,
    colorBy: isByCount ? 'count' : columnOf(options.colorBy),
    lows: valueColumns(table, options.yLow, undefined),
    highs: valueColumns(table, options.yHigh, undefined),
    layers: layers.map((layer) => layerEncoding(table, layer, aggregate)),
  };
}
