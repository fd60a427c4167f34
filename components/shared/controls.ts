import { html, nothing, type TemplateResult } from 'lit';
import type { Say } from './states.js';

/** Strokes on a 16-pixel square. */
const ICONS = {
  first: 'M11.5 4l-4 4 4 4M4.5 4v8',
  previous: 'M10 4L6 8l4 4',
  next: 'M6 4l4 4-4 4',
  last: 'M4.5 4l4 4-4 4M11.5 4v8',
  up: 'M4 10l4-4 4 4',
  down: 'M4 6l4 4 4-4',
  plus: 'M3.5 8h9M8 3.5v9',
  close: 'M4.5 4.5l7 7M11.5 4.5l-7 7',
  minus: 'M3.5 8h9',
  download: 'M8 2.5v8M4.5 7.5L8 11l3.5-3.5M3 13.5h10',
  table: 'M2.5 3.5h11v9h-11zM2.5 6.5h11M2.5 9.5h11M6.5 3.5v9',
  ascending: 'M8 13V3.5M4.5 7L8 3.5 11.5 7',
  descending: 'M8 3v9.5M4.5 9L8 12.5 11.5 9',
  unsorted: 'M5.5 6L8 3.5 10.5 6M5.5 10L8 12.5 10.5 10',
};

export type Icon = keyof typeof ICONS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;
}

export interface Button {
  readonly label: string;
  /** Shown in place of the label. */
  readonly icon?: Icon;
  /** What it would act on. */
  readonly description?: string;
  readonly isDisabled?: boolean;
  readonly onClick: () => void;
}

/** A button that keeps focus when it becomes unavailable, which a truly disabled one would lose. */
export function button({ label, icon: name, description, isDisabled = false, onClick }: Button): TemplateResult {
  return html`<button
    type="button"
    class="button"
    part="button"
    aria-label=${name ? label : nothing}
    title=${name ? label : (description ?? nothing)}
    aria-disabled=${isDisabled ? 'true' : nothing}
    @click=${() => isDisabled || onClick()}
  >
    ${name ? icon(name) : label}
  </button>`;
}

export function downloadButton(format: string, onClick: () => unknown, say: Say): TemplateResult {
  return html`<button type="button" class="button quiet" part="button download" aria-label=${say('download.name', { format })} @click=${onClick}>
    ${icon('download')}${format}
  </button>`;
}
