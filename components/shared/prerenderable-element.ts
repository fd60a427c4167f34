import { BaseElement } from './base-element.js';
import { isClosed } from './child-watcher.js';

/** The class of the one element that holds all of a prerendered shadow root. */
export const PRERENDERED = 'prerendered';

/** A page that comes slowly may stop right after a start tag. */
const PARSER_WAIT_MS = 50;

/** An element that may come with a declarative shadow root, which stays on show until the element can take its place. */
export abstract class PrerenderableElement extends BaseElement {
  /** Set while it waits for the parser. */
  #connect: (() => void) | undefined;

  /** @internal What it came with, for as long as that is on show. */
  protected get prerendered(): Element | undefined {
    const first = this.renderRoot?.firstElementChild;
    return first?.className === PRERENDERED ? first : undefined;
  }

  /** @internal The parser drops a declarative shadow root if the host has one, so it is first let past the start tag. */
  override connectedCallback(): void {
    const page = this.ownerDocument;
    if (this.shadowRoot || this.firstChild || page.currentScript || isClosed(this)) return super.connectedCallback();
    if (this.#connect) return;
    const connect = (this.#connect = (): void => {
      this.#connect = undefined;
      observer.disconnect();
      clearTimeout(timer);
      if (this.isConnected && !this.renderRoot) super.connectedCallback();
    });
    const timer = setTimeout(connect, PARSER_WAIT_MS);
    const observer = new MutationObserver(connect);
    observer.observe(page, { childList: true, subtree: true });
    page.addEventListener('readystatechange', () => this.#connect?.(), { once: true });
  }

  /** @internal Stops waiting for the parser. */
  protected connectNow(): void {
    this.#connect?.();
  }

  /** @internal Call just before the element draws itself in its place. */
  protected dropPrerendered(): void {
    this.prerendered?.remove();
  }
}
