import { ChartbookError } from '../messages/notice.js';
import { numberedName } from '../table/names.js';
import type { Steps } from '../table/steps.js';
import { Table } from '../table/table.js';
import { Body } from './body.js';
import { Decoder } from './decode/decoder.js';
import { utf8Length } from './decode/utf8.js';
import { NO_DELIMITER } from './dialect/delimiter.js';
import { FileRows } from './file-rows.js';
import { finishColumns } from './finish.js';
import { LONGEST_FOOTER } from './footer/notes.js';
import { findHeader, type Header } from './header/header.js';
import { SampleRow } from './header/sample-row.js';
import { settleLayout, widthsOf } from './layout.js';
import { scanSegment, type ScanSpec, type Scanned } from './scanner/scan.js';
import { Opening } from './opening.js';
import { optionNotices, type Settings } from './options.js';
import { needsRewriting, Rewriter } from './split/rewriter.js';
import { commonest, Splitter, usedWidth, type CsvRecord } from './split/splitter.js';

/** The first rows of a file that is still being read. They have no types yet. */
export interface Preview {
  readonly names: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Large chunks are taken in pieces of this size, so that only a little is ever held as strings. */
const PIECE = 1 << 18;

/** The header is looked for in this many records, comments aside, or in as many as hold this many cells. */
const TOP_RECORDS = 100;
const TOP_CELLS = 200_000;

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
  /** The number of cells in a regular row, or 0 if the usual row is a short one. */
  #regularWidth = 0;
  #delimiter = '';
  #splitter: Splitter | undefined;
  #rewriter: Rewriter | undefined;
  readonly #top: SampleRow[] = [];
  #topRecords = 0;
  #topCells = 0;
  /** Whether the text so far stops without a line end. */
  #endsInLine = false;
  #file: { readonly header: Header; readonly body: Body } | undefined;

  /** `charset` is what the server or the Blob declares. The `encoding` option overrides it. */
  constructor(settings: Settings, charset?: string) {
    this.#settings = settings;
    this.#decoder = new Decoder(settings.encoding ?? charset, settings.encoding !== undefined);
    this.#opening = new Opening(settings);
  }

  /** Says how large the input will be, so that columns are made the right size. Too large a one is refused now. */
  expect(size: number): void {
    this.#checkSize((this.#expectedSize = size));
  }

  #checkSize(size: number): void {
    if (size > this.#settings.maxBytes) throw new ChartbookError('too-large', { limit: this.#settings.maxBytes });
  }

  /** What the byte scanner needs to know, once the header is found, if the file is one that it can read. */
  get scanSpec(): ScanSpec | undefined {
    const delimiter = this.#delimiter === NO_DELIMITER ? -1 : this.#delimiter.charCodeAt(0);
    const isOrdinary = this.#decoder.isUtf8 && !this.#rewriter && delimiter < 128 && delimiter !== 32;
    if (!this.#file || !isOrdinary || this.#regularWidth === 0) return undefined;
    return { delimiter, width: this.#regularWidth, maxCellBytes: this.#settings.maxCellBytes };
  }

  /** The first rows as they were written, once the header is found. */
  preview(rowCount: number): Preview | undefined {
    if (!this.#file) return undefined;
    const { header, body } = this.#file;
    const width = header.names ? usedWidth({ cells: header.names }) : body.columns.length;
    const names = Array.from({ length: width }, (_, index) => header.names?.[index] || numberedName(index));
    return {
      names,
      rows: Array.from({ length: Math.min(rowCount, body.rowCount) }, (_, row) => body.cellsAt(row).slice(0, width)),
    };
  }

  pushText(text: string): void {
    this.#checkSize(this.#size + text.length);
    for (let start = 0; start < text.length; start += PIECE) {
      const piece = text.slice(start, start + PIECE);
      this.#checkSize((this.#size += utf8Length(piece)));
      this.#addText(piece, false);
    }
  }

  /**
   * Takes the next bytes. The scanner reads what it can of them, and the rest goes the usual way. `ahead` is what a
   * worker made of them, which holds only if they turn out to start at a record. Returns whether the scanner read all.
   */
  pushSegment(bytes: Uint8Array, ahead?: Scanned): boolean {
    this.#checkSize((this.#size += bytes.length));
    const spec = this.scanSpec;
    let used = 0;
    if (spec && this.#file && this.#splitter?.isAtRecordStart && !this.#decoder.isHolding) {
      const scanned = ahead ?? scanSegment(bytes, spec);
      const { tidier } = this.#splitter;
      const expected =
        scanned.used > 0 ? Math.ceil(((this.#expectedSize * scanned.rowCount) / scanned.used) * 1.02) : 0;
      tidier.line = this.#file.body.addScanned(scanned, tidier, expected);
      tidier.isAfterBlank &&= scanned.rowCount === 0;
      used = scanned.used;
      this.#endsInLine &&= used === 0;
    }
    if (used < bytes.length) this.#addText(this.#decoder.decode(bytes.subarray(used), false), false);
    return used === bytes.length;
  }

  *finish(): Steps<Table> {
    this.#addText(this.#decoder.decode(new Uint8Array(0), true), true);
    const { header, body } = this.#file ?? this.#startBody();
    const file = settleLayout(new FileRows(this.#top, body, header.dataStart), header, this.#delimiter, this.#settings);
    const { columns, notices } = yield* finishColumns(
      file,
      this.#endsInLine ? body.lineOf(body.rowCount - 1) : undefined,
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
      if (needsRewriting(start.dialect)) this.#rewriter = new Rewriter(start.dialect, PIECE);
      text = start.text;
    }
    text = this.#rewriter?.rewrite(text, isLast) ?? text;
    for (const record of this.#splitter.split(text, isLast)) {
      if (this.#file) this.#file.body.add(record);
      else this.#addToTop(record);
    }
  }

  #addToTop(record: CsvRecord): void {
    this.#top.push(new SampleRow(record));
    this.#topRecords += record.cells[0].startsWith('#') ? 0.05 : 1;
    this.#topCells += record.cells.length;
    if (this.#topRecords >= TOP_RECORDS || this.#topCells >= TOP_CELLS) this.#startBody();
  }

  #startBody(): { header: Header; body: Body } {
    const settings = this.#settings;
    const header = findHeader(this.#top, settings, { delimiter: this.#delimiter });
    const rows = this.#top.slice(header.dataStart);
    const width = widthsOf(header, this.#top).used;
    if (width > settings.maxColumns) {
      const { line } = this.#top[Math.max(0, header.dataStart - 1)].record;
      throw new ChartbookError('too-many-columns', { line, limit: settings.maxColumns });
    }
    const body = new Body(width, settings, settings.footerRows ?? LONGEST_FOOTER + 1);
    for (const { record } of rows) body.add(record);
    const usualWidth = commonest(rows.map(({ cells }) => cells.length));
    this.#regularWidth = usualWidth >= width ? usualWidth : 0;
    return (this.#file = { header, body });
  }
}
