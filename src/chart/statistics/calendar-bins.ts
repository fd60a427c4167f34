import {
  unixDay,
  utcHour,
  utcMillisecond,
  utcMinute,
  utcMonday,
  utcMonth,
  utcSecond,
  utcYear,
  type TimeInterval,
} from 'd3-time';
import type { Precision } from '../../table/format.js';
import { DAY, type Period } from '../../values/date.js';
import type { Extent } from '../axes/axis.js';

const YEAR = 365.25 * DAY;

/** From fine to coarse: each unit, its length, the precision that its bins are named with, and its multiples. */
const UNITS = [
  [utcMillisecond, 1, 'millisecond', [1, 10, 100]],
  [utcSecond, 1000, 'second', [1, 5, 15, 30]],
  [utcMinute, 60_000, 'minute', [1, 5, 15, 30]],
  [utcHour, 3_600_000, 'minute', [1, 3, 6, 12]],
  [unixDay, DAY, 'day', [1]],
  [utcMonday, 7 * DAY, 'day', [1]],
  [utcMonth, YEAR / 12, 'month', [1]],
  [utcMonth, YEAR / 12, 'quarter', [3]],
  [utcYear, YEAR, 'year', [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000]],
] as const;

/** Bins coarser than a whole number of days lose the shape of the data sooner than finer ones make it ragged. */
const COARSE_PENALTY = 1.25;

/** Bins on days, weeks, months or years, as near to `count` as those allow, and none finer than the data. */
export function calendarBins(
  [least, most]: Extent,
  count: number,
  finest: Precision,
): { edges: number[]; period?: Period } {
  const steps = UNITS.slice(UNITS.findIndex(([, , precision]) => precision === finest)).flatMap(
    ([unit, length, precision, multiples]) =>
      multiples.map((multiple) => {
        const ratio = ((most - least) / (length * multiple) + 1) / count;
        return {
          interval: unit.every(multiple) as TimeInterval,
          length,
          precision,
          misfit: Math.max(ratio, COARSE_PENALTY / ratio),
        };
      }),
  );
  const { interval, length, precision } = steps.reduce((best, step) => (step.misfit < best.misfit ? step : best));
  const end = interval.ceil(new Date(Math.floor(most) + 1));
  const edges = [...interval.range(interval.floor(new Date(least)), end), end].map(Number);
  return { edges, period: length >= DAY ? (precision as Period) : undefined };
}
