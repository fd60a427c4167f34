import { say } from '../../messages/phrase.js';
import { allValues, isRising, varies } from '../../table/all-values.js';
import { Column, type Style } from '../../table/column.js';
import { countOf } from '../../table/group.js';
import { shownName } from '../../table/labels.js';
import { partNamed, partsOf, type Part } from '../../table/roles/parts.js';
import { rolesOf, unixUnit } from '../../table/roles/roles.js';
import type { Table } from '../../table/table.js';
import { HOUR, monthIndex, PART_OF, START_OF } from '../../values/calendar.js';
import { yearFromTwoDigits } from '../../values/century.js';
import { DAY, hasPartOf, readDate, utcDate } from '../../values/date.js';
import { monthNumber } from '../../values/month-names.js';

/** A time axis: a column of the table, or one that is made of several. */
export interface Time {
  readonly column: Column;
  /** The columns that it stands for. */
  readonly parts: readonly Column[];
}

/** The number that each row's text stands for. Undefined unless every text has one. */
function numbersOfTexts(column: Column, read: (text: string) => number | undefined): Float64Array | undefined {
  const { cells } = column;
  const first = column.textAt(0);
  if (!('codes' in cells) || first === undefined || Number.isNaN(read(first) ?? NaN)) return undefined;
  const byCode = new Map<number, number>([[-1, NaN]]);
  for (const code of cells.codes) {
    if (byCode.has(code)) continue;
    const value = read(cells.levels.at(code)) ?? NaN;
    if (Number.isNaN(value)) return undefined;
    byCode.set(code, value);
  }
  return Float64Array.from(cells.codes, (code) => byCode.get(code) as number);
}

interface PartValues {
  readonly column: Column;
  readonly values: Float64Array;
}

/** Digits alone, such as `01`, need the column's name to say which part they are. */
function numbered(part: Part, letter: RegExp, text: string, name: string): number {
  const [, before, digits] = /^(\D*?) ?(\d\d?)$/.exec(text) ?? [];
  return (before ? letter.test(before) : partNamed(name) === part) ? Number(digits) : NaN;
}

/** Parts that are written as words or with a letter, as in "Jan", "Q1", "M01" and "14:30". */
const WORDED: readonly (readonly [Part | 'clock', (text: string, name: string) => number | undefined])[] = [
  [
    'month',
    (text, name) =>
      monthNumber(text.replace(/\.$/, '')) ??
      (text.length > 1 && !/^M\d$/.test(text) ? numbered('month', /^M$/, text, name) : NaN),
  ],
  ['quarter', (text, name) => numbered('quarter', /^Q(?:tr)?$/i, text, name)],
  ['week', (text, name) => (partNamed(name) === 'week' ? numbered('week', /^W(?:eek)?$/i, text, name) : NaN)],
  ['day', (text, name) => numbered('day', /^$/, text, name)],
  [
    'clock',
    (text) =>
      /^\d\d?[:.]\d\d/.test(text)
        ? readDate(`1970-01-01 ${text.replace(/^(\d\d?)\.(\d\d)\.(?=\d)/, '$1:$2:')}`)
        : undefined,
  ],
];

function partValues(table: Table, free: readonly Column[]): Map<Part | 'clock', PartValues> {
  const found = new Map<Part | 'clock', PartValues>();
  for (const [column, part] of partsOf(table.columns))
    if (free.includes(column) && !found.has(part)) found.set(part, { column, values: column.numbers });
  for (const column of free.filter(({ type }) => type === 'text')) {
    for (const [part, read] of WORDED.filter(([each]) => !found.has(each))) {
      const values = numbersOfTexts(column, (text) => read(text, column.name));
      if (values) found.set(part, { column, values });
    }
  }
  return found;
}

interface Made {
  readonly values: Float64Array;
  readonly parts: readonly Column[];
  readonly style: Style;
}

/** Days from a year and the parts of it that there are. */
function withinYear(years: Column, parts: ReadonlyMap<Part | 'clock', PartValues>): Made | undefined {
  // The months of a fiscal year belong to two calendar years, and year 1 of a trial is no date.
  const isCalendar = allValues(years, (year) => Number.isInteger(year) && (year >= 1000 || (year >= 10 && year < 100)));
  if (!isCalendar || /fiscal|\bfy\b/i.test(years.name.replaceAll('_', ' '))) return undefined;
  const [month, day, quarter, week, nth] = (['month', 'day', 'quarter', 'week', 'day-of-year'] as const).map((part) =>
    parts.get(part),
  );
  const made = (used: readonly PartValues[], style: Style, read: (year: number, row: number) => number): Made => ({
    values: years.numbers.map((year, row) => read(year < 100 ? yearFromTwoDigits(year) : year, row)),
    parts: [years, ...used.map(({ column }) => column)],
    style,
  });
  if (month && day) return made([month, day], {}, (year, row) => utcDate(year, month.values[row], day.values[row]));
  if (nth) return made([nth], {}, (year, row) => utcDate(year, 1, 1) + (nth.values[row] - 1) * DAY);
  if (week)
    return made(
      [week],
      { span: 'week' },
      (year, row) => START_OF.week(utcDate(year, 1, 4)) + (week.values[row] - 1) * 7 * DAY,
    );
  if (month) return made([month], { period: 'month' }, (year, row) => utcDate(year, month.values[row], 1));
  return (
    quarter && made([quarter], { period: 'quarter' }, (year, row) => utcDate(year, quarter.values[row] * 3 - 2, 1))
  );
}

