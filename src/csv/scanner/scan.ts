import type { PackedTexts } from '../../table/levels.js';
import { CODED, scanQuickBytes } from '../quick-cell.js';
import { CR, LF, QUOTE } from '../split/characters.js';
import { isOrdinaryText } from './ordinary.js';
import { TextCollector } from './texts.js';

/**
 * The byte scanner. It reads regular records of UTF-8 straight into columns, and stops at the first that is not:
 * a blank or ragged row, a broken quote, a control character. Those are left to the tidier and papaparse.
 * It keeps no state from one segment to the next, so a worker can run it ahead of the reader.
 */

export interface ScanSpec {
  /** An ASCII byte, or -1 for a file of one column. */
  readonly delimiter: number;
  readonly width: number;
  readonly maxCellBytes: number;
}

export interface Scanned {
  /** How many bytes the rows took. */
  readonly used: number;
  readonly rowCount: number;
  /** Column after column, each `stride` long. The value of a coded cell is an index into its column's `texts`. */
  readonly stride: number;
  readonly shapes: Uint8Array;
  readonly values: Float64Array;
  /** For each column that has coded cells, their texts and how many cells they stand for. */
  readonly texts: readonly ((PackedTexts & { readonly cellCount: number }) | undefined)[];
  /** Pairs of a row and the number of line ends inside its quotes. */
  readonly innerLines: readonly number[];
}

const SPACE = 32;
const IRREGULAR = -1;

class Scanner {
  readonly shapes: Uint8Array;
  readonly values: Float64Array;
  readonly collectors: (TextCollector | undefined)[];
  /** Line ends inside the quotes of the current record. */
  innerLines = 0;
  readonly #bytes: Uint8Array;
  readonly #spec: ScanSpec;
  readonly #stride: number;

  constructor(bytes: Uint8Array, spec: ScanSpec, stride: number, spare: ArrayBuffer | undefined) {
    this.#bytes = bytes;
    this.#spec = spec;
    this.#stride = stride;
    this.shapes = new Uint8Array(stride * spec.width);
    const size = stride * spec.width;
    // A new buffer gets some room over, so that it will do for the next segments too.
    this.values =
      spare && spare.byteLength >= size * 8
        ? new Float64Array(spare, 0, size).fill(0)
        : new Float64Array(Math.ceil(size * 1.1)).subarray(0, size);
    this.collectors = new Array<undefined>(spec.width).fill(undefined);
  }

  /** Returns the index after the record's line end. The segment must hold a line feed from `start` on. */
  readRecord(start: number, row: number): number {
    const bytes = this.#bytes;
    const { delimiter, width, maxCellBytes } = this.#spec;
    let index = start;
    let hasContent = false;
    this.innerLines = 0;
    for (let column = 0, cell = row; column < width; column++, cell += this.#stride) {
      const fieldStart = index;
      while (bytes[index] === SPACE) index++;
      let first = index;
      let last: number;
      let byte = bytes[index];
      const isQuoted = byte === QUOTE;
      if (isQuoted) {
        last = this.#closingQuote(++first);
        if (last === IRREGULAR) return IRREGULAR;
        byte = bytes[(index = last + 1)];
      } else {
        while (byte >= SPACE && byte !== delimiter) byte = bytes[++index];
        last = index;
        while (last > first && bytes[last - 1] === SPACE) last--;
      }
      if (index - fieldStart > maxCellBytes) return IRREGULAR;
      if (column < width - 1 ? byte !== delimiter : byte !== LF && (byte !== CR || bytes[++index] !== LF))
        return IRREGULAR;
      index++;
      if (last === first) continue;
      hasContent = true;
      if ((this.shapes[cell] = scanQuickBytes(bytes, first, last, this.values, cell)) !== CODED) continue;
      this.values[cell] = (this.collectors[column] ??= new TextCollector(bytes, this.#stride)).add(
        first,
        last,
        isQuoted,
      );
    }
    return hasContent ? index : IRREGULAR;
  }

  #closingQuote(start: number): number {
    const bytes = this.#bytes;
    for (let index = start; index < bytes.length; index++) {
      const byte = bytes[index];
      if (byte > QUOTE) continue;
      if (byte === QUOTE && bytes[++index] !== QUOTE) return index - 1;
      if (byte === LF || (byte === CR && bytes[index + 1] !== LF)) this.innerLines++;
      else if (byte === 0) break;
    }
    return IRREGULAR;
  }
}

function countLineFeeds(bytes: Uint8Array): number {
  let count = 0;
  for (let index = bytes.indexOf(LF); index >= 0; index = bytes.indexOf(LF, index + 1)) count++;
  return count;
}

/** Reads the regular records at the start of a segment, which must itself start at a record. `spare` is a buffer to use again. */
export function scanSegment(segment: Uint8Array, spec: ScanSpec, spare?: ArrayBuffer): Scanned {
  const whole = segment.subarray(0, segment.lastIndexOf(LF) + 1);
  const bytes = isOrdinaryText(whole, spec.delimiter) ? whole : whole.subarray(0, 0);
  // A row has a byte for each column, which keeps a file of short lines from asking for a vast table.
  const stride = Math.min(countLineFeeds(bytes), Math.ceil(bytes.length / spec.width));
  const scanner = new Scanner(bytes, spec, stride, spare);
  const innerLines: number[] = [];
  let [used, rowCount] = [0, 0];
  for (; used < bytes.length && rowCount < stride; rowCount++) {
    const next = scanner.readRecord(used, rowCount);
    if (next === IRREGULAR) break;
    if (scanner.innerLines > 0) innerLines.push(rowCount, scanner.innerLines);
    used = next;
  }
  const { shapes, values, collectors } = scanner;
  return {
    used,
    rowCount,
    stride,
    shapes,
    values,
    innerLines,
    texts: collectors.map((collector) => collector?.pack(used)),
  };
}
