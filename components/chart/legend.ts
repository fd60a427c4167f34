import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { LegendEntry } from '../../src/chart/plot.js';
import { swatchOf, type Scene } from '../../src/chart/scene.js';
import { excerpt } from '../../src/messages/phrase.js';
import type { DataElement } from '../shared/data-element.js';
import type { Palette } from './palette.js';
import { swatchView } from './render-scene.js';

/** A longer legend is folded. Unfolded, it stops at `MOST_ENTRIES`, to keep the DOM small. */
const FOLDED_ENTRIES = 16;
const MOST_ENTRIES = 300;

/** The legend's buttons, and which series they have switched off. */
export class Legend {
  /** Keys of series. It is replaced at each change. */
  hidden: ReadonlySet<string> = new Set();
  readonly #host: DataElement;
  #isUnfolded = false;

  constructor(host: DataElement) {
    this.#host = host;
  }

  render(entries: readonly LegendEntry[], scene: Scene | undefined, palette: Palette): TemplateResult {
    const { say } = this.#host;
    const canFold = entries.length > FOLDED_ENTRIES + 2;
    const shown = entries.slice(0, canFold && !this.#isUnfolded ? FOLDED_ENTRIES : MOST_ENTRIES);
    const entryView = ({ key, name, style }: LegendEntry): TemplateResult => {
      const content = html`${swatchView(scene ? swatchOf(scene, style) : 'box', { style }, palette, `legend-${style}`)}<bdi>${excerpt(name, 120)}</bdi>`;
      if (entries.length === 1) return html`<span class="entry" part="legend-item">${content}</span>`;
      return html`<button type="button" class="entry" part="legend-item" aria-pressed=${!this.hidden.has(key)} @click=${() => this.#toggle(key)}>${content}</button>`;
    };
    const foldLabel = this.#isUnfolded
      ? say('legend.fewer')
      : say('legend.all', { count: Math.min(entries.length, MOST_ENTRIES) });
    const more = shown.length < entries.length ? say('more', { count: entries.length - shown.length }) : undefined;
    return html`<div class="legend" part="legend" role="group" aria-label=${say('legend.name')} data-more=${more ?? nothing}>
      ${repeat(shown, ({ key }) => key, entryView)}
      ${shown.length === MOST_ENTRIES ? more : nothing}
      ${canFold ? html`<button type="button" class="button quiet" part="button" @click=${this.#fold}>${foldLabel}</button>` : nothing}
    </div>`;
  }

  #toggle(key: string): void {
    const hidden = new Set(this.hidden);
    if (!hidden.delete(key)) hidden.add(key);
    this.hidden = hidden;
    this.#host.requestUpdate();
  }

  readonly #fold = (): void => {
    this.#isUnfolded = !this.#isUnfolded;
    this.#host.requestUpdate();
  };
}
