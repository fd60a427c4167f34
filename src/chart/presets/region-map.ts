import { boundsAround, type Boundaries, type Region } from '../../geo/boundaries.js';
import { areStates, gazetteerOf, type Gazetteer } from '../../geo/names.js';
import { ChartbookError, warning, type Notice } from '../../messages/notice.js';
import { phrase, quotedList, say } from '../../messages/phrase.js';
import { isOn, isUnset } from '../../options/checks.js';
import { requireNumbers } from '../../table/aggregate.js';
import { cellText } from '../../table/cell-text.js';
import type { Column } from '../../table/column.js';
import { cellFormat, titleOf } from '../../table/format.js';
import { groupByColumn, groupByColumns } from '../../table/group.js';
import { findColumn, quotedNames } from '../../table/names.js';
import { rowRange, rowsWhere } from '../../table/rows.js';
import { Table } from '../../table/table.js';
import { MISSING } from '../colors/paint.js';
import type { Context } from '../context.js';
import { arranged } from '../defaults/arrange.js';
import { chooseBarColumns } from '../defaults/columns.js';
import { coloredByValue, OF_RAMP } from '../figure/by-value.js';
import { valueText } from '../figure/chart-data.js';
import { namedColumns, type Encoding } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { mapTracks, slotsOf, slottedFrames } from '../figure/frames.js';
import { headingOf } from '../figure/heading.js';
import { plottedTable } from '../figure/plotted.js';
import { assembleSurface, OF_X_AXIS, surfaceData } from '../figure/surface.js';
import { xAxesOf } from '../figure/x-axis.js';
import { regionMark } from '../marks/region.js';
import { symbolMark } from '../marks/symbol.js';
import { paintAt, type Point, type Track } from '../marks/track.js';
import { withOptions } from '../options.js';
import { byFallingValue, mapSurface, viewOf, type MapOptions } from './map-view.js';
import { sizesOf } from './scatter.js';

const SAMPLE = 300;

function sampleOf(column: Column): string[] {
  const count = Math.min(column.length, SAMPLE);
  return [
    ...new Set(
      Array.from({ length: count }, (_, place) => cellText(column, Math.floor((place * column.length) / count))),
    ),
  ];
}

/** The column that names the most regions. Numbers could match codes by chance, so nearly all of theirs must. */
function regionColumn(
  table: Table,
  options: MapOptions,
  boundaries: Boundaries,
  locale: string,
): { x: Column; gazetteer: Gazetteer } {
  const named = isUnset(options.x) ? undefined : table.column(options.x);
  const candidates = named
    ? [named]
    : table.columns
        .filter(({ type, name }) => type === 'text' || (type === 'number' && name !== options.y))
        .slice(0, 40);
  const gazetteer = gazetteerOf(
    boundaries,
    options.shapeKey,
    candidates.filter((each) => each === candidates[0] || each.type === 'text').flatMap(sampleOf),
    locale,
    candidates.map(({ name }) => name),
  );
  const scores = candidates.map((column) => {
    const texts = sampleOf(column);
    const count = texts.filter(gazetteer.find).length;
    return column.type === 'text' ? count : count >= texts.length * 0.9 ? count - 0.5 : 0;
  });
  const x = named ?? (Math.max(...scores) > 0 ? candidates[scores.indexOf(Math.max(...scores))] : undefined);
  if (!x) throw new ChartbookError('no-regions.column', { columns: quotedNames(table.columns) });
  if (boundaries.atlas === 'world' && isUnset(options.shapes) && areStates(sampleOf(x), gazetteer))
    throw new ChartbookError('no-regions.states', { column: x.name });
  return { x, gazetteer };
}

/** The rows that name a region, with one spelling for each. The others, such as "World", take no part in the ramp. */
function onRegions(
  table: Table,
  x: Column,
  { find, shared }: Gazetteer,
  isAtlas: boolean,
): { table: Table; notices: Notice[] } {
  const { ids, firstRows } = groupByColumn(x);
  const texts = Array.from(firstRows, (row) => cellText(x, row));
  const regions = texts.map(find);
  const names = texts.filter((_, group) => !regions[group]);
  if (names.length === texts.length)
    throw new ChartbookError(isAtlas ? 'no-regions' : 'no-regions.key', {
      column: x.name,
      names: quotedList(names, 3),
    });
  const firsts = new Map(regions.map((region, group) => [region, firstRows[group]] as const).reverse());
  const spelt =
    firsts.size - Number(names.length > 0) < texts.length - names.length
      ? x.take(ids.map((group) => firsts.get(regions[group]) as number))
      : x;
  const alike = spelt === x ? table : new Table(table.columns.map((column) => (column === x ? spelt : column)));
  const unclear = texts.filter((_, group) => shared?.has(regions[group] as Region));
  const doubts = unclear.length > 0 ? [warning('shared-shape-key', { names: quotedList(unclear) })] : [];
  if (names.length === 0) return { table: alike, notices: doubts };
  const notice = warning('unmatched-regions', { count: names.length, names: quotedList(names, 60) });
  return { table: alike.take(rowsWhere(table.rowCount, (row) => regions[ids[row]])), notices: [notice, ...doubts] };
}

