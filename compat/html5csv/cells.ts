import { splitRegular } from '../../src/csv/papa.js';
import { attempt, fail, requirePage } from './errors.js';
import type { Row } from './types.js';

const NUMERAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** A quoted cell, with its closing quote if that stands at the cell's end; or a line end that is not LF. */
const QUOTED_OR_RETURN = /(?<=^|[,\r\n])("[^"]*(?:""[^"]*)*)("[ \t]*(?=[,\r\n]|$))?|\r\n?/g;

/** A number or a decimal numeral as a number, and anything else as NaN. */
export function numberOf(cell: unknown): number {
  if (typeof cell === 'number') return cell;
  return typeof cell === 'string' && NUMERAL.test(cell.trim()) ? Number(cell) : NaN;
}

export function typed<Cell>(cell: Cell): Cell | number {
  const number = numberOf(cell);
  return Number.isFinite(number) ? number : cell;
}

/** Changes the rows in place. */
export function numberize(rows: Row[]): Row[] {
  for (const row of rows) row.forEach((cell, column) => (row[column] = typed(cell)));
  return rows;
}

/** Unlike the reader, this keeps spaces and blank lines, and guesses nothing. */
export function parseCSV(given: string): Row[] {
  const text = given.replace(/^\ufeff/, '');
  const regular = text.replace(QUOTED_OR_RETURN, (_, quoted?: string, closing?: string, offset?: number) => {
    if (!quoted) return '\n';
    if (closing) return `${quoted}"`;
    const line = text.slice(0, offset).split(/\r\n?|\n/).length;
    return fail(`the quoted cell on line ${line} does not end in a quote. Close it, and double any quote inside it`);
  });
  const rows = splitRegular(regular, ',');
  return numberize(regular.endsWith('\n') ? rows.slice(0, -1) : rows);
}

export function select(selector: string): Element[] {
  requirePage(`the selector ${selector}`);
  return attempt(`cannot read ${selector}`, () => [...document.querySelectorAll(selector)]);
}

function cellValue({ textContent }: Element): unknown {
  const text = (textContent ?? '').trim();
  return text === 'null' ? null : text === 'undefined' ? undefined : typed(text);
}

export function fromTable(selector: string): Row[] {
  const rows = new Set(select(selector).flatMap((element) => [...element.querySelectorAll('tr')]));
  if (rows.size === 0) fail(`no table rows found in ${selector}`);
  return Array.from(rows, ({ cells }) => Array.from(cells, cellValue));
}

/** Names are compared as text, because a header such as 2020 is read as a number. −1 if there is none. */
export function columnIndex(rows: readonly Row[], name: string): number {
  return rows.at(0)?.findIndex((cell) => String(cell) === name) ?? -1;
}

export function requireNames(rows: readonly Row[], columns: readonly unknown[]): void {
  const unknown = columns.find((name) => typeof name === 'string' && columnIndex(rows, name) < 0);
  if (typeof unknown === 'string') fail(`unknown column "${unknown}". The header is: ${rows.at(0)?.join(', ') ?? ''}`);
}

/** The indexes of `rows.slice(begin, end)`. */
export function sliceIndexes(rows: readonly Row[], begin?: number | null, end?: number | null): number[] {
  return [...rows.keys()].slice(begin ?? 0, end ?? undefined);
}
