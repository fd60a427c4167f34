import { ChartbookError } from '../messages/notice.js';
import { Column, type ColumnType, type Style } from '../table/column.js';
import { textColumn } from '../table/from-values.js';
import { FLOAT } from '../table/stored-types.js';
import { NeedsRows } from '../table/summary.js';
import { DAY } from '../values/date.js';
import { zoneName } from '../values/zone.js';
import { sqlNumber } from './escape.js';

/**
 * A column as SQL. Like a column in the page, it is a String that is empty where it is missing, or a Float64 that is
 * NaN there. So no NULL reaches a condition, and `not` and `!=` mean what they do in `where`.
 */
export interface Field {
  readonly type: ColumnType;
  readonly sql: string;
  /** No row lacks it. */
  readonly isFull?: boolean;
  /** For a date: its unit in milliseconds, the column as it is stored, and whether it can be outside 1970 to 2105. */
  readonly unit?: number;
  readonly stored?: string;
  readonly isWide?: boolean;
  /** It is stored in 32 bits, or as an integer of 64 or more. */
  readonly isSingle?: boolean;
  readonly isLong?: boolean;
}

/** Some columns, with the SQL of each. One that has none can be worked out only from the rows. */
export interface Scope {
  readonly columns: readonly Column[];
  readonly fields: ReadonlyMap<string, Field>;
}

export function fieldIn({ fields }: Scope, name: string): Field {
  const field = fields.get(name);
  if (!field) throw new NeedsRows('derive');
  return field;
}

export function isPresent({ type, sql, isFull }: Field): string {
  return isFull ? '1' : type === 'text' ? `notEmpty(${sql})` : `isFinite(${sql})`;
}

/** Applies SQL that must not see a missing value, and gives NaN for one. */
export function whenPresent(field: Field, apply: (sql: string) => string): string {
  if (field.isFull) return `toFloat64(${apply(field.sql)})`;
  return `if(${isPresent(field)}, toFloat64(${apply(`if(${isPresent(field)}, ${field.sql}, 0)`)}), nan)`;
}

/** A value of the page, as the field has it. */
export function storedValue({ unit = 1, isSingle }: Field, value: number): number {
  return isSingle ? Math.fround(value) : value / unit;
}

export const literalFor = (field: Field, value: number): string => sqlNumber(storedValue(field, value));

/** The other way. JSON has null for NaN, and quotes around long integers. */
export function readValue({ unit, isSingle }: Partial<Field>, cell: unknown): number {
  const value = cell === null ? NaN : Number(cell);
  if (!Number.isFinite(value)) return NaN;
  // Seconds with a fraction come back a little short of their milliseconds.
  if (unit) return Math.floor(value * unit + 0.0005);
  return isSingle ? (FLOAT.number?.(value) as number) : value;
}

export function readColumn(name: string, field: Field, cells: readonly unknown[], style: Style): Column {
  if (field.type === 'text')
    return textColumn(name, cells.length, (row) => (cells[row] as string) || undefined).restyle(style);
  const values = Float64Array.from(cells, (cell) => readValue(field, cell));
  if (field.isLong && values.some((value) => Math.abs(value) >= 2 ** 53))
    throw new ChartbookError('bad-option.long', { column: name });
  return new Column(name, field.type, { values }, style);
}

export interface Described {
  readonly name: string;
  readonly field: Field;
  readonly style: Style;
}

/** A column of one of ClickHouse's types. What is no number, date or boolean is text. Undefined if it cannot be shown at all. */
export function describe(name: string, stored: string, declared: string, isText: boolean): Described | undefined {
  const isNullable = /^(?:LowCardinality\()?Nullable\(/.test(declared);
  const own = declared.replace(/^(?:(?:LowCardinality|Nullable)\(|SimpleAggregateFunction\(\w+, )+/, '');
  const [kind] = /^\w*/.exec(own) as string[];
  const numeric = (type: ColumnType, plain: string, more: Partial<Field>, style: Style = {}): Described => {
    const sql = isNullable ? `ifNull(toFloat64(${plain}), nan)` : `toFloat64(${plain})`;
    return { name, field: { type, sql, isFull: !isNullable && !kind.startsWith('Float'), ...more }, style };
  };
  if (kind === 'AggregateFunction') return undefined;
  if (!isText && kind === 'Bool') return numeric('boolean', stored, {});
  if (!isText && /^(?:U?Int|Float|Decimal)\d*$/.test(kind))
    return numeric('number', stored, { isSingle: kind === 'Float32', isLong: /Int(?:64|128|256)/.test(kind) });
  const isWide = kind === 'Date32' || kind === 'DateTime64';
  if (!isText && /^Date(?:32)?$/.test(kind))
    return numeric('date', `toInt32(${stored})`, { unit: DAY, isWide }, { period: 'day' });
  if (!isText && /^DateTime(?:64)?$/.test(kind)) {
    const timeZone = zoneName(/'(.*)'/.exec(own)?.[1] ?? '');
    return numeric(
      'date',
      isWide ? stored : `toUInt32(${stored})`,
      { unit: 1000, stored, isWide },
      { writtenZone: 'UTC', timeZone },
    );
  }
  const text = declared === 'String' ? stored : `toString(${stored})`;
  return { name, field: { type: 'text', sql: isNullable ? `ifNull(${text}, '')` : text }, style: {} };
}
