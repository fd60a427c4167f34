import { allValues, isRising, isSorted } from '../all-values.js';
import { perColumn, type Column } from '../column.js';
import { NumberIndex } from '../number-index.js';
import { rangeOf } from '../range.js';
import { isUnnamed, wordsOfName } from './words.js';
import { couldBeYears, isBareNumber, isNamedYear } from './years.js';

/** Numbers that name rows or count them. */

const ID_NAME =
  /(?:^| )(?:id|uid|zip|zipcode|postcode|plz|fips|geoid|(?<!of )code|isbn|ean|upc|gtin|sku|barcode|phone|telephone|fax|phone (?:no|number))$|^id /u;
/** These are as often a measure: "No" in a poll, a price "Index", the "Number" of cases. */
const WEAK_ID_NAME =
  /(?:^| )(?:#|no|nr|num|number|key|ref|serial|account|invoice|order|ticket|receipt|tel|mobile)$|^(?:index|idx|row|obs|record)$/u;

export function isIdName(name: string): boolean {
  const words = wordsOfName(name);
  return ID_NAME.test(words) || (words.includes(' ') && WEAK_ID_NAME.test(words));
}

const isWhole = perColumn(
  (column) =>
    isBareNumber(column) &&
    !column.style.isGrouped &&
    allValues(column, (value) => Number.isInteger(value) && value >= 0),
);

const isDistinct = perColumn((column): boolean => {
  const index = new NumberIndex();
  return isRising(column) || column.numbers.every((value, row) => index.add(value) === row);
});

/** The number of digits, if all values have as many. */
function digitsOf({ numbers }: Column): number {
  const { least, most } = rangeOf(numbers);
  return String(least).length === String(most).length ? String(most).length : 0;
}

/** Each value is one more than the last. */
export const countsRows = perColumn(
  (column) =>
    column.length > 1 && isWhole(column) && column.numbers.every((value, row) => value === column.numbers[0] + row),
);

/** An id or a code, wherever it stands. Sizes that vary by chance do not all have the same many digits. */
const isIdentifier = perColumn((column): boolean => {
  const words = wordsOfName(column.name);
  // Most columns can be told from their name and first value, without a pass over the rows.
  const isPossible = ID_NAME.test(words) || WEAK_ID_NAME.test(words) || column.numberAt(0) >= 1e11;
  if (!isPossible || !isWhole(column)) return false;
  // The share of a site's visits that come by phone is no phone number.
  if (/^(?:tele)?phone$|^fax$/.test(words)) return rangeOf(column.numbers).least >= 1e5;
  if (ID_NAME.test(words)) return true;
  const isLong = digitsOf(column) >= (words.includes(' ') ? 4 : 7) && rangeOf(column.numbers).least % 100 !== 0;
  if (WEAK_ID_NAME.test(words))
    return (isLong && isDistinct(column)) || (column.length > 4 && words !== 'number' && countsRows(column));
  return (
    column.length >= 20 &&
    digitsOf(column) >= 12 &&
    isDistinct(column) &&
    column.numbers.some((value) => value % 10 !== 0)
  );
});

/** An id, a code or the index that a program wrote. A first column that tells the rows apart needs less to be one. */
export function isIdColumn({ origin }: Column, columns: readonly Column[]): boolean {
  if (isIdentifier(origin)) return true;
  if (origin !== columns[0].origin || columns.length < 2 || origin.length < 2 || !isWhole(origin)) return false;
  // R reads a blank name as X.
  const isBlank =
    origin.name === 'X' && countsRows(origin) && columns.length > 2 && !columns.some(({ name }) => name === 'Y');
  const isOnlyUnnamed = isBlank || (isUnnamed(origin.name) && !isUnnamed(columns[1].name));
  const words = wordsOfName(origin.name);
  if (isOnlyUnnamed || WEAK_ID_NAME.test(words))
    return isOnlyUnnamed || (origin.length >= 8 && !/^(?:no|num|number|index)$/.test(words))
      ? isDistinct(origin)
      : isRising(origin);
  if (isUnnamed(origin.name)) return origin.length > 4 && isRising(origin);
  if (origin.length < 8) return false;
  // Codes in order, each beside its name; or in the order of their digits, as in a chart of accounts: 4, 41, 411, 42.
  const texts = Array.from(origin.numbers.subarray(0, 200), String);
  if (!texts.every((text, row) => row === 0 || text >= texts[row - 1])) return false;
  return isRising(origin) ? digitsOf(origin) >= 3 && columns[1].type === 'text' : !isSorted(origin);
}

/** Years and ids are shown as `1999`, never `1,999`. */
export function isUngrouped({ origin, style }: Column): boolean {
  if (style.format?.isPlain) return true;
  const isAmount = style.isGrouped || style.format?.isCompact || style.format?.currencyCode;
  return !isAmount && (isNamedYear(origin) || couldBeYears(origin) || isIdentifier(origin));
}
