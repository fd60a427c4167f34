import { ChartbookError, type Notice } from '../messages/notice.js';
import { phrase } from '../messages/phrase.js';
import { DAY, hasPartOf, isoDate, readDate } from '../values/date.js';
import { describeKind } from '../values/describe.js';
import { sharedZone } from '../values/zone.js';
import { Column, numericCells, type ColumnType, type Style } from './column.js';
import { Dictionary } from './dictionary.js';
import { arrowColumns, isArrowTable, type ArrowTable } from './from-arrow.js';
import { distinctNames } from './names.js';
import { oddCellsWarning } from './odd-cells.js';
import { atOnce } from './steps.js';

/** What `Table.from` takes: objects, rows with a header row, columns by name, or an Arrow table. */
export type TableData =
  readonly object[] | readonly (readonly unknown[])[] | Readonly<Record<string, ArrayLike<unknown>>> | ArrowTable;

/** JSON has no dates, so this is how they arrive. */
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[-+][\d:]+)?)?$/;

function typeOf(value: unknown): ColumnType | undefined {
  if (value === null || value === undefined || value === '') return undefined;
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : 'number';
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? 'number' : 'text';
  if (typeof value === 'boolean') return 'boolean';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : 'date';
  return typeof value === 'string' && ISO_DATE.test(value) && !Number.isNaN(readDate(value)) ? 'date' : 'text';
}

function textOf(value: unknown): string {
  if (value instanceof Date) return isoDate(value.getTime());
  if (typeof value !== 'object') return String(value);
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

export function textColumn(name: string, length: number, textAt: (row: number) => string | undefined): Column {
  const dictionary = new Dictionary();
  const codes = new Int32Array(length);
  for (let row = 0; row < length; row++) {
    const text = textAt(row);
    codes[row] = text ? dictionary.codeOf(text) : -1;
  }
  return new Column(name, 'text', { codes, levels: dictionary.levels });
}

/** The type that more than half of the values have, else text. */
function commonType(types: readonly (ColumnType | undefined)[]): ColumnType {
  const counts = { number: 0, date: 0, boolean: 0, text: 0 };
  for (const type of types) if (type) counts[type]++;
  const filled = counts.number + counts.date + counts.boolean + counts.text;
  if (filled > 0 && counts.boolean === filled) return 'boolean';
  return counts.number > filled / 2 ? 'number' : counts.date > filled / 2 ? 'date' : 'text';
}

/** A `Date` is an instant, unless all are midnight in UTC, which is how days are kept. */
function zoneOfDates(items: ArrayLike<unknown>, times: Float64Array): string | undefined {
  const [endings, offsets] = [new Set<string>(), new Set<number | undefined>()];
  let hasObjects = false;
  for (let row = 0; row < times.length; row++) {
    const item = items[row];
    if (item instanceof Date) hasObjects = true;
    else if (typeof item === 'string' && !Number.isNaN(times[row])) {
      const ending = /T[\d:.]+(.*)/.exec(item)?.[1] ?? '';
      if (endings.size < endings.add(ending).size)
        offsets.add(ending ? readDate('2001-01-01') - readDate(`2001-01-01T00:00${ending}`) : undefined);
    }
  }
  if (hasObjects) offsets.add(hasPartOf(times, DAY) ? 0 : undefined);
  return sharedZone(offsets);
}

/** A column of JavaScript values, each of which keeps its type: the string `'04'` is text, and so is `'4'`. */
export function columnFromValues(name: string, items: ArrayLike<unknown>, notices: Notice[], style?: Style): Column {
  if (items instanceof Float64Array) return new Column(name, 'number', { values: items }, style);
  const types = Array.from(items, typeOf);
  const type = ArrayBuffer.isView(items) && !types.includes('text') ? 'number' : commonType(types);
  if (type === 'text') return textColumn(name, items.length, (row) => types[row] && textOf(items[row]));

  const values = new Float64Array(items.length).fill(NaN);
  const odd = new Map<number, string>();
  for (let row = 0; row < items.length; row++) {
    const item = items[row];
    if (types[row] === type) values[row] = typeof item === 'string' ? readDate(item) : Number(item);
    else if (types[row]) odd.set(row, textOf(item));
  }
  if (odd.size > 0) notices.push(oddCellsWarning(name, type, odd));
  return new Column(
    name,
    type,
    numericCells(values, odd),
    style ?? (type === 'date' ? { writtenZone: zoneOfDates(items, values) } : {}),
  );
}

type NamedValues = [name: string, values: ArrayLike<unknown>];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function requireRows<Row>(rows: readonly unknown[], isRow: (row: unknown) => row is Row): readonly Row[] {
  const index = rows.findIndex((row) => !isRow(row));
  if (index >= 0) throw new ChartbookError('bad-data.row', { index: index + 1, found: describeKind(rows[index]) });
  return rows as readonly Row[];
}

function fromRows([header, ...body]: readonly ArrayLike<unknown>[]): NamedValues[] {
  const width = body.reduce((widest, row) => Math.max(widest, row.length), header.length);
  return Array.from({ length: width }, (_, index) => [
    typeOf(header[index]) ? textOf(header[index]).trim() : '',
    body.map((row) => row[index]),
  ]);
}

function fromObjects(objects: readonly Record<string, unknown>[]): NamedValues[] {
  const names = new Set<string>();
  for (const object of objects) for (const name of Object.keys(object)) names.add(name);
  return [...names].map((name) => [name, objects.map((object) => (Object.hasOwn(object, name) ? object[name] : null))]);
}

function fromColumns(columns: Record<string, unknown>): NamedValues[] {
  const named = Object.entries(columns).map(([column, values]): NamedValues => {
    if (values instanceof Column) return [column, values.toArray()];
    if (!isList(values)) throw new ChartbookError('bad-data.column', { column, found: describeKind(values) });
    return [column, values];
  });
  for (const [column, { length }] of named) {
    const [other, { length: expected }] = named[0];
    if (length !== expected) throw new ChartbookError('bad-data.lengths', { column, length, other, expected });
  }
  return named;
}

function namedValues(data: unknown): NamedValues[] {
  if (isRecord(data)) return fromColumns(data);
  if (!Array.isArray(data)) throw new ChartbookError('bad-data', { found: describeKind(data) });
  if (data.length === 0) return [];
  if (isList(data[0])) return fromRows(requireRows(data, isList));
  if (isRecord(data[0])) return fromObjects(requireRows(data, isRecord));
  throw new ChartbookError('bad-data', { found: phrase('found.array', { found: describeKind(data[0]) }) });
}

export function columnsFromData(data: unknown, notices: Notice[]): Column[] {
  if (isArrowTable(data)) {
    return atOnce(arrowColumns(data, notices)).map((column) =>
      ISO_DATE.test(column.textAt(0) ?? '') ? columnFromValues(column.name, column.toArray(), notices) : column,
    );
  }
  const named = namedValues(data);
  const names = distinctNames(
    named.map(([name]) => name),
    notices,
  );
  return named.map(([, values], index) => columnFromValues(names[index], values, notices));
}
