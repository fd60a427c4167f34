import { splitRegular } from '../../src/csv/papa.js';
import { numberize } from './cells.js';
import { fail } from './errors.js';
import type { Row } from './types.js';

/** A quoted cell, with its closing quote if that stands at the cell's end; or a line end that is not LF. */
const QUOTED_OR_RETURN = /(?<=^|[,\r\n])("[^"]*(?:""[^"]*)*)("[ \t]*(?=[,\r\n]|$))?|\r\n?/g;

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
