import { ChartbookError } from '../../../src/messages/notice.js';
import type { Table } from '../../../src/table/table.js';
import type { Listener, Source, SourceState } from './source.js';

/** Begins a load. `known` is the table from an earlier start, which need not be loaded again. */
export type Begin = (listener: Listener, known: Table | undefined) => { table: Promise<Table>; release: () => void };

/** A source that takes time: a URL, a file or a long text. Once stopped, nothing that it began can change its state. */
export class LoadingSource implements Source {
  state: SourceState = { isLoading: true };
  readonly #begin: Begin;
  readonly #onChange: () => void;
  #run: { release?: () => void } | undefined;

  constructor(begin: Begin, onChange: () => void) {
    this.#begin = begin;
    this.#onChange = onChange;
  }

  start(): void {
    if (this.#run) return;
    const run: { release?: () => void } = (this.#run = {});
    const known = this.state.table;
    const report = (state: SourceState): void => {
      if (this.#run !== run || known) return;
      this.state = state;
      this.#onChange();
    };
    report({ isLoading: true });
    const listener: Listener = {
      onProgress: (progress) => report({ ...this.state, progress }),
      onPreview: (preview) => report({ ...this.state, preview }),
    };
    const { table, release } = this.#begin(listener, known);
    run.release = release;
    // A page's first number format is slow to make, so it is made while the data is on its way.
    if (!known) new Intl.NumberFormat();
    table.then(
      (loaded) => report({ table: loaded }),
      (thrown: unknown) => report({ error: ChartbookError.wrap(thrown) }),
    );
  }

  stop(): void {
    this.#run?.release?.();
    this.#run = undefined;
  }
}
