import type { Place } from './grid-range.js';
import type { TableHost } from './host.js';

/** Keeps focus in its row through an update. */
export class RowFocus {
  readonly #host: TableHost;
  #focused: HTMLElement | null = null;

  constructor(host: TableHost) {
    this.#host = host;
  }

  get #active(): HTMLElement | null {
    return this.#host.hasUpdated ? ((this.#host.renderRoot as ShadowRoot).activeElement as HTMLElement | null) : null;
  }

  /** Call before the update. Returns the cell that must stay in the DOM: a grid's current one, or the one with focus. */
  note(current: Place | undefined): Place {
    const focused = (this.#focused = this.#active);
    if (current) return current;
    const { view } = this.#host;
    const key = focused?.closest<HTMLElement>('[data-id]')?.dataset.id;
    return {
      row: key === undefined ? -1 : view.rows.indexOf(Number(key)),
      column: Number(focused?.closest<HTMLElement>('[data-column]')?.dataset.column ?? -1),
    };
  }

  /** Call after it. Returns whether focus was in a cell. */
  restore(): boolean {
    const focused = this.#focused;
    const wasInCell = Boolean(focused?.closest('[data-row]'));
    // Putting rows in a new order takes the one with focus out of the page for a moment.
    if (wasInCell && focused?.isConnected && !this.#active) focused.focus({ preventScroll: true });
    return wasInCell;
  }
}
