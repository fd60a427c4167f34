import { html, nothing } from 'lit';
import { clamp } from '../../src/chart/scene/scene.js';
import { button } from '../shared/controls.js';
import type { View } from '../shared/states.js';
import type { GridFocus } from './grid-focus.js';
import type { TableHost } from './host.js';

const EDGE = 24;
const REPEAT_MS = 100;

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
  #timer: ReturnType<typeof setTimeout> | undefined;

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

  readonly onPointer = ({
    type,
    pointerType,
    pointerId,
    target,
    currentTarget,
    clientX: x,
    clientY: y,
  }: PointerEvent): void => {
    if (type === 'pointerdown') this.use(pointerType === 'touch');
    // The first cell may leave the page, and would take the finger's events with it.
    if (type === 'pointermove' && this.#isDragging) (currentTarget as Element).setPointerCapture(pointerId);
    if (type !== 'pointermove')
      this.#isDragging = type === 'pointerdown' && this.isInUse && (target as Element).matches('[part=cell]:focus');
    clearTimeout(this.#timer);
    if (type === 'pointermove' && this.#isDragging) this.#reach(currentTarget as HTMLElement, x, y);
  };

  /** A finger that rests at an edge goes on scrolling. */
  #reach(scroller: HTMLElement, x: number, y: number): void {
    const { left, right, top, bottom } = scroller.getBoundingClientRect();
    const step = (at: number, low: number, high: number): number =>
      at < low + EDGE ? -EDGE : at > high - EDGE ? EDGE : 0;
    const [across, down] = [step(x, left, right), step(y, top + EDGE, bottom)];
    scroller.scrollBy(across, down);
    const root = this.#host.renderRoot as ShadowRoot;
    const cell = root.elementFromPoint(clamp(x, left + 1, right - 1), clamp(y, top + 1, bottom - 1));
    this.#grid.reach(cell?.closest('[part=cell]') ?? null);
    if ((across || down) && scroller.isConnected)
      this.#timer = setTimeout(() => this.#reach(scroller, x, y), REPEAT_MS);
  }

  use(isInUse: boolean): void {
    if (isInUse !== this.isInUse) this.#host.requestUpdate();
    this.isInUse = isInUse;
    this.#grid.isReaching &&= isInUse;
  }
}
