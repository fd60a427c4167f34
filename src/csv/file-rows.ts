import type { Body, RowRange } from './body.js';
import { SampleRow } from './header/sample-row.js';
import { usedWidth } from './split/splitter.js';

/** Every row of a file by one index: the first ones as they were split, and the rest from its body. */
export class FileRows {
  readonly top: readonly SampleRow[];
  readonly body: Body;
  /** The index of the body's first row. */
  readonly offset: number;

  constructor(top: readonly SampleRow[], body: Body, offset: number) {
    this.top = top;
    this.body = body;
    this.offset = offset;
  }

  get length(): number {
    return this.offset + this.body.rowCount;
  }

  /** A row of the body no longer knows how many empty cells it ended in, so it is padded to `width`. */
  at(index: number, width = 1): SampleRow {
    if (index < this.top.length) return this.top[index];
    const row = index - this.offset;
    const cells = this.body.cellsAt(row);
    cells.length = Math.min(cells.length, Math.max(width, usedWidth({ cells })));
    return new SampleRow({ cells, line: this.body.lineOf(row), isAfterBlank: this.body.rowsAfterBlank.has(row) });
  }

  slice(start: number, end: number, width?: number): SampleRow[] {
    return Array.from({ length: Math.min(end, this.length) - start }, (_, index) => this.at(start + index, width));
  }

  /** At most `count` rows, evenly spread from `start` to `end`. */
  spread(start: number, end: number, count: number): SampleRow[] {
    const length = Math.max(0, Math.min(count, end - start));
    return Array.from({ length }, (_, index) => this.at(start + Math.floor((index * (end - start)) / length)));
  }

  /** A body of only these rows, under a header of `width` names. */
  bodyOf(ranges: readonly RowRange[], width: number): Body {
    const { offset } = this;
    const records = ranges.flatMap(([start, end]) => this.top.slice(start, Math.min(end, offset)));
    const inBody = ranges.map(([start, end]): RowRange => [Math.max(0, start - offset), Math.max(0, end - offset)]);
    return this.body.select(
      records.map(({ record }) => record),
      inBody,
      width,
    );
  }
}
