import { rangeOf } from '../../table/range.js';
import type { Format, Precision } from '../../table/format.js';
import type { Clock } from '../../values/zone.js';

export type Extent = readonly [number, number];

/** Maps positions on an axis to pixels. A category's position is its index. */
export interface Scale {
  (value: number): number;
  readonly invert: (pixel: number) => number;
  readonly domain: Extent;
  readonly range: Extent;
  /** Pixels for each unit, or for each unit of the logarithm. */
  readonly factor: number;
  readonly isLog: boolean;
}

/** The part of each axis that the reader has zoomed to. */
export interface ZoomWindow {
  readonly x?: Extent;
  readonly y?: Extent;
}

/** How many ticks or gridlines are wanted, or exactly which. */
export type Wanted = number | readonly number[] | undefined;

interface AxisBase {
  /** It has no labels, and takes no room for any. */
  readonly isBare?: boolean;
  readonly title: string;
  readonly ticks: Wanted;
  readonly grid: Wanted;
  /** Ends that the author fixed, or the reader zoomed to. They never move. */
  readonly min: number | undefined;
  readonly max: number | undefined;
  /** Reads a value that an author gave for this axis. It throws if that is none. */
  readonly read: (option: string, value: number | Date | string) => number;
}

export interface ContinuousAxis extends AxisBase {
  readonly kind: 'linear' | 'log' | 'time';
  /** The values that must fit. With no values, it is `[Infinity, -Infinity]`. */
  readonly extent: Extent;
  /** Free ends move out to round values. */
  readonly isRounded: boolean;
  /** There is a gridline at each tick, unless `grid` says otherwise. */
  readonly hasGrid: boolean;
  /** Ticks fall only on whole numbers. */
  readonly isWhole: boolean;
  /** The finest ticks that make sense on a time axis. */
  readonly precision?: Precision;
  /** The clock by which times are round. */
  readonly clock?: Clock;
  /** Labels a set of ticks. Undefined leaves a time axis to label itself. */
  readonly labels: ((ticks: readonly number[]) => string[]) | undefined;
  /** Values that get a reference line. */
  readonly rules: readonly number[];
  /** Pixels to keep free inside each end, for markers and value labels. */
  readonly inset?: Extent;
  /** The colour of the one series that it measures, where a chart has two such axes. */
  readonly color?: string;
}

/** Categories at positions 0, 1, 2… A `band` gives each an equal share; `point` puts the first and last at the ends. */
export interface CategoryAxis extends AxisBase {
  readonly kind: 'band' | 'point';
  readonly count: number;
  readonly label: Format;
  /** Categories that are highlighted, and so keep their labels when others are skipped. */
  readonly stressed?: readonly number[];
  /** A skipped name could not be told from its neighbours, so names that do not fit side by side go on several levels. */
  readonly staggers?: boolean;
}

export type Axis = ContinuousAxis | CategoryAxis;

export function isCategoryAxis(axis: Axis): axis is CategoryAxis {
  return axis.kind === 'band' || axis.kind === 'point';
}

export function zoomed<Kind extends Axis>(axis: Kind, window: Extent | undefined): Kind {
  return window ? { ...axis, min: window[0], max: window[1] } : axis;
}

export interface Tick {
  readonly value: number;
  readonly lines: readonly string[];
  /** How far the label had to move along a horizontal axis, to stay in its panel. */
  readonly shift?: number;
}

/** An axis from 0 to 1 that draws nothing, for a figure that has no use for one. */
export const BARE_AXIS: ContinuousAxis = {
  kind: 'linear',
  isBare: true,
  title: '',
  ticks: 0,
  grid: 0,
  min: 0,
  max: 1,
  extent: [0, 1],
  isRounded: false,
  hasGrid: false,
  isWhole: false,
  labels: undefined,
  rules: [],
  read: (_, value) => Number(value),
};

/** The least and greatest of all values, NaN aside. With `positiveOnly`, as for a log axis, those above zero. */
export function extentOf(arrays: readonly (ArrayLike<number> | undefined)[], positiveOnly = false): Extent {
  const floor = positiveOnly ? 0 : -Infinity;
  let least = Infinity;
  let most = -Infinity;
  for (const values of new Set(arrays)) {
    const range = values instanceof Float64Array ? rangeOf(values) : undefined;
    const candidates = range && range.least > floor && range.leastAt >= 0 ? [range.least, range.most] : (values ?? []);
    for (let index = 0; index < candidates.length; index++) {
      const value = candidates[index];
      if (!(value > floor)) continue;
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  return [least, most];
}
