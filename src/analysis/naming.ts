import { isUnset } from '../options/checks.js';
import type { Column } from '../table/column.js';
import { shownName, unlabelled } from '../table/labels.js';
import { distinctColumns, requireColumns, type NameList } from '../table/names.js';
import { Table } from '../table/table.js';
import type { Request } from './analysis.js';

/** An analysis writes the names of its columns and levels into its results. So it is run on the names that are wanted. */

function withColumns(request: Request, columns: readonly Column[]): Request {
  const before = request.table.columns;
  const [x, y, list] = [request.x, request.y, request.columns].map((names): NameList | undefined =>
    isUnset(names) ? names : requireColumns(before, names).map((column) => columns[before.indexOf(column)].name),
  );
  return { ...request, table: new Table(columns), x, y, columns: list };
}

export function isRestyled({ table }: Request): boolean {
  return table.columns.some(({ style }) => style.labels ?? style.format);
}

/** For the page: with the names that `rename` gives. */
export function asShown(request: Request): Request {
  return withColumns(request, distinctColumns(request.table.columns.map((column) => column.rename(shownName(column)))));
}

/** For `result`: with the file's names. */
export function asWritten(request: Request): Request {
  return withColumns(request, request.table.columns.map(unlabelled));
}
