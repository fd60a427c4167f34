import { loadTable, type TableOptions } from '../../../src/formats/load-table.js';
import { ChartbookError } from '../../../src/messages/notice.js';
import type { Table } from '../../../src/table/table.js';
import { areSameTables } from '../../../src/view/pair-rows.js';
import type { Offscreen } from '../offscreen.js';
import type { SourceState } from './source.js';

export const STALL_SECONDS = 30;

/** Elements that come to a page within this time count as having come together, whatever the server says. */
const LEAST_FRESH_MS = 1000;

export interface Address {
  /** As the author wrote it, and resolved. */
  readonly src: string;
  readonly href: string;
  readonly fetchOptions: RequestInit;
  readonly offscreen?: Offscreen;
}

/** How long the server lets its answer be used. If it does not say, that is until the author reloads it. */
function lifetimeOf(headers: Headers): number {
  const control = headers.get('cache-control') ?? '';
  const seconds = /\bno-(?:store|cache)\b/i.test(control) ? 0 : (/\bmax-age="?(\d+)/i.exec(control)?.[1] ?? Infinity);
  return Math.max(LEAST_FRESH_MS, Number(seconds) * 1000);
}

const wordsOf = ({ notices }: Table): string => notices.map(({ message }) => message).join();

/** One file on a server, as it was last read. Its table stays while it is read again, and if that fails. */
export class Download {
  state: SourceState = {};
  /** When the last load ended or stalled. */
  restedAt = 0;
  loadedAt = 0;
  readonly listeners = new Set<() => void>();
  readonly #address: Address;
  readonly #options: TableOptions;
  #lifetime = Infinity;
  #running: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(address: Address, options: TableOptions) {
    [this.#address, this.#options] = [address, options];
  }

  /** Whether one more element could have what there is, or what is on its way. */
  get isFresh(): boolean {
    const { table, error, isLoading } = this.state;
    return isLoading === true || (table !== undefined && !error && Date.now() < this.loadedAt + this.#lifetime);
  }

  /** Starts again. Unless `cache` is `reload`, a table that has not changed stays the same object. */
  load(cache?: RequestCache): void {
    this.stop();
    const { signal } = (this.#running = new AbortController());
    const { href, src, fetchOptions, offscreen } = this.#address;
    const report = (state: SourceState): void => void (signal.aborted || this.#report(state));
    report({ table: this.state.table, error: this.state.error, isLoading: true });
    loadTable(src, {
      ...this.#options,
      signal,
      fetch: async () => {
        if (offscreen) return offscreen.fetch(src);
        // The browser's cache would give one reader's rows to another, unless the server says Vary.
        const response = await fetch(href, {
          cache: fetchOptions.headers ? 'no-store' : cache,
          ...fetchOptions,
          signal,
        });
        this.#lifetime = lifetimeOf(response.headers);
        return response;
      },
      onProgress: (progress) => report({ ...this.state, progress, isStalled: false }),
      onPreview: (preview) => report({ ...this.state, preview }),
    }).then(
      (table) => {
        const old = this.state.table;
        const isSame = cache !== 'reload' && old && wordsOf(old) === wordsOf(table) && areSameTables(old, table);
        this.loadedAt = Date.now();
        report({ table: isSame ? old : table });
      },
      (thrown: unknown) => report({ table: this.state.table, error: ChartbookError.wrap(thrown) }),
    );
    // A page's first number format is slow to make, so it is made while the data is on its way.
    new Intl.NumberFormat();
  }

  stop(): void {
    this.#running?.abort();
    clearTimeout(this.#timer);
    if (this.state.isLoading) this.state = { table: this.state.table, error: this.state.error };
  }

  /** A stalled download goes on, since a slow server may yet answer. */
  #report(state: SourceState): void {
    clearTimeout(this.#timer);
    if (!state.isLoading || state.isStalled) this.restedAt = Date.now();
    else this.#timer = setTimeout(() => this.#report({ ...this.state, isStalled: true }), STALL_SECONDS * 1000);
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
