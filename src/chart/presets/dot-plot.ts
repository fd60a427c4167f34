import { perKey } from '../../cache/memo.js';
import { formMessages } from '../../messages/english/forms.js';
import { warning } from '../../messages/notice.js';
import { phrase, usePhrases } from '../../messages/phrase.js';
import { flagOrChoice, isUnset } from '../../options/checks.js';
import { requireWithin } from '../../options/limits.js';
import type { Column } from '../../table/column.js';
import { writtenDecimals } from '../../table/decimals.js';
import { groupByColumn } from '../../table/group.js';
import { requireColumns } from '../../table/names.js';
import { sortRowsByKey } from '../../table/radix-sort.js';
import { rangeOf } from '../../table/range.js';
import { rowRange } from '../../table/rows.js';
import type { Table } from '../../table/table.js';
import type { Context } from '../context.js';
import { arranged } from '../defaults/arrange.js';
import { chooseBarColumns } from '../defaults/columns.js';
import { freeColumns, freeMeasures } from '../defaults/free.js';
import { readable } from '../defaults/names.js';
import { withWanted } from '../defaults/pointed.js';
import { assemble } from '../figure/assemble.js';
import { chartData, type ChartData } from '../figure/chart-data.js';
import { namedColumns, type Encoding, type NamedColumns } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { mapTracks, slotsOf, slottedFrames, tracksOf, type SlottedFrame } from '../figure/frames.js';
import { plottedTable } from '../figure/plotted.js';
import { describeRanges } from '../figure/ranges.js';
import { xAxesOf, type XAxis } from '../figure/x-axis.js';
import { linkMark, LINKS } from '../marks/link.js';
import { pointMark } from '../marks/point.js';
import type { Point } from '../marks/track.js';
import { whiskerMark } from '../marks/whisker.js';
import { triState, withOptions, type Flag } from '../options.js';
import { listOrder, type ListOptions } from './lists.js';

usePhrases(formMessages);

export interface DotOptions extends ListOptions {
  readonly connect?: Flag;
  readonly horizontal?: Flag;
  readonly showValues?: Flag;
}

/** With more dots to a row than this, they are small and let each other show through. */
const MOST_SOLID = 6;

/** Puts the slots of one category on one row, which is where the first of them stands. */
function onSharedRows({ records }: ChartData, frames: readonly SlottedFrame[]): SlottedFrame[] {
  const { ids } = groupByColumn(records.x);
  const rowsOf = perKey((all: Uint32Array) => {
    const rows = new Map<number, number>();
    const categories = all.filter((record) => !rows.has(ids[record]) && rows.set(ids[record], rows.size));
    return { rows, categories };
  });
  return frames.map((frame) => {
    const { rows, categories } = rowsOf(frame.categories as Uint32Array);
    const moved = (all: SlottedFrame['tracks']): SlottedFrame['tracks'] =>
      all.map((track) => {
        const x = Float64Array.from(track.records, (record) => rows.get(ids[record]) as number);
        const order = sortRowsByKey(x, rowRange(0, x.length));
        return { ...track, x, order, isUnordered: order.some((index, place) => index !== place) };
      });
    return { ...frame, categories, tracks: moved(frame.tracks), layerTracks: moved(frame.layerTracks) };
  });
}

