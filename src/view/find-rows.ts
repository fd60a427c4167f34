import { phrase } from '../messages/phrase.js';
import { badOption } from '../options/checks.js';
import type { Column, Value } from '../table/column.js';
import { Table, type Row } from '../table/table.js';
import { lineageOf } from './lineage.js';
import { shiftBetween } from './row-line.js';

/** What `selection` takes: a `Table`, or a list of row objects, of keys, or with no `row-key` of places in `edited`. */
export type Selection = Table | readonly (Readonly<Partial<Row>> | Value)[];

const keyOf = (values: readonly (Value | undefined)[]): string =>
  JSON.stringify(
    values.map((value) =>
      value === null || value === undefined ? null : String(value instanceof Date ? value.getTime() : value),
    ),
  );

function withValues(
  columns: readonly Column[],
  wanted: readonly (Value | undefined)[][],
  rows: Uint32Array,
): Uint32Array {
  const keys = new Set(wanted.map(keyOf));
  return rows.filter((id) => keys.has(keyOf(columns.map((column) => column.get(id)))));
}

/** The ids, among `rows`, of the rows of `cells` that an author means. */
export function findRows(given: Selection, cells: Table, rows: Uint32Array, rowKey: readonly string[]): Uint32Array {
  if (given instanceof Table) {
    const picked = lineageOf(given);
    const line = shiftBetween(picked.base, cells);
    if (!line) return findRows(given.toObjects(), cells, rows, rowKey);
    return picked.rows.map((row) => row - line.shift).filter((id) => id < cells.rowCount);
  }
  const refuse = (): never => {
    throw badOption('selection', given, phrase('allowed.selection'));
  };
  if (!Array.isArray(given)) refuse();
  if (given.length === 0) return new Uint32Array(0);
  const isRow = (item: unknown): item is Partial<Row> =>
    typeof item === 'object' && item !== null && !(item instanceof Date);
  if (given.every(isRow)) {
    const fields = Object.keys(given[0]);
    const names = rowKey.length > 0 && rowKey.every((name) => fields.includes(name)) ? rowKey : fields;
    const columns = names.length > 0 ? names.map((name) => cells.column(name)) : refuse();
    return withValues(
      columns,
      given.map((row) => names.map((name) => row[name])),
      rows,
    );
  }
  if (given.some(isRow)) refuse();
  if (rowKey.length === 1)
    return withValues(
      [cells.column(rowKey[0])],
      given.map((key) => [key as Value]),
      rows,
    );
  return Uint32Array.from(given, (place) => {
    if (typeof place !== 'number') return refuse();
    if (place in rows) return rows[place];
    throw badOption('selection', place, phrase('allowed.place', { count: rows.length }));
  });
}