interface Ground {
  readonly boundaries: Boundaries;
  readonly gazetteer: Gazetteer;
  /** Colour shows a category, or with symbols nothing at all. */
  readonly isPlain: boolean;
  readonly isMeanUnasked: boolean;
}

function drawRegions(table: Table, encoding: Encoding, options: MapOptions, context: Context, ground: Ground): Figure {
  const { boundaries, gazetteer, isPlain } = ground;
  const { locale } = context;
  const swatch = encoding.size ? 'circle' : 'box';
  const plain = surfaceData(table, encoding, isPlain ? options : withOptions(options, { legend: 'none' }), context, {
    swatchOf: () => swatch,
    isXNameable: true,
    unused: [...OF_X_AXIS, 'xPeriod'],
    taken: isPlain ? [] : OF_RAMP,
  });
  const { records, report } = plain;
  if (ground.isMeanUnasked) report.remarks.push(phrase('remark.region-means'));
  const regionsAt = Array.from(
    { length: records.x.length },
    (_, record) => gazetteer.find(cellText(records.x, record)) as Region,
  );
  const regionOf = ({ track, index }: Point): Region => regionsAt[track.records[index]];
  const { regions, view } = viewOf(
    boundaries,
    gazetteer.regions,
    boundsAround(regionsAt.map(({ main }) => main)),
    options,
  );
  const slotted = slottedFrames(plain, slotsOf(plain, true), 'sequence');
  const [{ axis, format }] = xAxesOf(plain, slotted, 'category', 'band');
  // A code says little to a reader.
  const nameAt = (position: number): string => {
    const [text, region] = [format(position), regionsAt[slotted[0].categories?.[position] ?? 0]];
    return (
      (/^(?:[A-Za-z]{2,3}|US-\w\w|[\d,]+)$/.test(text) &&
        !/^[A-Z][a-z]+$/.test(text) &&
        isUnset(options.xFormat) &&
        gazetteer.nameOf(region)) ||
      text
    );
  };
  const collator = new Intl.Collator(locale);
  const walked = (track: Track): Track => {
    const names = Array.from(track.x, nameAt);
    const crossOrder = rowRange(0, names.length).sort((a, b) => collator.compare(names[a], names[b]));
    return { ...track, order: byFallingValue(track.y), crossOrder };
  };
  const ordered = mapTracks(slotted, (tracks) => tracks.map(walked));
  const used = new Set(regionsAt);
  const hasGaps =
    !encoding.size &&
    ordered.some(({ tracks }) =>
      tracks.some(
        ({ y }) =>
          y.length < regions.filter(({ rings }) => rings.length > 0).length ||
          regions.some((each) => each.rings.length > 0 && !used.has(each)),
      ),
    );
  const missing = hasGaps
    ? [{ name: say('chart.no-data', {}, locale), key: '~missing', paint: MISSING, swatch } as const]
    : [];
  const others = [...plain.legend.others.filter(({ key }) => key !== '~missing' || !hasGaps), ...missing];
  const { data, frames } = isPlain
    ? { data: { ...plain, legend: { ...plain.legend, others } }, frames: ordered }
    : coloredByValue(plain, ordered, options, hasGaps);

  const sized = records.size && sizesOf(data, records.size, frames);
  const isStressed = (point: Point): boolean =>
    data.coloring.hasHighlight &&
    paintAt(point).tone !== 'muted' &&
    data.coloring.stressedX?.[point.track.records[point.index]] !== -1;
  const textOf = (point: Point): string => {
    const value = Number.isNaN(point.track.y[point.index])
      ? ''
      : data.formats(point.track).brief(point.track.y[point.index]);
    return isStressed(point)
      ? `${nameAt(point.track.x[point.index])} ${isCounted ? '' : value}`.trim()
      : isOn(options.showValues)
        ? value
        : '';
  };
  const isCounted = isPlain && encoding.ys.length === 0;
  const labels = data.coloring.stressedX || isOn(options.showValues) ? textOf : undefined;
  const placesOf = ({ records: own }: Track): { x: Float64Array; y: Float64Array } => ({
    x: Float64Array.from(own, (record) => regionsAt[record].anchor[0]),
    y: Float64Array.from(own, (record) => regionsAt[record].anchor[1]),
  });
  const { size } = records;
  const subject = say('chart.by', { x: data.xTitle, y: records.colorTitle }, locale);
  return assembleSurface(
    data,
    {
      kind: sized ? 'kind.symbol-map' : 'kind.map',
      title: isCounted ? headingOf(data, subject) : undefined,
      frames,
      xAxes: frames.map(() => ({ axis, format: nameAt })),
      marks: (tracks) => [
        regionMark(sized ? [] : tracks, { regions, view, regionOf, textOf: labels, isStressed }),
        ...(sized ? [symbolMark(tracks, view, placesOf, { sizes: sized.sizes, textOf: labels })] : []),
      ],
      sizeKey: sized?.key,
      read: (point, title) => ({
        title,
        entries: [
          ...(isCounted
            ? []
            : [
                {
                  name: data.series.length > 1 ? point.track.series.name : data.yTitle,
                  value: valueText(data, point),
                  point,
                },
              ]),
          ...(size && size.name !== point.track.column.name
            ? [{ name: titleOf(size), value: cellFormat(size, locale, true)(point.track.records[point.index]) }]
            : []),
        ],
      }),
      summary: (usual) =>
        usual.flatMap((each, place) => {
          if (each.key === 'summary.categories') return phrase('summary.regions', each.parameters);
          if (isCounted && place === 0)
            return phrase('summary.map-opening', { kind: phrase('kind.map'), title: subject });
          return isCounted && each.key === 'summary.constant' ? [] : each;
        }),
      plotted: () => plottedTable(data, frames),
    },
    mapSurface(view),
  );
}

