import { phrase } from '../messages/phrase.js';
import { badOption } from '../options/checks.js';
import { cellText, readAs } from '../table/cell-text.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import { isoDate } from '../values/date.js';
import { readBound, type End } from './bounds.js';
import { filterKindOf, isActive, type Filter } from './filters.js';
import { columnOf } from './patch.js';

/** One column's filter, as plain data. A row must pass all that is set. Dates are ISO 8601 text, or a `Date` when set. */
export interface ColumnFilter {
  readonly min?: number | string | Date;
  readonly max?: number | string | Date;
  readonly contains?: string;
  /** Exact values. Null is a blank cell. */
  readonly values?: readonly (string | number | boolean | Date | null)[];
}

export type Filters = Readonly<Record<string, ColumnFilter>>;

const FIELDS = ['min', 'max', 'contains', 'values'];

function plainFilter(column: Column, { min, max, text, values }: Filter): ColumnFilter {
  const bound = (value: number | undefined): number | string | undefined =>
    value !== undefined && column.type === 'date' ? isoDate(value, true) : value;
  const plain = (cell: string): string | number | boolean | null => {
    const value = ['number', 'boolean'].includes(column.type) ? readAs(column, cell, '.') : NaN;
    return Number.isNaN(value) ? cell || null : column.type === 'boolean' ? value === 1 : value;
  };
  const all = {
    min: bound(min),
    max: bound(max),
    contains: text || undefined,
    values: values?.size ? Array.from(values, plain) : undefined,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

export function toPlain(table: Table, filters: ReadonlyMap<string, Filter>): Filters {
  return Object.fromEntries(Array.from(filters, ([name, filter]) => [name, plainFilter(table.column(name), filter)]));
}

function filterFrom(column: Column, given: ColumnFilter): Filter {
  const refuse = (): never => {
    throw badOption(`filters["${column.name}"]`, JSON.stringify(given), phrase('allowed.filter'));
  };
  if (typeof given !== 'object' || Object.keys(given).some((field) => !FIELDS.includes(field))) refuse();
  if (given.values !== undefined && !Array.isArray(given.values)) refuse();
  const kind = filterKindOf(column);
  const bound = (end: End): number | undefined => {
    const value = given[end] ?? undefined;
    if (value === undefined) return undefined;
    const isDay = typeof value === 'string' && column.type === 'date';
    const number = isDay ? readBound(column, end, value, 'en') : Number(value);
    if (kind !== 'range') refuse();
    if (!Number.isNaN(number ?? NaN)) return number;
    throw badOption(`filters["${column.name}"].${end}`, value, phrase(`type.${column.type}`));
  };
  const textOf = (value: NonNullable<ColumnFilter['values']>[number]): string => {
    if (value === null || column.type === 'text') return String(value ?? '');
    const number = typeof value === 'string' ? readAs(column, value, '.') : Number(value);
    if (Number.isNaN(number)) return String(value);
    // Whether a date is written with its time depends on the whole column.
    const row = column.numbers.indexOf(number);
    return row < 0 ? cellText(columnOf(column, number), 0) : cellText(column, row);
  };
  const text = given.contains === undefined ? undefined : String(given.contains);
  return {
    kind: text && kind === 'set' ? 'text' : kind,
    min: bound('min'),
    max: bound('max'),
    text,
    values: new Set(given.values?.map(textOf)),
  };
}

export function fromPlain(table: Table, given: Filters): Map<string, Filter> {
  if (typeof given !== 'object' || Array.isArray(given)) throw badOption('filters', given, phrase('allowed.filters'));
  const entries = Object.entries(given).map(
    ([name, filter]) => [table.column(name).name, filterFrom(table.column(name), filter ?? {})] as const,
  );
  return new Map(entries.filter(([, filter]) => isActive(filter)));
}
