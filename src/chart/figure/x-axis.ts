import { perKey } from '../../cache/memo.js';
import { STEP_LENGTHS, type Format } from '../../table/format.js';
import { isYearColumn } from '../../table/roles/years.js';
import { extentOf, isCategoryAxis, type Axis, type CategoryAxis } from '../axes/axis.js';
import { formatsFor } from '../axes/formats.js';
import { categoryAxis, continuousAxis, type XScale } from '../axes/from-options.js';
import { clamp } from '../scene/scene.js';
import type { ChartData } from './chart-data.js';
import type { Frame } from './frames.js';
import { periodFormat } from './periods.js';

export interface XAxis {
  readonly axis: Axis;
  /** Puts a position on the axis into words. */
  readonly format: Format;
}

/** Dates, years and names explain themselves. Plain numbers need a title. */
function defaultTitle({ xTitle, records: { x } }: ChartData): string {
  return x.type === 'number' && !x.style.cycle && !isYearColumn(x, true) ? xTitle : '';
}

/** `categories` has a record for each position. */
function categoricalX(data: ChartData, kind: CategoryAxis['kind'], categories: Uint32Array): XAxis {
  const { records, options, context, coloring } = data;
  const axis = categoryAxis(kind, records.x.take(categories), options, context.locale, defaultTitle(data));
  const { stressedX } = coloring;
  const stressed = stressedX && [...categories.keys()].filter((place) => stressedX[categories[place]] >= 0);
  return {
    axis: { ...axis, stressed },
    format: periodFormat(
      records.x,
      (position) => axis.label(clamp(Math.round(position), 0, axis.count - 1)),
      context.locale,
    ),
  };
}

export function continuousX(
  data: ChartData,
  kind: Exclude<XScale, 'category'>,
  positions: readonly Float64Array[],
  title = defaultTitle(data),
): XAxis {
  const { options, context, records } = data;
  const request = { side: 'x', kind, column: records.x, extent: extentOf(positions, kind === 'log'), title } as const;
  return {
    axis: continuousAxis(request, options, context.locale),
    format: periodFormat(
      records.x,
      formatsFor(records.x, 'x-format', options.xFormat, context.locale).precise,
      context.locale,
    ),
  };
}

/** The x axis of each frame. They share one, unless they list their own categories. `ticks` suit a number or time axis better than round ones. */
export function xAxesOf(
  data: ChartData,
  frames: readonly Frame[],
  scale: XScale,
  kind: CategoryAxis['kind'],
  ticks?: readonly number[],
): XAxis[] {
  if (scale === 'category') {
    const axisOf = perKey((categories: Uint32Array) => categoricalX(data, kind, categories));
    return frames.map(({ categories }) => axisOf(categories as Uint32Array));
  }
  const { axis, format } = continuousX(
    data,
    scale,
    frames.map(({ positions }) => positions),
  );
  const shared = { axis: { ...axis, ticks: axis.ticks ?? ticks }, format };
  return frames.map(() => shared);
}

/** A window narrower than two steps of the data would have no ticks and next to no points. */
export function finestWindow(axis: Axis): number {
  if (isCategoryAxis(axis) || axis.isWhole) return 2;
  return axis.precision ? 2 * STEP_LENGTHS[axis.precision] : 0;
}
