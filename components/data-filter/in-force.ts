import { html, nothing, type TemplateResult } from 'lit';
import type { Column } from '../../src/table/column.js';
import type { DataElement } from '../shared/data-element.js';
import type { Link } from '../shared/linking/hub.js';

/** A filter in words, with the button that clears it. */
export function chipView({ say }: DataElement, words: string, clear: () => void): TemplateResult {
  return html`<button type="button" class="button chip" part="button chip" aria-label=${say('data-filter.clear-one', { filter: words })} @click=${clear}><bdi>${words}</bdi><span aria-hidden="true">&times;</span></button>`;
}

/** The filters of all the elements that follow a source, and how many rows pass them. */
export function inForceView(
  host: DataElement,
  links: readonly Link[],
  columns: readonly Column[],
  { count, total }: Readonly<Record<'count' | 'total', number>>,
): TemplateResult {
  const { say } = host;
  const active = links.filter(({ text }) => text);
  const clear = (own: readonly Link[]) => (): void => {
    // The button is about to go, and focus would go with it.
    host.renderRoot.querySelector<HTMLElement>('.in-force')?.focus({ preventScroll: true });
    for (const link of own) link.clear();
  };
  // The page must not shift under a drag.
  const isHeld = links.some(({ isDragging }) => isDragging);
  const height = isHeld ? host.renderRoot.querySelector<HTMLElement>('.in-force')?.offsetHeight : undefined;
  return html`<div class="in-force" .style=${height ? `height:${height}px;overflow:hidden` : ''} role="group" tabindex="-1" aria-label=${host.textOf('heading') || say('data-filter.name')}>
    <span class="count" part="count" aria-live=${isHeld ? 'off' : 'polite'}>${active.length > 0 ? say('data-filter.share', { count, total }) : say('data-filter.count', { count })}</span>
    ${active.length === 0 ? html`<span class="none">${say('data-filter.none')}</span>` : active.map((link) => chipView(host, link.describe(columns), clear([link])))}
    ${active.length > 1 ? html`<button type="button" class="button quiet" part="button" @click=${clear(active)}>${say('data-filter.clear-all')}</button>` : nothing}
  </div>`;
}
