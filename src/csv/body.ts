import { countBelow } from '../stats/search.js';
import { ChartbookError } from '../messages/notice.js';
import type { Scanned } from './scanner/scan.js';
import type { Limits } from './options.js';
import { RawColumn } from './raw-column.js';
import type { CsvRecord } from './split/splitter.js';
import type { Place } from './split/tidy.js';

/** Short rows are padded with missing cells. This many come free; more must be in proportion to the cells written. */
const FREE_PADDING = 20e6;
const PADDING_PER_CELL = 16;

export function isTooSparse(cells: number, written: number): boolean {
  return cells > FREE_PADDING + written * PADDING_PER_CELL;
}

/** A list of numbers that grows without a JavaScript array's cost. */
class GrowingList {
  length = 0;
  items = new Uint32Array(16);

  push(item: number): void {
    if (this.length === this.items.length) {
      const { items } = this;
      (this.items = new Uint32Array(items.length * 2)).set(items);
    }
    this.items[this.length++] = item;
  }

  has(item: number): boolean {
    const index = this.countBelow(item);
    return index < this.length && this.items[index] === item;
  }

  /** The items from `start` up to `end`. */
  within(start: number, end: number): Uint32Array {
    return this.items.subarray(this.countBelow(start), this.countBelow(end));
  }

  /** How many items are below `limit`. They must be in order. */
  countBelow(limit: number): number {
    return countBelow(this.items.subarray(0, this.length), limit);
  }
}

/** A first row, and the row after the last. */
export type RowRange = readonly [start: number, end: number];

/** The rows under the header, as written, and where each stood in the file. */
export class Body {
  readonly columns: RawColumn[] = [];
  rowCount = 0;
  /** The rows that have fewer cells than the header, and those that follow a blank line. */
  readonly shortRows = new GrowingList();
  readonly rowsAfterBlank = new GrowingList();

  /** Lines are noted only for rows that do not follow straight on from the row before. */
  readonly #jumpRows = new GrowingList();
  readonly #jumpLines = new GrowingList();
  #nextLine = 0;
  #cellCount = 0;
  readonly #width: number;
  readonly #limits: Limits;
  readonly #spareRows: number;

  /** `spareRows` may pass the row limit for now, because they could turn out to be a footer. */
  constructor(width: number, limits: Limits, spareRows: number) {
    this.#width = width;
    this.#limits = limits;
    this.#spareRows = spareRows;
    this.#widen(width);
  }

  add({ cells, line, isAfterBlank }: CsvRecord): void {
    const row = this.rowCount;
    this.#widen(cells.length);
    if (cells.length < this.#width) this.shortRows.push(row);
    this.#place(line, isAfterBlank, 1);
    this.#cellCount += cells.length;
    this.#checkLimits(line);
    for (let index = 0; index < cells.length; index++) this.columns[index].set(row, cells[index]);
  }

  /** Adds the rows of a segment, and returns the line after them. `expected` is how many rows the file may have in all. */
  addScanned(scanned: Scanned, { line, isAfterBlank }: Place, expected: number): number {
    const { rowCount, innerLines, texts } = scanned;
    const first = this.rowCount;
    let next = line;
    // Rows follow each other line by line, up to and including one with line ends inside it.
    for (let pair = 0; this.rowCount < first + rowCount; pair += 2) {
      const count = first + (innerLines[pair] ?? rowCount - 1) + 1 - this.rowCount;
      this.#place(next, isAfterBlank && pair === 0, count);
      next += count + (innerLines[pair + 1] ?? 0);
    }
    this.#cellCount += rowCount * texts.length;
    this.#checkLimits(next - 1);
    for (let column = 0; column < texts.length; column++) {
      this.columns[column].reserve(this.rowCount, Math.min(expected, this.#limits.maxRows + this.#spareRows));
      this.columns[column].setScanned(first, scanned, column);
    }
    return next;
  }

  /** Another body, of these records and then these ranges of this one's rows, under a header of `width` names. */
  select(records: readonly CsvRecord[], ranges: readonly RowRange[], width: number): Body {
    const body = new Body(0, this.#limits, this.#spareRows);
    body.columns.push(...this.columns.map(({ dictionary }) => new RawColumn(dictionary)));
    body.#widen(width);
    const rowCount = ranges.reduce((total, [start, end]) => total + end - start, records.length);
    for (const column of body.columns) column.reserve(rowCount, rowCount);
    for (const record of records) body.add(record);
    for (const [start, end] of ranges.filter(([from, to]) => to > from)) {
      const first = body.rowCount;
      this.columns.forEach((column, index) => body.columns[index].copy(first, column, start, end));
      // Which rows are short is known only for the header that they were read under.
      for (const row of width === this.#width ? this.shortRows.within(start, end) : [])
        body.shortRows.push(first + row - start);
      const jumps = [start, ...this.#jumpRows.within(start + 1, end)];
      jumps.forEach((row, index) =>
        body.#place(this.lineOf(row), this.rowsAfterBlank.has(row), (jumps[index + 1] ?? end) - row),
      );
    }
    return body;
  }

  /** Notes where the next `count` rows start. */
  #place(line: number, isAfterBlank: boolean, count: number): void {
    if (line !== this.#nextLine) {
      this.#jumpRows.push(this.rowCount);
      this.#jumpLines.push(line);
    }
    if (isAfterBlank) this.rowsAfterBlank.push(this.rowCount);
    this.#nextLine = line + count;
    this.rowCount += count;
  }

  #checkLimits(line: number): void {
    this.checkRowCount(this.rowCount - this.#spareRows);
    if (isTooSparse(this.rowCount * this.columns.length, this.#cellCount)) {
      throw new ChartbookError('too-sparse', { line, count: this.columns.length });
    }
  }

  checkRowCount(count: number): void {
    const limit = this.#limits.maxRows;
    if (count > limit) throw new ChartbookError('too-many-rows', { line: this.lineOf(limit), limit });
  }

  lineOf(row: number): number {
    const jump = this.#jumpRows.countBelow(row + 1) - 1;
    return this.#jumpLines.items[jump] + row - this.#jumpRows.items[jump];
  }

  cellsAt(row: number): string[] {
    return this.columns.map((column) => column.textAt(row));
  }

  #widen(width: number): void {
    while (this.columns.length < width) this.columns.push(new RawColumn());
  }
}
