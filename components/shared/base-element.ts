import { LitElement, nothing, render, type CSSResult, type PropertyValues } from 'lit';
import { isRecord } from '../../src/table/from-values.js';

/** A style sheet can be used only in the document that it was made for. */
const sheets = new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

function sheetFor(page: Document, style: CSSResult): CSSStyleSheet | [] {
  const known = sheets.get(page) ?? new Map<CSSResult, CSSStyleSheet>();
  sheets.set(page, known);
  if (!known.has(style) && page.defaultView) {
    const sheet = new page.defaultView.CSSStyleSheet();
    sheet.replaceSync(style.cssText);
    known.set(style, sheet);
  }
  return known.get(style) ?? [];
}

/** A list or a set of pairs, as text. Undefined for anything else. */
function contentOf(value: unknown): string | undefined {
  const isPlain = (item: unknown): boolean => item instanceof Date || Object(item) !== item;
  return (Array.isArray(value) || isRecord(value)) && Object.values(value).every(isPlain)
    ? JSON.stringify(value)
    : undefined;
}

/** What an element needs to work in other documents than the script's, and under frameworks. */
export abstract class BaseElement extends LitElement {
  #isStyled = false;
  readonly #contents = new Map<PropertyKey, string | undefined>();

  get #class(): typeof LitElement {
    return this.constructor as typeof LitElement;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#isStyled) return;
    this.#isStyled = true;
    (this.renderRoot as ShadowRoot).adoptedStyleSheets = this.#class.elementStyles.flatMap((style) =>
      'cssText' in style ? sheetFor(this.ownerDocument, style) : style,
    );
  }

  /** @internal */
  adoptedCallback(from: Document): void {
    this.#isStyled = false;
    if (!this.hasUpdated || (from.defaultView && !from.defaultView.closed)) return;
    // Chromium has taken the listeners from all the nodes of a window that was closed, so they are made anew.
    render(nothing, this.renderRoot);
    this.requestUpdate();
  }

  /** @internal Vue unsets a property by writing `''`, 0 or false to it, and then removing its attribute. */
  override removeAttribute(name: string): void {
    const wasSet = this.hasAttribute(name);
    super.removeAttribute(name);
    if (wasSet) return;
    for (const [key, { attribute }] of this.#class.elementProperties) {
      const isMeant = key === name || attribute === name;
      if (isMeant && ['', 0, false].includes(Reflect.get(this, key) as string)) Reflect.set(this, key, undefined);
    }
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow(this.#class.shadowRootOptions);
  }

  /** @internal React makes a list anew at each render, and an equal one is no change. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    for (const key of changed.keys()) {
      const content = this.#class.getPropertyOptions(key).attribute ? contentOf(Reflect.get(this, key)) : undefined;
      if (content !== undefined && content === this.#contents.get(key)) changed.delete(key);
      this.#contents.set(key, content);
    }
    return true;
  }
}
