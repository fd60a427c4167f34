import { varies } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { groupByColumns } from '../../table/group.js';
import { rolesOf } from '../../table/roles/roles.js';
import type { Table } from '../../table/table.js';
import { joinedColumn } from './series.js';

/** An x, with the columns that it is made of. */
export interface Labels {
  readonly x: Column;
  readonly parts: readonly Column[];
}

const MOST_ROWS_FOR_PAIRS = 5000;

/** Remarks, addresses and hashes name nothing. */
function isName(column: Column): boolean {
  const sample = Array.from({ length: Math.min(column.length, 20) }, (_, row) => column.textAt(row) ?? '');
  return sample.join('').length <= sample.length * 60 && !/^\w+:\/\/|^[\da-f-]{24,}$/.test(sample[0]);
}

export function namesAmong(columns: readonly Column[]): Column[] {
  return columns.filter((column) => column.type === 'text' && varies(column) && isName(column)).slice(0, 6);
}

/** What gives each row a name of its own: one text, or one that nearly does with what tells its namesakes apart. */
export function rowLabels(table: Table, free: readonly Column[]): Labels | undefined {
  const texts = namesAmong(free);
  const countOf = (...columns: Column[]): number => groupByColumns(columns, table.rowCount).firstRows.length;
  const [first] = texts;
  const isNearly = first !== undefined && countOf(first) >= table.rowCount * 0.8;
  const single = isNearly ? undefined : texts.find((column) => countOf(column) === table.rowCount);
  if (single || !first || table.rowCount > MOST_ROWS_FOR_PAIRS) return single && { x: single, parts: [] };
  const ids = isNearly ? free.filter((column) => rolesOf(table.columns).get(column) === 'id') : [];
  const second = [...texts.slice(1), ...ids].find((column) => countOf(first, column) === table.rowCount);
  if (!second) return undefined;
  const parts = isNearly || countOf(first) >= countOf(second) ? [first, second] : [second, first];
  return { x: joinedColumn(parts), parts };
}

/** Tables that stand side by side repeat their names. The values of one do not belong to the labels of another. */
export function isOfAnotherTable(table: Table, x: Column, { name }: Column): boolean {
  const suffix = / \(\d+\)$/.exec(name)?.[0];
  const twin = suffix && table.columns.find((column) => column.name === x.name + suffix);
  return Boolean(twin) && Array.from(twin as Column).some((value, row) => String(value) !== String(x.get(row)));
}
