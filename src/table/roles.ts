import { perColumn, type Column } from './column.js';

/** What a column is for, judged by its name and values. These guesses pick defaults; they never change data. */

/** The words of a name, in lower case: `fiscalYear` and `fiscal_year` both give `fiscal year`. */
export function wordsOfName(name: string): string {
  return name
    .slice(0, 100)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]+/gu, ' ')
    .trim();
}

const YEAR_NAME =
  /(?<!per |a )(?:^|\b)(?:year|yr|fy|jahr|année|annee|año|ano|anno|jaar|rok)(?: |$)|^(?:år|年|年度|年份|год)$/u;
const CALENDAR_NAME =
  /^(?:month|day|mon|dd|mm|week|quarter|weekday|monat|tag|mois|jour|mes|día|day of (?:year|month|week))$/u;
const ID_NAME = /(?:^| )(?:id|uid|zip|zipcode|postcode|fips|code)$|^(?:#|no|nr|index|idx|row|key|unnamed 0)$|^id /u;

export function isIdName(name: string): boolean {
  return ID_NAME.test(wordsOfName(name)) || / (?:no|nr|num|number)$/.test(wordsOfName(name));
}

export function isYearLike(value: number): boolean {
  return Number.isInteger(value) && value >= 1800 && value <= 2200;
}

export const hasValues = perColumn((column): boolean => {
  for (let row = 0; row < column.length; row++) if (!column.isMissing(row)) return true;
  return false;
});

function isPlainNumber({ type, style }: Column): boolean {
  return type === 'number' && !style.percent && !style.currency && !style.decimals;
}

/** Whether the column has numbers, and all pass the test. */
export function allValues(column: Column, test: (value: number) => boolean): boolean {
  return hasValues(column) && column.numbers.every((value) => Number.isNaN(value) || test(value));
}

const couldBeYears = perColumn((column) => isPlainNumber(column) && allValues(column, isYearLike));

const isNamedYear = perColumn((column): boolean => {
  const words = wordsOfName(column.name);
  const isYear = (value: number): boolean =>
    Number.isInteger(value) && value >= (/ /.test(words) ? 1500 : 1) && value < 2500;
  return (
    isPlainNumber(column) &&
    YEAR_NAME.test(words) &&
    !/^(?:this|last|next|prior|previous) /.test(words) &&
    allValues(column, isYear)
  );
});

/** Whole numbers under a name like "Year", or the first column if it holds nothing but likely years. */
export function isYearColumn(column: Column, isFirst: boolean): boolean {
  return isNamedYear(column.origin) || (isFirst && couldBeYears(column.origin));
}

const isIdentifier = perColumn(
  (column) => isPlainNumber(column) && ID_NAME.test(wordsOfName(column.name)) && allValues(column, Number.isInteger),
);

const isCalendarPart = perColumn(
  (column) =>
    isPlainNumber(column) &&
    CALENDAR_NAME.test(wordsOfName(column.name)) &&
    allValues(column, (value) => Number.isInteger(value) && value >= 0 && value <= 366),
);

/** Whether the numbers label rows (years, months, days, ids) instead of measuring them. */
export function isLabelNumber(column: Column, isFirst: boolean): boolean {
  return isYearColumn(column, isFirst) || isIdentifier(column.origin) || isCalendarPart(column.origin);
}

/** The number columns not yet used, less years, months, days and ids if at least `least` others remain. */
export function measuresIn(columns: readonly Column[], used: readonly (Column | undefined)[], least = 1): Column[] {
  const numbers = columns.filter((column) => column.type === 'number' && !used.includes(column));
  const measures = numbers.filter((column) => !isLabelNumber(column, column === columns[0]));
  return measures.length >= least ? measures : numbers;
}

/** Years and ids are shown as `1999`, never `1,999`. */
export function isUngrouped({ origin, style }: Column): boolean {
  if (style.format?.isPlain) return true;
  const isAmount = style.isGrouped || style.format?.isCompact || style.format?.currencyCode;
  return !isAmount && (isNamedYear(origin) || couldBeYears(origin) || isIdentifier(origin));
}
