import { memo, perObject } from '../../../src/cache/memo.js';
import { tableSettings, type TableOptions } from '../../../src/formats/load-table.js';
import { warning, type Notice } from '../../../src/messages/notice.js';
import { Download, type Address } from './download.js';
import { requestKey } from './request.js';
import type { Source, SourceState } from './source.js';

/** Elements that ask for one URL in the same way share one download and one parse, for as long as any is in the page. */
const downloadsIn = perObject(() => new Map<string, Download>());

const TIME = { dateStyle: 'medium', timeStyle: 'short' } as const;

/** The source behind `src`. */
export class UrlSource implements Source {
  readonly #key: string;
  readonly #downloads: Map<string, Download>;
  readonly #create: () => Download;
  readonly #onChange: () => void;
  readonly #memos = { state: memo<SourceState>(), notices: memo<Notice[]>() };
  #download: Download | undefined;
  #isStarted = false;
  /** The element shows that it is loading. For a refresh, or another element's reload, it does not. */
  #isWaiting = true;
  /** It has had no table yet, and must not be given a stale one. */
  #isNew = true;

  constructor(address: Address, options: TableOptions, onChange: () => void) {
    this.#key = JSON.stringify([address.href, tableSettings(options), requestKey(address.fetchOptions)]);
    // In Node each page has files of its own that it may read.
    this.#downloads = downloadsIn(address.offscreen ?? globalThis);
    this.#create = () => new Download(address, options);
    this.#onChange = onChange;
  }

  get state(): SourceState {
    const { state = {}, loadedAt = 0 } = this.#download ?? {};
    const { table, error, isStalled } = state;
    return this.#memos.state([state, this.#isWaiting], () => {
      if (this.#isWaiting)
        return { ...state, table: this.#isNew ? undefined : table, error: undefined, isLoading: true };
      if (!table) return { error, isStalled, canRetry: true };
      const notices = this.#memos.notices([error?.message, loadedAt], () =>
        error
          ? [warning('stale-data', { time: new Date(loadedAt).toLocaleString(undefined, TIME), reason: error.message })]
          : [],
      );
      return { table, isStalled, notices };
    });
  }

  /** From when the wait for the next refresh is counted. Undefined while a load is under way. */
  get restedAt(): number | undefined {
    const { state, restedAt } = this.#download ?? {};
    return this.#isStarted && (!state?.isLoading || state.isStalled) ? restedAt : undefined;
  }

  start(): void {
    if (this.#isStarted) return;
    // An element that comes back keeps the table that it had.
    const own = this.#download?.state.table && !this.#isNew ? this.#download : undefined;
    const download = (this.#download = own ?? this.#downloads.get(this.#key) ?? this.#create());
    if (!this.#downloads.has(this.#key)) this.#downloads.set(this.#key, download);
    [this.#isStarted, this.#isNew] = [true, !own];
    this.#isWaiting ||= !own;
    if (own ? this.#isWaiting : !download.isFresh) download.load(download.state.table && 'no-cache');
    download.listeners.add(this.#follow);
    this.#follow();
  }

  stop(): void {
    const download = this.#download;
    this.#isStarted = false;
    if (!download?.listeners.delete(this.#follow) || download.listeners.size > 0) return;
    download.stop();
    if (this.#downloads.get(this.#key) === download) this.#downloads.delete(this.#key);
  }

  reload(): void {
    this.#isWaiting = true;
    if (this.#isStarted) this.#download?.load('reload');
  }

  refresh(): void {
    if (this.restedAt !== undefined) this.#download?.load('no-cache');
  }

  readonly #follow = (): void => {
    if (!this.#download?.state.isLoading) this.#isWaiting = this.#isNew = false;
    this.#onChange();
  };
}
