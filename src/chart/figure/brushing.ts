import { conditionOf, joined, nameText, selectionIn, valueText, type Selection } from '../../link/selection.js';
import { ChartbookError } from '../../messages/notice.js';
import { binOf } from '../../stats/histogram.js';
import { clockOf } from '../../table/clock.js';
import { Column, type TextCells } from '../../table/column.js';
import { findColumn } from '../../table/names.js';
import type { Bins } from '../../table/summary.js';
import type { Table } from '../../table/table.js';
import { matcher } from '../../table/where/match.js';
import type { Condition } from '../../table/where/parse.js';
import { isCycle, STRIDES, type Span } from '../../values/calendar.js';
import { nextPeriod } from '../../values/zone.js';
import type { Extent, ZoomWindow } from '../axes/axis.js';
import type { Point } from '../marks/track.js';
import type { Encoding } from './encoding.js';
import type { Brushing } from './figure.js';
import type { Records } from './records.js';

/** The way between a chart's marks and the `where` condition that picks their rows. */

/** A column of the source, and the value that each record has of it. */
interface Dimension {
  readonly source: Column;
  readonly values: Column;
  readonly span?: Span;
  readonly bins?: Bins;
  /** The values that are not merged into this one. */
  readonly kept?: Encoding['keptX'];
}

/** Undefined for a column that the chart has made, which no condition can name. */
function sourceOf({ source }: Encoding, column: Encoding['x'] | undefined): Column | undefined {
  const own = column && !('made' in column) && source ? findColumn(source.columns, column.name) : undefined;
  return own?.type === (column as Column | undefined)?.type ? own : undefined;
}

function xDimension(encoding: Encoding, { x }: Records): Dimension | undefined {
  const { period, bins, keptX } = encoding;
  const source = sourceOf(encoding, encoding.x);
  return source && !(period && isCycle(period)) ? { source, values: x, span: period, bins, kept: keptX } : undefined;
}

function seriesDimension(encoding: Encoding, { series }: Records): Dimension | undefined {
  const { seriesBins, keptSeries } = encoding;
  const source = sourceOf(encoding, seriesBins?.column ?? encoding.series);
  if (!source || !series) return undefined;
  if (!seriesBins) return { source, values: series, kept: keptSeries };
  const { edges } = seriesBins.bins;
  const values = Float64Array.from((series.cells as TextCells).codes, (bin) => edges[bin] / 2 + edges[bin + 1] / 2);
  return { source, values: new Column(source.name, source.type, { values }, source.style), bins: seriesBins.bins };
}

/** Whether each record passes, where it is a row or the condition asks only of its keys. */
export function brushTest(
  condition: Condition,
  table: Table,
  encoding: Encoding,
  records: Records,
): ((record: number) => boolean) | undefined {
  const keys = [xDimension(encoding, records)?.values, seriesDimension(encoding, records)?.values, records.facet];
  const areRows = !records.query.merges && !records.query.fold;
  try {
    return matcher(condition, areRows ? table.columns : keys.filter((key) => key !== undefined));
  } catch (thrown) {
    if (thrown instanceof ChartbookError) return undefined;
    throw thrown;
  }
}

function rangeOf({ values, span, bins, source }: Dimension, record: number): Selection {
  const value = values.numberAt(record);
  if (!bins) return { low: value, high: nextPeriod(span as Span, clockOf(source.style))(value), isOpen: true };
  const bin = binOf(value, bins.edges);
  return { low: bins.edges[bin], high: bins.edges[bin + 1], isOpen: bin < bins.edges.length - 2 };
}

/** Bins and periods that touch become one range. With `isSpan` all do, and so do the values of a continuous axis. */
function conditionFor(dimension: Dimension, records: readonly number[], isSpan: boolean): string {
  const { source, values, span, bins, kept } = dimension;
  const present = records.filter((record) => !values.isMissing(record));
  if (span ?? bins) {
    const ranges: Selection[] = [];
    for (const range of present
      .map((record) => rangeOf(dimension, record))
      .sort((a, b) => Number(a.low) - Number(b.low))) {
      const last = ranges.at(-1);
      if (last && (isSpan || Number(range.low) <= Number(last.high)))
        ranges[ranges.length - 1] = { ...range, low: last.low };
      else ranges.push(range);
    }
    return joined(
      'or',
      [...ranges, { values: present.length < records.length ? [''] : [] }].map((each) => conditionOf(source, each)),
    );
  }
  if (isSpan && values.type !== 'text') {
    const numbers = present.map((record) => values.numberAt(record));
    return conditionOf(source, {
      low: numbers.reduce((a, b) => Math.min(a, b)),
      high: numbers.reduce((a, b) => Math.max(a, b)),
    });
  }
  const texts = [...new Set(records.map((record) => valueText(values, record)))];
  if (!kept || !texts.includes(kept.other)) return conditionOf(source, { values: texts });
  const others = conditionOf(source, { values: kept.values.filter((value) => !texts.includes(value)) });
  return others ? `not (${others})` : `${nameText(source.name)} is missing or ${nameText(source.name)} is not missing`;
}

