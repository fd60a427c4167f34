import { ChartbookError } from '../messages/notice.js';
import { badOption } from '../options/checks.js';
import { phrase } from '../messages/phrase.js';
import { cellText } from '../table/cell-text.js';
import type { Column } from '../table/column.js';
import { Table } from '../table/table.js';
import { describeKind } from '../values/describe.js';
import { makeInert } from '../values/inert.js';
import { delimiterOption } from './options.js';
import { joinRows } from './papa.js';
import { isSpace } from './split/characters.js';

export interface WriteOptions {
  /** A comma unless set. */
  readonly delimiter?: string;
  /** `\n` unless set. */
  readonly newline?: '\n' | '\r\n';
  /** Starts the text with a byte-order mark, which Excel needs to see that it is UTF-8. */
  readonly bom?: boolean;
  /** Puts an apostrophe before text that a spreadsheet would run as a formula. Numbers keep their minus sign. */
  readonly escapeFormulas?: boolean;
}

/** What downloads use. */
export const FOR_SPREADSHEETS: WriteOptions = { bom: true, escapeFormulas: true, newline: '\r\n' };

const BATCH_CELLS = 50_000;

/** Beyond what CSV itself demands: whatever a reader might take for another delimiter, for padding or for another format. */
function needsQuotes(cell: string): boolean {
  if (cell === '') return false;
  return (
    /[,;|\t\uffff]|^[<[{%]|^'.*'$|^(?:#[#\s]|PK|PAR1|ARROW1|SQLite)/.test(cell) ||
    isSpace(cell.charCodeAt(0)) ||
    isSpace(cell.charCodeAt(cell.length - 1))
  );
}

/** CSV text with a header row. Numbers have a decimal point, dates are ISO 8601 in UTC, and odd cells are as typed. */
export function writeCsv(table: Table, options?: WriteOptions): string {
  if (!(table instanceof Table)) throw new ChartbookError('bad-input.write', { found: describeKind(table) });
  const { newline = '\n', bom = false, escapeFormulas = false } = options ?? {};
  const delimiter = delimiterOption(options?.delimiter) ?? ',';
  if (newline !== '\n' && newline !== '\r\n')
    throw badOption('newline', newline, phrase('allowed.choices', { choices: '\\n, \\r\\n' }));
  const { columns, rowCount } = table;
  if (columns.length === 0) return '';

  const guard = escapeFormulas ? makeInert : (text: string): string => text;
  const textAt = (column: Column, row: number): string => {
    const text = column.textAt(row);
    return text === undefined ? cellText(column, row) : guard(text);
  };
  const parts = [
    bom ? '\ufeff' : '',
    joinRows([columns.map(({ name }) => guard(name))], delimiter, newline, needsQuotes),
  ];
  const batch = Math.ceil(BATCH_CELLS / columns.length);
  for (let start = 0; start < rowCount; start += batch) {
    const rows = Array.from({ length: Math.min(batch, rowCount - start) }, (_, index) => {
      return columns.map((column) => textAt(column, start + index));
    });
    parts.push(joinRows(rows, delimiter, newline, needsQuotes));
  }
  return parts.join('');
}
