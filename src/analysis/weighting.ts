import { isUnset } from '../options/checks.js';
import { phrase, type Phrase } from '../messages/phrase.js';
import { sum } from '../stats/sum.js';
import { gatherNumbers } from '../table/column.js';
import { rangeOf } from '../table/range.js';
import { rowsWhere } from '../table/rows.js';
import { Table } from '../table/table.js';
import { weightsIn } from '../table/weights.js';
import { named, type Request } from './analysis.js';

/** `weight`: the request without that column and the rows that stand for none, and how many rows it stands for in all. */
export function weighted(
  request: Request,
  name: string | undefined,
): { request: Request; total: number; remarks: Phrase[] } {
  const { table } = request;
  if (isUnset(name)) return { request, total: table.rowCount, remarks: [] };
  const column = table.column(name);
  const all = weightsIn(column);
  const rows = rowsWhere(table.rowCount, (row) => all[row] > 0);
  const isNamed = [request.x, request.y, request.columns].some((list) => named(request, list).includes(column));
  const others = table.columns.filter((each) => isNamed || each !== column);
  const { missing } = rangeOf(column.numbers);
  return {
    request: {
      ...request,
      table: new Table(others.length > 0 ? others : [column]).take(rows),
      weights: gatherNumbers(all, rows),
    },
    total: sum(all),
    remarks: [
      phrase('remark.weighted', { column: column.name }),
      ...(all.every(Number.isInteger) ? [] : [phrase('remark.fractions')]),
      ...(missing > 0 ? [phrase('remark.no-weight', { count: missing })] : []),
    ],
  };
}

/** A table of counts that is taken for a list of cases gives a wrong answer that looks right. */
export function weightHint({ table, weights }: Request, used: readonly { readonly name: string }[]): Phrase[] {
  const column = table.columns.find(
    (each) => each.type === 'number' && !used.includes(each) && /^(?:n|freq(?:uency)?|counts?|cases)$/i.test(each.name),
  );
  return column && !weights ? [phrase('remark.try-weight', { column: column.name })] : [];
}