/** To about a pixel, so that a dragged range reads well. */
function rounded(column: Column, [low, high]: Extent, pixel: number): Selection {
  const steps =
    column.type === 'date' ? [1, 1000, 60_000, 3_600_000, 86_400_000] : [10 ** Math.floor(Math.log10(pixel))];
  const step = steps.findLast((each) => each <= pixel) ?? steps[0];
  const { shown, instant } = clockOf(column.style);
  const round = (value: number, way: (quotient: number) => number): number =>
    column.type === 'date'
      ? instant(way(shown(value) / step) * step)
      : Number((way(value / step) * step).toPrecision(15));
  return { low: round(low, Math.floor), high: round(high, Math.ceil) };
}

const MOST_GREYED = 5000;

export interface BrushTraits {
  /** x is a scale, and not a list of categories. */
  readonly isContinuous: boolean;
  /** A mark is picked by its series as well as its x, as a cell of a heat map is. */
  readonly isBySeries?: boolean;
  /** Its marks are lines or a cloud, of which a range is picked. With `box`, one of y too. */
  readonly free?: 'x' | 'box';
}

/** Undefined if no condition could name the chart's x. */
export function brushingOf(encoding: Encoding, records: Records, traits: BrushTraits): Brushing | undefined {
  const x = xDimension(encoding, records);
  if (!x) return undefined;
  const series = traits.isBySeries ? seriesDimension(encoding, records) : undefined;
  const isFree = traits.isContinuous && traits.free !== undefined && !x.span;
  const isOwnY =
    isFree && traits.free === 'box' && encoding.ys.length === 1 && !encoding.aggregate && !encoding.transform;
  const y = isOwnY ? sourceOf(encoding, encoding.ys[0]) : undefined;
  const recordsOf = (points: readonly Point[]): number[] => points.map(({ track, index }) => track.records[index]);
  const extentIn = (condition: Condition, column: Column | undefined): Extent | undefined => {
    const selection = column && traits.isContinuous ? selectionIn(condition, column, false) : undefined;
    return selection && !selection.values ? [selection.low ?? -Infinity, selection.high ?? Infinity] : undefined;
  };
  return {
    isFree,
    hasY: y !== undefined,
    isBySeries: series !== undefined,
    isVeiled: traits.free === 'x' || (traits.free === 'box' && records.x.length > MOST_GREYED),
    keyOf: ({ track, index }) =>
      [x, series].map((each) => each && valueText(each.values, track.records[index])).join('\0'),
    ofMarks: (points) =>
      series
        ? joined(
            'or',
            recordsOf(points).map((record) =>
              joined(
                'and',
                [x, series].map((each) => conditionFor(each, [record], false)),
              ),
            ),
          )
        : conditionFor(x, recordsOf(points), false),
    ofSpan: (points) =>
      joined('and', [
        conditionFor(x, recordsOf(points), traits.isContinuous),
        series ? conditionFor(series, recordsOf(points), Boolean(series.bins)) : '',
      ]),
    ofWindow: (window, pixel) =>
      joined('and', [
        window.x ? conditionOf(x.source, rounded(x.source, window.x, pixel.x)) : '',
        window.y && y ? conditionOf(y, rounded(y, window.y, pixel.y)) : '',
      ]),
    windowOf: (condition): ZoomWindow => {
      // A period is drawn at its start, so the next one's mark stands at the end of the range.
      const [extent, half] = [extentIn(condition, x.source), x.span && !x.bins ? STRIDES[x.span] / 3 : 0];
      return { x: extent && [extent[0] - half, extent[1] - half], y: extentIn(condition, y) };
    },
  };
}
