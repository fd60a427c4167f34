import { DAY, type DateOrder } from '../../values/date.js';

/** One day as it was written, with what it is in each order and the times of day that it came with. */
export interface WrittenDay {
  readonly readings: Partial<Record<DateOrder, number>>;
  earliest: number;
  latest: number;
}

/** The distance from each day to the next in the file. */
export function stepsIn(days: readonly WrittenDay[], order: DateOrder): number[] {
  const times = days.map(({ readings }) => readings[order] ?? NaN).filter((time) => !Number.isNaN(time));
  return times.slice(1).map((time, index) => Math.abs(time - times[index]));
}

/** Whether readings that are hours apart at most run on over midnight into the next day. */
function runsOverMidnight(days: readonly WrittenDay[], order: DateOrder): boolean {
  const steps = stepsIn(days, order);
  const isLog = days.some(({ earliest, latest }) => latest > earliest);
  const touches = (a: WrittenDay, b: WrittenDay): boolean => a.latest - b.earliest >= DAY / 2;
  const joins = steps.filter((step, index) => {
    const [before, after] = [days[index], days[index + 1]];
    return step === DAY && (touches(before, after) || touches(after, before));
  });
  return isLog && joins.length * 2 > steps.length;
}

/** How many times the usual step the longest is. */
function unevenness(days: readonly WrittenDay[], order: DateOrder): number {
  const steps = stepsIn(days, order).sort((a, b) => a - b);
  return steps[steps.length - 1] / steps[(steps.length - 1) >> 1];
}

/**
 * The one order in which the days make an even run, where the others make short runs with leaps between them. Month
 * starts read month first are twelve days of January, and then a leap of nearly a year.
 */
export function evenOrder(days: readonly WrittenDay[], candidates: readonly DateOrder[]): DateOrder | undefined {
  const logs = candidates.filter((order) => runsOverMidnight(days, order));
  if (logs.length === 1) return logs[0];
  if (days.length < 5) return undefined;
  const [best, next] = candidates.toSorted((a, b) => unevenness(days, a) - unevenness(days, b));
  const least = unevenness(days, best);
  return least <= 4 && unevenness(days, next) >= 10 * least ? best : undefined;
}
