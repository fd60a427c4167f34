// The only module that knows papaparse. It has no ES module build, so only its default import works.
import Papa from 'papaparse';

/** Splits text that the tidier has made regular: LF line ends, and sound quotes with no spaces outside them. */
export function splitRegular(text: string, delimiter: string): string[][] {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data;
}

/** Joins rows, each ending in `newline`. Cells that need quotes get them, as do those for which `quotes` holds. */
export function joinRows(
  rows: string[][],
  delimiter: string,
  newline: string,
  quotes: (cell: string, column: number) => boolean,
): string {
  return Papa.unparse(rows, { delimiter, newline, quotes }) + newline;
}
