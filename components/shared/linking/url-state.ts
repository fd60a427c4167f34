import type { ReactiveController, ReactiveElement } from 'lit';
import { warning, type ChartbookError, type Notice } from '../../../src/messages/notice.js';
import { isOn } from '../../../src/options/checks.js';

/** What a reader has set in an element, as text by field. */
export type Fields = Readonly<Record<string, string>>;

interface Keeper extends ReactiveElement {
  readonly urlState?: boolean | string;
}

interface Host extends Keeper {
  readonly urlFields: Fields;
  restoreFields(fields: Fields): void;
}

/** The errors that a field can cause. */
const OF_FIELDS = /^(?:where-|unknown-column$|bad-option$|too-many-rows$)/;

/** Its id; or else its source's, its tag, and its place among the source's followers of that tag. */
function nameOf(element: Element, source: Keeper | undefined): string {
  if (element.id) return element.id;
  const isTwin = (each: Element): boolean =>
    each.localName === element.localName &&
    !each.id &&
    (each as { from?: string }).from === (element as { from?: string }).from;
  const twins = [...(element.getRootNode() as ParentNode).querySelectorAll(element.localName)].filter(isTwin);
  const place = twins.indexOf(element);
  return [source?.id, element.localName + (place > 0 ? `-${place + 1}` : '')].filter(Boolean).join('.');
}

/**
 * Keeps an element's fields in the page's query, as `name.field=value`, where they differ from the author's. Addresses
 * that readers have saved must go on working, so the names and the forms of the values never change.
 */
export class UrlState implements ReactiveController {
  notices: readonly Notice[] = [];
  readonly #host: Host;
  #name: string | undefined;
  /** As the author set them, and as the address has them. */
  #initial: Fields = {};
  #written: Fields = {};
  /** The address has set fields that the data has yet to accept. */
  #isOnTrial = false;
  #view: Window | null = null;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  /** Call at the start of each update, with the element that is followed. */
  sync(source: Keeper | undefined): void {
    const host = this.#host;
    if (!isOn(host.urlState) && !isOn(source?.urlState)) this.#name = undefined;
    else if (this.#name === undefined && host.isConnected) {
      [this.#name, this.#initial] = [nameOf(host, source), host.urlFields];
      this.hostConnected();
      this.#read();
    }
  }

  /** Takes back what the address set, if this error may be its fault. Returns whether it did. */
  retract(error: ChartbookError): boolean {
    if (!this.#isOnTrial || !OF_FIELDS.test(error.code)) return false;
    this.#isOnTrial = false;
    this.notices = [warning('bad-address', { reason: error.message })];
    this.#host.restoreFields(this.#initial);
    return true;
  }

  /** Call when the element has settled. */
  write(): void {
    const [fields, view] = [this.#host.urlFields, this.#view];
    if (this.#name === undefined || !view) return;
    this.#isOnTrial = false;
    const changed = Object.entries(fields).filter(([field, value]) => value !== this.#written[field]);
    if (changed.length === 0) return;
    this.#written = fields;
    const keyOf = (field: string): string => `${this.#name}.${field}`;
    // The page's own parameters stay as they are spelt.
    const others = view.location.search
      .slice(1)
      .split('&')
      .filter((pair) => pair && !changed.some(([field]) => new URLSearchParams(pair).has(keyOf(field))));
    const own = changed
      .filter(([field, value]) => value !== this.#initial[field])
      .map(([field, value]) => String(new URLSearchParams({ [keyOf(field)]: value })));
    const address = Object.assign(new URL(view.location.href), { search: [...others, ...own].join('&') });
    try {
      view.history.replaceState(view.history.state, '', address);
    } catch {
      // A sandboxed frame has no address to keep, and Safari refuses very frequent changes. The next one tries again.
      this.#written = {};
    }
  }

  hostConnected(): void {
    if (this.#name === undefined) return;
    this.#view = this.#host.ownerDocument.defaultView;
    this.#view?.addEventListener('popstate', this.#read);
  }

  hostDisconnected(): void {
    this.#view?.removeEventListener('popstate', this.#read);
    this.#view = null;
  }

  readonly #read = (): void => {
    if (this.#name === undefined) return;
    const [query, current] = [new URLSearchParams(this.#view?.location.search), this.#host.urlFields];
    const fields = Object.entries(this.#initial).map(
      ([field, value]) => [field, query.get(`${this.#name}.${field}`) ?? value] as const,
    );
    this.#written = Object.fromEntries(fields);
    if (fields.every(([field, value]) => value === current[field])) return;
    [this.#isOnTrial, this.notices] = [true, []];
    this.#host.restoreFields(this.#written);
    this.#host.requestUpdate();
  };
}
