import { centuryOf } from '../../values/century.js';
import { DATE_ORDERS, dateValue, type DateOrder, type Period, type WrittenDate } from '../../values/date.js';
import { evenOrder, stepsIn, type WrittenDay } from './day-order.js';

const MOST_DAYS = 500;

/** What a column's dates say about the order of day, month and year. */
export class DateEvidence {
  count = 0;
  /** A cell with a two-digit year. */
  shortYear: string | undefined;
  /** A cell that is a different day in different orders. */
  ambiguous: string | undefined;
  /** The offsets that were written, with undefined for none. */
  readonly offsets = new Set<number | undefined>();
  /** How many of the cells that leave a choice are valid in each order. */
  readonly #valid = { dmy: 0, mdy: 0, ymd: 0 };
  /** The first distinct days. A spelling may come again, depending on how the file was cut up, and then changes nothing. */
  readonly #days = new Map<string, WrittenDay>();
  /** The first and the last field of dates with two-digit years, either of which may be the year. */
  readonly #firsts = new Set<number>();
  readonly #lasts = new Set<number>();
  readonly #periods = new Set<Period>();
  #schoolYears = 0;
  /** Whether the example is the same date whether day or month comes first. */
  #hasOneDay = false;

  addIso(count: number): void {
    if (this.count === 0) this.#periods.add('day');
    this.count += count;
  }

  /** Returns false for a date that no order makes valid. */
  add(date: WrittenDate, text: string, count: number): boolean {
    const readings = date.orders.map((order) => dateValue(date, order));
    const valid = readings.filter((time) => !Number.isNaN(time));
    if (valid.length === 0) return false;
    this.count += count;
    this.#periods.add(date.period);
    this.offsets.add(date.offset);
    if (date.shortYear) {
      this.shortYear ??= text;
      this.#firsts.add(date.fields[0]);
      this.#lasts.add(date.fields[date.orders.length === 1 ? 0 : 2]);
    }
    const [year, month] = date.fields;
    if (/^\d{4}[-/]\d\d$/.test(text) && month === (year + 1) % 100) this.#schoolYears += count;
    if (date.orders.length === 1) return true;

    // With two-digit years, even 01/01/24 differs year first. An example where day and month differ says more.
    if (new Set(valid).size > 1 && (!this.ambiguous || (this.#hasOneDay && readings[0] !== readings[1]))) {
      this.ambiguous = text;
      this.#hasOneDay = readings[0] === readings[1];
    }
    date.orders.forEach((order, index) => (this.#valid[order] += Number.isNaN(readings[index]) ? 0 : count));
    this.#addDay(date, readings);
    return true;
  }

  #addDay({ fields, orders, time }: WrittenDate, readings: readonly number[]): void {
    const key = fields.join();
    const day = this.#days.get(key);
    if (day) [day.earliest, day.latest] = [Math.min(day.earliest, time), Math.max(day.latest, time)];
    else if (this.#days.size < MOST_DAYS) {
      const midnights = Object.fromEntries(orders.map((order, index) => [order, readings[index] - time]));
      this.#days.set(key, { readings: midnights, earliest: time, latest: time });
    }
  }

  century(order: DateOrder | undefined): ReturnType<typeof centuryOf> {
    return centuryOf(order === 'ymd' ? this.#firsts : this.#lasts);
  }

  /** `2009-10`, `2010-11` and `2011-12` are no months. */
  get areSchoolYears(): boolean {
    return this.#schoolYears > 1 && this.#schoolYears === this.count;
  }

  get period(): Period {
    return this.#periods.size === 1 ? [...this.#periods][0] : 'day';
  }

  /** The orders that fit the most cells, or none if no cell leaves a choice. */
  get candidates(): DateOrder[] {
    const most = Math.max(...Object.values(this.#valid));
    const fitting = most === 0 ? [] : DATE_ORDERS.filter((order) => this.#valid[order] === most);
    const days = [...this.#days.values()];
    const even = fitting.length > 1 ? evenOrder(days, fitting) : undefined;
    if (even) return [even];
    // Two-digit years seldom come first, so that order stays only if it makes the shortest path through the dates.
    const travel = (order: DateOrder): number => stepsIn(days, order).reduce((total, step) => total + step, 0);
    const beatsYearFirst = (order: DateOrder): boolean => order !== 'ymd' && travel(order) < travel('ymd');
    const likely = fitting.some(beatsYearFirst) ? fitting.filter((order) => order !== 'ymd') : fitting;
    return this.#hasOneDay && likely.includes('dmy') ? likely.filter((order) => order !== 'mdy') : likely;
  }

  /** Whether some cell proves the order, so that other columns can follow it. */
  get provenOrder(): DateOrder | undefined {
    const { dmy, mdy, ymd } = this.#valid;
    return dmy > mdy && dmy >= ymd ? 'dmy' : mdy > dmy && mdy >= ymd ? 'mdy' : undefined;
  }
}
