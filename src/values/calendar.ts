import { DAY, utcDate } from './date.js';

/** Parts and periods of a time on the clock, as milliseconds since 1970. They are plain arithmetic, since they run over every row. */

export const HOUR = 3_600_000;

export const SPANS = ['hour', 'day', 'week', 'month', 'quarter', 'year'] as const;
export const CYCLES = ['month-of-year', 'weekday', 'hour-of-day'] as const;

/** A period that comes once, and one that comes round again. */
export type Span = (typeof SPANS)[number];
export type Cycle = (typeof CYCLES)[number];

export function isCycle(period: Span | Cycle): period is Cycle {
  return (CYCLES as readonly string[]).includes(period);
}

/** Months since January of year 0. This is `utcDate` backwards, in eras of 400 years that start on 1 March. */
export function monthIndex(time: number): number {
  const days = Math.floor(time / DAY) + 719_468;
  const era = Math.floor(days / 146_097);
  const day = (days - era * 146_097) | 0;
  const year = ((day - ((day / 1460) | 0) + ((day / 36_524) | 0) - ((day / 146_096) | 0)) / 365) | 0;
  const dayOfYear = day - year * 365 - (year >> 2) + ((year / 100) | 0);
  return (era * 400 + year) * 12 + (((5 * dayOfYear + 2) / 153) | 0) + 2;
}

export function monthStart(index: number): number {
  const year = Math.floor(index / 12);
  return utcDate(year, index - year * 12 + 1, 1);
}

function remainder(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** Weeks are those of ISO 8601: they start on Monday, and belong to the year of their Thursday. */
export const START_OF: Readonly<Record<Span, (time: number) => number>> = {
  hour: (time) => Math.floor(time / HOUR) * HOUR,
  day: (time) => Math.floor(time / DAY) * DAY,
  week: (time) => (Math.floor((time / DAY + 3) / 7) * 7 - 3) * DAY,
  month: (time) => monthStart(monthIndex(time)),
  quarter: (time) => monthStart(Math.floor(monthIndex(time) / 3) * 3),
  year: (time) => monthStart(Math.floor(monthIndex(time) / 12) * 12),
};

/** Half as long again as each period, so that from one's start it reaches into the next, whatever the clocks do. */
export const STRIDES: Readonly<Record<Span, number>> = {
  hour: 1.5 * HOUR,
  day: 1.5 * DAY,
  week: 10 * DAY,
  month: 45 * DAY,
  quarter: 135 * DAY,
  year: 540 * DAY,
};

/** January and Monday are 1. */
export const PART_OF = {
  year: (time: number) => Math.floor(monthIndex(time) / 12),
  quarter: (time: number) => Math.floor(remainder(monthIndex(time), 12) / 3) + 1,
  month: (time: number) => remainder(monthIndex(time), 12) + 1,
  week: (time: number): number => {
    const thursday = START_OF.week(time) + 3 * DAY;
    return Math.floor((thursday - START_OF.year(thursday)) / (7 * DAY)) + 1;
  },
  day: (time: number) => Math.floor((time - START_OF.month(time)) / DAY) + 1,
  weekday: (time: number) => remainder(Math.floor(time / DAY) + 3, 7) + 1,
  hour: (time: number) => remainder(Math.floor(time / HOUR), 24),
} as const;

/** For each cycle: the period that it counts, how many of those make a round, and the number of a time's. */
export const ROUNDS: Readonly<Record<Cycle, { span: Span; length: number; of: (time: number) => number }>> = {
  'month-of-year': { span: 'month', length: 12, of: PART_OF.month },
  weekday: { span: 'day', length: 7, of: PART_OF.weekday },
  'hour-of-day': { span: 'hour', length: 24, of: PART_OF.hour },
};
