import { clockOf, mapTimes, onClock } from '../table/clock.js';
import { Column } from '../table/column.js';
import { dataPrecision, hasTimeOfDay, STEP_LENGTHS } from '../table/format.js';
import { rangeOf } from '../table/range.js';
import type { Parts } from '../table/summary.js';
import { HOUR, isCycle, ROUNDS, STRIDES, type Cycle, type Span } from '../values/calendar.js';
import { DAY } from '../values/date.js';
import { nextPeriod, periodStart } from '../values/zone.js';

/** Dates grouped by the periods of the calendar, on the clock of their column. */

/** Each date's period: its start, or its number in a cycle. */
export function periodColumn(dates: Column, period: Span | Cycle): Column {
  const { name, numbers, style } = dates;
  if (isCycle(period)) {
    const values = mapTimes(onClock(dates).numbers, ROUNDS[period].of);
    return new Column(name, 'number', { values }, { cycle: period, decimals: 0, labels: style.labels });
  }
  const values = mapTimes(numbers, periodStart(period, clockOf(style)));
  return new Column(name, 'date', { values }, { ...style, span: period, format: undefined });
}

/** The places in a cycle that the dates run through, from their first to their last. */
function passedPlaces(dates: Column, cycle: Cycle): Set<number> {
  const [{ least, most }, clock, { span, length, of }] = [rangeOf(dates.numbers), clockOf(dates.style), ROUNDS[cycle]];
  const places = new Set<number>();
  const next = nextPeriod(span, clock);
  for (let start = periodStart(span, clock)(least); start <= most && places.size < length; start = next(start))
    places.add(of(clock.shown(start)));
  return places;
}

/**
 * The periods that the dates run through and that are not among those present, which rise. If they are more than
 * `most`, only the first and the last of each stretch, which draw the same line.
 */
export function periodGaps(dates: Column, period: Span | Cycle, present: Float64Array, most: number): number[] {
  if (isCycle(period)) return [...passedPlaces(dates, period)].filter((place) => !present.includes(place));
  const clock = clockOf(dates.style);
  const [next, startOf] = [nextPeriod(period, clock), periodStart(period, clock)];
  const isWhole = ((present[present.length - 1] - present[0]) * 1.5) / STRIDES[period] - present.length <= most;
  const gaps: number[] = [];
  for (let place = 1; place < present.length; place++) {
    const last = startOf(present[place] - 1);
    for (
      let start = next(present[place - 1]);
      start < present[place];
      start = isWhole || start >= last ? next(start) : last
    )
      gaps.push(start);
  }
  return gaps;
}

/** A period that the dates cover only in part, with the date at which they start in it, or end. */
export interface PartialPeriod {
  readonly start: number;
  readonly from?: number;
  readonly until?: number;
}

/**
 * The same for a summary, from the first and the last date of each group. An end is partial if it leaves more of its
 * period empty than any period between does, and more than a tenth.
 */
export function partialEnds(
  dates: Column,
  { min = new Float64Array(), max = min }: Parts,
  span: Span,
): PartialPeriod[] {
  const clock = clockOf(dates.style);
  const [startOf, next, precision] = [periodStart(span, clock), nextPeriod(span, clock), dataPrecision(dates)];
  const reaches = new Map<number, [number, number]>();
  for (const [group, first] of min.entries()) {
    const [low = first, high = first] = Number.isFinite(first) ? (reaches.get(startOf(first)) ?? []) : [];
    if (Number.isFinite(first)) reaches.set(startOf(first), [Math.min(low, first), Math.max(high, max[group])]);
  }
  const periods = [...reaches].sort(([a], [b]) => a - b);
  const slack = ([start, [low, high]]: (typeof periods)[number]): number[] => [low - start, next(start) - high];
  const least = Math.max(STRIDES[span] / 10, hasTimeOfDay(precision) ? 0 : STEP_LENGTHS[precision] + HOUR);
  const [early, late] = [0, 1].map((side) =>
    periods.slice(1, -1).reduce((most, period) => Math.max(most, slack(period)[side]), least),
  );
  return periods.flatMap((period, place) => {
    const [[start, [low, high]], [before, after]] = [period, slack(period)];
    const [from, until] = [
      place === 0 && before > early ? low : undefined,
      place === periods.length - 1 && after > late ? high : undefined,
    ];
    return (from ?? until) === undefined ? [] : { start, from, until };
  });
}

/** A pause of more than this many usual ones is a hole in the data, and says nothing of how often it has rows. */
const LONGEST_PAUSE = 10;

/** The longest pause between rows that is normal for these rising times: their step if they have one. */
function normalPause(times: Float64Array): number {
  const pauses = times
    .subarray(1)
    .map((time, index) => time - times[index])
    .filter((pause) => pause > 0)
    .sort();
  if (pauses.length === 0) return 0;
  // Months differ in length by up to a ninth.
  const step = pauses[pauses.length >> 1] * 1.12;
  const isRegular = pauses[0] * 1.26 >= step && pauses[Math.floor(pauses.length * 0.9)] <= step;
  const limit = isRegular ? step : (LONGEST_PAUSE * (times[times.length - 1] - times[0])) / pauses.length;
  return pauses.findLast((pause) => pause <= limit) ?? 0;
}

/**
 * The first and the last period, if the dates leave more of them empty than a normal pause between rows explains. So
 * daily rows must reach the last day, and scattered events need only come near it.
 */
export function partialPeriods(dates: Column, span: Span): PartialPeriod[] {
  const [{ numbers }, clock, precision] = [onClock(dates), clockOf(dates.style), dataPrecision(dates)];
  const { least, most } = rangeOf(numbers);
  if (!(least <= most)) return [];
  const [startOf, next] = [periodStart(span, clockOf({})), nextPeriod(span, clockOf({}))];
  const length = hasTimeOfDay(precision) ? 1 : STEP_LENGTHS[precision];
  const reach = 2 * Math.max(STRIDES[span], length);
  const pauseNear = (time: number): number => {
    const near = numbers.filter((other) => Math.abs(other - time) <= reach).sort();
    return Math.max(length, normalPause(near));
  };
  const instants = rangeOf(dates.numbers);
  const from = least - startOf(least) + Math.min(length, DAY) > pauseNear(least) ? instants.least : undefined;
  const until = next(startOf(most)) - most > pauseNear(most) ? instants.most : undefined;
  const [first, last] = [instants.least, instants.most].map(periodStart(span, clock));
  const ends =
    first === last
      ? [{ start: first, from, until }]
      : [
          { start: first, from },
          { start: last, until },
        ];
  return ends.filter((end: PartialPeriod) => (end.from ?? end.until) !== undefined);
}
