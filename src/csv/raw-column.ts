import { Dictionary } from '../table/dictionary.js';
import type { Scanned } from './scanner/scan.js';
import { CODED, EMPTY, quickText, scanQuickText } from './quick-cell.js';

/** A column's cells as they were written, before it has a type. Rows past the end of its arrays are empty. */
export class RawColumn {
  shapes = new Uint8Array(0);
  values = new Float64Array(0);
  readonly dictionary: Dictionary;

  constructor(dictionary = new Dictionary()) {
    this.dictionary = dictionary;
  }

  /** Makes room for this many rows. `expected` is how many there may be in the end, if that is known. */
  reserve(rowCount: number, expected = 0): void {
    if (rowCount <= this.shapes.length) return;
    const capacity = Math.max(
      rowCount,
      8,
      expected >= rowCount ? Math.max(expected, Math.ceil(this.shapes.length * 1.1)) : this.shapes.length * 2,
    );
    const { shapes, values } = this;
    (this.shapes = new Uint8Array(capacity)).set(shapes);
    (this.values = new Float64Array(capacity)).set(values);
  }

  set(row: number, text: string): void {
    if (text === '') return;
    this.reserve(row + 1);
    this.shapes[row] = scanQuickText(text, this.values, row);
    if (this.shapes[row] === CODED) this.values[row] = this.dictionary.codeOf(text.normalize('NFC'));
  }

  /** Takes one column of a scanned segment as the rows from `row` on. There must be room for them. */
  setScanned(row: number, { rowCount, stride, shapes, values, texts }: Scanned, column: number): void {
    this.shapes.set(shapes.subarray(column * stride, column * stride + rowCount), row);
    this.values.set(values.subarray(column * stride, column * stride + rowCount), row);
    const own = texts[column];
    if (!own?.ends.length) return;
    const codes = this.dictionary.codesOf(own, own.cellCount);
    for (let index = row; index < row + rowCount; index++)
      if (this.shapes[index] === CODED) this.values[index] = codes[this.values[index]];
  }

  /** Takes rows of a column that shares its dictionary as the rows from `row` on. There must be room for them. */
  copy(row: number, source: RawColumn, start: number, end: number): void {
    this.shapes.set(source.shapes.subarray(start, end), row);
    this.values.set(source.values.subarray(start, end), row);
  }

  textAt(row: number): string {
    const shape = this.shapes[row] ?? EMPTY;
    if (shape === EMPTY) return '';
    return shape === CODED ? this.dictionary.levels.at(this.values[row]) : quickText(shape, this.values[row]);
  }

  /** The first row before `rowCount` that is not empty, or -1. */
  firstFilled(rowCount: number): number {
    return this.shapes.subarray(0, rowCount).findIndex((shape) => shape !== EMPTY);
  }
}
