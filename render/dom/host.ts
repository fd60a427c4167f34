import { ReactiveElement, type CSSResult, type PropertyValues } from 'lit';
import type { DataElement } from '../../components/shared/data-element.js';
import { perObject } from '../../src/cache/memo.js';
import { TreeElement, TreeParent } from './nodes.js';
import { nodesOf } from './template.js';

/** Our elements themselves, updating as they do in a browser, in a tree of plain nodes. */

export type ElementClass = (new () => DataElement) & Pick<typeof DataElement, 'observedAttributes' | 'elementStyles'>;

/** There is no form to take part in. */
const INTERNALS = { form: null, labels: [], setFormValue: () => undefined, setValidity: () => undefined };

const EMPTY = new TreeParent();

const treeMembers = (): PropertyDescriptorMap =>
  Object.fromEntries(
    [TreeParent, TreeElement]
      .flatMap(({ prototype }) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
      .filter(([name]) => name !== 'constructor'),
  );

const offscreenClassOf = perObject((base: ElementClass) => {
  // The members that the base has, whichever element that is.
  const offscreen = class extends (base as unknown as typeof ReactiveElement) {
    override attachInternals(): ElementInternals {
      return INTERNALS as unknown as ElementInternals;
    }

    override dispatchEvent(): boolean {
      return true;
    }

    /** Its controllers watch the browser once they are connected, so they are not told. */
    override connectedCallback(): void {
      Object.defineProperty(this, 'isConnected', { value: true, configurable: true });
      this.enableUpdating(true);
    }

    protected override shouldUpdate(changed: PropertyValues): boolean {
      return this.isConnected && super.shouldUpdate(changed);
    }

    /** Nothing is rendered until it has settled. */
    protected override update(changed: PropertyValues): void {
      (ReactiveElement.prototype as typeof this).update.call(this, changed);
    }
  };
  Object.defineProperties(offscreen.prototype, treeMembers());
  // Where a test runner has put a DOM in the globals, only a class that is defined can be made.
  if (globalThis.HTMLElement) globalThis.customElements.define(`offscreen-${crypto.randomUUID()}`, offscreen);
  return offscreen as unknown as ElementClass;
});

/** One of our elements in a page. */
export class Host {
  readonly element: DataElement;
  /** The same object, as a node of the page. */
  readonly node: TreeElement;
  readonly styles: string;
  readonly attributeNames: readonly string[];

  constructor(base: ElementClass, tag: string, attributes: readonly (readonly [string, string])[]) {
    const offscreen = offscreenClassOf(base);
    const { observedAttributes, elementStyles } = offscreen;
    this.element = new offscreen();
    this.node = this.element as unknown as TreeElement;
    this.attributeNames = observedAttributes;
    this.styles = stylesOf(elementStyles);
    Object.defineProperties(this.element, {
      ...Object.getOwnPropertyDescriptors(
        Object.assign(new TreeElement(tag, attributes), { ownerDocument: undefined }),
      ),
      isConnected: { value: false, configurable: true },
      baseURI: { value: 'file:///' },
      clientWidth: { value: 1200 },
      renderRoot: { value: EMPTY },
    });
    for (const [name, value] of attributes)
      if (observedAttributes.includes(name)) this.element.attributeChangedCallback(name, null, value);
  }

  connect(): void {
    this.element.connectedCallback();
  }

  /** Ends its downloads and timers. */
  disconnect(): void {
    Object.defineProperty(this.element, 'isConnected', { value: false });
    this.element.disconnectedCallback();
  }

  /** Its shadow tree as it is now. */
  render(): TreeParent {
    const view = (this.element as unknown as { render(): unknown }).render();
    return Object.assign(new TreeParent(), { host: this.node }).setChildren(nodesOf(view));
  }
}

const stylesOf = perObject((styles: ElementClass['elementStyles']) =>
  styles.map((style) => (style as CSSResult).cssText).join(''),
);
