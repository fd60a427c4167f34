import { allValues } from '../all-values.js';
import type { Column } from '../column.js';
import { wordsOfName } from './words.js';
import { isBareNumber, isYearColumn } from './years.js';

/** Numbers that are part of a date or a time. */

export type Part = 'quarter' | 'month' | 'week' | 'day-of-year' | 'day' | 'weekday' | 'hour' | 'minute';

interface PartRule {
  readonly part: Part;
  readonly name: RegExp;
  readonly most: number;
  /** What it is a part of. */
  readonly of: readonly (Part | 'year' | 'date')[];
}

const OF_YEAR = ['year', 'date'] as const;

const PART_RULES: readonly PartRule[] = [
  { part: 'quarter', name: /^(?:quarter|qtr|q|quartal|trimestre|季度|분기)$/, most: 4, of: OF_YEAR },
  {
    part: 'month',
    name: /^(?:month(?: no| num| number| of year)?|mon|mo|mth|mm|monat|mois|mes|mês|mese|maand|месяц|月|月份|월)$/,
    most: 12,
    of: OF_YEAR,
  },
  {
    part: 'week',
    name: /^(?:(?:iso |epi )?week(?: no| num| number| of year)?|wk|kw|woche|semaine|semana)$/,
    most: 53,
    of: OF_YEAR,
  },
  {
    part: 'day',
    name: /^(?:day(?: of month)?|dd|dy|tag|jour|día|dia|giorno|dag|день|日|일)$/,
    most: 31,
    of: ['month'],
  },
  { part: 'day-of-year', name: /^(?:day of year|doy|yday|julian day|day)$/, most: 366, of: OF_YEAR },
  { part: 'weekday', name: /^(?:weekday|day of week|dow)$/, most: 7, of: ['date', 'month', 'week'] },
  {
    part: 'hour',
    name: /^(?:hour(?: of day| ending)?|hr|hh|stunde|heure|hora)$/,
    most: 24,
    of: ['date', 'day', 'day-of-year'],
  },
  { part: 'minute', name: /^(?:minute|min|mi|mm)$/, most: 59, of: ['hour'] },
];

/** Beside one of these, "Mon" and "Day" head measurements. */
const SIBLING = /^(?:tues?(?:day)?|wed|sun|night|evening|max)$/;

/** Most rows have the value of the row before, or the next one, as a calendar's do and measurements' do not. */
function steps({ numbers }: Column): boolean {
  const sample = numbers.subarray(0, 500);
  const count = sample.filter((value, row) => Math.abs(value - sample[row - 1]) <= 1).length;
  return sample.length > 3 && count >= (sample.length - 1) * 0.7 && sample.some((value) => value !== sample[0]);
}

/** The columns that are parts. The name says which part, and the values or the columns around must bear it out. */
export function partsOf(columns: readonly Column[]): Map<Column, Part> {
  const found = new Map<Column, Part>();
  const words = columns.map(({ name }) => wordsOfName(name));
  const hasSibling = words.some((each) => SIBLING.test(each));
  const present = new Set<PartRule['of'][number]>(
    columns.flatMap((column, index) =>
      column.type === 'date' ? 'date' : isYearColumn(column, index === 0) ? 'year' : [],
    ),
  );
  if (columns.some((column, index) => column.type === 'text' && PART_RULES[1].name.test(words[index])))
    present.add('month');
  for (const { part, name, most, of } of PART_RULES) {
    for (const [index, column] of columns.entries()) {
      if (found.has(column) || !name.test(words[index]) || !isBareNumber(column)) continue;
      const { origin } = column;
      if (!allValues(origin, (value) => Number.isInteger(value) && value >= 0 && value <= most)) continue;
      const isSpelledOut = words[index].length > 4 && origin.length >= 12 && !hasSibling;
      const isWithin = of.some((whole) => present.has(whole)) && !hasSibling;
      const isShort = /^(?:mm|min|q)$/.test(words[index]);
      if (
        isShort
          ? !(isWithin && (part === 'minute' || steps(origin)))
          : !(index === 0 && !hasSibling) && !isSpelledOut && !isWithin && !steps(origin)
      )
        continue;
      found.set(column, part);
      present.add(part);
    }
  }
  return found;
}

/** The part that a column of words, such as "Jan" or "Q1", would be by its name. */
export function partNamed(name: string): Part | undefined {
  return PART_RULES.find((rule) => rule.name.test(wordsOfName(name)))?.part;
}
