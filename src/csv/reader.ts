import { ChartbookError, type Notice } from '../messages/notice.js';
import { Table } from '../table/table.js';
import { Body } from './body.js';
import { Decoder } from './decode/decoder.js';
import { utf8Length } from './decode/utf8.js';
import { finishColumns, type SplitFile } from './finish.js';
import { LONGEST_FOOTER } from './footer.js';
import { findHeader } from './header/header.js';
import { Opening } from './opening.js';
import type { Settings } from './options.js';
import { commonest, extentOf, Splitter, type CsvRecord } from './split/splitter.js';

/** Large chunks are taken in pieces of this size, so that only a little is ever held as strings. */
const PIECE = 1 << 18;

/** The header is looked for in this many records, comments aside, or in as many as hold this many cells. */
const TOP_RECORDS = 100;
const TOP_CELLS = 200_000;

/**
 * Reads one file, chunk by chunk: decode, find the dialect, split, find the header, store, and at the end, type.
 * Each stage waits for a fixed amount of input before it decides anything, so chunk sizes never change the result.
 */
export class CsvReader {
  readonly #settings: Settings;
  readonly #decoder: Decoder;
  readonly #opening: Opening;
  readonly #headerNotices: Notice[] = [];
  #size = 0;
  #delimiter = '';
  #splitter: Splitter | undefined;
  #top: CsvRecord[] = [];
  #topRecords = 0;
  #topCells = 0;
  #file: SplitFile | undefined;

  /** `charset` is what the server or the Blob declares. The `encoding` option overrides it. */
  constructor(settings: Settings, charset?: string) {
    this.#settings = settings;
    this.#decoder = new Decoder(settings.encoding ?? charset);
    this.#opening = new Opening(settings);
  }

  /** Refuses input that is over the size limit. */
  checkSize(size: number): void {
    if (size > this.#settings.maxBytes) throw new ChartbookError('too-large', { limit: this.#settings.maxBytes });
  }

  push(chunk: string | Uint8Array): void {
    this.checkSize(this.#size + chunk.length);
    for (let start = 0; start < chunk.length; start += PIECE) {
      const piece =
        typeof chunk === 'string' ? chunk.slice(start, start + PIECE) : chunk.subarray(start, start + PIECE);
      this.checkSize((this.#size += typeof piece === 'string' ? utf8Length(piece) : piece.length));
      this.#addText(typeof piece === 'string' ? piece : this.#decoder.decode(piece, false), false);
    }
  }

  finish(): Table {
    this.#addText(this.#decoder.decode(new Uint8Array(0), true), true);
    const { columns, notices } = finishColumns(this.#file ?? this.#startBody());
    const earlier = [this.#decoder.notices, this.#opening.notices, this.#headerNotices, this.#splitter?.notices ?? []];
    return new Table(columns, [...earlier.flat(), ...notices]);
  }

  #addText(chunk: string, isLast: boolean): void {
    let text = chunk;
    if (!this.#splitter) {
      const start = this.#opening.add(chunk, isLast);
      if (!start) return;
      this.#splitter = new Splitter(start.delimiter, this.#settings, start.line);
      this.#delimiter = start.delimiter;
      text = start.text;
    }
    for (const record of this.#splitter.split(text, isLast)) {
      if (this.#file) this.#file.body.add(record);
      else this.#addToTop(record);
    }
  }

  #addToTop(record: CsvRecord): void {
    this.#top.push(record);
    this.#topRecords += record.cells[0].startsWith('#') ? 0.05 : 1;
    this.#topCells += record.cells.length;
    if (this.#topRecords >= TOP_RECORDS || this.#topCells >= TOP_CELLS) this.#startBody();
  }

  #startBody(): SplitFile {
    const settings = this.#settings;
    const header = findHeader(this.#top, settings, this.#headerNotices);
    const rows = this.#top.slice(header.dataStart);
    const width = header.names ? extentOf({ cells: header.names }) : commonest(rows.map(extentOf));
    if (width > settings.maxColumns) {
      const { line } = this.#top[Math.max(0, header.dataStart - 1)];
      throw new ChartbookError('too-many-columns', { line, limit: settings.maxColumns });
    }
    const body = new Body(width, settings, settings.footerRows ?? LONGEST_FOOTER + 1);
    for (const record of rows) body.add(record);
    this.#top = [];
    const written = header.names?.length ?? commonest(rows.map(({ cells }) => cells.length));
    return (this.#file = { header, body, width: written, delimiter: this.#delimiter, settings });
  }
}
