import { once, perKey } from '../../cache/memo.js';
import { phrase, say } from '../../messages/phrase.js';
import { isOn, isUnset } from '../../options/checks.js';
import type { Column } from '../../table/column.js';
import { membersOf } from '../../table/group.js';
import { answerColors } from '../colors/answers.js';
import { givenColors, type GivenColors } from '../colors/given.js';
import { COLOR_COUNT, INK, MUTED, paintOf, type Paint } from '../colors/paint.js';
import type { Context } from '../context.js';
import type { LegendEntry } from '../marks/track.js';
import type { ChartOptions } from '../options.js';
import { categoriesOf, categoryChannel, rampChannel, type ColorChannel } from './color-by.js';
import { isRamp } from './encoding.js';
import type { ColorKey, Search } from './figure.js';
import { highlightOf, usualHighlight } from './highlight.js';
import { matchNames, nameOfRecord, unknownNames } from './matching.js';
import type { Records } from './records.js';
import type { Report } from './report.js';
import type { SeriesSource } from './series.js';

/** The paint of a series, and of each of its marks if they differ. */
export interface SeriesPaint {
  readonly paint: Paint;
  readonly paintOf?: (record: number) => Paint;
}

/** What `colors`, `color-by` and `highlight` come to together. Grey outranks a name, which outranks `color-by`. */
export interface Coloring {
  readonly of: (source: SeriesSource) => SeriesPaint;
  /** For each record, the index of the name that highlights it by its x, or by its label. -1 if none does. */
  readonly stressedX?: Int32Array;
  readonly stressedLabels?: Int32Array;
  readonly hasHighlight: boolean;
  /** Colour says something other than which series a mark belongs to. */
  readonly isByColumn: boolean;
  readonly entries: readonly LegendEntry[];
  readonly key?: ColorKey;
  readonly search?: Search;
}

export interface ColoringRequest {
  readonly records: Records;
  readonly sources: readonly SeriesSource[];
  /** Each x has a mark of its own, which can be named by it. */
  readonly isXNameable: boolean;
  readonly mayFade?: boolean;
  readonly options: ChartOptions;
  readonly context: Context;
  readonly report: Report;
}

/** Something that takes a hue from the palette: a series, or a category. */
interface Claim {
  readonly key: string;
  readonly given: string | undefined;
  /** Its place in `highlight`, if it is named there. */
  readonly rank?: number;
  readonly isGrey?: boolean;
}

/**
 * Each keeps the hue that it had. Where there are more than hues, those that are highlighted start the palette afresh,
 * and so does a list of colours that is only long enough for them.
 */
function paintClaims(claims: readonly Claim[], { listed }: GivenColors, { styles, hasPatterns }: Context): Paint[] {
  const usual = styles.assign(claims.map(({ key }) => key));
  const chosen = claims.filter(({ isGrey }) => !isGrey).sort((a, b) => (a.rank ?? 1e9) - (b.rank ?? 1e9));
  const hasGrey = chosen.length < claims.length;
  const isAfresh = hasGrey && usual.some((style) => style >= COLOR_COUNT);
  const isListShort = hasGrey && listed.length <= chosen.length;
  const places = new Map(chosen.map((claim, place) => [claim, place]));
  return claims.map((claim, index) => {
    const place = places.get(claim);
    if (place === undefined) return MUTED;
    return paintOf(
      isAfresh ? place : usual[index],
      claim.given ?? listed[isListShort ? place : usual[index]],
      hasPatterns,
    );
  });
}

/** The paint that all of a series' records have, if they have one. */
function commonPaint(
  rows: ArrayLike<number> | undefined,
  count: number,
  paintAt: (record: number) => Paint,
): Paint | undefined {
  const first = paintAt(rows?.[0] ?? 0);
  for (let index = 1; index < (rows?.length ?? count); index++)
    if (paintAt(rows?.[index] ?? index) !== first) return undefined;
  return first;
}

