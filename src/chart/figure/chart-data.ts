import { perKey } from '../../cache/memo.js';
import { chartMessages } from '../../messages/english/charts.js';
import { ChartbookError } from '../../messages/notice.js';
import { say, usePhrases } from '../../messages/phrase.js';
import { phrase } from '../../messages/phrase.js';
import { choiceOption, isOn, isUnset, requireFunction } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { titleOf } from '../../table/format.js';
import { shownName } from '../../table/labels.js';
import { rangeOf } from '../../table/range.js';
import type { Table } from '../../table/table.js';
import { formatsFor, type Formats } from '../axes/formats.js';
import type { Context } from '../context.js';
import type { Point, Series, Swatch, Track } from '../marks/track.js';
import type { ChartOptions } from '../options.js';
import { brushTest } from './brushing.js';
import { coloringOf, withGrey, type Coloring, type SeriesPaint } from './coloring.js';
import { withCuts } from './cuts.js';
import { MOST_PANELS, tooManyPanels, type Encoding } from './encoding.js';
import type { Legend } from './figure.js';
import { inOrder, orderOption } from './order.js';
import { describePeriods, isTally, withPartial } from './periods.js';
import type { Records } from './records.js';
import { Report } from './report.js';
import { layerSeries, ownSeries, type SeriesNames, type SeriesSource } from './series.js';
import { valuesTitle } from './titles.js';
import { describeTransform, transformOption } from './transform.js';

usePhrases(chartMessages);

export type ChartSeries = Series & SeriesSource & SeriesPaint;

/** What every chart starts from: its records, its series with their colours, and their names. */
export interface ChartData {
  readonly encoding: Encoding;
  readonly options: ChartOptions;
  readonly context: Context;
  readonly records: Records;
  /** The chart's own series, hidden ones too, and those of its layers. */
  readonly series: readonly ChartSeries[];
  readonly layerSeries: readonly ChartSeries[];
  readonly coloring: Coloring;
  readonly legend: Legend;
  /** The table is some of the rows of another. */
  readonly isFiltered: boolean;
  readonly isSplit: boolean;
  readonly hasOwnScales: boolean;
  /** `series-limit` has left some out. */
  readonly lacksSeries?: boolean;
  /** The names in `order`. */
  readonly order: readonly string[];
  /** Whether a record is a sum or a count over only a part of its period. */
  readonly isPartial?: (record: number) => boolean;
  /** Whether a record passes the chart's own brush. */
  readonly isBrushed?: (record: number) => boolean;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly report: Report;
  readonly formats: (track: Pick<Track, 'column' | 'series'>) => Formats;
}

export interface MarkTraits {
  /** How the legend shows one of the chart's own series. */
  readonly swatchOf: (names: SeriesNames) => Swatch;
  /** Each x has a mark of its own, which `highlight` and `colors` can name by it. */
  readonly isXNameable?: boolean;
  /** Rows with the same x lie over each other, instead of each getting a slot. */
  readonly isScattered?: boolean;
  /** Its marks show more than their values, so these cannot be transformed. */
  readonly isDistribution?: boolean;
  /** More series than there are hues turn grey, but for a few. */
  readonly mayFade?: boolean;
}

/** The series that the reader is told of. Grey ones are context, and a panel's title already names its own. */
function namedSeries(
  sources: readonly SeriesSource[],
  { of, hasHighlight }: Coloring,
  { ys }: Records,
  encoding: Encoding,
  options: ChartOptions,
): SeriesSource[] {
  const isTitled =
    isOn(options.split) ||
    (encoding.series !== undefined && encoding.series === encoding.facet && encoding.ys.length <= 1);
  const { families, isByFamily } = encoding;
  const isAlone = (place: number): boolean =>
    Boolean(isByFamily) &&
    families?.filter((family) => family === families[ys.indexOf(sources[place].column)]).length === 1;
  const all = sources.filter(
    (source, place) =>
      !source.owner && !((isTitled || isAlone(place)) && source.layer === undefined && options.legend !== 'top'),
  );
  const named = [...new Map(all.toReversed().map((source) => [source.key, source])).values()]
    .reverse()
    .filter((source) => !hasHighlight || of(source).paint.tone !== 'muted');
  return all.length > 1 || options.legend === 'top' || (isTitled && all.length > 0) ? named : [];
}

/** The encoding, with what `x-period`, `order` and `transform` add to it on every chart. */
function shaped(encoding: Encoding, options: ChartOptions, { held }: Context, traits: MarkTraits): Encoding {
  const { period, aggregate, series, lows, highs } = encoding;
  const transform = traits.isDistribution ? undefined : transformOption(options);
  if (transform && lows.length + highs.length > 0) throw new ChartbookError('bad-combination.transform');
  const list = held?.categories.length ? held.categories : orderOption(options);
  const order =
    period || list.length > 0
      ? { ...encoding.order, by: encoding.order?.by ?? (period && 'label'), list }
      : encoding.order;
  // A running total stands where its series has no rows.
  const isCarried = transform?.kind === 'cumulative' && series && aggregate && !traits.isScattered;
  return { ...encoding, transform, order, fill: encoding.fill ?? (isCarried ? 'values' : undefined) };
}

