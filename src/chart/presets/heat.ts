import { perKey } from '../../cache/memo.js';
import { formMessages } from '../../messages/english/forms.js';
import { ChartbookError } from '../../messages/notice.js';
import { phrase, say, usePhrases } from '../../messages/phrase.js';
import { isOn, isUnset } from '../../options/checks.js';
import { requireWithin } from '../../options/limits.js';
import { binOf } from '../../stats/histogram.js';
import type { Column, TextCells } from '../../table/column.js';
import { titleOf } from '../../table/format.js';
import { countOf, groupByColumns } from '../../table/group.js';
import { findColumn } from '../../table/names.js';
import { rangeOf } from '../../table/range.js';
import { rowsWhere } from '../../table/rows.js';
import { sortRows } from '../../table/sort.js';
import { rowsBehind } from '../../table/summary.js';
import type { Table } from '../../table/table.js';
import type { Axis, CategoryAxis, Extent } from '../axes/axis.js';
import { continuousAxis, xScaleOf } from '../axes/from-options.js';
import type { Context } from '../context.js';
import { chooseBarColumns, withColumns } from '../defaults/columns.js';
import { freeColumns, freeMeasures } from '../defaults/free.js';
import { readable } from '../defaults/names.js';
import { isSequence } from '../defaults/sequence.js';
import { over } from '../defaults/view.js';
import { coloredByValue, OF_RAMP } from '../figure/by-value.js';
import { valueText, type ChartData } from '../figure/chart-data.js';
import { namedColumns, type Encoding, type NamedColumns } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { slotsOf, slottedFrames, type SlottedFrame } from '../figure/frames.js';
import { isTally } from '../figure/periods.js';
import { plottedTable } from '../figure/plotted.js';
import { spacingOf } from '../figure/room.js';
import { assembleSurface, onMark, surfaceData } from '../figure/surface.js';
import { xAxesOf, type XAxis } from '../figure/x-axis.js';
import { cellMark, type CellPlace } from '../marks/cell.js';
import type { Point, Series, Track } from '../marks/track.js';
import { withOptions, type Flag } from '../options.js';
import { clamp } from '../scene/scene.js';
import type { Binning } from '../statistics/bins.js';
import { calendarFigure } from './calendar.js';
import { binColumn, binText, cellBins, MOST_LABELLED, skipsSteps } from './heat-axes.js';
import { listOrder, type ListOptions } from './lists.js';

usePhrases(formMessages);

export interface HeatOptions extends ListOptions {
  readonly calendar?: Flag;
  readonly showValues?: Flag;
  readonly bins?: number | string;
}

/** More places than this that have no record are left blank, instead of being outlined. */
const MOST_GAPS = 20_000;

/** Numbers and dates down the side are binned, so their different values are not so many series. */
function heatColumns(table: Table, options: HeatOptions, context: Context): NamedColumns {
  const name = context.pinned ? context.pinned.series : options.series;
  const series = isUnset(name) ? undefined : findColumn(table.columns, name);
  const isScale = series?.type === 'number' || series?.type === 'date';
  const named = namedColumns(
    table,
    isScale ? withOptions(options, { series: undefined }) : options,
    isScale && context.pinned ? { ...context, pinned: { ...context.pinned, series: undefined } } : context,
  );
  return { ...named, colorBy: undefined, ...(isScale && { series }) };
}

/** Two measures with nothing else to go by are counted against each other. Otherwise the columns are a bar chart's. */
function chooseColumns(table: Table, named: NamedColumns, locale: string): { table: Table; encoding: Encoding } {
  const { x, series } = named;
  const measures = freeMeasures(table, named, x ? [x] : []);
  const hasNames = freeColumns(table, named).some(({ type }) => type !== 'number');
  const isCloud = !named.ys && !series && !hasNames && table.rowCount > 100 && measures.length === (x ? 1 : 2);
  if (isCloud)
    return { table, encoding: { ...named, x: x ?? measures[0], series: measures.at(-1), ys: [], aggregate: 'count' } };
  // Between two measures, with no word of a third, the colour is how many rows there are.
  if (x && series && !named.ys && !named.aggregate && [x, series].every((each) => cellBins(each, 'down', undefined)))
    return { table, encoding: { ...named, x, ys: [], aggregate: 'count' } };
  const { table: made, encoding } = chooseBarColumns(table, named, locale);
  if (!encoding.series || named.ys) return { table: made, encoding };
  // Colour shows one thing.
  return { table: made, encoding: { ...encoding, ys: encoding.ys.slice(0, 1) } };
}

