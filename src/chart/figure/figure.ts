import type { Notice } from '../../messages/notice.js';
import type { Phrase } from '../../messages/phrase.js';
import type { Needs } from '../../query/needs.js';
import type { Thinned } from '../../query/remote.js';
import type { Format } from '../../table/format.js';
import type { Table } from '../../table/table.js';
import type { Condition } from '../../table/where/parse.js';
import type { Axis, ContinuousAxis, Extent, ZoomWindow } from '../axes/axis.js';
import type { Ramp } from '../colors/ramp.js';
import type { Pinned } from '../context.js';
import type { Layer } from '../marks/mark.js';
import type { Fact, LegendEntry, Point, Series, Track } from '../marks/track.js';
import type { PointDetail } from '../options.js';
import type { TextMetrics } from '../scene/text.js';
import type { Statistics } from '../statistics/statistics.js';

/** What a chart shows, whatever its size: panels of layers over axes, with notes and keys. */
export interface Figure {
  /** The title to use when the author gives none. */
  readonly title: string;
  readonly panels: readonly Panel[];
  /** The axes of each panel, while the reader has zoomed to this window. Panels that share an axis get the same object. */
  readonly axesFor: (window: ZoomWindow) => readonly PanelAxes[];
  /** The tracks of all panels, in the order in which the keys walk them. */
  readonly tracks: readonly Track[];
  readonly legend: Legend;
  /** Some marks are picked out, and the grey ones are their context. */
  readonly hasHighlight: boolean;
  /** What the reader can ask to see: another measure, one of the grey series, or all the bars. */
  readonly menus?: readonly Menu[];
  readonly search?: Search;
  readonly fold?: { readonly count: number; readonly isFolded: boolean };
  readonly colorKey?: ColorKey;
  readonly sizeKey?: SizeKey;
  /** How many panels the author wants across. */
  readonly columns?: number;
  /** Its panels are unlike measures along one continuous x. */
  readonly isStackable?: boolean;
  /** Whether x runs down the side. Undefined leaves it to the names of the categories. */
  readonly isHorizontal: boolean | undefined;
  /** Its height, as a multiple of the usual one. */
  readonly tallness: number;
  /** In place of the usual sizes: the ems that suit a panel's width, and the height of its marks at a width. */
  readonly proportions?: { readonly ems: number; readonly heightAt: (width: number, metrics: TextMetrics) => number };
  /** Its axes run from 0 to 1 over a map, and are zoomed together. */
  readonly isPlace?: boolean;
  /** The axes along which it can be zoomed, and the narrowest range of x that is worth zooming to. */
  readonly zoomAxes: readonly ('x' | 'y')[];
  readonly finestX: number;
  /** Puts a position on the x axis into words. */
  readonly formatX: Format;

  readonly summary: () => readonly Phrase[];
  /** What a reader must know to read the chart rightly, shown under it. */
  readonly remarks: readonly Phrase[];
  /** What was computed, in full, shown with the data. */
  readonly findings: readonly Phrase[];
  readonly notices: readonly Notice[];
  readonly plotted: () => Table;
  readonly statistics: Statistics;
  readonly read: (point: Point) => Reading;
  readonly detail: (point: Point) => PointDetail;
  /** The categories along x, as in CSV. */
  readonly categories: () => readonly string[];
  readonly reduction: () => Reduction;
  /** Undefined if no condition could pick its marks. */
  readonly brushing: () => Brushing | undefined;
  /** Whether a mark passes the chart's own brush. Undefined if that has not greyed any. */
  readonly isBrushed?: (point: Point) => boolean;
}

/** Turns what a reader picks into a `where` condition. */
export interface Brushing {
  /** A drag picks a range of the axis, and not marks. It may pick one of y too. */
  readonly isFree: boolean;
  readonly hasY: boolean;
  readonly isBySeries: boolean;
  /** Outside a range, its marks are too many or too joined to be greyed one by one. */
  readonly isVeiled: boolean;
  /** The same for marks that one condition picks. */
  readonly keyOf: (point: Point) => string;
  readonly ofMarks: (points: readonly Point[]) => string;
  /** These marks, and on a scale all that lies between them. */
  readonly ofSpan: (points: readonly Point[]) => string;
  /** `pixel` is the length of one on each axis. */
  readonly ofWindow: (window: ZoomWindow, pixel: Readonly<Record<'x' | 'y', number>>) => string;
  /** The part of each axis that a condition keeps to. */
  readonly windowOf: (condition: Condition) => ZoomWindow;
}

/** What a chart can be drawn from in place of its rows, and the columns that it must then keep to. */
export interface Reduction {
  readonly pinned: Pinned;
  readonly groups?: Needs;
  readonly line?: Thinned;
  readonly cloud?: Thinned;
  /** Numbers and dates among its keys get bins if they have many values, and its marks are boxes. */
  readonly isBinnable?: boolean;
  readonly isBoxes?: boolean;
  /** With none of those, the attribute that needs the rows. */
  readonly feature: string;
}

export interface MenuItem {
  readonly key: string;
  readonly name: string;
}

export interface Menu {
  readonly kind: 'measure' | 'page';
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly chosen: string;
}

export interface Search {
  /** The series that are grey, and those that the reader has picked out. */
  readonly items: readonly MenuItem[];
  readonly picked: readonly MenuItem[];
}

export interface Panel {
  readonly title?: string;
  /** From the back to the front. */
  readonly layers: readonly PanelLayer[];
  /** What the reader can point at. */
  readonly tracks: readonly Track[];
  /** The series that the reader has switched off, whose names keep their places. */
  readonly hidden: readonly Track[];
  readonly notes: readonly Note[];
}

export interface PanelLayer extends Layer {
  /** It is measured on the second value axis. */
  readonly isSecond?: boolean;
}

/** A panel with no use for an axis leaves it out. Its marks then get a scale from 0 to 1. */
export interface PanelAxes {
  readonly x?: Axis;
  /** Categories here run downwards. */
  readonly y?: Axis;
  readonly second?: ContinuousAxis;
}

/** An author's note in one panel. It covers the whole of an axis on which it has no extent. */
export interface Note {
  /** The same in every panel that has this note. */
  readonly id: number;
  readonly text: string;
  readonly x?: Extent;
  readonly y?: Extent;
  /** With no `y`, it is on this track. With one, it is on this track's axis. */
  readonly track?: Track;
  /** The very point of the track, if the author named one. */
  readonly index?: number;
}

export interface Legend {
  readonly mode: 'auto' | 'top' | 'none';
  /** The series to name, hidden ones too: beside their marks, or else in the legend. */
  readonly series: readonly Series[];
  /** They are too many for the legend, and colour does not tell them apart. */
  readonly isUnlisted: boolean;
  /** Further entries, which switch nothing: the categories of `color-by`, and grey. */
  readonly others: readonly LegendEntry[];
}

export interface ColorKey {
  readonly title: string;
  readonly ramp: Ramp;
  /** Round values within the ramp, and the labels of any values. */
  readonly ticks: (count: number) => readonly number[];
  readonly labels: (values: readonly number[]) => readonly string[];
}

export interface SizeKey {
  readonly title: string;
  /** The value of the largest marker, and how many markers the fullest panel has. */
  readonly most: number;
  readonly count: number;
  readonly format: Format;
}

/** What the tooltip shows and a screen reader says. */
export interface Reading {
  readonly title: string;
  readonly entries: readonly ReadingEntry[];
}

export interface ReadingEntry extends Fact {
  /** The mark that this entry stands for. An entry without one is a further fact about the current mark. */
  readonly point?: Point;
}
