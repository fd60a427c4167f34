import { formMessages } from '../../messages/english/forms.js';
import { ChartbookError, warning } from '../../messages/notice.js';
import { excerpt, phrase, say, usePhrases } from '../../messages/phrase.js';
import { isOn, isUnset } from '../../options/checks.js';
import { sum } from '../../stats/sum.js';
import { cellText } from '../../table/cell-text.js';
import { percentText } from '../../table/figures.js';
import { loose } from '../../table/labels.js';
import { rangeOf } from '../../table/range.js';
import type { Table } from '../../table/table.js';
import { TOTAL_LABEL } from '../../values/total.js';
import { givenColors } from '../colors/given.js';
import { COLOR_COUNT, MUTED, paintOf, type Paint } from '../colors/paint.js';
import type { Context } from '../context.js';
import { arranged } from '../defaults/arrange.js';
import { chooseBarColumns } from '../defaults/columns.js';
import { readable } from '../defaults/names.js';
import { namesPointedAt } from '../defaults/pointed.js';
import { valueText, type ChartData } from '../figure/chart-data.js';
import { namedColumns, type Encoding } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { mapTracks, slotsOf, slottedFrames, tracksOf, type SlottedFrame } from '../figure/frames.js';
import { orderOption } from '../figure/order.js';
import { plottedTable } from '../figure/plotted.js';
import { recordsOf } from '../figure/records.js';
import { assembleSurface, OF_X_AXIS, surfaceData } from '../figure/surface.js';
import { nameFormat } from '../figure/titles.js';
import { xAxesOf } from '../figure/x-axis.js';
import { arcMark } from '../marks/arc.js';
import { paintAt, type LegendEntry, type Point, type Track } from '../marks/track.js';
import { triState, withOptions, type Flag } from '../options.js';
import { clamp } from '../scene/scene.js';
import { listOrder, type ListOptions } from './lists.js';

usePhrases(formMessages);

export interface PieOptions extends ListOptions {
  readonly donut?: Flag;
  readonly half?: Flag;
  readonly showValues?: Flag;
}

/** A thinner slice has no room for its colour to be seen. */
const LEAST_SHARE = 0.02;
const MOST_SLICES = 100;
const WHOLE = /^(?:all|world|global|overall|total|everyone)\b(?! (?:the )?other)/i;

const totalOf = ({ y }: Track): number => sum(y.filter((value) => !Number.isNaN(value)));

/** The categories that keep a slice, if some must merge: the largest, one for each hue, and any that the author names. */
function keptSlices(table: Table, encoding: Encoding, options: PieOptions, locale: string): string[] | undefined {
  const { x, ys } = recordsOf(
    table,
    { ...encoding, aggregate: encoding.aggregate ?? 'sum', series: undefined, facet: undefined },
    locale,
  );
  const sizes = Array.from({ length: x.length }, (_, record) => sum(ys.map(({ numbers }) => numbers[record] || 0)));
  // A negative must not be hidden among the small ones.
  if (ys.some(({ numbers }) => rangeOf(numbers).least < 0)) return undefined;
  const [whole, named] = [sum(sizes), new Set(namesPointedAt(options).map(loose))];
  const ranked = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const large = new Set(
    ranked.slice(0, COLOR_COUNT).filter((record, place) => place < 2 || sizes[record] >= whole * LEAST_SHARE),
  );
  const kept = (sizes.length > 2 * COLOR_COUNT ? ranked : [...sizes.keys()]).filter(
    (record) => large.has(record) || named.has(loose(cellText(x, record))),
  );
  return kept.length < sizes.length - 1 ? kept.map((record) => cellText(x, record)) : undefined;
}

/** A pie says that its slices are the parts of a whole, so none may be below zero, or be the sum of the others. */
function checkTracks({ records, report }: ChartData, tracks: readonly Track[]): void {
  for (const track of tracks) {
    const { least, leastAt, most, mostAt } = rangeOf(track.y);
    const nameAt = (index: number): string => excerpt(cellText(records.x, track.records[index]));
    if (least < 0) throw new ChartbookError('negative-slice', { column: track.column.name, name: nameAt(leastAt) });
    if (track.y.length > MOST_SLICES)
      throw new ChartbookError('over-limit.slices', { count: track.y.length, most: MOST_SLICES });
    if (track.y.length > 2 && TOTAL_LABEL.test(nameAt(mostAt)) && Math.abs(2 * most - totalOf(track)) < most / 50)
      throw new ChartbookError('total-slice', { name: nameAt(mostAt), column: records.x.name });
    if (track === tracks[0] && track.y.length > 2 && 2.02 * most >= totalOf(track) && WHOLE.test(nameAt(mostAt)))
      report.notices.push(warning('possible-total.slice', { name: nameAt(mostAt) }));
  }
  report.noteLeftOut(tracks.reduce((total, { y }) => total + rangeOf(y).missing, 0));
  if (tracks.every((track) => !(totalOf(track) > 0)))
    throw new ChartbookError('no-slices', { column: records.ys[0].name });
}

