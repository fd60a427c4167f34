import type { Settings } from '../../csv/options.js';
import { ChartbookError, type Notice } from '../../messages/notice.js';
import type { Steps } from '../../table/steps.js';
import { Table } from '../../table/table.js';
import { Grid } from '../grid.js';
import { requireShape } from '../limits.js';
import { CLOSE_LIST, OPEN_LIST, OPEN_OBJECT, QUOTE, type Cursor } from './cursor.js';
import { Fields } from './fields.js';

export const ROWS_AT_ONCE = 256;

/** The items of a list, or the lines of NDJSON: objects, arrays or plain values, as the first that is not null shows. */
export class Rows {
  count = 0;
  readonly #settings: Settings;
  readonly #fields: Fields;
  #grid: Grid | undefined;
  #kind: number | undefined;
  #names: string[] | undefined;
  readonly #labels: string[] | undefined;

  /** `names` are those of the cells of arrays, if the file gives them apart from the rows. `labels` become a first column. */
  constructor(settings: Settings, names?: string[], labels?: string[]) {
    this.#fields = new Fields(settings);
    [this.#settings, this.#names, this.#labels] = [settings, names && labels ? ['key', ...names] : names, labels];
  }

  /** Whether the rows have a header and a foot, as those of CSV do. */
  get isGrid(): boolean {
    return this.#grid !== undefined;
  }

  read(cursor: Cursor): void {
    const mark = cursor.peek();
    const kind = mark === OPEN_LIST || mark === OPEN_OBJECT ? mark : QUOTE;
    if (cursor.text.startsWith('n', cursor.at) && this.#kind && this.#kind !== QUOTE) return void cursor.literal();
    if (!cursor.text.startsWith('n', cursor.at) && (this.#kind ??= kind) !== kind) {
      cursor.trial(() => (cursor.skip(), true));
      throw new ChartbookError('bad-json.row', { line: cursor.line });
    }
    if (kind === OPEN_LIST) this.#readArray(cursor);
    else this.#fields.read(cursor, this.#fields.root, this.count);
    this.count++;
  }

  /** The items of the list that starts at the cursor. */
  *readList(cursor: Cursor): Steps<void> {
    for (let index = 0; yield* cursor.attempt(() => cursor.hasItem(index === 0, CLOSE_LIST)); index++) {
      yield* cursor.attempt(() => this.read(cursor));
      if (index % ROWS_AT_ONCE === 0) yield;
    }
  }

  *finish(earlier: Notice[]): Steps<Table> {
    if (!this.#grid) return yield* this.#fields.finish(earlier);
    const { columns, notices } = yield* this.#grid.finish();
    return new Table(columns, [...earlier, ...notices]);
  }

  #readArray(cursor: Cursor): void {
    const cells = this.#labels ? [this.#labels[this.count]] : [];
    const numbers: number[] = [];
    for (let isFirst = true; cursor.hasItem(isFirst, CLOSE_LIST); isFirst = false) {
      const mark = cursor.peek();
      if (mark > QUOTE && mark < 65) numbers.push(cells.length);
      cells.push(
        mark === QUOTE
          ? cursor.string()
          : mark === OPEN_LIST || mark === OPEN_OBJECT
            ? cursor.nested()
            : cursor.literal(),
      );
      requireShape(0, cells.length, this.#settings);
    }
    const grid = (this.#grid ??= this.#startGrid(cells.length));
    for (const column of numbers) {
      grid.exactColumns.add(column);
      cells[column] = grid.numberText(cells[column]);
    }
    grid.add(cells, this.count + (this.#names ? 2 : 1));
  }

  #startGrid(width: number): Grid {
    // Names that leave out the first column, such as an index, would label every other wrongly.
    if (this.#names?.length !== width) this.#names = undefined;
    const grid = new Grid(this.#names ? { ...this.#settings, headerRow: 1 } : this.#settings);
    if (this.#names) grid.add(this.#names, 1);
    return grid;
  }
}