/** The rows of the map: the axis down the side, and the part of it that each series has. */
function rowsOf(
  data: ChartData,
  source: Column | undefined,
  bins: Binning | undefined,
): { axis: Axis; count: number; placeOf: (series: Series) => Extent } {
  const { records, context, series, options } = data;
  const recordOf = ({ group = 0 }: Series): number => records.seriesGroups?.firstRows[group] ?? 0;
  if (source && bins && records.series) {
    const [{ edges }, { codes }] = [bins, records.series.cells as TextCells];
    const ends = { min: edges[0], max: edges[edges.length - 1] };
    const request = {
      side: 'y',
      kind: source.type === 'date' ? 'time' : 'linear',
      column: source,
      extent: [ends.min, ends.max],
      title: titleOf(source),
    } as const;
    return {
      axis: { ...continuousAxis(request, {}, context.locale), ...ends, hasGrid: false },
      count: edges.length - 1,
      placeOf: (each) => [edges[codes[recordOf(each)]], edges[codes[recordOf(each)] + 1]],
    };
  }
  const keys = records.series?.take(Uint32Array.from(series, recordOf));
  const rows =
    keys && keys.type !== 'text' && isUnset(options.order)
      ? Array.from(
          sortRows([{ column: keys, descending: false }], Uint32Array.from(series.keys()), context.locale),
          (place) => series[place],
        )
      : series;
  const places = new Map<Series, number>(rows.map((each, place) => [each, place]));
  const axis: CategoryAxis = {
    kind: 'band',
    count: rows.length,
    label: (place) => rows[place].name,
    title: keys?.type === 'number' && !keys.style.cycle ? titleOf(keys) : '',
    ticks: undefined,
    grid: undefined,
    min: undefined,
    max: undefined,
    read: (_, value) => Number(value),
  };
  return {
    axis,
    count: rows.length,
    placeOf: (each) => [(places.get(each) as number) - 0.5, (places.get(each) as number) + 0.5],
  };
}

/** The x axis of each frame, and the part of it that a cell at a position has. */
function columnsOf(
  data: ChartData,
  frames: readonly SlottedFrame[],
  source: Encoding['x'],
  bins: Binning | undefined,
): { xAxes: XAxis[]; placeOf: (x: number) => Extent } {
  const { records, context, options } = data;
  const scale = frames[0].categories ? 'category' : xScaleOf(options, records.x);
  const xAxes = xAxesOf(data, frames, scale, 'band');
  const [{ axis, format }] = xAxes;
  const staggers = records.x.type === 'text' && !isSequence(records.x, context.locale);
  const named = perKey((each: XAxis): XAxis => ({ ...each, axis: { ...(each.axis as CategoryAxis), staggers } }));
  if (!('extent' in axis)) return { xAxes: xAxes.map(named), placeOf: (x) => [x - 0.5, x + 0.5] };
  const { least, usual } = spacingOf(frames, axis);
  // Months and years differ a little in length, and their cells are still to touch.
  const half = (least > usual * 0.85 ? usual * (axis.kind === 'time' && least < usual ? 1.02 : 1) : least) / 2;
  const edges = bins?.edges;
  const placeOf = (x: number): Extent =>
    edges ? [edges[binOf(x, edges)], edges[binOf(x, edges) + 1]] : [x - half, x + half];
  const textOf = bins && binText(source as Column, bins, context.locale);
  const shared = {
    axis: { ...axis, extent: [placeOf(axis.extent[0])[0], placeOf(axis.extent[1])[1]] as const },
    format: textOf && edges ? (x: number) => textOf(Math.max(0, binOf(x, edges))) : format,
  };
  return { xAxes: frames.map(() => shared), placeOf };
}

