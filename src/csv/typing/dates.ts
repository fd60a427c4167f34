import { info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { Column } from '../../table/column.js';
import type { Steps } from '../../table/steps.js';
import { DAY, readDate, utcDate, type DateOrder } from '../../values/date.js';
import { readNumber } from '../../values/number.js';
import { ISO, POINT } from '../quick-cell.js';
import { convertCells, storedCells } from './convert.js';
import type { DateEvidence } from './date-evidence.js';
import type { Survey } from './survey.js';

/** What the rest of the file says about the order of day and month. */
export interface OrderContext {
  readonly given: DateOrder | undefined;
  /** The order that other columns prove, if they agree. */
  readonly proven: DateOrder | undefined;
  /** Semicolons and decimal commas come from places that put the day first. */
  readonly isContinental: boolean;
}

/** The order to use, and the next likeliest if that is a guess. */
function chooseOrder(
  { candidates, ambiguous }: DateEvidence,
  context: OrderContext,
): [DateOrder | undefined, DateOrder?] {
  if (context.given) return [context.given];
  if (candidates.length < 2 || !ambiguous) return [candidates[0]];
  if (context.proven && candidates.includes(context.proven)) return [context.proven];
  const isDayFirst = context.isContinental || !ambiguous.includes('/');
  const usual: DateOrder[] = isDayFirst ? ['dmy', 'mdy', 'ymd'] : ['mdy', 'dmy', 'ymd'];
  const [chosen, other] = usual.filter((order) => candidates.includes(order));
  return [chosen, other];
}

/** A spreadsheet's day number. Day 60 is a 29 February 1900 that never was, so earlier ones are a day off. */
export function serialDate(serial: number): number {
  return Math.round(((serial < 60 ? serial + 1 : serial) * DAY) / 1000) * 1000 + utcDate(1899, 12, 30);
}

/** `20240131`, or NaN. */
export function compactDate(value: number): number {
  if (!Number.isInteger(value) || value < 1000_01_01 || value > 2999_12_31) return NaN;
  return utcDate(Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100);
}

/** A number that is declared a date. Its size tells its kind: a year, a serial, `202401`, `20240131` or Unix time. */
function dateFromNumber(value: number): number {
  if (Number.isInteger(value) && value >= 1000 && value < 3000) return utcDate(value, 1, 1);
  if (value >= 1 && value < 100_000) return serialDate(value);
  if (value < 1e6) return compactDate(value * 100 + 1);
  if (value < 1e8) return compactDate(value);
  return value < 1e11 ? Math.round(value * 1000) : value <= 8.64e15 ? Math.round(value) : NaN;
}

/** With `takesNumbers`, plain numbers are read as dates too. */
export function* dateColumn(
  survey: Survey,
  column: string,
  takesNumbers: boolean,
  context: OrderContext,
  notices: Notice[],
): Steps<Column> {
  const { dates, numbers } = survey;
  const [order, other] = chooseOrder(dates, context);
  let areYears = dates.count === 0 && numbers.count > 0;
  const fromNumber = (value: number): number => {
    areYears &&= value >= 1000 && value < 3000;
    return takesNumbers ? dateFromNumber(value) : NaN;
  };
  const cells =
    storedCells(survey, (shape) => shape >= ISO) ??
    (yield* convertCells(survey, {
      quick: (shape, value) => (shape >= ISO ? value : shape >= POINT ? fromNumber(value) : NaN),
      text: (text) => {
        const time = readDate(text, order);
        return Number.isNaN(time) && takesNumbers ? fromNumber(readNumber(text)) : time;
      },
    }));

  const reading = (text: string, each: DateOrder | undefined): Date => new Date(readDate(text, each));
  const { ambiguous, shortYear } = dates;
  if (other && ambiguous) {
    const readings = { chosen: reading(ambiguous, order), other: reading(ambiguous, other) };
    notices.push(warning('ambiguous-date', { column, example: excerpt(ambiguous), ...readings }));
  } else if (shortYear && !Number.isNaN(readDate(shortYear, order))) {
    notices.push(
      (context.given ? info : warning)('two-digit-year', {
        column,
        example: excerpt(shortYear),
        chosen: reading(shortYear, order),
      }),
    );
  }
  return new Column(column, 'date', cells, { period: areYears ? 'year' : dates.period, order });
}
