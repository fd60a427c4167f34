import { perKey } from '../../cache/memo.js';
import { phrase } from '../../messages/phrase.js';
import { groupByColumn } from '../../table/group.js';
import { sortRows } from '../../table/sort.js';
import type { Table } from '../../table/table.js';
import { xScaleOf } from '../axes/from-options.js';
import type { Context } from '../context.js';
import type { Loose } from '../defaults/columns.js';
import { isSequence } from '../defaults/sequence.js';
import { assemble } from '../figure/assemble.js';
import { chartData, type ChartData } from '../figure/chart-data.js';
import type { Encoding } from '../figure/encoding.js';
import type { Figure } from '../figure/figure.js';
import { mapTracks, slotsOf, slottedFrames, tracksOf, type SlottedFrame } from '../figure/frames.js';
import { plottedTable } from '../figure/plotted.js';
import { describeRanges } from '../figure/ranges.js';
import { xAxesOf, type XAxis } from '../figure/x-axis.js';
import { pointMark } from '../marks/point.js';
import type { Point } from '../marks/track.js';
import { whiskerMark } from '../marks/whisker.js';
import type { ChartOptions } from '../options.js';

/** A dot for each row, where a default finds that a line through them, or a bar for each, would be no use. */

/** The share of a category's room over which its dots are spread. */
const STRIP = 0.56;
/** Steps of the golden ratio fill a strip evenly, and the same way each time. */
const GOLDEN = 0.618_034;

/** Gathers the slots of each category into one strip. */
function inStrips({ records, context: { locale } }: ChartData, frame: SlottedFrame): SlottedFrame {
  const { ids, firstRows } = groupByColumn(records.x);
  const keys = isSequence(records.x, locale) ? [{ column: records.x, descending: false }] : [];
  const categories = sortRows(keys, firstRows, locale);
  const places = new Map(Array.from(categories, (record, place) => [ids[record], place]));
  const placeOf = (record: number): number =>
    (places.get(ids[record]) as number) + (((record * GOLDEN) % 1) - 0.5) * STRIP;
  const tracks = frame.tracks.map((track) => ({ ...track, x: Float64Array.from(track.records, placeOf) }));
  return { ...frame, tracks, categories };
}

export function drawDots(
  table: Table,
  encoding: Encoding,
  options: ChartOptions,
  context: Context,
  loose: Loose,
): Figure {
  const isList = loose === 'names';
  const data = chartData(table, encoding, options, context, { swatchOf: () => 'symbol', isXNameable: isList });
  const scale = xScaleOf(options, data.records.x);
  const isCategorical = scale === 'category';
  const slotted = slottedFrames(data, slotsOf(data, isCategorical), isCategorical ? 'sequence' : 'value', !isList);
  const described = describeRanges(data, tracksOf(slotted), 'whiskers');
  const plain = mapTracks(slotted, (tracks) => tracks.map(described));
  const frames = loose === 'strips' ? plain.map((frame) => inStrips(data, frame)) : plain;
  if (!isList) data.report.remarks.push(phrase('remark.dots'));
  const ruled = perKey((x: XAxis): XAxis => ({
    ...x,
    axis: { ...x.axis, grid: x.axis.grid ?? [...frames[0].positions] },
  }));
  const textOf = ({ track, index }: Point): string => data.formats(track).brief(track.y[index]);
  const xAxes = xAxesOf(data, frames, scale, 'band');
  return assemble(data, {
    kind: 'kind.dots',
    frames,
    xAxes: isList ? xAxes.map(ruled) : xAxes,
    marks: (tracks) => [
      whiskerMark(tracks, false),
      {
        ...pointMark(tracks, {
          isSolid: isList,
          isRound: tracks.length === 1,
          textOf: isList && tracks.length === 1 ? textOf : undefined,
        }),
        standsOnZero: isList,
      },
    ],
    isHorizontal: isList || (loose === 'strips' && 'auto'),
    zoomAxes: isCategorical ? [] : ['x'],
    listsAll: true,
    plotted: () => plottedTable(data, plain),
  });
}
