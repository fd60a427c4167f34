import { ChartbookError } from '../../messages/notice.js';
import { excerpt, phrase } from '../../messages/phrase.js';
import { fold } from '../../values/fold.js';
import { cellText, readAs } from '../cell-text.js';
import { onClock, zoneOf } from '../clock.js';
import type { Column, Style } from '../column.js';
import { labelOf } from '../labels.js';
import { hasValues } from '../all-values.js';
import { compareText, HOLDS } from '../where/match.js';
import type { Comparison } from '../where/parse.js';
import type { Operator } from './parse.js';
import {
  cellsOfText,
  compute,
  constant,
  lengthOf,
  maskOf,
  numbersOf,
  numeric,
  textConstant,
  textsByKey,
  typeError,
  type Scope,
  type Vector,
} from './vector.js';

const ARITHMETIC: Partial<Record<Operator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': (a, b) => a ** b,
};

/** The signs and the zone that all the columns among some operands have. A sum of dollars is dollars. */
export function sharedSigns(operands: readonly Vector[]): Style {
  const styles = operands.flatMap(({ column, literal }) =>
    literal === undefined && hasValues(column) ? column.style : [],
  );
  const [first = {}] = styles;
  const keyOf = (style: Style): string => JSON.stringify([style.percent, style.currency, style.unit, zoneOf(style)]);
  const { percent, currency, unit, writtenZone, timeZone } = first;
  return styles.every((style) => keyOf(style) === keyOf(first))
    ? { percent, currency, unit, writtenZone, timeZone }
    : {};
}

/** A value that was written out is read as the other side's type, as in `where`. */
function readLike(vector: Vector, other: Column): Vector {
  const { literal, column, position } = vector;
  if (literal === undefined || column.type === other.type) return vector;
  if (other.type === 'text') return { ...vector, column: textConstant(literal) };
  if (other.type === 'date' && column.type === 'number' && !/^\d{4}$/.test(literal)) return vector;
  const value = readAs(other, literal);
  if (!Number.isNaN(value) || literal === '') return { ...vector, column: constant(other.type, value, other.style) };
  throw new ChartbookError('derive-value', {
    position,
    expected: phrase(`type.${other.type}`),
    value: excerpt(literal),
  });
}

/** The operands, all of one type. Dates with a zone and dates without are taken by what the clock shows. */
export function alike(operands: readonly Vector[], operation: string): Vector[] {
  const filled = operands.filter(({ column }) => hasValues(column));
  const { column: model } = filled.find(({ literal }) => literal === undefined) ?? filled.at(0) ?? operands[0];
  const read = operands.map((each) => (filled.includes(each) ? readLike(each, model) : each));
  const misfit = read.find(({ column }) => column.type !== model.type && hasValues(column));
  if (misfit) throw typeError(misfit, operation, model.type);
  const hasPlainDates = model.type === 'date' && read.some(({ column }) => hasValues(column) && !zoneOf(column.style));
  return read.map((each) => {
    const { column } = each;
    if (column.type === model.type) return hasPlainDates ? { ...each, column: onClock(column) } : each;
    return { ...each, column: model.type === 'text' ? textsByKey(1, () => NaN, String) : constant(model.type, NaN) };
  });
}

/** Any column as text: numbers to 15 digits, and dates as in ISO 8601. */
export function asText(column: Column): Column {
  if (column.type === 'text') return column;
  const { numbers } = column;
  const shown = column.type === 'date' ? onClock(column) : column;
  const isOnClock = column.type === 'date' && zoneOf(column.style) !== 'UTC';
  return textsByKey(
    column.length,
    (row) => numbers[row],
    (row) =>
      column.type === 'number'
        ? String(Number(numbers[row].toPrecision(15)))
        : isOnClock
          ? cellText(shown, row).replace('Z', '')
          : cellText(shown, row),
  );
}

