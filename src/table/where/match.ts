import { ChartbookError } from '../../messages/notice.js';
import { excerpt, phrase } from '../../messages/phrase.js';
import { fold } from '../../values/fold.js';
import { cellText, readAs } from '../cell-text.js';
import type { Column, TextCells } from '../column.js';
import { zoneless } from '../clock.js';
import { labelOf } from '../labels.js';
import { findColumn, requireColumn } from '../names.js';
import { hasValues } from '../all-values.js';
import type { Comparison, Condition } from './parse.js';
import { syntaxError } from './token-reader.js';
import type { Token } from './tokens.js';

export type RowTest = (row: number) => boolean;

/** Each takes the sign of a comparison, which is NaN when a side is missing. Only `!=` holds then. */
export const HOLDS: Record<Comparison, (sign: number) => boolean> = {
  '=': (sign) => sign === 0,
  '!=': (sign) => sign !== 0,
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

let collator: Intl.Collator | undefined;

export function compareText(left: string | undefined, right: string | undefined): number {
  if (left === undefined || right === undefined) return NaN;
  if (left === right) return 0;
  // Texts that collate alike, such as 01 and 1, are still not equal.
  return (collator ??= new Intl.Collator('en', { numeric: true })).compare(left, right) || (left < right ? -1 : 1);
}

function compareNumbers(left: number, right: number): number {
  return left === right ? 0 : left - right;
}

/** Tests each level once, and only when a row has it. A missing cell fails. */
export function testLevels({ codes, levels }: TextCells, test: (text: string) => boolean): RowTest {
  const verdicts = new Int8Array(levels.length);
  return (row) => {
    const code = codes[row];
    return code >= 0 && (verdicts[code] ||= test(levels.at(code)) ? 1 : -1) > 0;
  };
}

/** A time with no offset is in the author's `time-zone`, or else in UTC. */
function valueFor(column: Column, { text, position }: Token): number {
  const { type, style } = column;
  const value = readAs({ type, style: style.timeZone ? style : zoneless(style) }, text);
  if (!Number.isNaN(value)) return value;
  const expected = phrase(`type.${column.type}`);
  throw new ChartbookError('where-value', { position, expected, column: column.name, value: excerpt(text) });
}

function isAmong(column: Column, tokens: readonly Token[]): RowTest {
  const { cells } = column;
  const quotedName = tokens.find(({ kind }) => kind === 'name');
  if (quotedName) throw syntaxError(quotedName, phrase('where.quoted-value'));
  if ('codes' in cells) {
    const texts = new Set(tokens.map(({ text }) => text.normalize('NFC')));
    const isListed = testLevels(
      cells,
      (text) => texts.has(text.normalize('NFC')) || texts.has(labelOf(column.style, text)),
    );
    return texts.has('') ? (row) => cells.codes[row] < 0 || isListed(row) : isListed;
  }
  const oddTexts = new Set(cells.odd?.values());
  const wanted = new Set(tokens.map((token) => (oddTexts.has(token.text) ? token.text : valueFor(column, token))));
  return (row) => wanted.has(cells.odd?.get(row) ?? cells.values[row]);
}

function compareColumns(columns: readonly Column[], left: Column, operator: Comparison, token: Token): RowTest {
  const right = findColumn(columns, token.text);
  if (!right) throw syntaxError(token, phrase('where.quoted-value'));
  if (left.type !== right.type && hasValues(left) && hasValues(right))
    throw syntaxError(token, phrase('where.same-type'));
  const holds = HOLDS[operator];
  if (left.type === 'text') return (row) => holds(compareText(left.textAt(row), right.textAt(row)));
  return (row) => holds(compareNumbers(left.numberAt(row), right.numberAt(row)));
}

function compareWithValue(column: Column, operator: Comparison, token: Token): RowTest {
  if (operator === '=' || operator === '!=') {
    const isEqual = isAmong(column, [token]);
    return operator === '=' ? isEqual : (row) => !isEqual(row);
  }
  const { cells } = column;
  const holds = HOLDS[operator];
  if ('codes' in cells) return testLevels(cells, (text) => holds(compareText(text, token.text)));
  const value = valueFor(column, token);
  return (row) => holds(compareNumbers(cells.values[row], value));
}

function contains(column: Column, token: Token): RowTest {
  if (token.kind === 'name') throw syntaxError(token, phrase('where.quoted-value'));
  const { cells } = column;
  const wanted = fold(token.text);
  const test = (text: string): boolean =>
    text !== '' && (fold(text).includes(wanted) || fold(labelOf(column.style, text)).includes(wanted));
  return 'codes' in cells ? testLevels(cells, test) : (row) => test(cellText(column, row));
}

/** Turns a parsed condition into a test of row numbers. Values are read as their column's type. */
export function matcher(condition: Condition, columns: readonly Column[]): RowTest {
  if ('parts' in condition) {
    const tests = condition.parts.map((part) => matcher(part, columns));
    return condition.kind === 'and'
      ? (row) => tests.every((test) => test(row))
      : (row) => tests.some((test) => test(row));
  }
  if (condition.kind === 'not') {
    const test = matcher(condition.part, columns);
    return (row) => !test(row);
  }
  const column = requireColumn(columns, condition.column.text, condition.column.position);
  switch (condition.kind) {
    case 'missing':
      return (row) => column.isMissing(row);
    case 'in':
      return isAmong(column, condition.values);
    case 'contains':
      return contains(column, condition.value);
    case 'compare':
      return condition.value.kind === 'name'
        ? compareColumns(columns, column, condition.operator, condition.value)
        : compareWithValue(column, condition.operator, condition.value);
  }
}
