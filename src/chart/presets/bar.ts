import { ChartbookError, warning } from '../../messages/notice.js';
import { isOn, isUnset } from '../../options/checks.js';
import { requireWithin } from '../../options/limits.js';
import { emptyPeriodCount } from '../../query/periods.js';
import type { Order } from '../../query/query.js';
import type { Slots } from '../../query/slots.js';
import { rowsNamed } from '../../table/named-rows.js';
import { rangeOf } from '../../table/range.js';
import type { Table } from '../../table/table.js';
import { STRIDES } from '../../values/calendar.js';
import { xScaleOf, type XScale } from '../axes/from-options.js';
import type { Context } from '../context.js';
import { arranged } from '../defaults/arrange.js';
import { carried, chooseBarColumns, type Choice } from '../defaults/columns.js';
import { isTimeLike } from '../defaults/free.js';
import { readable } from '../defaults/names.js';
import { withWanted } from '../defaults/pointed.js';
import { isSequence } from '../defaults/sequence.js';
import { assemble } from '../figure/assemble.js';
import { chartData, type ChartData } from '../figure/chart-data.js';
import { divergedFrames, inLegendOrder, sidesOf } from '../figure/diverging.js';
import { namedColumns, type Encoding } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { mapTracks, slotsOf, slottedFrames, tracksOf, type SlottedFrame } from '../figure/frames.js';
import { isTally } from '../figure/periods.js';
import { plottedTable } from '../figure/plotted.js';
import { describeRanges } from '../figure/ranges.js';
import { spacingOf, withRoom } from '../figure/room.js';
import { isOneEach, shareText, stackedText, stackFrames, stackingOf } from '../figure/stacking.js';
import { valuesAt } from '../figure/tracks.js';
import { withTotalRow, withWaterfall } from '../figure/waterfall.js';
import { xAxesOf } from '../figure/x-axis.js';
import { barMark, MOST_LISTED_BARS, MOST_READABLE_BARS } from '../marks/bar.js';
import { stepMark } from '../marks/step.js';
import type { Point, Track } from '../marks/track.js';
import { whiskerMark } from '../marks/whisker.js';
import { triState, withOptions, type Flag } from '../options.js';
import { errorBarKind, withErrorBars, type ErrorBarOptions } from '../statistics/error-bars.js';
import { drawDots } from './dots.js';
import { listOrder, type ListOptions } from './lists.js';

export interface BarOptions extends ListOptions, ErrorBarOptions {
  readonly horizontal?: Flag;
  readonly reverseStack?: Flag;
  readonly showValues?: Flag;
  readonly diverging?: string | readonly string[];
  readonly waterfall?: Flag;
}

const FEW_SERIES = 50;
/** Up to this many dates or years each get a label of their own. More stand on a time axis. */
const MOST_LABELLED_DATES = 16;
/** So do counts and sums that skip periods, if the gaps leave their bars some width. */
const MOST_EMPTY_PERIODS = 60;

/** Unless told otherwise, time runs forward. So do counts of a number. */
function orderOf({ x, aggregate }: Encoding, options: BarOptions, isTime: boolean): Order {
  const hasOwnOrder = isTime || (aggregate !== undefined && ('made' in x || x.type === 'number'));
  const isUsual = hasOwnOrder && ('made' in x || xScaleOf(options, x) !== 'category');
  return listOrder(options, isUsual ? 'label' : undefined);
}

function skipsPeriods({ encoding: { aggregate }, records: { x } }: ChartData, { firstRecords }: Slots): boolean {
  if (x.style.span) {
    // Gaps that are too long to be filled must keep their length.
    const [starts, stride] = [valuesAt(x, firstRecords), STRIDES[x.style.span]];
    return starts.some((start, place) => start - starts[place - 1] > stride);
  }
  if (!isTally({ aggregate }) || x.numbers.some(Number.isNaN)) return false;
  const count = emptyPeriodCount(x, valuesAt(x, firstRecords));
  return count > 0 && count <= MOST_EMPTY_PERIODS;
}