/** Tests each pair of texts. Against one text, each level of the other side is tested once. */
export function testTexts(left: Column, right: Column, test: (a: string, b: string) => boolean): Column {
  const [a, b] = [cellsOfText(left), cellsOfText(right)];
  const [aMask, bMask] = [maskOf(left), maskOf(right)];
  const values = new Float64Array(lengthOf([left, right]));
  const verdicts = bMask === 0 ? new Int8Array(a.levels.length) : undefined;
  for (let row = 0; row < values.length; row++) {
    const first = a.codes[row & aMask];
    const second = b.codes[row & bMask];
    if (first < 0 || second < 0) values[row] = NaN;
    else {
      const verdict = verdicts?.[first] || (test(a.levels.at(first), b.levels.at(second)) ? 2 : 1);
      if (verdicts) verdicts[first] = verdict;
      values[row] = verdict - 1;
    }
  }
  return numeric('boolean', values);
}

function compare(scope: Scope, operator: Comparison, operands: readonly Vector[]): Column {
  const [{ column: left }, { column: right }] = alike(operands, operator);
  const holds = HOLDS[operator];
  if (left.type !== 'text')
    return numeric(
      'boolean',
      compute(scope, left.numbers, right.numbers, (a, b) => Number(holds(a === b ? 0 : a - b))),
    );
  if (operator !== '=' && operator !== '!=') return testTexts(left, right, (a, b) => holds(compareText(a, b)));
  const isNamed = operands[1].literal !== undefined;
  return testTexts(left, right, (a, b) => holds(a === b || (isNamed && labelOf(left.style, a) === b) ? 0 : 1));
}

/** As in R and SQL, one side settles the matter even if the other is missing: `deciding` is 1 for `or`, and 0 for `and`. */
function logic(left: Float64Array, right: Float64Array, deciding: number): Column {
  const [leftMask, rightMask] = [maskOf(left), maskOf(right)];
  const values = new Float64Array(lengthOf([left, right]));
  for (let row = 0; row < values.length; row++) {
    const a = left[row & leftMask];
    const b = right[row & rightMask];
    values[row] = a === deciding || b === deciding ? deciding : a * b;
  }
  return numeric('boolean', values);
}

export function operate(scope: Scope, operator: Operator, left: Vector, right: Vector): Column {
  const arithmetic = ARITHMETIC[operator];
  if (arithmetic) {
    const values = compute(scope, numbersOf(left, operator), numbersOf(right, operator), arithmetic);
    return numeric('number', values, operator === '+' || operator === '-' ? sharedSigns([left, right]) : {});
  }
  if (operator === 'and' || operator === 'or')
    return logic(
      numbersOf(left, operator, 'boolean'),
      numbersOf(right, operator, 'boolean'),
      Number(operator === 'or'),
    );
  if (operator === 'contains')
    return testTexts(asText(left.column), asText(right.column), (a, b) => fold(a).includes(fold(b)));
  return compare(scope, operator as Comparison, [left, right]);
}

/** A list of values that are written out is looked up at once. Any other is compared one by one. */
export function isAmong(scope: Scope, operand: Vector, values: readonly Vector[]): Column {
  if (operand.literal !== undefined || values.some(({ literal }) => literal === undefined || literal === '')) {
    return values.reduce(
      (found, value) => logic(found.numbers, compare(scope, '=', [operand, value]).numbers, 1),
      constant('boolean', 0),
    );
  }
  const [{ column }, ...listed] = alike([operand, ...values], 'in');
  if (column.type === 'text') {
    const texts = new Set(listed.map((each) => each.column.textAt(0)));
    return testTexts(column, textConstant(''), (text) => texts.has(text) || texts.has(labelOf(column.style, text)));
  }
  const numbers = new Set(listed.map((each) => each.column.numberAt(0)));
  return numeric(
    'boolean',
    compute(scope, column.numbers, column.numbers, (value) => Number(numbers.has(value))),
  );
}
