import { ChartbookError } from '../../messages/notice.js';
import { PART_OF } from '../../values/calendar.js';
import { DAY, utcDate } from '../../values/date.js';
import { readAs } from '../cell-text.js';
import { mapTimes, onClock } from '../clock.js';
import type { Column } from '../column.js';
import { hasValues } from '../all-values.js';
import { compareText } from '../where/match.js';
import { alike, asText, sharedSigns, testTexts } from './operators.js';
import {
  cellsOfText,
  compute,
  isOfType,
  lengthOf,
  maskOf,
  numbersOf,
  numeric,
  textsByKey,
  typeError,
  type Scope,
  type Vector,
} from './vector.js';

export interface BuiltIn {
  /** How it is called, for messages. */
  readonly usage: string;
  readonly least: number;
  readonly most: number;
  readonly apply: (operands: readonly Vector[], scope: Scope, name: string) => Column;
}

/** `concat` may make texts of this many characters, and this many in all, since each use can double them. */
export const MOST_CHARACTERS = { each: 100_000, all: 200_000_000 };

/** The whole number that a quotient stands for: 0.3 / 0.1 is 3, though in binary it falls just short. */
function withoutNoise(value: number): number {
  const nearest = Math.round(value);
  return Math.abs(value - nearest) <= Math.abs(value) * 4e-16 ? nearest : value;
}

/** Halves go away from zero, and are judged in decimal, so that 1.005 rounds to 1.01. */
function round(value: number, digits: number): number {
  const scale = 10 ** Math.abs(Math.trunc(digits));
  const scaled = digits < 0 ? Math.abs(value) / scale : Math.abs(value) * scale;
  if (!(scaled < 1e15)) return value;
  const whole = Math.sign(value) * Math.round(withoutNoise(scaled * 2) / 2);
  return whole === 0 ? 0 : digits < 0 ? whole * scale : whole / scale;
}

/** The start of the bin that holds a value. Bins start at whole multiples of their width. */
function bin(value: number, width: number): number {
  if (!(width > 0)) return NaN;
  const start = Math.floor(withoutNoise(value / width)) * width;
  return Number.isInteger(width) ? start : round(start, 12 - Math.floor(Math.log10(width)));
}

function math(apply: (x: number, y: number) => number, keepsSigns = false, usage = 'x', least = 1): BuiltIn {
  return {
    usage,
    least,
    most: usage.split(',').length,
    apply: (operands, scope, name) => {
      const [x, y = Float64Array.of(0)] = operands.map((each) => numbersOf(each, name));
      return numeric('number', compute(scope, x, y, apply), keepsSigns ? sharedSigns([operands[0]]) : {});
    },
  };
}

/** Dates as their clocks show them. */
function timesOf(vector: Vector, name: string): Float64Array {
  const written = vector.literal === undefined ? NaN : readAs({ type: 'date', style: {} }, vector.literal);
  if (!Number.isNaN(written)) return Float64Array.of(written);
  if (!isOfType(vector, 'date')) throw typeError(vector, name, 'date');
  return onClock(vector.column).numbers;
}

function datePart(partOf: (time: number) => number): BuiltIn {
  return {
    usage: 'date',
    least: 1,
    most: 1,
    apply: ([date], _, name) => numeric('number', mapTimes(timesOf(date, name), partOf), { decimals: 0 }),
  };
}

function recased(change: (text: string) => string): BuiltIn {
  return {
    usage: 'text',
    least: 1,
    most: 1,
    apply: ([{ column }]) => {
      const { codes, levels } = cellsOfText(asText(column));
      return textsByKey(
        codes.length,
        (row) => (codes[row] < 0 ? NaN : codes[row]),
        (row) => change(levels.at(codes[row])),
      );
    },
  };
}

/** In each row, the cell of the first column where `choices` is 1, of the second where it is 0, and else none. */
export function pick(choices: Float64Array, [first, second]: readonly Vector[]): Column {
  const [a, b] = [first.column, second.column];
  const length = lengthOf([choices, a, b]);
  const [mask, aMask, bMask] = [choices, a, b].map(maskOf);
  if (a.type === 'text') {
    const [left, right] = [cellsOfText(a), cellsOfText(b)];
    const keyAt = (row: number): number => {
      const choice = choices[row & mask];
      const code = choice === 1 ? left.codes[row & aMask] : choice === 0 ? right.codes[row & bMask] : -1;
      return code < 0 ? NaN : code * 2 + choice;
    };
    return textsByKey(length, keyAt, (row) => (choices[row & mask] === 1 ? left : right).levels.at(keyAt(row) >> 1));
  }
  const [left, right, values] = [a.numbers, b.numbers, new Float64Array(length)];
  for (let row = 0; row < length; row++) {
    const choice = choices[row & mask];
    values[row] = choice === 1 ? left[row & aMask] : choice === 0 ? right[row & bMask] : NaN;
  }
  const signs = sharedSigns([first, second]);
  const isZoned = [a, b].some((column) => hasValues(column) && column.style.writtenZone);
  return numeric(a.type, values, { ...signs, writtenZone: signs.writtenZone ?? (isZoned ? 'UTC' : undefined) });
}