/** A region has one category: that of its first row in each panel. A row with none is no data. */
function oneCategoryEach(table: Table, keys: readonly Column[], category: Column): { table: Table; notices: Notice[] } {
  const { ids } = groupByColumns(keys, table.rowCount);
  const [firsts, mixed] = [new Map<number, number>(), new Set<string>()];
  for (let row = 0; row < table.rowCount; row++) {
    if (category.isMissing(row)) continue;
    const first = firsts.get(ids[row]);
    if (first === undefined) firsts.set(ids[row], row);
    else if (cellText(category, first) !== cellText(category, row)) mixed.add(cellText(keys[0], row));
  }
  const notices =
    mixed.size > 0 ? [warning('mixed-region', { names: quotedList([...mixed]), column: category.name })] : [];
  return { table: table.take(Uint32Array.from(firsts.values())), notices };
}

/** A map whose rows name regions: each in the colour of its value, or with `size` under a symbol. */
export function regionMapFigure(
  source: Table,
  given: Table,
  asked: MapOptions,
  context: Context,
  boundaries: Boundaries,
): Figure {
  const { locale } = context;
  const { x, gazetteer } = regionColumn(given, asked, boundaries, locale);
  const matched = onRegions(given, x, gazetteer, boundaries.atlas !== undefined);
  const y = typeof asked.y === 'string' ? findColumn(given.columns, asked.y) : undefined;
  const colorBy = y && y.type !== 'number' && isUnset(asked.aggregate) ? y.name : asked.colorBy;
  const isPlain = !isUnset(colorBy) || (!isUnset(asked.size) && isUnset(asked.y));
  const values = colorBy === asked.y || isUnset(asked.y) ? (asked.size ? [asked.size] : undefined) : asked.y;
  const isCounted = !isUnset(colorBy) && !values;
  const category = isCounted ? findColumn(matched.table.columns, colorBy) : undefined;
  const keys = [x.name, asked.facet, asked.series].flatMap(
    (name) => (name && findColumn(matched.table.columns, name)) || [],
  );
  const single = category && category.type !== 'number' ? oneCategoryEach(matched.table, keys, category) : undefined;
  const [table, notices] = [(single ?? matched).table, [...matched.notices, ...(single?.notices ?? [])]];
  const size = isUnset(asked.size) ? undefined : requireNumbers(table.column(asked.size));
  const options = withOptions(asked, { x: x.name, colorBy, y: values, ...(isCounted && { aggregate: 'count' }) });
  const chosen = chooseBarColumns(table, namedColumns(table, options, context), locale);
  const isMeanUnasked = Boolean(chosen.isRepeated) && !chosen.encoding.aggregate;
  const encoding: Encoding = { ...chosen.encoding, size, ...(isMeanUnasked && { aggregate: 'mean' }) };
  const choice = { ...chosen, encoding, loose: undefined, notices: [...notices, ...chosen.notices] };
  return arranged(source, choice, 'areas', options, context, (...view) =>
    drawRegions(...view, { boundaries, gazetteer, isPlain, isMeanUnasked }),
  );
}