export function heatFigure(source: Table, options: HeatOptions, context: Context): Figure {
  const { locale } = context;
  const given = readable(source);
  const named = heatColumns(given, options, context);
  if (isOn(options.calendar)) return calendarFigure(source, given, named, options, context);
  const chosen = chooseColumns(given, named, locale);
  const { x, series: down } = chosen.encoding;
  if (down && chosen.encoding.ys.length > 1) throw new ChartbookError('bad-combination.heat-measures');
  const xBins =
    'made' in x || named.period || xScaleOf(options, x) === 'category'
      ? undefined
      : cellBins(x, 'across', options.bins);
  const rowBins = down && cellBins(down, 'down', options.bins);
  const series = down && rowBins ? binColumn(down, rowBins, locale) : down;
  let view = {
    table: withColumns(chosen.table, [series]),
    encoding: { ...chosen.encoding, series, source },
    options,
    remarks: [],
    menus: [],
  };
  const unplaced =
    rowBins &&
    down &&
    (rangeOf(down.numbers).missing > 0 || !Number.isFinite(rangeOf(down.numbers).most - rangeOf(down.numbers).least));
  if (unplaced)
    view = over(
      view,
      view.table.take(rowsWhere(given.rowCount, (row) => Number.isFinite(down.numberAt(row)))),
    ) as typeof view;
  const { table } = view;

  const keys = [view.encoding.x, view.encoding.series, view.encoding.facet].filter(
    (each): each is Column => each !== undefined && !('made' in each),
  );
  const isMerged =
    Boolean(xBins ?? rowBins) ||
    (!('made' in x) && groupByColumns(keys, table.rowCount).firstRows.length < table.rowCount);
  const aggregate = view.encoding.aggregate ?? (isMerged ? 'mean' : undefined);
  const encoding: Encoding = {
    ...view.encoding,
    aggregate,
    bins: xBins && { edges: xBins.edges, isLog: false },
    binning: xBins,
    seriesBins: down && rowBins && { column: down, bins: rowBins },
    fill: !xBins && isTally({ aggregate }) && aggregate === 'count' ? (named.period ? 'periods' : 'values') : undefined,
    order: listOrder(options, 'made' in x || x.type === 'text' ? undefined : 'label'),
  };
  const rowCount = Math.min(
    Number(options.seriesLimit) || Infinity,
    countOf(encoding.series) * Math.max(1, encoding.ys.length),
  );
  requireWithin(
    'cells',
    rowCount *
      countOf(encoding.facet) *
      (xBins?.edges.length ?? ('made' in x ? table.rowCount : named.period ? 1 : countOf(x))),
  );
  const plain = surfaceData(
    table,
    encoding,
    withOptions(options, { legend: 'none' }),
    { ...context, hidden: new Set(), hasPatterns: false },
    {
      swatchOf: () => 'box',
      isXNameable: !xBins,
      unused: ['split', 'colorBy', 'xMin', 'xMax'],
      taken: OF_RAMP,
    },
  );
  const { records, report } = plain;
  if (aggregate && !view.encoding.aggregate) report.remarks.push(phrase('remark.cell-means'));
  const across = xBins && !('made' in x) && rangeOf(x.numbers).missing > 0 ? table.column(x.name) : undefined;
  report.noteLeftOut(rowsBehind(given) - rowsBehind(table, across && ((row) => !across.isMissing(row))));
  const isScale = xScaleOf(options, records.x) !== 'category' && isUnset(options.sort) && isUnset(options.limit);
  const isContinuous =
    xBins !== undefined || (isScale && (countOf(records.x) > MOST_LABELLED || skipsSteps(records.x)));
  const slotted = slottedFrames(plain, slotsOf(plain, !isContinuous), isContinuous ? 'value' : 'sequence');
  const { xAxes, placeOf: acrossOf } = columnsOf(plain, slotted, x, xBins);
  const rows = rowsOf(plain, down, rowBins);

  const positions = [...new Set(slotted.flatMap((frame) => [...frame.positions]))];
  requireWithin('cells', positions.length * plain.series.length * slotted.length);
  const gapsOf = (tracks: readonly Track[]): CellPlace[] =>
    plain.series.flatMap((each) => {
      const present = new Set(tracks.find((track) => track.series === each)?.x);
      return positions
        .filter((at) => !present.has(at))
        .map((at) => ({ across: acrossOf(at), down: rows.placeOf(each) }));
    });
  const gapCount = slotted.reduce(
    (total, { tracks }) =>
      total + positions.length * plain.series.length - tracks.reduce((cells, { y }) => cells + y.length, 0),
    0,
  );
  const { data, frames } = coloredByValue(plain, slotted, options, gapCount > 0);
  const inRowOrder = perKey((track: Track) => rows.placeOf(track.series)[0] * (rowBins ? -1 : 1));
  const textOf = ({ track, index }: Point): string => data.formats(track).brief(track.y[index]);
  const placeOf = ({ track, index }: Point): CellPlace => ({
    across: acrossOf(track.x[index]),
    down: rows.placeOf(track.series),
  });
  return assembleSurface(
    data,
    {
      kind: 'kind.heat',
      reduces: 'cells',
      isBySeries: true,
      frames: frames.map((frame) => ({
        ...frame,
        tracks: frame.tracks.toSorted((a, b) => inRowOrder(a) - inRowOrder(b)),
      })),
      xAxes,
      marks: (tracks) => [
        cellMark(tracks, {
          placeOf,
          gaps: gapCount <= MOST_GAPS ? gapsOf(tracks) : [],
          textOf: isOn(options.showValues) ? textOf : undefined,
        }),
      ],
      read:
        records.series &&
        ((point, at) => ({
          title: say('heat.cell', { x: at, series: point.track.series.name }, locale),
          entries: [{ name: data.yTitle, value: valueText(data, point), point }],
        })),
      plotted: () => plottedTable(data, frames),
    },
    {
      axesOf: ({ x: across }) => ({ x: across, y: rows.axis }),
      noteOf: (note, panel) => (note.track ? onMark(note, panel) : note.y ? undefined : note),
      proportions: {
        ems: 24,
        heightAt: (width, { size, lineHeight }) =>
          rowBins
            ? clamp(width * 0.55, size * 14, size * 28)
            : clamp(rows.count * lineHeight * (rows.count > 16 ? 1.15 : 1.75), lineHeight * 2, lineHeight * 70),
      },
    },
  );
}
