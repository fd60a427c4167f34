import type { ReactiveController, ReactiveElement } from 'lit';

/** The plot, the table, or whatever stands in their place. */
const REFUGES = '.surface, .scroller, .state, .reserved';

/** Keeps focus in an element when an update takes away what had it, as a change of data may. */
export class FocusKeeper implements ReactiveController {
  readonly #host: ReactiveElement;
  #focused: Element | null = null;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  get #root(): ShadowRoot {
    return this.#host.renderRoot as ShadowRoot;
  }

  hostUpdate(): void {
    this.#focused = this.#root.activeElement;
  }

  /** Call last in an update, so that the element can first put focus somewhere better. */
  restore(): void {
    const focused = this.#focused;
    this.#focused = null;
    if (!focused || this.#root.activeElement) return;
    const isShown = focused.getClientRects().length > 0;
    const target = (isShown ? focused : this.#root.querySelector(REFUGES)) as HTMLElement | null;
    if (target && target.tabIndex < 0) target.tabIndex = -1;
    target?.focus({ preventScroll: true });
  }
}
