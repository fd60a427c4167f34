import { ChartbookError } from '../messages/notice.js';

/** Every name and value that goes into SQL goes through here. */

function quoted(text: string, mark: string): string {
  if (text.includes('\0')) throw new ChartbookError('bad-option.nul');
  return mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark;
}

export const sqlText = (text: string): string => quoted(text, "'");

/** Only for the table's name, and the names that the server gave for its columns. */
export const sqlName = (name: string): string => quoted(name, '`');

/** With an exponent every number is a Float64, whatever its digits. */
export function sqlNumber(value: number): string {
  if (Number.isFinite(value)) return value.toExponential().replace('e+', 'e');
  return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
}

/** `table` or `database.table`. A part that has a point of its own is in double quotes. Undefined for anything else. */
export function sqlTable(name: string): string | undefined {
  const parts = /^(?:("[^"]+"|[^."]+)\.)?("[^"]+"|[^."]+)$/.exec(name.trim());
  return parts
    ?.slice(1)
    .flatMap((part) => (part ? sqlName(part.replaceAll('"', '')) : []))
    .join('.');
}
