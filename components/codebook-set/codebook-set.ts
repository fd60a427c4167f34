import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { BaseElement } from '../shared/base-element.js';
import { text } from '../shared/properties.js';

/**
 * Names the set of the blocks inside it.
 *
 * @tag codebook-set
 * @slot - Blocks, and anything between them.
 */
export class CodebookSet extends BaseElement {
  /** @internal */
  static override styles: CSSResultGroup = css`
    :host(:not([hidden])) {
      display: block;
    }
  `;

  /** The set's name. A block's own `set` outranks it. */
  @property(text()) name?: string;

  /** @internal */
  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
