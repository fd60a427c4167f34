import type { ReactiveController, ReactiveElement } from 'lit';
import { ChartbookError } from '../../src/messages/notice.js';

export interface TaskState<Value> {
  readonly isLoading?: boolean;
  /** It stays while the next is worked out, but not past an error. */
  readonly value?: Value;
  readonly error?: ChartbookError;
}

/** Work that takes time, and starts again when its inputs change. The older run is then cancelled. */
export class Task<Value> implements ReactiveController {
  state: TaskState<Value> = {};
  readonly #host: ReactiveElement;
  #inputs: readonly unknown[] | undefined;
  #running: AbortController | undefined;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  sync(inputs: readonly unknown[], run: (signal: AbortSignal) => Promise<Value>): TaskState<Value> {
    const isSame =
      this.#inputs?.length === inputs.length && inputs.every((input, place) => Object.is(input, this.#inputs?.[place]));
    if (isSame || !this.#host.isConnected) return this.state;
    const older = this.#running;
    const { signal } = (this.#running = new AbortController());
    const settle = (state: TaskState<Value>): void => {
      if (signal.aborted) return;
      this.state = state;
      this.#host.requestUpdate();
    };
    [this.#inputs, this.state] = [inputs, { isLoading: true, value: this.state.value }];
    run(signal).then(
      (value) => settle({ value }),
      (thrown: unknown) => settle({ error: ChartbookError.wrap(thrown) }),
    );
    older?.abort();
    return this.state;
  }

  clear(): void {
    this.#running?.abort();
    [this.#inputs, this.state] = [undefined, {}];
  }

  hostConnected(): void {
    if (this.state.isLoading) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    if (!this.state.isLoading) return;
    this.#running?.abort();
    this.#inputs = undefined;
  }
}
