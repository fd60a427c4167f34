import { holdsOnlyMarkers } from '../table/concat.js';
import { isArrowTable } from '../table/from-arrow.js';
import type { TableData } from '../table/from-values.js';
import { findColumn } from '../table/names.js';
import { Table } from '../table/table.js';
import { settingsFrom, type ReadOptions } from './options.js';
import { readCsv } from './read-csv.js';
import { delimiterOf } from './reader.js';
import { isUntyped, retype } from './retype.js';
import { agreed } from './typing/type-columns.js';

/** Rows to add to a table: a `Table`, anything that `Table.from` takes, one row as an object, or CSV text. */
export type NewRows = Table | TableData | Readonly<Record<string, unknown>> | string;

function isOneRow(rows: NewRows): boolean {
  if (typeof rows !== 'object' || rows === null || Array.isArray(rows) || rows instanceof Table || isArrowTable(rows))
    return false;
  return Object.values(rows).some((value) => !Array.isArray(value) && !ArrayBuffer.isView(value));
}

/** Arrays and CSV text need no header once the table has columns. */
function batchFrom(rows: NewRows, names: readonly string[], options: ReadOptions): Table {
  const isHeader = (cells: readonly unknown[]): boolean =>
    names.length === 0 || cells.every((cell) => names.includes(String(cell)));
  if (typeof rows === 'string') {
    const { delimiter } = options;
    const raw = readCsv(rows, { delimiter, headerRow: 0, footerRows: 0 });
    const types = Object.fromEntries(raw.columns.map(({ name }) => [name, 'text' as const]));
    return batchFrom(readCsv(rows, { delimiter, headerRow: 0, footerRows: 0, types }).toRows(), names, options);
  }
  if (isOneRow(rows)) return Table.from([rows]);
  const first: unknown = Array.isArray(rows) ? rows[0] : undefined;
  return Table.from(
    Array.isArray(first) && !isHeader(first) ? [names, ...(rows as unknown[][])] : (rows as Table | TableData),
  );
}

/** A name that differs from one of the table's only in case or outer spaces means that column, as it does everywhere. */
function withNamesOf(table: Table, batch: Table): Table {
  const columns = batch.columns.map((column) => {
    const name = findColumn(table.columns, column.name)?.name;
    return name !== undefined && findColumn(batch.columns, name) === column ? column.rename(name) : column;
  });
  return columns.every((column, index) => column === batch.columns[index]) ? batch : new Table(columns, batch.notices);
}

/** Text that is added to a file is written as that file was: one row is too little to tell from. */
function dialectOf(source: Table, options: ReadOptions): ReadOptions {
  const styles = source.columns.map(({ style }) => style);
  return {
    ...options,
    delimiter: options.delimiter || delimiterOf(source),
    decimal: options.decimal || agreed(styles.map(({ mark }) => mark)),
    dateOrder: options.dateOrder || agreed(styles.map(({ order }) => order)),
  };
}

/**
 * A table with more rows, which take the types of its columns. A cell that does not fit is kept as an odd cell.
 * `source` is the table before any were added.
 */
export function appendRows(table: Table, rows: NewRows, given: ReadOptions, source = table): Table {
  const options = typeof rows === 'string' ? dialectOf(source, given) : given;
  const batch = withNamesOf(
    table,
    batchFrom(
      rows,
      table.columns.map(({ name }) => name),
      options,
    ),
  );
  const settings = settingsFrom(options);
  const names = new Set(batch.columns.map(({ name }) => name));
  const settled = table.columns.filter((column) => column.type !== 'text' || !holdsOnlyMarkers(column));
  const types = [...settings.types, ...settled]
    .filter(({ name }) => names.has(name))
    .map(({ name, type }) => ({ name, type }));
  const { columns, notices } = table.concat(
    retype(batch, { ...settings, types }, !(rows instanceof Table) && isUntyped(batch)),
  );
  // A feed that runs for days must not pile up one notice for each bad row.
  const latest = new Map(notices.map((notice) => [`${notice.code} ${notice.column}`, notice]));
  return new Table(columns, [...latest.values()]);
}