/** The same days with their times, if the file has those in columns of their own. */
function withinDay(days: Made, parts: ReadonlyMap<Part | 'clock', PartValues>): Made {
  const [clock, hour, minute] = (['clock', 'hour', 'minute'] as const).map((part) => parts.get(part));
  const used = clock ? [clock] : hour ? [hour, ...(minute ? [minute] : [])] : [];
  const isDaily = (days.style.period ?? 'day') === 'day' && !days.style.span && !hasPartOf(days.values, DAY);
  if (!isDaily || !used.some(({ column }) => varies(column))) return days;
  const timeAt = (row: number): number =>
    clock?.values[row] ?? used[0].values[row] * HOUR + (minute?.values[row] ?? 0) * 60_000;
  return {
    values: days.values.map((day, row) => day + timeAt(row)),
    parts: [...days.parts, ...used.map(({ column }) => column)],
    style: {},
  };
}

function repeats(column: Column): boolean {
  return !isRising(column) && !isRising(column, -1) && countOf(column) < column.length;
}

/** Dates that lie in the years of another column say the same, more finely. */
function refines(dates: Column, years: Column): boolean {
  const sample = dates.numbers.subarray(0, 200);
  return sample.filter((time, row) => PART_OF.year(time) === years.numbers[row]).length >= sample.length * 0.9;
}

function fromParts(base: Column, table: Table, free: readonly Column[], locale: string): Time | undefined {
  const parts = partValues(table, free);
  if (parts.size === 0 || !repeats(base)) return undefined;
  const own = { values: base.numbers, parts: [base], style: base.style };
  const days = base.type === 'date' ? own : withinYear(base, parts);
  const made = days && withinDay(days, parts);
  // A month 13 or a 30 February shows that these are no parts of a date.
  const isLost = (time: number, row: number): boolean =>
    Number.isNaN(time) && !made?.parts.some((part) => part.isMissing(row));
  if (!made || made === own || made.values.some(isLost)) return undefined;
  // The same few months of years far apart are there to be compared. A line from one year to the next would be invented.
  const months = made.style.period === 'month' ? new Set(made.values.subarray(0, 20_000).map(monthIndex)) : undefined;
  const month = parts.get('month')?.column;
  if (
    months &&
    month &&
    months.size >= 6 &&
    countOf(base) * 3 <= months.size &&
    months.size < (Math.max(...months) - Math.min(...months)) * 0.3
  )
    return { column: month, parts: [month] };
  const nameWith = (nameOf: (column: Column) => string): string =>
    made.parts.length > 2
      ? say('chart.date', {}, locale)
      : say('chart.values', { columns: made.parts.map(nameOf) }, locale);
  const name = nameWith((column) => column.name);
  const labels = new Map(base.style.labels).set(name, nameWith(shownName));
  return { column: new Column(name, 'date', { values: made.values }, { ...made.style, labels }), parts: made.parts };
}

/** The dates of a column of Unix times. */
export function unixDates(table: Table, column: Column): Column | undefined {
  const unit = unixUnit(column, column === table.columns[0]);
  if (unit === undefined) return undefined;
  const values = column.numbers.map((value) => Math.round(value * unit));
  return new Column(column.name, 'date', { values }, { labels: column.style.labels, writtenZone: 'UTC' });
}

/**
 * The time that the rows run along, from the columns that have no job yet. A column with one value is no axis, unless
 * its parts make it one. With `isWhole`, as for a chart that merges its rows, a year stays a year.
 */
export function findTime(table: Table, free: readonly Column[], isWhole: boolean, locale: string): Time | undefined {
  const roles = rolesOf(table.columns);
  const times = free.filter((column) => roles.get(column) === 'time');
  const isUnix = (column: Column): boolean => unixUnit(column, column === table.columns[0]) !== undefined;
  for (const column of times.toSorted((a, b) => Number(isUnix(a)) - Number(isUnix(b)))) {
    const dates =
      column.type === 'number' && !isWhole && times.find((each) => each.type === 'date' && refines(each, column));
    const base = unixDates(table, column) ?? (dates && repeats(column) && !repeats(dates) ? dates : column);
    const time = (isWhole && varies(base) ? undefined : fromParts(base, table, free, locale)) ?? {
      column: base,
      parts: [column, base],
    };
    if (varies(time.column) || table.rowCount === 1) return time;
  }
  return undefined;
}
