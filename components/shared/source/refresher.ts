import type { ReactiveController, ReactiveElement } from 'lit';
import type { Source } from './source.js';

/** A longer delay would overflow, and fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** `refresh`: loads a source again some time after its last load, while the page can be seen. */
export class Refresher implements ReactiveController {
  readonly #host: ReactiveElement;
  #plan: { source: Source; seconds: number } | undefined;
  #page: Document | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  /** Call whenever the source has changed. */
  follow(source: Source | undefined, seconds: number | undefined): void {
    this.#plan = source && seconds ? { source, seconds } : undefined;
    this.#schedule();
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    this.#page?.removeEventListener('visibilitychange', this.#schedule);
  }

  readonly #schedule = (): void => {
    this.hostDisconnected();
    if (!this.#plan || !this.#host.isConnected) return;
    const { source, seconds } = this.#plan;
    const page = (this.#page = this.#host.ownerDocument);
    page.addEventListener('visibilitychange', this.#schedule);
    if (page.visibilityState === 'hidden' || source.restedAt === undefined) return;
    const delay = source.restedAt + seconds * 1000 - Date.now();
    this.#timer = setTimeout(() => source.refresh?.(), Math.min(delay, LONGEST_DELAY));
  };
}
