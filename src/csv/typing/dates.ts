import { info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { Column } from '../../table/column.js';
import { wordsOfName } from '../../table/roles/words.js';
import type { Steps } from '../../table/steps.js';
import { readDate, type DateOrder } from '../../values/date.js';
import { readNumber } from '../../values/number.js';
import { sharedZone } from '../../values/zone.js';
import { ISO, POINT, quickText, ZULU } from '../quick-cell.js';
import { convertCells, storedCells } from './convert.js';
import type { DateEvidence } from './date-evidence.js';
import type { DateLayout } from './date-layouts.js';
import { numberReader } from './numeric-dates.js';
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

/** Dates that are told by how their column runs. Those that are written in full are read as always. */
export function* laidOutColumn(survey: Survey, column: string, { read, period }: DateLayout): Steps<Column> {
  const text = (cell: string): number => (Number.isNaN(read(cell)) ? readDate(cell) : read(cell));
  const known = new Map<number, number>();
  const quick = (shape: number, value: number): number => {
    if (shape >= ISO) return value;
    if (known.size > 10_000) known.clear();
    return known.get(value) ?? (known.set(value, read(quickText(shape, value))).get(value) as number);
  };
  return new Column(column, 'date', yield* convertCells(survey, { quick, text }), { period });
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
  const { pivot, isSure } = dates.century(order);
  const readNumeric = takesNumbers ? numberReader(survey, context.given) : undefined;
  let areYears = dates.count === 0 && numbers.count > 0;
  const fromNumber = (value: number): number => {
    areYears &&= Number.isInteger(value) && value >= 1000 && value < 3000;
    return readNumeric?.(value) ?? NaN;
  };
  const cells =
    storedCells(survey, (shape) => shape >= ISO) ??
    (yield* convertCells(survey, {
      quick: (shape, value) => (shape >= ISO ? value : shape >= POINT ? fromNumber(value) : NaN),
      text: (text) => {
        const time = readDate(text, order, pivot);
        // No serial has a leading zero, and without an order such a date cannot be told.
        const isNumeric = takesNumbers && (context.given !== undefined || !text.startsWith('0'));
        return Number.isNaN(time) && isNumeric ? fromNumber(readNumber(text)) : time;
      },
    }));

  const reading = (text: string, each: DateOrder | undefined): Date => new Date(readDate(text, each, pivot));
  const { ambiguous, shortYear } = dates;
  if (other && ambiguous) {
    const readings = { chosen: reading(ambiguous, order), other: reading(ambiguous, other) };
    notices.push(warning('ambiguous-date', { column, example: excerpt(ambiguous), ...readings }));
  } else if (shortYear && !Number.isNaN(readDate(shortYear, order))) {
    // Somebody born in '28 is more likely old than new.
    const isBirth = /\b(?:birth|born|dob|birthday|birthdate)\b/.test(wordsOfName(column));
    notices.push(
      (context.given || (isSure && !isBirth) ? info : warning)('two-digit-year', {
        column,
        example: excerpt(shortYear),
        chosen: reading(shortYear, order),
        pivot: String(pivot),
      }),
    );
  }
  const offsets = new Set(dates.offsets);
  survey.shapeCounts.forEach((count, shape) => count > 0 && shape >= ISO && offsets.add(shape & ZULU ? 0 : undefined));
  return new Column(column, 'date', cells, {
    period: areYears ? 'year' : dates.period,
    order,
    writtenZone: sharedZone(offsets),
  });
}
