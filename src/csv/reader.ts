import type { Steps } from '../table/steps.js';
import { Table } from '../table/table.js';
import { Decoder } from './decode/decoder.js';
import { utf8Length } from './decode/utf8.js';
import { NO_DELIMITER } from './dialect/delimiter.js';
import { finishColumns } from './finish.js';
import { scanSegment, type ScanSpec, type Scanned } from './scanner/scan.js';
import { Opening } from './opening.js';
import { optionNotices, requireSize, type Settings } from './options.js';
import { Records, type Preview } from './records.js';
import { needsRewriting, Rewriter } from './split/rewriter.js';
import { Splitter } from './split/splitter.js';

/** Large chunks are taken in pieces of this size, so that only a little is ever held as strings. */
const PIECE = 1 << 18;

const delimiters = new WeakMap<Table, string>();

/** The delimiter of the file that a table was read from. */
export function delimiterOf(table: Table): string | undefined {
  return delimiters.get(table);
}

/**
 * Reads one file, chunk by chunk: decode, find the dialect, split, find the header, store, and at the end, type.
 * Each stage waits for a fixed amount of input before it decides anything, so chunk sizes never change the result.
 */
export class CsvReader {
  readonly #settings: Settings;
  readonly #decoder: Decoder;
  readonly #opening: Opening;
  #size = 0;
  #expectedSize = 0;
  #delimiter = '';
  #splitter: Splitter | undefined;
  #rewriter: Rewriter | undefined;
  /** Whether the text so far stops without a line end. */
  #endsInLine = false;
  #records: Records | undefined;

  /** `charset` is what the server or the Blob declares. The `encoding` option overrides it. */
  constructor(settings: Settings, charset?: string) {
    this.#settings = settings;
    this.#decoder = new Decoder(settings.encoding ?? charset, settings.encoding !== undefined);
    this.#opening = new Opening(settings);
  }

  /** Says how large the input will be, so that columns are made the right size. Too large a one is refused now. */
  expect(size: number): void {
    requireSize((this.#expectedSize = size), this.#settings);
  }

  /** What the byte scanner needs to know, once the header is found, if the file is one that it can read. */
  get scanSpec(): ScanSpec | undefined {
    const delimiter = this.#delimiter === NO_DELIMITER ? -1 : this.#delimiter.charCodeAt(0);
    const isOrdinary = this.#decoder.isUtf8 && !this.#rewriter && delimiter < 128 && delimiter !== 32;
    const width = this.#records?.regularWidth;
    return width && isOrdinary ? { delimiter, width, maxCellBytes: this.#settings.maxCellBytes } : undefined;
  }

  preview(rowCount: number): Preview | undefined {
    return this.#records?.preview(rowCount);
  }

  pushText(text: string): void {
    requireSize(this.#size + text.length, this.#settings);
    for (let start = 0; start < text.length; start += PIECE) {
      const piece = text.slice(start, start + PIECE);
      requireSize((this.#size += utf8Length(piece)), this.#settings);
      this.#addText(piece, false);
    }
  }

  /**
   * Takes the next bytes. The scanner reads what it can of them, and the rest goes the usual way. `ahead` is what a
   * worker made of them, which holds only if they turn out to start at a record. Returns whether the scanner read all.
   */
  pushSegment(bytes: Uint8Array, ahead?: Scanned): boolean {
    requireSize((this.#size += bytes.length), this.#settings);
    const spec = this.scanSpec;
    const body = this.#records?.body;
    let used = 0;
    if (spec && body && this.#splitter?.isAtRecordStart && !this.#decoder.isHolding) {
      const scanned = ahead ?? scanSegment(bytes, spec);
      const { tidier } = this.#splitter;
      const expected =
        scanned.used > 0 ? Math.ceil(((this.#expectedSize * scanned.rowCount) / scanned.used) * 1.02) : 0;
      tidier.line = body.addScanned(scanned, tidier, expected);
      tidier.isAfterBlank &&= scanned.rowCount === 0;
      used = scanned.used;
      this.#endsInLine &&= used === 0;
    }
    if (used < bytes.length) this.#addText(this.#decoder.decode(bytes.subarray(used), false), false);
    return used === bytes.length;
  }

  *finish(): Steps<Table> {
    this.#addText(this.#decoder.decode(new Uint8Array(0), true), true);
    const records = this.#records as Records;
    const [file, body] = [records.settle(), records.body];
    const { columns, notices } = yield* finishColumns(
      file,
      this.#endsInLine ? body?.lineOf(body.rowCount - 1) : undefined,
    );
    const stages = [this.#decoder, this.#opening, file, this.#splitter];
    const earlier = [optionNotices(this.#settings), ...stages.map((stage) => stage?.notices ?? [])];
    const table = new Table(columns, [...earlier.flat(), ...notices]);
    if (columns.length > 0) delimiters.set(table, this.#delimiter);
    return table;
  }

  #addText(chunk: string, isLast: boolean): void {
    let text = chunk;
    if (chunk) this.#endsInLine = !/[\r\n][ \p{Cc}]*$/u.test(chunk.slice(-200));
    if (!this.#splitter) {
      const start = this.#opening.add(chunk, isLast);
      if (!start) return;
      this.#delimiter = start.dialect.delimiter;
      this.#splitter = new Splitter(this.#delimiter, this.#settings, start.line);
      this.#records = new Records(this.#settings, this.#delimiter);
      if (needsRewriting(start.dialect)) this.#rewriter = new Rewriter(start.dialect, PIECE);
      text = start.text;
    }
    text = this.#rewriter?.rewrite(text, isLast) ?? text;
    for (const record of this.#splitter.split(text, isLast)) this.#records?.add(record);
  }
}
