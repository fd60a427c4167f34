import { nextTask, type Steps } from '../../src/table/steps.js';
import type { Table } from '../../src/table/table.js';
import { Stage } from '../../src/view/stage.js';
import { surveyColumns } from '../../src/view/widths.js';
import type { TableHost } from './host.js';

/** Fewer rows than this are searched and sorted on the spot. */
const LEAST_ROWS = 20_000;
const SLICE_MS = 25;
/** About as many as are first drawn. */
const SURVEYED_COLUMNS = 40;

/** Runs a long search or sort in slices, between which the page draws and takes input. */
export class LongWork {
  isPending = false;
  readonly #host: TableHost;
  readonly #survey = new Stage<true>();
  #isScheduled = false;
  #cells: Table | undefined;

  constructor(host: TableHost) {
    this.#host = host;
  }

  /**
   * Does a first slice of whatever the view now needs, and sees to the rest. A new source is dealt with in one go if it
   * replaces rows that are on show or still in the works, since a live feed would make the table flicker, or never appear.
   */
  start(isShowingRows: boolean): void {
    const { view } = this.#host;
    const isReplaced = !view.hasOrder && (isShowingRows || (this.isPending && view.cells !== this.#cells));
    this.#cells = view.cells;
    this.isPending = !(isReplaced ? view.advance(() => false) : this.#slice());
    if (this.isPending && !this.#isScheduled) void this.#continue();
  }

  #slice(): boolean {
    const { view, activeLocale } = this.#host;
    if (view.liveRows.length < LEAST_ROWS) return view.advance(() => false);
    const end = performance.now() + SLICE_MS;
    const isLate = (): boolean => performance.now() > end;
    const survey = (): Steps<true> => surveyColumns(view.columns.slice(0, SURVEYED_COLUMNS), activeLocale);
    if (!view.hasOrder && !this.#survey.advance([view.columns, activeLocale], survey, isLate)) return false;
    return view.advance(isLate);
  }

  async #continue(): Promise<void> {
    this.#isScheduled = true;
    try {
      do await nextTask();
      while (this.isPending && this.#host.isConnected && !this.#slice());
    } catch {
      // The update meets the same error, and shows it.
    }
    this.#isScheduled = false;
    if (this.#host.isConnected) this.#host.requestUpdate();
  }
}
