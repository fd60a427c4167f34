import type { RowRange } from '../body.js';
import type { FileRows } from '../file-rows.js';
import type { SampleRow } from '../header/sample-row.js';
import { isRunningHead } from '../header/words.js';
import { CODED, scanQuickText } from '../quick-cell.js';

/** The rows of the body from `from` to `to` that have the header's own name in one of its columns. */
function rowsWithName({ body, offset }: FileRows, names: readonly string[], from: number, to: number): number[] {
  const isWord = (name: string): boolean => name !== '' && scanQuickText(name, new Float64Array(1), 0) === CODED;
  // The column with the fewest spellings is the quickest to search. One of plain numbers has none.
  const [best] = names
    .flatMap((name, index) => (isWord(name) && body.columns[index] ? { name, raw: body.columns[index] } : []))
    .sort((a, b) => a.raw.dictionary.levels.length - b.raw.dictionary.levels.length);
  if (!best) return [];
  const { shapes, values, dictionary } = best.raw;
  const name = best.name.normalize('NFC');
  const codes = new Set<number>();
  for (let code = 0; code < dictionary.levels.length; code++) if (dictionary.levels.at(code) === name) codes.add(code);
  const found: number[] = [];
  for (let row = Math.max(0, from - offset); codes.size > 0 && row < to - offset; row++) {
    if (shapes[row] === CODED && codes.has(values[row])) found.push(offset + row);
  }
  return found;
}

/**
 * Exports that were joined, or printed in pages, repeat their header. An exact copy of it is not data, and nor are
 * copies of the lines that stand with it. `heading` has those lines, with the names at `namesAt`.
 */
export function findRepeats(
  rows: FileRows,
  heading: readonly SampleRow[],
  namesAt: number,
  [from, to]: RowRange,
): RowRange[] {
  const names = heading[namesAt];
  const isCopy = (index: number, of: SampleRow | undefined): boolean =>
    index >= from && index < to && rows.at(index).text.normalize('NFC') === of?.text.normalize('NFC');
  const isHead = (row: SampleRow): boolean => isRunningHead(row.text) && row.filled < names.filled;
  const repeats: RowRange[] = [];
  for (const index of rowsWithName(rows, names.cells, from, to)) {
    if (!isCopy(index, names)) continue;
    let [start, end] = [index, index + 1];
    while (start > (repeats.at(-1)?.[1] ?? 0) && isCopy(start - 1, heading[namesAt + start - 1 - index])) start--;
    while (start > Math.max(from, repeats.at(-1)?.[1] ?? 0) && isHead(rows.at(start - 1))) start--;
    while (isCopy(end, heading[namesAt + end - index])) end++;
    repeats.push([start, end]);
  }
  return repeats;
}