export function coloringOf(request: ColoringRequest): Coloring {
  const { records, sources, options, context, report } = request;
  const { locale } = context;
  const { colorBy, seriesGroups } = records;
  const categorical = colorBy && !isRamp(colorBy) ? colorBy : undefined;
  const columns = [
    categorical,
    records.label,
    request.isXNameable ? records.x : undefined,
    records.facet,
    records.series,
  ];
  const own = sources.filter(({ layer }) => layer === undefined);
  if (!colorBy || categorical)
    report.noteLacking({ 'color-scale': options.colorScale, 'color-steps': options.colorSteps }, phrase('needs.ramp'));

  const given = givenColors(options.colors, context.isColor);
  const named = matchNames(given.names, sources, columns, locale);
  report.notices.push(...unknownNames('colors', named, sources, columns, named.unknown.length < given.names.length));
  const mayFade =
    request.mayFade &&
    !colorBy &&
    !isOn(options.split) &&
    [options.highlight, options.colors, options.pointColor].every(isUnset);
  const faded = mayFade ? usualHighlight(own, records, context.shown?.picked ?? [], report) : undefined;
  const highlight = faded?.highlight ?? highlightOf(options.highlight, sources, columns, report, locale);
  const stressedIn = (column: Column | undefined): Int32Array | undefined => column && highlight?.ofRows.get(column);
  const isStressed = highlight?.ofRows.size
    ? (record: number): boolean => nameOfRecord(highlight, record) >= 0
    : undefined;
  const members = once(() => seriesGroups && membersOf(seriesGroups));
  const rowsOf = ({ group }: SeriesSource): Uint32Array | undefined =>
    group === undefined ? undefined : members()?.(group);
  const isGrey = (source: SeriesSource): boolean => {
    if (!highlight || highlight.ofSeries.has(source)) return false;
    if (source.layer !== undefined) return [...highlight.ofSeries.keys()].some(({ layer }) => layer !== undefined);
    return !isStressed || rowsOf(source)?.some(isStressed) === false;
  };
  const isFree = own[0].swatch === 'box' && !colorBy && isUnset(options.colors);
  const answers = isFree ? answerColors(own.map(({ name }) => name)) : undefined;
  const givenTo = (source: SeriesSource): string | undefined =>
    given.named[named.ofSeries.get(source) ?? -1] ??
    answers?.[own.indexOf(source)] ??
    (source.isOther ? MUTED.color : undefined);
  const givenAt = (record: number): string | undefined => given.named[nameOfRecord(named, record)];

  // A target is drawn in ink, and with `color-by` the categories take the hues in place of the series.
  const claimants = sources.filter(
    (each) => !each.owner && each.swatch !== 'tick' && !(categorical && own.includes(each)),
  );
  const categories =
    categorical &&
    categoriesOf(
      categorical,
      (record) => given.named[named.ofRows.get(categorical)?.[record] ?? -1],
      records.rowCounts,
      given.listed.length,
      locale,
    );
  const claims: Claim[] = [
    ...(categories?.colored ?? []),
    ...claimants.map((each) => ({
      key: each.key,
      given: givenTo(each),
      rank: highlight?.ofSeries.get(each),
      isGrey: isGrey(each),
    })),
  ];
  const paints = paintClaims(claims, colorBy && !categorical ? { ...given, listed: [] } : given, context);
  const claimed = new Map(claimants.map((each, place) => [each, paints[(categories?.colored.length ?? 0) + place]]));
  const swatch = own[0].swatch;
  let channel: ColorChannel | undefined = categories && categoryChannel(categories, paints, swatch);
  if (colorBy && !categorical) {
    const isY = records.ys.some(({ name }) => name === colorBy.name);
    channel = rampChannel(colorBy, options, {
      title: (isY && options.yLabel) || records.colorTitle,
      colors: given.listed,
      isY,
      held: context.held?.colors,
      swatch,
      locale,
    });
  }

  const hasSpareCues = channel !== undefined && own.length > 1 && own.length <= COLOR_COUNT && !isOn(options.split);
  const ofOwn = (source: SeriesSource): SeriesPaint => {
    if (isGrey(source)) return { paint: MUTED };
    const cued = perKey((paint: Paint): Paint =>
      hasSpareCues && paint !== MUTED ? { ...paint, style: own.indexOf(source), cue: 'spare' } : paint,
    );
    let usual = claimed.get(source) ?? INK;
    // Each panel names its series, so they need no more than one hue between them.
    if (isOn(options.split) && !highlight && own.length > COLOR_COUNT)
      usual = paintOf(0, givenTo(source) ?? given.listed[usual.style] ?? given.listed[0], false);
    const isWhole = !isStressed || highlight?.ofSeries.has(source);
    if (isWhole && !channel && named.ofRows.size === 0) return { paint: usual };
    const inColor = perKey((color: string): Paint => ({
      ...usual,
      color,
      cue: context.hasPatterns ? 'pattern' : undefined,
    }));
    const paintAt = (record: number): Paint => {
      if (!isWhole && !isStressed(record)) return MUTED;
      const color =
        named.ofRows.get(categorical as Column)?.[record] === nameOfRecord(named, record) ? undefined : givenAt(record);
      return color ? inColor(color) : channel ? cued(channel.paintOf(record)) : usual;
    };
    const common = commonPaint(rowsOf(source), records.x.length, paintAt);
    if (common && (!channel || own.length > 1)) return { paint: common };
    return { paint: channel ? cued({ color: MUTED.color, style: 0 }) : usual, paintOf: paintAt };
  };
  const of: Coloring['of'] = perKey((source: SeriesSource): SeriesPaint => {
    if (source.layer === undefined) return ofOwn(source);
    if (source.swatch === 'tick') return { paint: { ...INK, color: givenTo(source) ?? INK.color } };
    return source.owner ? of(source.owner) : { paint: claimed.get(source) as Paint };
  });

  return {
    of,
    stressedX: stressedIn(records.x),
    stressedLabels: stressedIn(records.label),
    hasHighlight: highlight !== undefined,
    isByColumn: channel !== undefined,
    entries: legendEntries(channel, highlight && !isOn(options.split) ? request : undefined, of),
    key: channel?.key,
    search: faded?.search,
  };
}

