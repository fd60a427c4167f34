import { readAs } from '../table/cell-text.js';
import { zoneless } from '../table/clock.js';
import type { Column } from '../table/column.js';
import { labelOf, loose } from '../table/labels.js';
import { requireColumn } from '../table/names.js';
import { NeedsRows } from '../table/summary.js';
import type { Condition } from '../table/where/parse.js';
import { fold } from '../values/fold.js';
import { holdsText } from './contains.js';
import { sqlNumber, sqlText } from './escape.js';
import { fieldIn, isPresent, literalFor, type Field, type Scope } from './fields.js';
import { clockSeconds } from './times.js';

/** `where` and search as SQL. A condition has been checked against the columns before it comes here. */

export function joinedBy(operator: 'AND' | 'OR', parts: readonly string[]): string {
  return parts.length > 1 ? `(${parts.join(` ${operator} `)})` : (parts[0] ?? (operator === 'AND' ? '1' : '0'));
}

const among = (sql: string, literals: readonly string[]): string[] =>
  literals.length > 0 ? [`${sql} IN (${[...new Set(literals)].join(', ')})`] : [];

/** Tests for the values that `rename` gives a label which passes. */
function byLabel({ style }: Pick<Column, 'style'>, sql: string, test: (label: string) => boolean): string[] {
  const names = [...(style.labels ?? [])].flatMap(([name, label]) => (test(label) ? name : []));
  const exact = names.filter((name) => test(labelOf(style, name)));
  return [
    ...among(sql, exact.map(sqlText)),
    ...among(`lowerUTF8(${sql})`, names.filter((name) => name === loose(name)).map(sqlText)),
  ];
}

export function textAmong(column: Pick<Column, 'style'>, sql: string, texts: readonly string[]): string {
  const forms = texts.flatMap((text) => [text, text.normalize('NFC'), text.normalize('NFD')]);
  return joinedBy('OR', [...among(sql, forms.map(sqlText)), ...byLabel(column, sql, (label) => texts.includes(label))]);
}

export function textHolding(column: Pick<Column, 'style'>, sql: string, text: string): string {
  return joinedBy('OR', [holdsText(sql, text), ...byLabel(column, sql, (label) => fold(label).includes(fold(text)))]);
}

/** A cell that is not text, as plain text. A date is as in `2024-03-01 09:30:00`. */
function plainText(field: Field, { style }: Column): string {
  if (field.type === 'boolean') return `if(${field.sql} = 1, 'true', 'false')`;
  if (field.type === 'number') return `toString(${field.isSingle ? `toFloat32(${field.sql})` : field.sql})`;
  const seconds = `if(${isPresent(field)}, ${clockSeconds(field, style)}, 0)`;
  const time = field.isWide ? `toDateTime64(${seconds}, 0, 'UTC')` : `toDateTime(toUInt32(${seconds}), 'UTC')`;
  return field.stored ? `toString(${time})` : `substring(toString(${time}), 1, 10)`;
}

const FITS = { number: /^[-\d.e]+$/, date: /^[-\d: ]+$/, boolean: /^[truefals]+$/ };

/** The tests of whether a cell holds some text: none if no cell of that type could. */
export function cellHolding(column: Column, scope: Scope, text: string): string[] {
  if (column.type !== 'text' && !FITS[column.type].test(fold(text))) return [];
  const field = fieldIn(scope, column.name);
  if (column.type === 'text') return [textHolding(column, field.sql, text)];
  return [`(${isPresent(field)} AND position(${plainText(field, column)}, ${sqlText(fold(text))}) > 0)`];
}

/** In milliseconds, for a date. */
const inFull = ({ sql, unit }: Field): string => (unit ? `${sql} * ${sqlNumber(unit)}` : sql);

export function conditionSql(condition: Condition, scope: Scope): string {
  if ('parts' in condition)
    return joinedBy(
      condition.kind === 'and' ? 'AND' : 'OR',
      condition.parts.map((part) => conditionSql(part, scope)),
    );
  if (condition.kind === 'not') return `not(${conditionSql(condition.part, scope)})`;
  const column = requireColumn(scope.columns, condition.column.text);
  const [field, { type, style }] = [fieldIn(scope, column.name), column];
  const literal = (text: string): string =>
    literalFor(field, readAs({ type, style: style.timeZone ? style : zoneless(style) }, text));
  const isAmong = (texts: readonly string[]): string =>
    type === 'text'
      ? textAmong(column, field.sql, texts)
      : joinedBy(
          'OR',
          texts.map((text) => `${field.sql} = ${literal(text)}`),
        );

  if (condition.kind === 'missing') return `not(${isPresent(field)})`;
  if (condition.kind === 'in') return isAmong(condition.values.map(({ text }) => text));
  if (condition.kind === 'contains') {
    if (type === 'date' || condition.value.text === '') throw new NeedsRows('contains');
    return joinedBy('OR', cellHolding(column, scope, condition.value.text));
  }
  const { operator, value } = condition;
  const other = value.kind === 'name' ? fieldIn(scope, requireColumn(scope.columns, value.text).name) : undefined;
  if (other && other.type !== type) throw new NeedsRows('where');
  if (operator === '=' || operator === '!=') {
    const isEqual = other ? `(${isPresent(field)} AND ${inFull(field)} = ${inFull(other)})` : isAmong([value.text]);
    return operator === '=' ? isEqual : `not(${isEqual})`;
  }
  // The page puts text in natural order, which the server does not know.
  if (type === 'text') throw new NeedsRows(`${column.name} ${operator}`);
  return other ? `${inFull(field)} ${operator} ${inFull(other)}` : `${field.sql} ${operator} ${literal(value.text)}`;
}
