import type { ReactiveController, ReactiveElement } from 'lit';
import { perObject } from '../../src/cache/memo.js';
import { PRECEDING } from './dom.js';

/** The text of the children that fill a slot. Undefined if there are none. */
export function slottedText(host: Element, slot: string): string | undefined {
  const filling = [...host.children].filter((child) => child.slot === slot);
  return filling.length > 0
    ? filling
        .map((child) => child.textContent)
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim()
    : undefined;
}

const HEADINGS = 'h1, h2, h3, h4, h5, h6, [role=heading]';

/** One deeper than the page's last heading before the host. Undefined if the author has slotted a heading of their own. */
export function headingLevel(host: Element): number | undefined {
  if (host.firstElementChild && host.querySelector(`:scope > [slot=heading]:is(${HEADINGS}, :has(${HEADINGS}))`))
    return undefined;
  const before = [...(host.getRootNode() as ParentNode).querySelectorAll(HEADINGS)].findLast(
    (each) => !each.closest('[slot=heading]') && host.compareDocumentPosition(each) & PRECEDING,
  );
  return Math.min(6, (Number(before?.getAttribute('aria-level') ?? before?.localName[1]) || 1) + 1);
}

/** What the page calls the host. Ids do not reach into a shadow root, so the text is copied. */
export function hostLabel(host: Element & { readonly labels?: NodeList }): string {
  const root = host.getRootNode() as Partial<Document>;
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const referenced = ids
    .map((id) => root.getElementById?.(id)?.textContent?.trim() ?? '')
    .join(' ')
    .trim();
  // A label that is around the host holds its CSV too.
  const labelled = [...(host.labels ?? [])]
    .flatMap((label) => [...label.childNodes].filter((node) => !node.contains(host)))
    .map((node) => node.textContent)
    .join('');
  return referenced || host.getAttribute('aria-label')?.trim() || labelled.trim();
}

/** For each page and generated name, the numbers that connected elements hold. */
const holdersIn = perObject(() => new Map<string, Set<number>>());

/** Numbers the elements whose generated names are alike, so that a screen reader can tell them apart. */
export class NameNumber implements ReactiveController {
  readonly #host: ReactiveElement;
  #held: { name: string; number: number; holders: Map<string, Set<number>> } | undefined;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  /** 1 for the first element with this name. */
  for(name: string): number {
    if (this.#held?.name === name) return this.#held.number;
    this.hostDisconnected();
    if (!this.#host.isConnected) return 1;
    const holders = holdersIn(this.#host.ownerDocument);
    const taken = holders.get(name) ?? new Set();
    let number = 1;
    while (taken.has(number)) number++;
    holders.set(name, taken.add(number));
    this.#held = { name, number, holders };
    return number;
  }

  hostDisconnected(): void {
    if (!this.#held) return;
    const { name, number, holders } = this.#held;
    holders.get(name)?.delete(number);
    if (holders.get(name)?.size === 0) holders.delete(name);
    this.#held = undefined;
  }
}
