import { ChartbookError, warning, type Notice } from '../messages/notice.js';
import { Column, type Cells } from './column.js';
import { writtenDecimals } from './decimals.js';
import { evaluate } from './expression/evaluate.js';
import type { Definition } from './expression/parse.js';
import type { Scope } from './expression/vector.js';

/** Rows times names, values and operators. More would hold the page up for seconds. */
const MOST_WORK = 500_000_000;

/** Adds a column, or replaces the one of exactly that name. */
export function withColumn(columns: readonly Column[], added: Column): Column[] {
  const replaced = columns.map((column) => (column.name === added.name ? added : column));
  return replaced.includes(added) ? replaced : [...replaced, added];
}

/** In a table, empty text is missing. */
function withoutEmpty(cells: Cells): Cells {
  if (!('codes' in cells)) return cells;
  const { codes, levels } = cells;
  const isEmpty = Uint8Array.from({ length: levels.length }, (_, code) => Number(levels.at(code) === ''));
  return isEmpty.includes(1) ? { codes: codes.map((code) => (isEmpty[code] ? -1 : code)), levels } : cells;
}

function derivedColumn({ name, expression }: Definition, scope: Scope, notices: Notice[]): Column {
  const { column } = evaluate(expression, scope);
  const { cells } = column.length === scope.rowCount ? column : column.take(new Uint32Array(scope.rowCount));
  if (expression.kind === 'column') return new Column(name, column.type, cells, column.style);
  const made = new Column(name, column.type, withoutEmpty(cells), column.style);
  const faults = scope.faults?.map((fault, row) => Number(fault && made.isMissing(row)));
  const count = faults?.reduce((total, fault) => total + fault, 0);
  if (count) notices.push(warning('no-result', { column: name, count, index: (faults?.indexOf(1) ?? 0) + 1 }));
  // A quotient has more digits than are worth showing.
  const isRounded = made.type === 'number' && writtenDecimals(made) === undefined;
  return isRounded ? made.restyle({ ...made.style, isRounded }) : made;
}

/** The columns with each definition added in turn, so that later ones can use earlier ones. */
export function deriveColumns(
  given: readonly Column[],
  definitions: readonly Definition[],
  notices: Notice[],
): readonly Column[] {
  const rowCount = given[0]?.length ?? 0;
  const count = definitions.reduce((total, { size }) => total + size, 0);
  if (count * rowCount > MOST_WORK)
    throw new ChartbookError('derive-too-large', { count, rows: rowCount, limit: MOST_WORK });
  return definitions.reduce(
    (columns, definition) => withColumn(columns, derivedColumn(definition, { columns, rowCount }, notices)),
    given,
  );
}
