import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import type { LegendEntry, Series } from '../../src/chart/marks/track.js';
import type { Box, Scene } from '../../src/chart/scene/scene.js';
import { excerpt } from '../../src/messages/phrase.js';
import type { DataElement } from '../shared/data-element.js';
import { offscreenOf } from '../shared/offscreen.js';
import type { View } from '../shared/states.js';
import { swatchView } from './swatch.js';

/** A longer legend is folded. Unfolded, it stops at `MOST_ENTRIES`, to keep the DOM small. */
const FOLDED_ENTRIES = 16;
const MOST_ENTRIES = 300;

/** What a legend must know of a scene. */
export type Naming = Pick<Scene, 'names' | 'height'>;

/** The series that the legend itself lists, and its other entries. */
function entriesOf({ legend }: Figure, scene: Naming): readonly (Series | LegendEntry)[] {
  if (legend.mode === 'none') return [];
  return [
    ...(scene.names || legend.isUnlisted ? [] : legend.series),
    ...legend.others.filter(({ key }) => !(scene.names && key === '~grey')),
  ];
}

export function hasLegend(figure: Figure, scene: Naming | undefined): boolean {
  return scene !== undefined && entriesOf(figure, scene).length > 0;
}

/** The switches of the series: the entries of the legend, or buttons over the names in the drawing. */
export class Legend {
  /** Keys of series. It is replaced at each change. */
  hidden: ReadonlySet<string> = new Set();
  readonly #host: DataElement;
  readonly #pointAt: (key: string | undefined) => void;
  #isUnfolded = false;

  /** `pointAt` is told which series' switch has the pointer or the keyboard's focus. */
  constructor(host: DataElement, pointAt: (key: string | undefined) => void) {
    this.#host = host;
    this.#pointAt = pointAt;
  }

  render(figure: Figure, scene: Naming | undefined): View {
    if (!scene) return nothing;
    const { say } = this.#host;
    const entries = entriesOf(figure, scene);
    const placed = figure.legend.series.filter(({ key, isSwitchable }) => isSwitchable && scene.names?.has(key));
    if (entries.length + placed.length === 0) return nothing;
    // What is drawn in Node has no button to unfold it with.
    const canFold = entries.length > FOLDED_ENTRIES + 2 && !offscreenOf(this.#host);
    const shown = entries.slice(0, canFold && !this.#isUnfolded ? FOLDED_ENTRIES : MOST_ENTRIES);
    const foldLabel = this.#isUnfolded
      ? say('legend.fewer')
      : say('legend.all', { count: Math.min(entries.length, MOST_ENTRIES) });
    const more = shown.length < entries.length ? say('more', { count: entries.length - shown.length }) : undefined;
    // One list for both kinds of switch, so that a switch keeps focus when it changes from one to the other.
    return html`<div class="legend" part=${entries.length > 0 ? 'legend' : nothing} role="group" aria-label=${say('legend.name')} data-more=${more ?? nothing}>
      ${repeat(
        [...placed, ...shown],
        ({ key }) => key,
        (entry, index) =>
          this.#entryView(entry, index, index < placed.length ? scene.names?.get(entry.key) : undefined, scene),
      )}
      ${shown.length === MOST_ENTRIES ? more : nothing}
      ${canFold ? html`<button type="button" class="button quiet" part="button" @click=${this.#fold}>${foldLabel}</button>` : nothing}
    </div>`;
  }

  #entryView(entry: Series | LegendEntry, index: number, box: Box | undefined, { height }: Naming): TemplateResult {
    const { key, name, swatch, paint } = entry;
    const isHidden = 'isHidden' in entry && entry.isHidden;
    const content = html`${box ? nothing : swatchView(swatch, paint, `legend-${index}`)}<bdi class=${box && !isHidden ? 'unseen' : nothing}>${excerpt(name, 120)}</bdi>`;
    if (!('isSwitchable' in entry && entry.isSwitchable))
      return html`<span class="entry" part="legend-item">${content}</span>`;
    const place = box
      ? `left:${box.x}px;bottom:${height - box.y - box.height}px;width:${box.width}px;height:${box.height}px`
      : '';
    return html`<button
      type="button"
      class=${box ? 'name' : 'entry'}
      part=${box ? 'series-switch' : 'legend-item'}
      .style=${place}
      aria-pressed=${!isHidden}
      @click=${() => this.#toggle(key)}
      @pointerenter=${({ pointerType }: PointerEvent) => this.#pointAt(pointerType === 'touch' ? undefined : key)}
      @pointerleave=${() => this.#pointAt(undefined)}
      @focus=${({ target }: FocusEvent) => (target as Element).matches(':focus-visible') && this.#pointAt(key)}
      @blur=${() => queueMicrotask(() => this.#pointAt(undefined))}
    >${content}</button>`;
  }

  #toggle(key: string): void {
    const hidden = new Set(this.hidden);
    if (!hidden.delete(key)) hidden.add(key);
    this.hidden = hidden;
    // The reader wants to see the result, with nothing faded.
    this.#pointAt(undefined);
  }

  readonly #fold = (): void => {
    this.#isUnfolded = !this.#isUnfolded;
    this.#host.requestUpdate();
  };
}