/** Bars stand on a number or time axis if the author says so or if there are many dates, unless they must be reordered. */
function placeBars(data: ChartData, options: BarOptions, isTime: boolean): { slots: Slots; scale: XScale } {
  const scale = xScaleOf(options, data.records.x);
  const isChosen = !isUnset(options.xScale);
  if (
    scale !== 'category' &&
    isUnset(options.sort) &&
    isUnset(options.limit) &&
    (data.order.length === 0 ||
      rowsNamed(data.records.x, data.order, data.context.locale).every((place) => place < 0)) &&
    (isChosen || (isTime && !isOn(options.horizontal)))
  ) {
    const slots = slotsOf(data, false);
    // Bars that share an x would hide each other.
    if (
      slots.repeat === undefined &&
      (isChosen || slots.firstRecords.length > MOST_LABELLED_DATES || skipsPeriods(data, slots))
    )
      return { slots, scale };
  }
  return { slots: slotsOf(data, true), scale: 'category' };
}

/** The most bars that a panel has side by side. */
export function barCount(frames: readonly SlottedFrame[]): number {
  return frames.reduce(
    (most, { positions, tracks }) => Math.max(most, positions.length * (tracks[0]?.room?.count ?? 1)),
    0,
  );
}

/** A list of this many bars runs far from its axis, so each has its value beside it. */
const LONG_LIST = 12;
/** So do all, if one is less than this share of the longest: the axis could not tell its value. */
const SLIVER = 1 / 40;

function hasSliver({ y }: Track): boolean {
  const { least, most } = rangeOf(y.map(Math.abs).filter(Boolean));
  return least < most * SLIVER;
}

