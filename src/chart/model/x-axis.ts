import type { Format } from '../../table/format.js';
import { isYearColumn } from '../../table/roles.js';
import { DAY } from '../../values/date.js';
import { extentOf, isCategoryAxis, type Axis, type CategoryAxis } from '../axes/axis.js';
import { formatsFor } from '../axes/formats.js';
import { categoryAxis, continuousAxis, type XScale } from '../axes/from-options.js';
import type { Column } from '../../table/column.js';
import { clamp } from '../scene.js';
import type { Subject } from './subject.js';

export interface XAxis {
  readonly axis: Axis;
  /** Puts a position on the axis into words. */
  readonly format: Format;
}

/** Dates, years and names explain themselves. Plain numbers need a title. */
function defaultTitle({ xTitle, records: { x } }: Subject): string {
  return x.type === 'number' && !isYearColumn(x, true) ? xTitle : '';
}

/** `categories` has a row for each position. */
export function categoricalX(subject: Subject, kind: CategoryAxis['kind'], categories: Column): XAxis {
  const axis = categoryAxis(kind, categories, subject.options, subject.context.locale, defaultTitle(subject));
  return { axis, format: (position) => axis.label(clamp(Math.round(position), 0, axis.count - 1)) };
}

export function continuousX(
  subject: Subject,
  kind: Exclude<XScale, 'category'>,
  positions: readonly Float64Array[],
): XAxis {
  const { options, context, records } = subject;
  const request = {
    side: 'x',
    kind,
    column: records.x,
    extent: extentOf(positions, kind === 'log'),
    title: defaultTitle(subject),
  } as const;
  return {
    axis: continuousAxis(request, options, context.locale),
    format: formatsFor(records.x, 'x-format', options.xFormat, context.locale).precise,
  };
}

const STEP_LENGTHS = {
  millisecond: 1,
  second: 1000,
  minute: 60_000,
  day: DAY,
  month: 31 * DAY,
  quarter: 92 * DAY,
  year: 366 * DAY,
};

/** A window narrower than two steps of the data would have no ticks and next to no points. */
export function finestWindow(axis: Axis): number {
  if (isCategoryAxis(axis) || axis.isWhole) return 2;
  return axis.precision ? 2 * STEP_LENGTHS[axis.precision] : 0;
}