/** Each category has a hue of its own, the same in every pie. What `highlight`, names and `color-by` say outranks that. */
function byCategory(
  data: ChartData,
  frames: readonly SlottedFrame[],
  options: PieOptions,
): { frames: SlottedFrame[]; entries: LegendEntry[] } {
  const { records, context, encoding } = data;
  const [format, { listed }] = [nameFormat(records.x, context.locale), givenColors(options.colors, context.isColor)];
  const keyOf = (record: number): string => `=${cellText(records.x, record)}`;
  const other = encoding.keptX && `=${encoding.keptX.other}`;
  const keys = [...new Set(frames.flatMap(({ firstRecords }) => Array.from(firstRecords, keyOf)))].filter(
    (key) => key !== other,
  );
  const styles = context.styles.assign(keys);
  const entries = new Map<string, LegendEntry>();
  const painted = (track: Track): Track => {
    const paints = Array.from(track.records, (record, index): Paint => {
      const [usual, key] = [paintAt({ track, index }), keyOf(record)];
      const place = keys.indexOf(key);
      const isSettled = data.coloring.isByColumn || usual.tone === 'muted' || usual.color !== track.series.paint.color;
      const paint = isSettled ? usual : place < 0 ? MUTED : paintOf(styles[place], listed[place], context.hasPatterns);
      if (!entries.has(key)) entries.set(key, { name: format(record), key: `~${key}`, paint, swatch: 'box' });
      return paint;
    });
    return { ...track, paintAt: (index) => paints[index], basePaintAt: (index) => paints[index] };
  };
  return { frames: mapTracks(frames, (tracks) => tracks.map(painted)), entries: [...entries.values()] };
}

function drawPies(table: Table, chosen: Encoding, asked: PieOptions, context: Context): Figure {
  const { locale } = context;
  const order = listOrder(asked, chosen.period ? 'label' : undefined);
  const kept =
    order.limit || triState(asked.other) === false || chosen.period
      ? undefined
      : keptSlices(table, chosen, asked, locale);
  // Whatever is cut from a whole must still be in it.
  const options = withOptions(asked, {
    other: kept || order.limit ? (isOn(asked.other) ? asked.other : true) : undefined,
    order:
      kept && !order.by
        ? [...orderOption(asked), ...kept.filter((name) => !orderOption(asked).includes(name))]
        : asked.order,
  });
  const cut = kept
    ? { ...order, limit: kept.length }
    : order.limit && !order.by
      ? { ...order, by: 'value' as const, isDescending: true }
      : order;
  const plain = surfaceData(
    table,
    { ...chosen, order: kept && order.by ? { ...cut, by: 'value', isDescending: true } : cut },
    options,
    context,
    {
      swatchOf: () => 'box',
      isXNameable: true,
      unused: [...OF_X_AXIS, 'transform'],
    },
  );
  const slotted = slottedFrames(plain, slotsOf(plain, true), 'sequence');
  checkTracks(plain, tracksOf(slotted));
  const { frames, entries } = byCategory(plain, slotted, asked);
  const isAlone = tracksOf(frames).length === 1;
  const isNamed = (isAlone && options.legend !== 'top') || options.legend === 'none';
  const others = [
    ...plain.legend.others.filter(() => plain.coloring.isByColumn),
    ...(isNamed || plain.coloring.isByColumn ? [] : entries),
  ];
  const data = { ...plain, legend: { ...plain.legend, series: [], others } };
  const [xAxes, isHalf] = [xAxesOf(data, frames, 'category', 'band'), isOn(options.half)];

  const shareOf = ({ track, index }: Point, decimals: number): string =>
    percentText(track.y[index] / totalOf(track) || 0, locale, decimals);
  const showsValues = triState(options.showValues) ?? (isHalf && isOn(options.donut));
  const isSum = isUnset(data.encoding.aggregate) || ['sum', 'count'].includes(data.encoding.aggregate);
  const style = {
    isHalf,
    centerOf: isOn(options.donut)
      ? (track: Track) =>
          [isSum ? data.formats(track).brief(totalOf(track)) : '', isSum ? say('pie.total', {}, locale) : ''] as const
      : undefined,
    textOf: (point: Point) =>
      showsValues ? data.formats(point.track).brief(point.track.y[point.index]) : shareOf(point, 0),
    nameOf:
      isNamed || plain.coloring.isByColumn ? ({ track, index }: Point) => xAxes[0].format(track.x[index]) : undefined,
  };
  if (tracksOf(frames).some((track) => totalOf(track) === 0)) data.report.remarks.push(phrase('remark.empty-pie'));
  const totals = tracksOf(frames)
    .filter(({ column }) => column.style.percent)
    .map(totalOf);
  if (!showsValues && totals.some((total) => Math.abs(total - 1) > 0.02))
    data.report.remarks.push(phrase('remark.pie-shares'));
  return assembleSurface(
    data,
    {
      kind: isOn(options.donut) ? 'kind.donut' : 'kind.pie',
      frames,
      xAxes,
      marks: (tracks) => [arcMark(tracks, style)],
      valueText: (point) =>
        point.track.y[point.index] >= 0
          ? say('chart.with-share', { value: valueText(data, point), share: shareOf(point, 1) }, locale)
          : '',
      summary: (usual) =>
        isAlone && isSum
          ? [
              ...usual,
              phrase('summary.total', {
                value: data.formats(frames[0].tracks[0]).precise(totalOf(frames[0].tracks[0])),
              }),
            ]
          : usual,
      plotted: () => plottedTable(data, frames),
    },
    {
      proportions: {
        ems: style.nameOf ? 26 : 13,
        heightAt: (width, { size }) =>
          (style.nameOf ? clamp(width * 0.5, size * 15, size * 24) : Math.min(width * 0.8, size * 20)) *
          (isHalf ? (style.nameOf ? 0.72 : 0.52) : 1),
      },
    },
  );
}

export function pieFigure(source: Table, options: PieOptions, context: Context): Figure {
  const table = readable(source);
  const named = namedColumns(table, options, context);
  const chosen = chooseBarColumns(table, named, context.locale);
  // Rows of one category are parts of its slice.
  const encoding =
    chosen.isRepeated && !chosen.encoding.aggregate
      ? { ...chosen.encoding, aggregate: 'sum' as const }
      : chosen.encoding;
  return arranged(source, { ...chosen, encoding, loose: undefined }, 'areas', options, context, drawPies);
}