function drawBars(table: Table, chosen: Encoding, options: BarOptions, context: Context): Figure {
  const errorKind = errorBarKind(options);
  if (errorKind && !isUnset(options.transform)) throw new ChartbookError('bad-combination.transform');
  const isTime = isTimeLike(table, chosen.x);
  const encoding = {
    ...carried(chosen, options),
    fill: chosen.period && ('periods' as const),
    order: { ...orderOf(chosen, options, isTime), ...chosen.order },
  };
  let data = chartData(table, encoding, options, context, { swatchOf: () => 'box', isXNameable: true });
  const [sides, isWaterfall] = [sidesOf(data, options.diverging), isOn(options.waterfall)];
  if (isWaterfall && (sides || isOn(options.stacked))) throw new ChartbookError('bad-combination.waterfall');
  if (
    (sides || isWaterfall) &&
    (errorKind || data.records.lows.length + data.records.highs.length > 0 || options.yScale === 'log')
  )
    throw new ChartbookError('bad-combination.turned');
  if (sides) data = inLegendOrder(data, sides);

  const { slots, scale } = placeBars(data, options, isTime);
  let frames: readonly SlottedFrame[] = slottedFrames(
    data,
    slots,
    scale !== 'category' ? 'value' : isTime ? 'sequence' : 'separate',
  );
  const isFew = scale !== 'category' && isUnset(options.xScale) && slots.firstRecords.length <= MOST_LABELLED_DATES;
  const xAxes = xAxesOf(
    data,
    frames,
    scale,
    'band',
    isFew ? [...valuesAt(data.records.x, slots.firstRecords)] : undefined,
  );
  const stacking = stackingOf(data, options.stacked, frames);
  const isSideBySide = stacking === 'none' && !sides && !data.isSplit && !isOneEach(frames);
  const spacing = spacingOf(frames, xAxes[0].axis);
  const described = describeRanges(data, tracksOf(frames), 'whiskers');
  const signed = sides && frames;
  if (isWaterfall) ({ data, frames } = withWaterfall(data, frames));
  else if (sides) frames = divergedFrames(data, frames, sides, stacking);
  else frames = stackFrames(data, frames, stacking, 'bars', isOn(options.reverseStack));
  frames = mapTracks(frames, (tracks) => withRoom(tracks.map(described), spacing, isSideBySide));
  if (errorKind) frames = withErrorBars(data, frames, errorKind, options);
  const count = barCount(frames);
  // The bars of a few series are thinned, so there may be any number.
  if (data.series.length > FEW_SERIES) requireWithin('bars', count);
  const isList =
    !('made' in chosen.x) && !isSequence(chosen.x, context.locale) && triState(options.horizontal) !== false;
  if (count > (isList ? MOST_LISTED_BARS : MOST_READABLE_BARS) && !context.shown?.isUnfolded)
    data.report.notices.push(warning(chosen.period ? 'too-many-bars.periods' : 'too-many-bars', { count }));

  const textOf = (point: Point): string =>
    stacking === 'percent'
      ? shareText(point, context.locale, 0)
      : data.formats(point.track).brief(point.track.y[point.index]);
  const isPlain = isList && stacking === 'none' && !sides && !isSideBySide && !errorKind && options.yScale !== 'log';
  const isLong = isPlain && (count >= LONG_LIST || tracksOf(frames).some(hasSliver));
  const hasValueLabels =
    triState(options.showValues) ??
    ((isLong || isWaterfall) && data.records.lows.length + data.records.highs.length === 0);
  const { stressedX } = data.coloring;
  const nameOf = ({ track, index }: Point): string | undefined =>
    stressedX?.[track.records[index]] === -1
      ? undefined
      : xAxes[frames.findIndex(({ facet }) => facet === track.facet)].format(track.x[index]);
  return assemble(data, {
    kind: isWaterfall
      ? 'kind.waterfall'
      : sides
        ? 'kind.diverging'
        : stacking === 'none'
          ? 'kind.bars'
          : 'kind.stacked-bars',
    frames,
    xAxes,
    marks: (tracks) => [
      barMark(tracks, { textOf: hasValueLabels ? textOf : undefined, nameOf: stressedX && nameOf }),
      whiskerMark(tracks, true),
      ...(isWaterfall ? [stepMark(tracks)] : []),
    ],
    rowFeature: errorKind && 'error-bars',
    isShare: stacking === 'percent',
    mirrored: sides && (sides.left.length === 1 && sides.right.length === 1 ? 'even' : 'free'),
    isHorizontal: triState(options.horizontal) ?? (sides ? true : data.records.x.type === 'text' ? 'auto' : false),
    valueText: (point) => stackedText(data, point, stacking),
    plotted: () => plottedTable(data, signed ?? frames),
  });
}

export function barFigure(source: Table, options: BarOptions, context: Context): Figure {
  const choose = (table: Table): Choice => {
    const named = namedColumns(table, options, context, errorBarKind(options) && 'mean');
    return chooseBarColumns(table, withWanted(table, named, options, context.locale), context.locale);
  };
  const table = readable(source);
  const isInFileOrder = isOn(options.waterfall) && [options.sort, options.limit, options.order].every(isUnset);
  const chosen = choose(isInFileOrder ? withTotalRow(table, choose(table).encoding, context.locale) : table);
  // Whatever the author says of the bars, they are to be there.
  const { y, sort, limit, stacked, showValues, horizontal, xScale } = options;
  const loose = [y, sort, limit, stacked, showValues, horizontal, xScale, options.diverging, options.waterfall].every(
    (each) => each === undefined || each === null,
  )
    ? chosen.loose
    : undefined;
  // Series that face each other are on one axis.
  const shown = isUnset(options.diverging) ? options : withOptions(options, { split: options.split ?? false });
  return arranged(source, { ...chosen, loose }, 'bars', shown, context, (...view) =>
    loose ? drawDots(...view, loose) : drawBars(...view),
  );
}
