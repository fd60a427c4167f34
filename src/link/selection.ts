import { cellText, readAs } from '../table/cell-text.js';
import { zoneless } from '../table/clock.js';
import type { Column } from '../table/column.js';
import { findColumn } from '../table/names.js';
import { matcher } from '../table/where/match.js';
import { parseWhere, type Condition } from '../table/where/parse.js';
import { isoDate } from '../values/date.js';

/** What a brush or a control picks of one column, and the way between that and a `where` condition. */
export interface Selection {
  /** As in CSV, with the empty string for missing. */
  readonly values?: readonly string[];
  readonly low?: number;
  readonly high?: number;
  /** `high` is the first value that is left out, as at the end of a bin. */
  readonly isOpen?: boolean;
}

type Named = Pick<Column, 'name' | 'type' | 'style'>;

export function nameText(name: string): string {
  const isPlain = /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !/^(?:and|or|not|in|is|contains|missing)$/i.test(name);
  return isPlain ? name : `"${name.replaceAll('"', '""')}"`;
}

export const quotedText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** A time says that it is in UTC, unless it is the same everywhere. */
function boundText({ type, style }: Named, value: number): string {
  return type === 'date' ? quotedText(isoDate(value, style.writtenZone ? true : undefined)) : String(value);
}

export function joined(kind: 'and' | 'or', parts: readonly string[]): string {
  const own = [...new Set(parts.filter(Boolean))];
  const other = kind === 'and' ? / or /i : / and /i;
  return own.map((part) => (own.length > 1 && other.test(part) ? `(${part})` : part)).join(` ${kind} `);
}

/** Empty if nothing is picked. */
export function conditionOf(column: Named, { values = [], low, high, isOpen }: Selection): string {
  const name = nameText(column.name);
  const isBare = (text: string): boolean => column.type !== 'text' && column.type !== 'date' && /^[-+.\w]+$/.test(text);
  const present = values.filter(Boolean).map((text) => (isBare(text) ? text : quotedText(text)));
  const among =
    present.length > 1 ? `${name} in (${present.join(', ')})` : present.length > 0 ? `${name} = ${present[0]}` : '';
  return joined('and', [
    joined('or', [among, values.includes('') ? `${name} is missing` : '']),
    low === undefined ? '' : `${name} >= ${boundText(column, low)}`,
    high === undefined ? '' : `${name} ${isOpen ? '<' : '<='} ${boundText(column, high)}`,
  ]);
}

/** Undefined for empty text. Throws if it is no condition on these columns. */
export function checkedCondition(text: string, columns: readonly Column[]): Condition | undefined {
  const condition = text ? parseWhere(text) : undefined;
  // With no rows to look at, only its names and its values are checked.
  if (condition)
    matcher(
      condition,
      columns.map((column) => column.take(new Uint32Array())),
    );
  return condition;
}

/** A value of a condition, as `where` reads it. */
function valueOf({ type, style }: Named, text: string): number {
  return readAs({ type, style: style.timeZone ? style : zoneless(style) }, text);
}

function valuesIn(condition: Condition, column: Column): string[] | undefined {
  if ('parts' in condition) {
    const lists = condition.kind === 'or' ? condition.parts.map((part) => valuesIn(part, column)) : [undefined];
    return lists.includes(undefined) ? undefined : (lists.flat() as string[]);
  }
  if (condition.kind === 'not' || !findColumn([column], condition.column.text)) return undefined;
  if (condition.kind === 'missing') return [''];
  const tokens =
    condition.kind === 'in'
      ? condition.values
      : condition.kind === 'compare' && condition.operator === '='
        ? [condition.value]
        : [];
  return tokens.length > 0 && tokens.every(({ kind }) => kind !== 'name') ? tokens.map(({ text }) => text) : undefined;
}

/** What a condition picks of a column. With `isWhole`, undefined if it also says anything that a selection cannot. */
export function selectionIn(condition: Condition, column: Column, isWhole = true): Selection | undefined {
  const values = valuesIn(condition, column);
  if (values) return { values };
  let selection: Selection | undefined;
  for (const part of condition.kind === 'and' ? condition.parts : [condition]) {
    const isOwn = part.kind === 'compare' && part.value.kind !== 'name' && findColumn([column], part.column.text);
    const value = isOwn && column.type !== 'text' ? valueOf(column, part.value.text) : NaN;
    const operator = isOwn && !Number.isNaN(value) ? part.operator : '';
    if (operator === '>=' || (operator === '>' && !isWhole))
      selection = { ...selection, low: Math.max(value, selection?.low ?? value) };
    else if (operator[0] === '<' && !(value > (selection?.high ?? value)))
      selection = { ...selection, high: value, isOpen: operator === '<' };
    else if (isWhole && operator[0] !== '<') return undefined;
  }
  return selection;
}

/** A cell as a selection lists it. Whether a date is written with its time must not depend on the rows beside it. */
export function valueText(column: Column, row: number): string {
  const value = column.numberAt(row);
  return column.type === 'date' && !Number.isNaN(value) ? boundText(column, value).slice(1, -1) : cellText(column, row);
}
