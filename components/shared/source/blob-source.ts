import { loadTable, type TableOptions } from '../../../src/formats/load-table.js';
import { ChartbookError } from '../../../src/messages/notice.js';
import type { Source, SourceState } from './source.js';

/** A file or a long text, which takes time to read. Once stopped, nothing that it began can change its state. */
export class BlobSource implements Source {
  state: SourceState = { isLoading: true };
  readonly #blob: Blob;
  readonly #options: TableOptions;
  readonly #onChange: () => void;
  #running: AbortController | undefined;

  constructor(blob: Blob, options: TableOptions, onChange: () => void) {
    [this.#blob, this.#options, this.#onChange] = [blob, options, onChange];
  }

  start(): void {
    if (this.#running || this.state.table) return;
    const { signal } = (this.#running = new AbortController());
    const report = (state: SourceState): void => {
      if (signal.aborted) return;
      this.state = state;
      this.#onChange();
    };
    report({ isLoading: true });
    loadTable(this.#blob, {
      ...this.#options,
      signal,
      onProgress: (progress) => report({ ...this.state, progress }),
      onPreview: (preview) => report({ ...this.state, preview }),
    }).then(
      (table) => report({ table }),
      (thrown: unknown) => report({ error: ChartbookError.wrap(thrown) }),
    );
  }

  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
  }
}
