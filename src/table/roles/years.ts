import { allValues, isRising } from '../all-values.js';
import { perColumn, type Column } from '../column.js';
import { wordsOfName } from './words.js';

const YEAR_NAME =
  /(?<!per |a )(?:^|\b)(?:year|yr|fy|jahr|année|annee|año|ano|anno|jaar|rok)(?: |$)|^(?:år|年|年度|年份|год|연도|년도)$/u;
const TIME_NAME = /^(?:time|date|period|season|cycle|time period|decimal date)$/;

export function isYearLike(value: number): boolean {
  return Number.isInteger(value) && value >= 1800 && value <= 2200;
}

/** Numbers with no sign of being amounts. */
export function isBareNumber({ type, style }: Column): boolean {
  return type === 'number' && !style.percent && !style.currency;
}

export const couldBeYears = perColumn(
  (column) => isBareNumber(column) && !column.style.decimals && allValues(column, isYearLike),
);

/** Under the bare word "Year", any whole number from prehistory on will do. Beside other words, it takes four digits. */
export const isNamedYear = perColumn((column): boolean => {
  const words = wordsOfName(column.name);
  if (!isBareNumber(column) || /^(?:this|last|next|prior|previous) /.test(words)) return false;
  const isRecent = (value: number): boolean => value >= 1500 && value < 2500;
  if (TIME_NAME.test(words)) return allValues(column, (value) => value >= 1700 && value <= 2200) && isInYears(column);
  const isYear = (value: number): boolean =>
    isRecent(value) || (!words.includes(' ') && Number.isInteger(value) && value > -1e6 && value < 2500);
  return YEAR_NAME.test(words) && allValues(column, isYear);
});

/** Seconds can be 1900 too, but not in order for a whole column, or all whole and within living memory. */
function isInYears(column: Column): boolean {
  return isRising(column) || allValues(column, (value) => Number.isInteger(value) && value >= 1900 && value <= 2100);
}

/** Years, whole or decimal, under a name like "Year"; or the first column, if it holds nothing but likely years. */
export function isYearColumn(column: Column, isFirst: boolean): boolean {
  return isNamedYear(column.origin) || (isFirst && couldBeYears(column.origin));
}