function drawDotPlot(table: Table, chosen: Encoding, options: DotOptions, context: Context): Figure {
  const link = flagOrChoice('connect', options.connect, LINKS);
  const order = {
    ...listOrder(options, 'made' in chosen.x || chosen.x.type === 'text' ? undefined : 'label'),
    ...chosen.order,
  };
  const data = chartData(table, { ...chosen, order }, options, context, {
    swatchOf: () => 'symbol',
    isXNameable: true,
  });
  const slots = slotsOf(data, true);
  const plain = slottedFrames(data, slots, 'separate', true);
  const described = describeRanges(data, tracksOf(plain), 'whiskers');
  const ranged = mapTracks(plain, (tracks) => tracks.map(described));
  const frames = slots.repeat === undefined ? ranged : onSharedRows(data, ranged);
  const isTimeline = data.records.ys[0].type === 'date';
  const rowCount = Math.max(...frames.map(({ categories }) => categories?.length ?? 0));
  if (link) requireWithin('links', slots.firstRecords.length);
  if (link && link !== 'stem' && data.series.length < 2)
    data.report.noteLacking({ connect: link }, phrase('needs.two-series'));
  if (link === 'stem' && isTimeline) data.report.notices.push(warning('no-effect', { option: 'connect="stem"' }));
  const [first, last] = [0, -1].map((place) => data.series.filter(({ isHidden }) => !isHidden).at(place)?.name);
  if (link === 'arrow' && first !== last) data.report.remarks.push(phrase('remark.arrows', { first, last }));

  const ruled = perKey(({ axis, format }: XAxis): XAxis => {
    const lines = 'count' in axis && link !== 'stem' && axis.count <= 1000 ? [...rowRange(0, axis.count)] : undefined;
    return { axis: { ...axis, grid: axis.grid ?? lines }, format };
  });
  const isSolid = slots.firstRecords.length <= rowCount * MOST_SOLID;
  const hasValues =
    triState(options.showValues) ??
    (data.series.length === 1 && slots.repeat === undefined && !isTimeline && rowCount <= 100);
  // The labels of like columns have the decimals of the finest.
  const unitOf = ({ style }: Column): string => JSON.stringify([style.percent, style.currency, style.format]);
  const finestLike = perKey((column: Column) =>
    data.records.ys.reduce(
      (best, each) =>
        unitOf(each) === unitOf(column) && (writtenDecimals(each) ?? 0) > (writtenDecimals(best) ?? 9) ? each : best,
      column,
    ),
  );
  const textOf = ({ track: { column, series, y }, index }: Point): string =>
    data.formats({ column: finestLike(column), series }).brief(y[index]);
  return assemble(data, {
    kind: isTimeline ? 'kind.timeline' : 'kind.dots',
    frames,
    xAxes: xAxesOf(data, frames, 'category', 'band').map(ruled),
    marks: (tracks) => [
      ...(link && !(link === 'stem' && isTimeline) ? [linkMark(tracks, link, isTimeline && link === 'range')] : []),
      whiskerMark(tracks, false),
      {
        ...pointMark(tracks, {
          isSolid,
          isRound: tracks.length === 1,
          isInRows: true,
          textOf: hasValues ? textOf : undefined,
        }),
        inset: ({ metrics }) => {
          const texts = hasValues
            ? tracks.map((track) => textOf({ track, index: Math.max(0, rangeOf(track.y).mostAt) }))
            : [];
          const room = metrics.size * 0.9 + Math.max(0, ...texts.map((text) => metrics.width(text)));
          return { y: [link === 'stem' ? 0 : tracks.length > 1 ? room : metrics.size * 0.6, room] };
        },
        rowHeight: () => 1.55,
      },
    ],
    isHorizontal: triState(options.horizontal) ?? true,
    listsAll: true,
    plotted: () => plottedTable(data, plain),
  });
}

/** Dates are the values if `y` names them, or if there are two columns of them, or one and no measure. */
function datesAsValues(table: Table, options: DotOptions, named: NamedColumns): Column[] | undefined {
  if (!isUnset(options.y)) {
    const columns = requireColumns(table.columns, options.y);
    return columns.every(({ type }) => type === 'date') ? columns : undefined;
  }
  const free = freeColumns(table, named).filter((column) => column !== named.x);
  const dates = free.filter(({ type }) => type === 'date');
  const hasNames = named.x !== undefined || free.some(({ type }) => type === 'text');
  const isTimeline = dates.length > 1 || (dates.length === 1 && freeMeasures(table, named, []).length === 0);
  return hasNames && isTimeline && !named.aggregate ? dates : undefined;
}

export function dotPlotFigure(source: Table, options: DotOptions, context: Context): Figure {
  const table = readable(source);
  const others = namedColumns(table, withOptions(options, { y: undefined }), context);
  const dates = datesAsValues(table, options, others);
  const x = others.x ?? (dates && freeColumns(table, others).find(({ type }) => type === 'text'));
  // The rows of a name are its events, and need no series to tell them apart.
  const named = dates ? { ...others, x, ys: dates, isUnsplit: !others.series } : namedColumns(table, options, context);
  const chosen = chooseBarColumns(table, withWanted(table, named, options, context.locale), context.locale);
  const isOnOneAxis = dates !== undefined || flagOrChoice('connect', options.connect, LINKS) !== undefined;
  const shown = isOnOneAxis ? withOptions(options, { split: options.split ?? false }) : options;
  return arranged(
    source,
    { ...chosen, loose: chosen.isRepeated ? 'strips' : 'names' },
    'lines',
    shown,
    context,
    drawDotPlot,
  );
}
