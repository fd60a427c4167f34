import { ChartbookError } from '../messages/notice.js';
import { numberedName } from '../table/names.js';
import { Body } from './body.js';
import { FileRows } from './file-rows.js';
import { LONGEST_FOOTER } from './footer/notes.js';
import { findHeader, type Header } from './header/header.js';
import { SampleRow } from './header/sample-row.js';
import { settleLayout, widthsOf, type SplitFile } from './layout.js';
import type { Settings } from './options.js';
import { commonest, usedWidth, type CsvRecord } from './split/splitter.js';

/** The first rows of a file that is still being read. They have no types yet. */
export interface Preview {
  readonly names: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** The header is looked for in this many records, comments aside, or in as many as hold this many cells. */
const TOP_RECORDS = 100;
const TOP_CELLS = 200_000;

/** Takes the rows of a file or a sheet as they were written, finds the header among the first, and stores the rest. */
export class Records {
  /** The number of cells in a regular row, or 0 if the usual row is a short one or the header is yet to be found. */
  regularWidth = 0;
  readonly #settings: Settings;
  readonly #delimiter: string;
  readonly #top: SampleRow[] = [];
  #topRecords = 0;
  #topCells = 0;
  #file: { readonly header: Header; readonly body: Body } | undefined;

  constructor(settings: Settings, delimiter: string) {
    [this.#settings, this.#delimiter] = [settings, delimiter];
  }

  /** Undefined until the header is found. */
  get body(): Body | undefined {
    return this.#file?.body;
  }

  add(record: CsvRecord): void {
    if (this.#file) return this.#file.body.add(record);
    this.#top.push(new SampleRow(record));
    this.#topRecords += record.cells[0].startsWith('#') ? 0.05 : 1;
    this.#topCells += record.cells.length;
    if (this.#topRecords >= TOP_RECORDS || this.#topCells >= TOP_CELLS) this.#startBody();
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

  /** The table among all the records, once the last has been added. */
  settle(): SplitFile {
    const { header, body } = this.#file ?? this.#startBody();
    return settleLayout(new FileRows(this.#top, body, header.dataStart), header, this.#delimiter, this.#settings);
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
    this.regularWidth = usualWidth >= width ? usualWidth : 0;
    return (this.#file = { header, body });
  }
}
