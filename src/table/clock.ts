import { clockIn, UTC_CLOCK, type Clock } from '../values/zone.js';
import { Column, perColumn, type Style } from './column.js';

/** Dates are stored as instants in UTC, and are shown and grouped by the clocks of their column's zone. */

/** Undefined for dates that were written with no offset. Those are the same everywhere. */
export function zoneOf({ writtenZone, timeZone }: Style): string | undefined {
  return writtenZone && (timeZone ?? writtenZone);
}

export function clockOf(style: Style): Clock {
  return clockIn(zoneOf(style));
}

/** The style of dates that are already what their clocks show. */
export function zoneless(style: Style): Style {
  return { ...style, writtenZone: undefined };
}

/** Applies a function of time to each date. Neighbours are often alike, and then it is called once. */
export function mapTimes(times: Float64Array, change: (time: number) => number): Float64Array {
  const values = new Float64Array(times.length);
  let last = NaN;
  let result = NaN;
  for (let row = 0; row < times.length; row++) {
    if (times[row] !== last) {
      last = times[row];
      result = Number.isNaN(last) ? NaN : change(last);
    }
    values[row] = result;
  }
  return values;
}

/** A column of dates as its clocks show them. */
export const onClock = perColumn((column): Column => {
  const clock = clockOf(column.style);
  if (clock === UTC_CLOCK) return column;
  return new Column(column.name, 'date', { values: mapTimes(column.numbers, clock.shown) }, zoneless(column.style));
});
