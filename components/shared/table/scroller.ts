import type { ReactiveController, ReactiveElement } from 'lit';
import { windowOf } from '../dom.js';

/**
 * Looks after the wrappers of a host's tables. One that overflows is a tab stop, so that it can be scrolled by
 * keyboard, and scrolling keeps what has focus clear of the sticky header and footer.
 */
export class Scrollers implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onResize: (() => void) | undefined;
  #observer: ResizeObserver | undefined;
  #watched: HTMLElement[] = [];
  #paper: MediaQueryList | undefined;

  constructor(host: ReactiveElement, onResize?: () => void) {
    (this.#host = host).addController(this);
    this.#onResize = onResize;
  }

  hostUpdated(): void {
    const scrollers = this.#host.isConnected
      ? [...this.#host.renderRoot.querySelectorAll<HTMLElement>('.scroller')]
      : [];
    if (scrollers.length === this.#watched.length && scrollers.every((each, index) => each === this.#watched[index]))
      return;
    this.hostDisconnected();
    this.#watched = scrollers;
    this.#observer = new (windowOf(this.#host).ResizeObserver)(() => this.#measure());
    for (const element of scrollers.flatMap((each) => [each, ...each.querySelectorAll('table')]))
      this.#observer.observe(element);
    this.#measure();
    (this.#paper = windowOf(this.#host).matchMedia('print')).addEventListener('change', this.#fitPaper);
  }

  hostDisconnected(): void {
    this.#paper?.removeEventListener('change', this.#fitPaper);
    this.#observer?.disconnect();
    this.#watched = [];
  }

  /** Paper does not scroll, so a table that is too wide for it is shrunk. */
  readonly #fitPaper = ({ matches }: MediaQueryListEvent): void => {
    for (const scroller of this.#watched) {
      const width = scroller.querySelector('table')?.offsetWidth ?? 0;
      scroller.style.zoom = matches && width > scroller.offsetWidth + 1 ? String(scroller.offsetWidth / width) : '';
    }
  };

  #measure(): void {
    for (const scroller of this.#watched) {
      const overflows =
        scroller.scrollWidth > scroller.clientWidth + 1 || scroller.scrollHeight > scroller.clientHeight + 1;
      // A grid scrolls with its arrow keys, and is to be one tab stop.
      scroller.tabIndex = overflows && !scroller.querySelector('[role=grid]') ? 0 : -1;
      const [top, bottom] = ['thead tr', 'tfoot'].map(
        (part) => scroller.querySelector<HTMLElement>(part)?.offsetHeight ?? 0,
      );
      scroller.style.scrollPaddingBlock = `${top}px ${bottom}px`;
    }
    this.#onResize?.();
  }
}
