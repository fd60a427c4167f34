import type { Notice } from '../messages/notice.js';
import type { Phrase } from '../messages/phrase.js';
import type { Value } from '../table/column.js';
import type { Table } from '../table/table.js';
import type { Box, Scene } from './scene.js';
import type { Statistics } from './statistics.js';
import type { StyleMemory } from './style-memory.js';
import type { TextMetrics } from './text.js';

/** What a chart type gives the chart element. It holds everything that does not depend on size. */
export interface Plot {
  /** The series that are drawn. */
  readonly series: readonly Track[];
  /** Every series, hidden ones too. */
  readonly legend: readonly LegendEntry[];
  /** The title to use when the author gives none. */
  readonly title: string;
  readonly summary: () => readonly Phrase[];
  /** What a reader must know to read the chart rightly, shown under it. */
  readonly remarks: readonly Phrase[];
  readonly notices: readonly Notice[];
  readonly plotted: () => Table;
  readonly statistics: Statistics;
  /** The axes along which the chart can be zoomed. */
  readonly zoomAxes: readonly ('x' | 'y')[];
  /** The height that suits this width, unless the page sets one. */
  readonly height: (width: number, metrics: TextMetrics) => number;
  readonly layout: (view: View) => Layout;
  /** Puts a position on the x axis into words. */
  readonly formatX: (position: number) => string;
  /** The narrowest range of x that is worth zooming to. */
  readonly finestX: number;
  readonly read: (point: Point) => Reading;
  readonly detail: (point: Point) => PointDetail;
}

/** The points of one series, as positions on the axes. A category's position is its index. */
export interface Track extends LegendEntry {
  readonly x: Float64Array;
  /** NaN where the cell is empty. */
  readonly y: Float64Array;
  readonly isSorted: boolean;
  /** How many of its rows have no point, because they lack a value. */
  readonly leftOut?: number;
}

export interface LegendEntry {
  readonly name: string;
  /** Stays the same from one drawing to the next. */
  readonly key: string;
  readonly style: number;
}

/** Indexes into `Plot.series`, and into that series. */
export interface Point {
  readonly series: number;
  readonly index: number;
}

/** What the tooltip shows and a screen reader says. */
export interface Reading {
  readonly title: string;
  readonly entries: readonly ReadingEntry[];
}

export interface ReadingEntry {
  readonly name: string;
  readonly value: string;
  /** The mark that this entry stands for. An entry without one is a further fact about the current mark. */
  readonly point?: Point;
  readonly color?: string;
}

/** The `detail` of `point-select`, and what `pointColor` is asked about. */
export interface PointDetail {
  readonly x: Value;
  readonly y: number | null;
  readonly series: string;
  /** The source rows behind the mark. */
  readonly rows: Table;
}

export type Extent = readonly [number, number];

/** The part of each axis that the reader has zoomed to. */
export interface ZoomWindow {
  readonly x?: Extent;
  readonly y?: Extent;
}

export interface View {
  readonly width: number;
  readonly height: number;
  readonly metrics: TextMetrics;
  readonly window: ZoomWindow;
}

/** Maps positions on an axis to pixels. */
export interface Scale {
  (value: number): number;
  readonly invert: (pixel: number) => number;
  readonly domain: Extent;
}

export interface Layout {
  readonly scene: Scene;
  readonly x: Scale;
  readonly y: Scale;
  /** The x axis runs down the side. */
  readonly isHorizontal?: boolean;
  /** Whether a vertical line marks the current x. */
  readonly hasCrosshair: boolean;
  /** Where a mark is. A point has a box of its marker's size; one with no value has `isMissing`. */
  readonly locate: (point: Point) => Box & { readonly isRound: boolean; readonly isMissing?: boolean };
  readonly nearest: (x: number, y: number) => Point | undefined;
}

/** What a plot needs from its element, besides the data and the options. */
export interface Context {
  readonly locale: string;
  /** The keys of the series that the reader has switched off. */
  readonly hidden: ReadonlySet<string>;
  readonly styles: StyleMemory;
  readonly hasHeading: boolean;
}

export function once<Result>(compute: () => Result): () => Result {
  let computed: [Result] | undefined;
  return () => (computed ??= [compute()])[0];
}
