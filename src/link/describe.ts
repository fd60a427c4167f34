import { linkMessages } from '../messages/english/linking.js';
import { ChartbookError } from '../messages/notice.js';
import { excerpt, say, usePhrases } from '../messages/phrase.js';
import { readAs } from '../table/cell-text.js';
import { Column } from '../table/column.js';
import { cellFormat } from '../table/format.js';
import { labelOf, shownName } from '../table/labels.js';
import { findColumn } from '../table/names.js';
import { parseWhere, type Condition } from '../table/where/parse.js';
import { clockOf } from '../table/clock.js';
import { DAY } from '../values/date.js';
import { selectionIn, type Selection } from './selection.js';

usePhrases(linkMessages);

const MOST_VALUES = 4;

export function numberWords({ name, type, style }: Column, value: number, locale: string): string {
  const own = new Column(
    name,
    type,
    { values: Float64Array.of(value) },
    { ...style, decimals: undefined, period: 'day' },
  );
  return cellFormat(own, locale)(0);
}

export function valueWords(column: Column, text: string, locale: string): string {
  const value = column.type === 'text' || text === '' ? NaN : readAs(column, text, '.');
  if (!Number.isNaN(value)) return numberWords(column, value, locale);
  return excerpt(labelOf(column.style, text)) || say('link.blank', {}, locale);
}

function selectionWords(
  column: Column,
  { values, low, high, isOpen }: Selection,
  locale: string,
  isExcluded = false,
): string {
  const name = shownName(column);
  if (values) {
    const shown = values.slice(0, MOST_VALUES).map((value) => valueWords(column, value, locale));
    const more = values.length > MOST_VALUES ? [say('more', { count: values.length - MOST_VALUES }, locale)] : [];
    return say(isExcluded ? 'link.except' : 'link.values', { column: name, values: [...shown, ...more] }, locale);
  }
  // A range that stops at midnight ends with the day before.
  const { shown, instant } = clockOf(column.style);
  const isDay = column.type === 'date' && isOpen && high !== undefined && shown(high) % DAY === 0;
  const [first, last] = [low, isDay ? instant(shown(high) - DAY) : high].map((value) =>
    value === undefined ? value : numberWords(column, value, locale),
  );
  const end = last && isOpen && !isDay ? say('link.under', { high: last }, locale) : last;
  if (end !== last && !first) return say('link.values', { column: name, values: end }, locale);
  return say(
    first && end ? 'link.between' : first ? 'link.from' : 'link.until',
    { column: name, low: first, high: end },
    locale,
  );
}

function firstName(condition: Condition): string {
  return 'column' in condition
    ? condition.column.text
    : firstName('part' in condition ? condition.part : condition.parts[0]);
}

/** A condition in words, if it picks values or ranges of columns. Any other is given as it is written. */
export function describeCondition(text: string, columns: readonly Column[], locale: string): string {
  try {
    return inWords(parseWhere(text), columns, locale) ?? excerpt(text, 120);
  } catch (thrown) {
    if (thrown instanceof ChartbookError) return excerpt(text, 120);
    throw thrown;
  }
}

function inWords(condition: Condition, columns: readonly Column[], locale: string): string | undefined {
  const byColumn = new Map<Column | undefined, Condition[]>();
  for (const part of condition.kind === 'and' ? condition.parts : [condition]) {
    const column = findColumn(columns, firstName(part));
    byColumn.set(column, [...(byColumn.get(column) ?? []), part]);
  }
  const words = Array.from(byColumn, ([column, parts]) => {
    const [only] = parts;
    const excluded = column && parts.length === 1 && only.kind === 'not' ? selectionIn(only.part, column) : undefined;
    if (column && excluded?.values) return selectionWords(column, excluded, locale, true);
    const selection = column && selectionIn(parts.length > 1 ? { kind: 'and', parts } : parts[0], column);
    return selection && selectionWords(column, selection, locale);
  });
  return words.includes(undefined) ? undefined : words.join('; ');
}
