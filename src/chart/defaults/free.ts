import type { MessageKey } from '../../messages/english/all.js';
import { ChartbookError, info, type Notice } from '../../messages/notice.js';
import { phrase } from '../../messages/phrase.js';
import { varies } from '../../table/all-values.js';
import type { Column } from '../../table/column.js';
import { quotedNames } from '../../table/names.js';
import { rolesOf } from '../../table/roles/roles.js';
import { isYearColumn } from '../../table/roles/years.js';
import type { Table } from '../../table/table.js';
import type { Encoding, NamedColumns } from '../figure/encoding.js';

/** The columns that a default may take. */

export function isTimeLike(table: Table, column: Encoding['x']): boolean {
  return !('made' in column) && (column.type === 'date' || isYearColumn(column, column === table.columns[0]));
}

export function noNumbers(table: Table, count = 1, key: MessageKey = 'no-numbers'): ChartbookError {
  const roles = rolesOf(table.columns);
  const id = table.columns.find((column) => roles.get(column) === 'id');
  return new ChartbookError(id && count === 1 ? 'no-numbers.id' : key, {
    count,
    column: id?.name,
    columns: quotedNames(table.columns),
  });
}

/** The columns of the layers and of `color-by`, which a default takes only if nothing else is left. */
function borrowed({ layers, colorBy }: NamedColumns): Column[] {
  return [...layers.flatMap(({ ys }) => ys), ...(typeof colorBy === 'object' ? [colorBy] : [])];
}

/** The columns that have no job yet, and after them those that can be borrowed. */
export function freeColumns(table: Table, named: NamedColumns): Column[] {
  const { ys = [], series, facet, lows, highs, weight } = named;
  const taken = [...ys, weight, series, facet, ...lows, ...highs];
  const last = borrowed(named);
  return table.columns
    .filter((column) => !taken.includes(column))
    .sort((a, b) => Number(last.includes(a)) - Number(last.includes(b)));
}

/** The number columns to draw beside those that are `used`. Failing true measures it takes any numbers but ids. */
export function freeMeasures(
  table: Table,
  named: NamedColumns,
  used: readonly (Encoding['x'] | undefined)[],
): Column[] {
  const roles = rolesOf(table.columns);
  const taken = [...used, named.series, named.facet, ...named.lows, ...named.highs];
  const numbers = table.columns.filter((column) => column.type === 'number' && !taken.includes(column));
  const measures = numbers.filter((column) => roles.get(column) === 'measure');
  const isLabel = (column: Column): boolean =>
    roles.get(column) === 'id' || (roles.get(column) === 'time' && table.rowCount > 1 && !varies(column));
  const all = measures.length > 0 ? measures : numbers.filter((column) => !isLabel(column));
  const spare = all.filter((column) => !borrowed(named).includes(column));
  return spare.length > 0 ? spare : all;
}

/** A notice for each number column that the default gave no job, with the reason. */
export function leftOutNotices(table: Table, encoding: Encoding, used: readonly Column[] = []): Notice[] {
  const { x, ys, series, facet, colorBy, size, label, lows, highs, layers, fold = [] } = encoding;
  const drawn = [
    x,
    ...ys,
    series,
    facet,
    colorBy,
    size,
    label,
    ...lows,
    ...highs,
    ...layers.flatMap((layer) => layer.ys),
    ...used,
  ];
  const names = new Set([...drawn.flatMap((each) => (typeof each === 'object' ? each.name : [])), ...fold]);
  return table.columns.flatMap((column) => {
    const role = column.type === 'number' && !names.has(column.name) ? rolesOf(table.columns).get(column) : undefined;
    return role && role !== 'category'
      ? info('column-left-out', { column: column.name, reason: phrase(`left-out.${role}`) })
      : [];
  });
}