/** The same paint, but grey in the records that are not picked. */
export function withGrey({ paint, paintOf: own }: SeriesPaint, isPicked: (record: number) => boolean): SeriesPaint {
  return { paint, paintOf: (record) => (isPicked(record) ? (own?.(record) ?? paint) : MUTED) };
}

/** The categories that some mark still shows, and one entry for all that is grey. */
function legendEntries(
  channel: ColorChannel | undefined,
  highlighted: ColoringRequest | undefined,
  of: Coloring['of'],
): LegendEntry[] {
  const entries = channel?.entries ?? [];
  if (!highlighted) return [...entries];
  const { records, sources, context } = highlighted;
  const own = sources.filter(({ layer }) => layer === undefined);
  const colors = new Set<string>();
  for (const source of entries.length > 0 ? own : []) {
    const { paint, paintOf: paintAt } = of(source);
    if (!paintAt) colors.add(paint.color);
    for (let record = 0; paintAt && record < records.x.length; record++) colors.add(paintAt(record).color);
  }
  const kept = entries.filter(({ paint }) => paint !== MUTED && colors.has(paint.color));
  const other = {
    name: say(
      sources.some((source) => of(source).paintOf) ? 'legend.not-highlighted' : 'legend.rest',
      {},
      context.locale,
    ),
    key: kept.length > 0 ? '~other' : '~grey',
    paint: MUTED,
    swatch: own[0].swatch,
  };
  const hasGrey = sources.some((source) => of(source).paint === MUTED || of(source).paintOf);
  return hasGrey && (kept.length > 0 || own.length > 1) ? [...kept, other] : kept;
}
