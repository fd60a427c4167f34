import { warning, type Notice } from '../../messages/notice.js';
import { varies } from '../../table/all-values.js';
import { cellText } from '../../table/cell-text.js';
import type { Column } from '../../table/column.js';
import { countOf, crossGroups, groupByColumn, groupByColumns, membersOf } from '../../table/group.js';
import type { Table } from '../../table/table.js';
import type { Encoding } from '../figure/encoding.js';
import { areAlike } from './alike.js';

/** In long data, one column of values may hold different things, and another column says which. */

export const UNITS = /^units?(?:[ _](?:of[ _])?measure(?:ment)?)?$|^uom$/i;
export const INDICATORS = new RegExp(`indicator|measure|variable|metric|element|series name|${UNITS.source}`, 'i');

const MOST_COMPARED = 100;

/** The values under each name in `kinds`, as a column of that name. */
export function valuesByKind(kinds: Column, y: Column): Column[] {
  const groups = groupByColumn(kinds);
  const rowsOf = membersOf(groups);
  return Array.from(groups.firstRows.subarray(0, MOST_COMPARED), (row, group) =>
    y.take(rowsOf(group)).rename(cellText(kinds, row)),
  );
}

export function holdAlike(kinds: Column, y: Column, isFromZero: boolean): boolean {
  return areAlike(valuesByKind(kinds, y), isFromZero);
}

/** The column that says that the values of `y` are different things, if the columns in `apart` do not keep those apart. */
export function pooledKinds(table: Table, y: Column, apart: readonly Column[]): Column | undefined {
  const isKeptApart = (column: Column): boolean => {
    const marks = groupByColumns(apart, table.rowCount);
    return crossGroups(marks, groupByColumn(column)).firstRows.length === marks.firstRows.length;
  };
  return table.columns.find(
    (column) =>
      column.type === 'text' &&
      INDICATORS.test(column.name) &&
      varies(column) &&
      countOf(column) * 2 <= table.rowCount &&
      !isKeptApart(column) &&
      !holdAlike(column, y, true),
  );
}

/** A warning, if a chart's bins, boxes or merged rows mix such values, or with `isCloud` its points. */
export function pooledNotices(
  table: Table,
  { x, ys, series, facet, bins, fold, aggregate, colorBy }: Encoding,
  isCloud = false,
): Notice[] {
  const y = bins ? x : fold ? table.column(fold[0]) : (aggregate ? aggregate !== 'count' : isCloud) && ys[0];
  const apart = [bins ? undefined : x, series, facet, isCloud && colorBy].filter(
    (each): each is Column => typeof each === 'object' && !('made' in each),
  );
  const kinds = y && !('made' in y) && pooledKinds(table, y, apart);
  return kinds ? [warning('mixed-kinds', { column: y.name, kinds: kinds.name })] : [];
}
