import { html, nothing } from 'lit';
import { button } from '../shared/controls.js';
import type { View } from '../shared/states.js';
import type { GridFocus } from './grid-focus.js';
import type { TableHost } from './host.js';

const ACTIONS = ['edit', 'copy', 'cut', 'paste'] as const;

export type TouchAction = (typeof ACTIONS)[number];

/** What keys and a mouse do in a grid, for a finger: a drag from the current cell, and a bar of buttons. */
export class TouchTools {
  /** Whether the reader last used a finger. Until they have used anything, the device says. */
  isInUse = globalThis.matchMedia?.('(pointer: coarse)').matches ?? false;
  readonly #host: TableHost;
  readonly #grid: GridFocus;
  readonly #act: (action: TouchAction) => void;
  #isDragging = false;

  constructor(host: TableHost, grid: GridFocus, act: (action: TouchAction) => void) {
    [this.#host, this.#grid, this.#act] = [host, grid, act];
  }

  /** Focus stays in the cell, so that the range can be seen and the keyboard goes on from there. */
  render(): View {
    const [{ say }, grid] = [this.#host, this.#grid];
    if (!this.isInUse || !grid.block || (grid.chosenRow !== grid.place.row && !grid.isReaching)) return nothing;
    const [edit, ...others] = ACTIONS.map((action) =>
      button({ label: say(`touch.${action}`), onClick: () => this.#act(action) }),
    );
    const onSelect = (): void => {
      grid.isReaching = !grid.isReaching;
      this.#host.announce(grid.isReaching ? say('touch.corner') : '');
    };
    return html`<div class="touch tools" part="touch-tools" role="group" aria-label=${say('touch.tools')} @mousedown=${(event: Event) => event.preventDefault()}>
      ${
        grid.isReaching
          ? html`<span>${say('touch.corner')}</span>${button({ label: say('edit.cancel'), onClick: onSelect })}`
          : [edit, button({ label: say('touch.select'), onClick: onSelect }), others]
      }
    </div>`;
  }

  readonly onPointer = ({ type, pointerType, target, clientX, clientY }: PointerEvent): void => {
    if (type === 'pointerdown') {
      this.use(pointerType === 'touch');
      this.#isDragging = this.isInUse && (target as Element).matches('[part=cell]:focus');
    } else if (this.#isDragging && pointerType === 'touch') {
      const cell = (this.#host.renderRoot as ShadowRoot).elementFromPoint(clientX, clientY);
      this.#grid.reach(cell?.closest('[part=cell]') ?? null);
    }
  };

  use(isInUse: boolean): void {
    if (isInUse !== this.isInUse) this.#host.requestUpdate();
    this.isInUse = isInUse;
    this.#grid.isReaching &&= isInUse;
  }
}