export function chartData(
  table: Table,
  given: Encoding,
  options: ChartOptions,
  context: Context,
  traits: MarkTraits,
): ChartData {
  const { locale } = context;
  const report = new Report();
  const mode = choiceOption('legend', options.legend, ['auto', 'top', 'none']) ?? 'auto';
  if (!isUnset(options.pointColor)) requireFunction('pointColor', options.pointColor);
  if (traits.isDistribution) report.noteUnused({ transform: options.transform });
  const request = { table, options, locale, report, isScattered: traits.isScattered ?? false };
  const cut = withCuts(shaped(given, options, context, traits), request);
  const { encoding, records } = cut;
  if (!encoding.weight) report.noteUnused({ weight: options.weight });
  else if (!encoding.aggregate && !encoding.layers.some(({ aggregate }) => aggregate))
    report.noteLacking({ weight: options.weight }, phrase('needs.aggregate'));
  else {
    report.descriptions.push(phrase('summary.weighted', { column: shownName(encoding.weight) }));
    report.noteLeftOut(rangeOf(encoding.weight.numbers).missing);
  }
  const isPartial = describePeriods(encoding, records, report, locale);
  const isSplit = isOn(options.split);
  const seriesCount = records.ys.length * (cut.keptGroups?.size ?? records.seriesGroups?.firstRows.length ?? 1);
  if (isSplit && seriesCount > MOST_PANELS) throw tooManyPanels(seriesCount, 'split');
  report.hasSeveralSeries = seriesCount > 1;

  const order = orderOption(options);
  const own = inOrder(
    ownSeries(table, cut, context, traits.swatchOf),
    order,
    [records.x, records.facet, records.series],
    report,
    locale,
  );
  const sources = [...own, ...layerSeries(encoding, records, own, !traits.isScattered, locale)];
  const coloring = coloringOf({
    records,
    sources,
    isXNameable: traits.isXNameable ?? false,
    mayFade: traits.mayFade,
    options,
    context,
    report,
  });
  const named = new Set(namedSeries(sources, coloring, records, encoding, options));
  const namedKeys = new Set(Array.from(named, ({ key }) => key));
  const isUnlisted = coloring.isByColumn && own.length > 8;
  // Only what has a switch can be off, or nothing would bring it back.
  const hasSwitches = mode !== 'none' && sources.length > 1 && !isUnlisted;
  const isBrushed = context.brushed && brushTest(context.brushed, table, encoding, records);
  const finished = perKey((source: SeriesSource): ChartSeries => {
    const switched = source.owner ?? source;
    const canHide = hasSwitches && namedKeys.has(switched.key) && !(isSplit && switched.layer === undefined);
    const own = isBrushed ? withGrey(coloring.of(source), isBrushed) : coloring.of(source);
    return {
      ...source,
      ...(isPartial && isTally(encoding.layers[source.layer ?? -1] ?? encoding) ? withPartial(own, isPartial) : own),
      isHidden: canHide && context.hidden.has(source.key),
      isSwitchable: canHide,
    };
  });
  // A layer that follows the chart's series has one entry, for its mark.
  const followers = new Map(sources.filter(({ owner, isCopy }) => owner && !isCopy).map((each) => [each.column, each]));
  const followerEntries = Array.from(followers, ([column, source]) => ({
    name: shownName(column),
    key: `~${source.layer}${column.name}`,
    swatch: source.swatch,
    paint: source.swatch === 'tick' ? coloring.of(source).paint : { color: 'currentColor', style: 0 },
  }));

  const formatsBy = perKey((format: ChartOptions['yFormat']) =>
    perKey((column: Column) => formatsFor(column, 'y-format', format, locale)),
  );
  const ys = encoding.ys.length > 0 ? records.ys : [];
  const values = describeTransform(valuesTitle(ys, given.aggregate, locale, encoding.yTitle), records, report, locale);
  return {
    encoding,
    options,
    context,
    records,
    series: own.map(finished),
    layerSeries: sources.slice(own.length).map(finished),
    coloring,
    legend: {
      mode,
      series: Array.from(named, finished),
      isUnlisted,
      others: [...followerEntries, ...coloring.entries],
    },
    isFiltered: table.columns[0].origin.length > table.rowCount || context.pinned !== undefined,
    isSplit,
    hasOwnScales: choiceOption('facet-scale', options.facetScale, ['shared', 'own']) === 'own',
    order,
    isPartial,
    isBrushed,
    lacksSeries: cut.lacksSeries,
    xTitle: options.xLabel || (encoding.period ? say(`period.${encoding.period}`, {}, locale) : titleOf(records.x)),
    yTitle: options.yLabel || values,
    report,
    formats: ({ column, series }) => {
      const layer = encoding.layers[series.layer ?? -1] as Encoding['layers'][number] | undefined;
      return formatsBy(layer?.options.yFormat ?? (layer?.isSecond ? undefined : options.yFormat))(column);
    },
  };
}

/** A point's value in words. A cell such as `<1` is shown as typed. */
export function valueText({ formats, context }: ChartData, { track, index }: Point): string {
  if (!Number.isNaN(track.y[index])) return formats(track).precise(track.y[index]);
  const typed = track.column.textAt(track.records[index]);
  return say(typed === undefined ? 'chart.no-data' : 'chart.not-drawn', { typed }, context.locale);
}
