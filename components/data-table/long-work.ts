import { nextTask } from '../../src/table/steps.js';
import type { TableHost } from './host.js';

/** Fewer rows than this are searched and sorted on the spot. */
const LEAST_ROWS = 20_000;
const SLICE_MS = 25;

/** Runs a long search or sort in slices, between which the page draws and takes input. */
export class LongWork {
  isPending = false;
  readonly #host: TableHost;
  #isScheduled = false;

  constructor(host: TableHost) {
    this.#host = host;
  }

  /** Does a first slice of whatever the view now needs, and sees to the rest. */
  start(): void {
    this.isPending = !this.#slice();
    if (this.isPending && !this.#isScheduled) void this.#continue();
  }

  #slice(): boolean {
    const { view } = this.#host;
    const end = view.liveRows.length < LEAST_ROWS ? Infinity : performance.now() + SLICE_MS;
    return view.advance(() => performance.now() > end);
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
