import { finishColumns } from '../csv/finish.js';
import type { SplitFile } from '../csv/layout.js';
import type { Settings } from '../csv/options.js';
import { Records } from '../csv/records.js';
import type { Notice } from '../messages/notice.js';
import type { Column } from '../table/column.js';
import type { Steps } from '../table/steps.js';
import { requireShape } from './limits.js';

/** Rows of cells that need no splitting, which go through the CSV reader's rules for titles, headers, notes and types. */
export class Grid {
  readonly records: Records;
  /** The columns that have a cell which the file itself says is a number. */
  readonly exactColumns = new Set<number>();
  readonly #settings: Settings;
  #width: number;
  #lastLine = 0;

  /** Rows are padded to `width`, as a spreadsheet pads those of its CSV. */
  constructor(settings: Settings, width = 0) {
    [this.#settings, this.#width] = [settings, width];
    this.records = new Records(settings, ',');
  }

  /** A number as it is to be written in a cell. */
  numberText(text: string): string {
    return this.#settings.decimal === ',' ? text.replace(/\.(?=\d)/, ',') : text;
  }

  /** `cells` has no holes. Lines count from 1. */
  add(cells: string[], line: number): void {
    if (line < (this.#settings.headerRow ?? 0) || !cells.some(Boolean)) return;
    requireShape(0, (this.#width = Math.max(this.#width, cells.length)), this.#settings);
    while (cells.length < this.#width) cells.push('');
    this.records.add({ cells, line, isAfterBlank: line > this.#lastLine + 1 });
    this.#lastLine = line;
  }

  /** `adjust` may change the table's cells before they are typed. */
  *finish(adjust?: (file: SplitFile) => Steps<SplitFile>): Steps<{ columns: Column[]; notices: Notice[] }> {
    // No delimiter can have strayed into a cell, so no row is too long.
    const settled = { ...this.records.settle(), width: Infinity, exactColumns: this.exactColumns };
    const file = adjust ? yield* adjust(settled) : settled;
    const { columns, notices } = yield* finishColumns(file, undefined);
    return { columns, notices: [...file.notices, ...notices] };
  }
}