export function missingFlags(column: Column): Float64Array {
  const flags = new Float64Array(column.length);
  for (let row = 0; row < flags.length; row++) flags[row] = Number(column.isMissing(row));
  return flags;
}

/** A function of any number of operands, which takes them two at a time. */
function folding(
  usage: string,
  least: number,
  merge: (a: Vector, b: Vector, scope: Scope) => Column,
  isTyped = true,
): BuiltIn {
  const textOf = (each: Vector): Vector => ({ ...each, column: asText(each.column) });
  return {
    usage,
    least,
    most: Infinity,
    apply: (operands, scope, name) =>
      (isTyped ? alike(operands, name) : operands.map(textOf)).reduce((a, b) => ({
        column: merge(a, b, scope),
        position: a.position,
      })).column,
  };
}

function extreme(sign: number): BuiltIn {
  return folding('a, b, …', 2, (a, b, scope) => {
    const keepsFirst =
      a.column.type === 'text'
        ? testTexts(a.column, b.column, (x, y) => compareText(x, y) * sign >= 0).numbers
        : compute(scope, a.column.numbers, b.column.numbers, (x, y) => Number(sign > 0 ? x >= y : x <= y));
    return pick(keepsFirst, [a, b]);
  });
}

function concat({ column: a, position }: Vector, { column: b }: Vector): Column {
  const [left, right] = [cellsOfText(a), cellsOfText(b)];
  const [aMask, bMask] = [maskOf(a), maskOf(b)];
  let total = 0;
  return textsByKey(
    lengthOf([a, b]),
    (row) => {
      const [first, second] = [left.codes[row & aMask], right.codes[row & bMask]];
      return first < 0 || second < 0 ? NaN : first * right.levels.length + second;
    },
    (row) => {
      const text = left.levels.at(left.codes[row & aMask]) + right.levels.at(right.codes[row & bMask]);
      total += text.length;
      if (text.length > MOST_CHARACTERS.each || total > MOST_CHARACTERS.all)
        throw new ChartbookError('derive-too-large.text', { position, ...MOST_CHARACTERS });
      return text;
    },
  );
}

function date(operands: readonly Vector[], scope: Scope): Column {
  const [years, months, days] = operands.map((each) => numbersOf(each, 'date'));
  const whole = (value: number, most: number): number =>
    Number.isInteger(value) && value >= 1 && value <= most ? value : NaN;
  const monthDays = compute(scope, months, days, (month, day) => whole(month, 12) * 32 + whole(day, 31));
  const dateOf = (year: number, both: number): number =>
    Number.isInteger(year) ? utcDate(year, both >> 5, both & 31) : NaN;
  return numeric('date', compute(scope, years, monthDays, dateOf), { period: 'day' });
}

/** Every function but `if`, which decides what is worked out. */
export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries<BuiltIn>({
    coalesce: folding('a, b, …', 2, (a, b) => pick(missingFlags(a.column), [b, a])),
    abs: math(Math.abs, true),
    round: math(round, true, 'x, digits'),
    floor: math(Math.floor, true),
    ceil: math(Math.ceil, true),
    sqrt: math(Math.sqrt),
    exp: math(Math.exp),
    log: math(Math.log),
    log10: math(Math.log10),
    min: extreme(-1),
    max: extreme(1),
    bin: math(bin, true, 'x, width', 2),
    concat: folding('a, b, …', 1, concat, false),
    lower: recased((text) => text.toLowerCase()),
    upper: recased((text) => text.toUpperCase()),
    ...Object.fromEntries(Object.entries(PART_OF).map(([name, partOf]) => [name, datePart(partOf)])),
    date: { usage: 'year, month, day', least: 3, most: 3, apply: date },
    days: {
      usage: 'from, to',
      least: 2,
      most: 2,
      apply: ([from, to], scope, name) =>
        numeric(
          'number',
          compute(scope, timesOf(from, name), timesOf(to, name), (a, b) => (b - a) / DAY),
        ),
    },
  }),
);
