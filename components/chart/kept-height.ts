import type { Arrangement } from '../../src/chart/scene/arrangement.js';

/** A drawing is not squeezed further than this to keep the page still. */
const LEAST_SHARE = 0.75;

const heightOf = (element: Element | null): number => (element && parseFloat(getComputedStyle(element).height)) || 0;

/** Keeps a chart as tall as the prerendered one that it replaces, until its width or its figure calls for another height. */
export class KeptHeight {
  readonly #total: number;
  /** Its legend and its footnotes come in several updates, all in one task. */
  #isSettling = true;
  #kept: { readonly width: number; readonly natural: number; readonly height: number } | undefined;

  constructor(prerendered: Element, onSettled: () => void) {
    this.#total = heightOf(prerendered.querySelector('figure'));
    setTimeout(() => {
      this.#isSettling = false;
      onSettled();
    });
  }

  /** For the figure. Until it is drawn it must not stretch a row, whose other charts have yet to measure themselves. */
  get style(): string {
    return this.#isSettling && this.#total ? `height:${this.#total}px` : '';
  }

  /** The height for the drawing's box. */
  of(box: HTMLElement, width: number, { height: natural }: Arrangement): number {
    if (this.#isSettling)
      this.#kept = { width, natural, height: this.#total - heightOf(box.closest('figure')) + heightOf(box) };
    if (this.#kept?.width !== width || this.#kept.natural !== natural) this.#kept = undefined;
    return this.#kept && this.#kept.height >= natural * LEAST_SHARE ? this.#kept.height : natural;
  }
}
