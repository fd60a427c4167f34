import { HOUR, type Cycle } from './calendar.js';
import { DAY, utcDate } from './date.js';
import { LANGUAGES, monthNumber } from './month-names.js';

/** 1 January 2001 was a Monday. */
const MONDAY = utcDate(2001, 1, 1);

const TIME_OF: Record<Cycle, (number: number) => number> = {
  'month-of-year': (month) => utcDate(2001, month, 1),
  weekday: (day) => MONDAY + (day - 1) * DAY,
  'hour-of-day': (hour) => MONDAY + hour * HOUR,
};

/** Gives the name of a month, a weekday or an hour, by its number. */
export function cycleFormat(
  cycle: Cycle,
  locale: string,
  width: 'short' | 'long' = 'short',
): (number: number) => string {
  const parts = {
    'month-of-year': { month: width },
    weekday: { weekday: width },
    'hour-of-day': { hour: 'numeric' },
  } as const;
  const format = new Intl.DateTimeFormat(locale, { ...parts[cycle], calendar: 'gregory', timeZone: 'UTC' });
  return (number) => (Number.isInteger(number) ? format.format(TIME_OF[cycle](number)) : '');
}

function plain(name: string): string {
  return name.trim().toLowerCase().replace(/\.$/, '');
}

const known = new Map<string, Map<string, number>>();

/** The number of a month or a weekday in one language, by its long name, its short one, or its first letters. */
export function cycleNumber(cycle: 'month-of-year' | 'weekday', language: string, name: string): number | undefined {
  let numbers = known.get(`${cycle} ${language}`);
  if (!numbers) {
    known.set(`${cycle} ${language}`, (numbers = new Map<string, number>()));
    const [long, short] = [cycleFormat(cycle, language, 'long'), cycleFormat(cycle, language)];
    const all = Array.from({ length: cycle === 'weekday' ? 7 : 12 }, (_, index) => plain(long(index + 1)));
    for (const [index, full] of all.entries()) {
      const starts = [2, 3, 4, 5].map((length) => full.slice(0, length));
      const own = starts.filter((start) => all.filter((other) => other.startsWith(start)).length === 1);
      for (const each of [...own, full, plain(short(index + 1))]) numbers.set(each, index + 1);
    }
  }
  return numbers.get(plain(name));
}

/** The place of each name in the year or in the week, if they are all months, or all weekdays, in one language. */
export function calendarRanks(names: readonly string[], locale: string): number[] | undefined {
  const rankBy = (numberOf: (name: string) => number | undefined): number[] | undefined =>
    names.every((name) => numberOf(name) !== undefined) ? names.map((name) => numberOf(name) as number) : undefined;
  // With fewer letters or names than these, a match may well be chance.
  const isTelling = (name: string): boolean => name.length > 2 || names.length > 4 || /\P{ASCII}/u.test(name);
  if (names.length > 36 || !names.every(isTelling)) return undefined;
  for (const language of [locale, ...LANGUAGES]) {
    const ranks =
      rankBy((name) => cycleNumber('month-of-year', language, name)) ??
      rankBy((name) => cycleNumber('weekday', language, name));
    if (ranks) return ranks;
  }
  return rankBy((name) => monthNumber(plain(name)));
}
