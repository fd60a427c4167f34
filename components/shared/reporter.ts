import type { ChartbookError, Notice } from '../../src/messages/notice.js';
import type { Table } from '../../src/table/table.js';
import { emit } from './events.js';
import { offscreenOf } from './offscreen.js';

export interface Outcome {
  /** What the source gave, and whether that is another element. */
  readonly loaded: Table | undefined;
  readonly isFollowing: boolean;
  readonly table: Table | undefined;
  readonly error: ChartbookError | undefined;
  readonly notices: readonly Notice[];
}

/** Elements that share a table share its notices, and the console should hear of each just once. */
const logged = new WeakSet<Notice>();

/** Turns the changes from one update to the next into events and console messages. */
export class Reporter {
  readonly #host: Element;
  #hasLoaded = false;
  #loaded: Table | undefined;
  #table: Table | undefined;
  #error: ChartbookError | undefined;
  #warnings = new Set<string>();

  constructor(host: Element) {
    this.#host = host;
  }

  report({ loaded, isFollowing, table, error, notices }: Outcome): void {
    // In Node, it is for the caller to tell of these.
    if (offscreenOf(this.#host)) return;
    const isLoad = table !== undefined && (!this.#hasLoaded || (loaded !== this.#loaded && !isFollowing));
    const isChange = table !== undefined && table !== this.#table && this.#hasLoaded;
    const isNewError = error !== undefined && error.message !== this.#error?.message;
    if (table) [this.#hasLoaded, this.#loaded] = [true, loaded];
    this.#table = table;
    this.#error = error;

    const tag = `<${this.#host.localName}>`;
    const warnings = notices.filter(({ level }) => level === 'warning');
    for (const notice of warnings) {
      if (!logged.has(notice) && !this.#warnings.has(notice.message)) console.warn(`${tag}: ${notice.message}`);
      logged.add(notice);
    }
    if (table) this.#warnings = new Set(warnings.map(({ message }) => message));
    if (isNewError) console.error(`${tag}: ${error.message}`);

    if (isLoad) emit(this.#host, 'data-load', { table });
    if (isChange) emit(this.#host, 'data-change', { table });
    if (isNewError) emit(this.#host, 'data-error', { error });
  }
}
