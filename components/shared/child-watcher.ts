import type { ReactiveController, ReactiveElement } from 'lit';

const CONTENT = { childList: true, characterData: true, subtree: true };

/** Whether the HTML parser has passed the element's end tag: the document is parsed, or something follows the element. */
export function isClosed(element: Element): boolean {
  if (document.readyState !== 'loading' || element.getRootNode() !== document) return true;
  for (let node: Node | null = element; node && node !== document.body; node = node.parentNode)
    if (node.nextSibling) return true;
  return false;
}

/**
 * Tells when an element's children are complete, and when they change. An element that is defined before the parser
 * reaches it is connected with none or half of them.
 */
export class ChildWatcher implements ReactiveController {
  /** Goes up at each change. */
  version = 0;
  readonly #host: ReactiveElement;
  #observer: MutationObserver | undefined;
  #parserObserver: MutationObserver | undefined;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  get isComplete(): boolean {
    return this.#parserObserver === undefined;
  }

  hostConnected(): void {
    this.#observer = new MutationObserver(this.#changed);
    this.#observer.observe(this.#host, CONTENT);
    this.#host.addEventListener('input', this.#onInput);
    this.#changed();
    if (isClosed(this.#host)) return;
    this.#parserObserver = new MutationObserver(this.#checkParser);
    this.#parserObserver.observe(document, { childList: true, subtree: true });
    document.addEventListener('readystatechange', this.#checkParser);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#host.removeEventListener('input', this.#onInput);
    this.#stopWaiting();
  }

  /** Takes note now of changes that the observer has yet to report. */
  flush(): void {
    if (this.#observer?.takeRecords().length) this.#changed();
  }

  readonly #changed = (): void => {
    // A template's content is a tree of its own.
    for (const template of this.#host.querySelectorAll<HTMLTemplateElement>(':scope > template'))
      this.#observer?.observe(template.content, CONTENT);
    this.version++;
    this.#host.requestUpdate();
  };

  readonly #onInput = ({ target }: Event): void => {
    if (target !== this.#host) this.#changed();
  };

  readonly #checkParser = (): void => {
    if (!isClosed(this.#host)) return;
    this.#stopWaiting();
    this.#changed();
  };

  #stopWaiting(): void {
    if (!this.#parserObserver) return;
    this.#parserObserver.disconnect();
    this.#parserObserver = undefined;
    document.removeEventListener('readystatechange', this.#checkParser);
  }
}
