import { ChartbookError } from '../../src/messages/notice.js';
import { connect, type ConnectOptions } from '../../src/sql/connect.js';
import type { Source, SourceState } from '../shared/source/source.js';

/** A table on a server. Each load is a new connection, so none of the results that were kept outlasts it. */
export class SqlSource implements Source {
  state: SourceState = { isLoading: true };
  restedAt: number | undefined;
  readonly #options: ConnectOptions;
  readonly #onChange: () => void;
  #running: AbortController | undefined;

  constructor(options: ConnectOptions, onChange: () => void) {
    [this.#options, this.#onChange] = [options, onChange];
  }

  start(): void {
    if (this.state.isLoading && !this.#running) this.refresh();
  }

  stop(): void {
    this.#running?.abort();
    [this.#running, this.restedAt] = [undefined, this.restedAt ?? Date.now()];
  }

  reload(): void {
    this.state = { isLoading: true };
    this.refresh();
    this.#onChange();
  }

  refresh(): void {
    this.#running?.abort();
    const { signal } = (this.#running = new AbortController());
    this.restedAt = undefined;
    const settle = (state: SourceState): void => {
      if (signal.aborted) return;
      [this.state, this.#running, this.restedAt] = [state, undefined, Date.now()];
      this.#onChange();
    };
    connect(this.#options, signal).then(
      (remote) => settle({ remote }),
      (thrown: unknown) => {
        const error = ChartbookError.wrap(thrown);
        settle({ error, canRetry: error.code.startsWith('sql-') });
      },
    );
  }
}
