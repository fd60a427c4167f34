import { warning, type Notice } from '../../messages/notice.js';
import type { Column } from '../../table/column.js';
import { rememberRange } from '../../table/range.js';
import { allValues } from '../../table/all-values.js';
import { wordsOfName } from '../../table/roles/words.js';
import { serialDate } from './numeric-dates.js';

/** Numbers that were read correctly, but may not be what they seem. */

const DATE_NAME =
  /(?:^| )(?:date|dates|datetime|timestamp|fecha|dato|dob|birthday|born|joined|hired|expiry|expires|deadline)(?: |$)|datum$|^(?:day|month|week|time|when|period|jour|tag|mois|monat|mes|дата|日付|日期|年月|时间|시점|날짜|일자|year ?month|y+m+d*)$|^(?:created|updated|modified|start|end|due)$|ed (?:at|on)$/;

export function isDateName(name: string): boolean {
  return DATE_NAME.test(wordsOfName(name)) && !/to date|per /i.test(name);
}

function isNamedAsDates({ name, style }: Column): boolean {
  return isDateName(name) && !style.percent && !style.currency && !style.isGrouped;
}

function firstValue({ numbers }: Column): number {
  return numbers.find((value) => !Number.isNaN(value)) ?? NaN;
}

/** Day numbers of the years 1927 to 2119, under a name like "date". */
function serialsWarning(column: Column): Notice | undefined {
  if (!isNamedAsDates(column) || !allValues(column, (value) => value >= 10_000 && value < 80_000)) return undefined;
  const first = firstValue(column);
  return warning('serial-dates', {
    column: column.name,
    example: String(first),
    chosen: new Date(serialDate(first)),
  });
}

interface End {
  readonly value: number;
  readonly count: number;
  /** The nearest other value. */
  readonly next: number;
}

/** The lowest value, after multiplying all by `sign`. */
function lowEnd(numbers: Float64Array, sign: number): End {
  let [value, next, count] = [Infinity, Infinity, 0];
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row] * sign;
    if (number < value) {
      next = value;
      value = number;
      count = 1;
    } else if (number === value) count++;
    else if (number < next) next = number;
  }
  return { value, count, next };
}

/** All nines, at one end of the column, and far from the rest or of a sign that nothing else has. */
function sentinelWarning(column: Column): Notice | undefined {
  const range = rememberRange(column.numbers);
  if (!/^-99/.test(String(range.least)) && !/^999/.test(String(range.most))) return undefined;
  const low = lowEnd(column.numbers, 1);
  if (low.next === Infinity || column.style.currency) return undefined;
  const high = lowEnd(column.numbers, -1);
  const [least, most, belowMost] = [low.value, -high.value, -high.next];
  const isLow = /^-9{2,}(?:\.9+)?$/.test(String(least)) && (low.next >= 0 || low.next - least > most - low.next);
  // 99.9 and a single 999 are too often real: a share, a price.
  const isHighMarker = /^9{3,}(?:\.9+)?$/.test(String(most)) && (most > 999 || high.count > 1);
  const isHigh = isHighMarker && most - belowMost > 4 * Math.max(belowMost - least, Math.abs(belowMost));
  if (!isLow && !isHigh) return undefined;
  return warning('possible-missing', { column: column.name, example: String(isLow ? least : most) });
}

export function suspectNumbers(column: Column): Notice[] {
  return [serialsWarning(column), sentinelWarning(column)].filter((notice) => notice !== undefined);
}
