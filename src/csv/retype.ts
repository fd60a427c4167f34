import { cellText } from '../table/cell-text.js';
import { Column } from '../table/column.js';
import { requireColumn } from '../table/names.js';
import { hasValues } from '../table/all-values.js';
import { atOnce, inRanges, type Steps } from '../table/steps.js';
import { Table } from '../table/table.js';
import type { Settings } from './options.js';
import { RawColumn } from './raw-column.js';
import { typeColumns, type NamedRawColumn } from './typing/type-columns.js';

/** Notices that typing a column again settles, or gives afresh. */
const ABOUT_TYPES = ['odd-cells', 'possible-missing', 'serial-dates', 'code-column', 'unit-in-cells'];

export function* rawColumn(column: Column): Steps<RawColumn> {
  const raw = new RawColumn();
  yield* inRanges(column.length, 8192, (start, end) => {
    for (let row = start; row < end; row++) raw.set(row, cellText(column, row));
  });
  return raw;
}

/** Rows of nothing but strings, as other CSV parsers give, have yet to be typed. ISO dates were strings too. */
export function isUntyped({ columns }: Table): boolean {
  return columns.every((column) => column.type === 'text' || column.type === 'date' || !hasValues(column));
}

/** Applies `types` and `missing` to a table that came from no file. With `inferText`, text is typed as if it had. */
export function retype(table: Table, settings: Settings, inferText: boolean): Table {
  return atOnce(retypeInSteps(table, settings, inferText));
}

export function* retypeInSteps(table: Table, settings: Settings, inferText: boolean): Steps<Table> {
  const declared = new Map(settings.types.map(({ name, type }) => [requireColumn(table.columns, name), type]));
  const isInferred = (column: Column): boolean => inferText && column.type === 'text' && !declared.has(column);
  const affected = table.columns.filter((column) => {
    return isInferred(column) || settings.missing.length > 0 || (declared.get(column) ?? column.type) !== column.type;
  });
  if (affected.length === 0) return table;

  const names = new Set(affected.map(({ name }) => name));
  const notices = table.notices.filter(({ code, column = '' }) => !(names.has(column) && ABOUT_TYPES.includes(code)));
  const types = affected
    .filter((column) => !isInferred(column))
    .map((column) => ({ name: column.name, type: declared.get(column) ?? column.type }));
  // Numbers are written out with a decimal point here, whatever the option says of the author's text.
  const decimal = affected.some(({ type }) => type === 'number') ? '.' : settings.decimal;
  const source = {
    settings: { ...settings, types, decimal },
    delimiter: ',',
    isDeclared: false,
    rowCount: table.rowCount,
  };
  const raws: NamedRawColumn[] = [];
  for (const column of affected) raws.push({ name: column.name, raw: yield* rawColumn(column) });
  const typed = yield* typeColumns(raws, source, notices);
  // A column that keeps its type keeps its look, which the plain text of its cells has lost.
  const replacements = new Map(
    affected.map((column, index) => {
      const { name, type, cells } = typed[index];
      return [column, type === column.type ? new Column(name, type, cells, column.style) : typed[index]];
    }),
  );
  return new Table(
    table.columns.map((column) => replacements.get(column) ?? column),
    notices,
  );
}
