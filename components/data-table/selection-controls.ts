import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { excerpt } from '../../src/messages/phrase.js';
import { rowRange } from '../../src/table/rows.js';
import { findRows, type Selection } from '../../src/view/find-rows.js';
import type { Mark } from '../../src/view/row-marks.js';
import { emit } from '../shared/events.js';
import type { TableHost } from './host.js';

/** The checkboxes of `selectable`. */
export class SelectionControls {
  readonly #host: TableHost;
  /** The row that was last toggled. With Shift, the next toggle takes every row from there. */
  readonly #anchor: Mark;
  #reportedCount = 0;
  /** What the author last set, and the same until there are rows to find it in. */
  #given: Selection | null | undefined;
  #waiting: Selection | undefined;

  constructor(host: TableHost) {
    [this.#host, this.#anchor] = [host, host.view.marks.mark()];
  }

  /** A framework may set the same value at each render, which must not undo what the reader has done since. */
  set(given: Selection | null | undefined): void {
    if (given === this.#given) return;
    [this.#given, this.#waiting] = [given, given ?? []];
    this.#host.requestUpdate();
  }

  /** Call once the view has its rows. What the author sets sends no event. */
  prepare(rowKey: readonly string[]): void {
    const { view } = this.#host;
    if (!this.#waiting) return;
    const ids = findRows(this.#waiting, view.cells, view.editedRows, rowKey);
    view.select(rowRange(0, view.cells.rowCount), false);
    view.select(ids, true);
    [this.#waiting, this.#reportedCount] = [undefined, view.selectedRows.length];
  }

  /** It takes or leaves every row that passes the search and the filters, on all pages. */
  renderAll(tabIndex: number | undefined): TemplateResult {
    const { view, say } = this.#host;
    const { dataRows: rows } = view;
    const count = view.shownSelection.length;
    const isAll = count > 0 && count === rows.length;
    return html`<label>
      <input
        type="checkbox"
        part="checkbox"
        tabindex=${tabIndex ?? nothing}
        .checked=${live(isAll)}
        .indeterminate=${live(count > 0 && !isAll)}
        @change=${() => this.#select(rows, !isAll)}
      /><span class="unseen">${say('select.all')}</span>
    </label>`;
  }

  renderRow(id: number, position: number, label: string, tabIndex: number | undefined): TemplateResult {
    const { view, say } = this.#host;
    return html`<label>
      <input
        type="checkbox"
        part="checkbox"
        tabindex=${tabIndex ?? nothing}
        aria-label=${say('select.row', { index: position + 1, label: excerpt(label) })}
        .checked=${live(view.marks.isSelected(id))}
        @click=${(event: MouseEvent) => this.#toggle(id, position, event.shiftKey)}
      />
    </label>`;
  }

  /** Sends `row-select` if rows have left the selection, or come back, because they were deleted or the data changed. */
  reportChanges(): void {
    if (this.#host.view.selectedRows.length !== this.#reportedCount) this.#report();
  }

  #toggle(id: number, position: number, isRange: boolean): void {
    const { view } = this.#host;
    const start = isRange && this.#anchor.id !== undefined ? view.rows.indexOf(this.#anchor.id) : -1;
    this.#anchor.id = id;
    this.#select(
      start < 0 ? [id] : view.rows.subarray(Math.min(start, position), Math.max(start, position) + 1),
      !view.marks.isSelected(id),
    );
  }

  #select(ids: Iterable<number>, isSelected: boolean): void {
    const { view, say } = this.#host;
    view.select(ids, isSelected);
    this.#host.announce(say('select.count', { count: view.selectedRows.length }));
    this.#report();
  }

  #report(): void {
    const { selection } = this.#host.view;
    this.#reportedCount = selection.rowCount;
    emit(this.#host, 'row-select', { selection });
  }
}
