import { wordsOfName } from '../../table/roles/words.js';
import { centuryOf, yearFromTwoDigits } from '../../values/century.js';
import { utcDate, type Period } from '../../values/date.js';
import { monthNumber } from '../../values/month-names.js';
import type { Rule } from '../rule.js';
import { compactDate, compactTime } from './numeric-dates.js';
import type { Survey } from './survey.js';
import { isDateName } from './suspects.js';

/** Dates that no single cell shows to be dates. Only the way that the column runs does. */

export interface DateLayout {
  readonly period: Period;
  /** NaN for a cell of another kind. */
  readonly read: (text: string) => number;
  /** The first two-digit year that was taken for 19xx, if that is a guess. */
  readonly doubtfulPivot?: number;
}

interface Evidence {
  /** The distinct spellings that fit the rule's pattern, in the file's order. */
  readonly cells: readonly string[];
  /** The name says that these are dates. */
  readonly isNamed: boolean;
  /** The author does. */
  readonly isDeclared: boolean;
  readonly words: string;
}

const DOTTED = /^((?:1[89]|2[01])\d\d)\. ?(\d\d?)$|^(\d\d?)\.((?:19|20)\d\d)$/;
const VERSION = /\b(?:version|release|build)\b/;
const NAMED = /^(\p{L}{3,10})\.?[-/ ]?['’]?(\d\d)$|^(\d\d)[- ](\p{L}{3,10})\.?$/u;

function dotted(text: string): { year: number; part: string } {
  const [, year, part = '', earlyPart, lateYear] = DOTTED.exec(text) ?? [];
  // A spreadsheet that took `2018.10` for a number has dropped its zero.
  return lateYear ? { year: +lateYear, part: earlyPart.padStart(2, '0') } : { year: +year, part };
}

function named(text: string): { month: number; number: number } {
  const [, name, number, earlyNumber, lateName] = NAMED.exec(text) ?? [];
  return { month: monthNumber(name ?? lateName ?? '') ?? NaN, number: Number(number ?? earlyNumber) };
}

/** Whether the counts, once sorted, mostly go up by one step, and do so over the end of a year of `perYear`. */
function runsOverYears(counts: readonly number[], perYear: number): boolean {
  const sorted = counts.toSorted((a, b) => a - b);
  const steps = sorted.slice(1).map((count, index) => count - sorted[index]);
  const least = steps.reduce((a, b) => Math.min(a, b), Infinity);
  const crosses = steps.some(
    (step, index) => step === least && Math.floor(sorted[index] / perYear) < Math.floor(sorted[index + 1] / perYear),
  );
  return (
    least < perYear && crosses && steps.length > 1 && steps.filter((step) => step === least).length > steps.length * 0.7
  );
}

const areDates = (cells: readonly string[], { read }: DateLayout): boolean =>
  !cells.some((cell) => Number.isNaN(read(cell)));

const YEAR_DOT_MONTH: DateLayout = {
  period: 'month',
  read: (text) => utcDate(dotted(text).year, +dotted(text).part.padEnd(2, '0'), 1),
};
const YEAR_DOT_QUARTER: DateLayout = {
  period: 'quarter',
  read: (text) => (/\.\s?[1-4]$/.test(text) ? utcDate(dotted(text).year, +dotted(text).part * 3 - 2, 1) : NaN),
};
const DIGITS_OF_MONTH: DateLayout = { period: 'month', read: (text) => compactDate(Number(text) * 100 + 1) };
const DIGITS_OF_DAY: DateLayout = { period: 'day', read: (text) => compactDate(Number(text)) };
const DIGITS_OF_TIME: DateLayout = { period: 'day', read: (text) => compactTime(Number(text)) };

const monthCount = (time: number): number => new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth();

export const DATE_LAYOUTS: readonly (Rule<Evidence, DateLayout> & { readonly pattern: RegExp })[] = [
  {
    // The fraction runs from .1 to .4, and then the year steps.
    name: 'year.quarter',
    example: 'when,n\n2018.3,5\n2018.4,6\n2019.1,7\n2019.2,8',
    pattern: DOTTED,
    judge: ({ cells, isNamed, isDeclared, words }) =>
      (isNamed || isDeclared || /quart|qtr|trim|year/.test(words) || (cells.length > 11 && !VERSION.test(words))) &&
      cells.length > 3 &&
      areDates(cells, YEAR_DOT_QUARTER) &&
      runsOverYears(
        cells.map((cell) => monthCount(YEAR_DOT_QUARTER.read(cell)) / 3),
        4,
      ) &&
      YEAR_DOT_QUARTER,
  },
  {
    // The fraction runs from .01 to .12, and then the year steps.
    name: 'year.month',
    example: 'when,n\n2018.11,5\n2018.12,6\n2019.01,7',
    pattern: DOTTED,
    judge: ({ cells, isNamed, isDeclared, words }) =>
      (isDeclared || !VERSION.test(words)) &&
      areDates(cells, YEAR_DOT_MONTH) &&
      cells.some((cell) => dotted(cell).part.length === 2) &&
      (isDeclared ||
        (isNamed && cells.length > 2) ||
        runsOverYears(
          cells.map((cell) => monthCount(YEAR_DOT_MONTH.read(cell))),
          12,
        )) &&
      YEAR_DOT_MONTH,
  },
  {
    // A day would step within its month. This number holds from month to month, and steps only after December.
    name: 'month and two digits',
    example: 'when,n\nNov-21,5\nDec-21,6\nJan-22,7',
    pattern: NAMED,
    judge: ({ cells, isDeclared }) => {
      const parts = cells.map(named);
      if (parts.some(({ month }) => Number.isNaN(month))) return undefined;
      const pairs = parts.slice(1).map((part, index) => [parts[index], part]);
      const holds = pairs.filter(([a, b]) => a.number === b.number).length;
      const isNoDay = parts.some(({ number }) => number > 31 || number === 0);
      const isRun = runsOverYears(
        parts.map(({ month, number }) => number * 12 + month - 1),
        12,
      );
      const isOneYear =
        holds === pairs.length && holds > 1 && parts[0].number > 15 && parts[0].number < 28 && /^\D/.test(cells[0]);
      const century = centuryOf(parts.map(({ number }) => number));
      const read = (text: string): number =>
        utcDate(yearFromTwoDigits(named(text).number, century.pivot), named(text).month, 1);
      return (
        (isDeclared || isNoDay || isRun || isOneYear) && {
          period: 'month',
          read,
          doubtfulPivot: century.isSure ? undefined : century.pivot,
        }
      );
    },
  },
  {
    name: 'digits of a month',
    example: 'when,n\n201811,5\n201812,6\n201901,7',
    pattern: /^(?:19|20)\d{4}$/,
    judge: ({ cells, isNamed, isDeclared, words }) =>
      areDates(cells, DIGITS_OF_MONTH) &&
      !/week|\bwk/.test(words) &&
      (isDeclared ||
        (isNamed && cells.length > 1) ||
        (cells.length > 12 &&
          runsOverYears(
            cells.map((cell) => monthCount(DIGITS_OF_MONTH.read(cell))),
            12,
          ))) &&
      DIGITS_OF_MONTH,
  },
  {
    // Ids would not skip from the 31st to the 1st, nor all be days by chance.
    name: 'digits of a day',
    example: 'date,n\n20240131,5\n20240201,6',
    pattern: /^[12]\d{7}$/,
    judge: ({ cells, isNamed, words }) =>
      areDates(cells, DIGITS_OF_DAY) &&
      (isNamed || (cells.length > 31 && !/(?:^| )(?:id|no|code|key)$/.test(words))) &&
      DIGITS_OF_DAY,
  },
  {
    name: 'digits of a time',
    example: 'time,n\n202401311200,5\n202401311300,6',
    pattern: /^(?:19|20)\d{8}(?:\d\d){0,2}$/,
    judge: ({ cells, isNamed }) => isNamed && areDates(cells, DIGITS_OF_TIME) && DIGITS_OF_TIME,
  },
];

const MOST_SAMPLED = 4000;

/** The distinct spellings of a column's first rows and of rows from all over it, unless over a tenth do not fit. */
function spellingsLike(survey: Survey, pattern: RegExp): string[] | undefined {
  const { raw, rowCount } = survey;
  const cells = new Set<string>();
  const stride = Math.ceil(rowCount / MOST_SAMPLED);
  let [seen, others] = [0, 0];
  for (let row = 0; row < rowCount; row += row < MOST_SAMPLED ? 1 : stride) {
    const text = survey.content(raw.textAt(row));
    if (text === undefined) continue;
    seen++;
    if (pattern.test(text)) cells.add(text);
    // A number of another size shows that the rest are numbers too.
    else if (/^[-\d.,]+$/.test(text) || ++others > 1 + seen / 10) return undefined;
  }
  return cells.size > 0 && others <= seen / 10 ? [...cells] : undefined;
}

export function findDateLayout(survey: Survey, name: string, isDeclared: boolean): DateLayout | undefined {
  const words = wordsOfName(name);
  for (const rule of DATE_LAYOUTS) {
    const cells = spellingsLike(survey, rule.pattern);
    const layout = cells && rule.judge({ cells, isNamed: isDateName(name), isDeclared, words });
    if (layout) return layout;
  }
  return undefined;
}
