import { html, nothing, type TemplateResult } from 'lit';
import { isHeading } from '../../src/view/grouping.js';
import { button } from '../shared/controls.js';
import { isShortcut, type Editor } from './editor.js';
import type { GridFocus } from './grid-focus.js';
import { rowLabel, type TableHost } from './host.js';

/** Undo and redo, adding and deleting rows, and putting them in order again. */
export class EditTools {
  readonly #host: TableHost;
  readonly #grid: GridFocus;
  readonly #editor: Editor;

  constructor(host: TableHost, grid: GridFocus, editor: Editor) {
    [this.#host, this.#grid, this.#editor] = [host, grid, editor];
  }

  render(): TemplateResult {
    const { say, view } = this.#host;
    const doomed = this.#rowsToDelete();
    // It is there before it is needed, since a new button could push the rows down under the pointer.
    const order =
      view.sortKeys.length > 0 || view.rows !== view.dataRows ? 'edit.sort' : this.#host.canFilter && 'edit.filter';
    const description = doomed.length === 1 ? this.#nameOf(doomed[0]) : undefined;
    return html`<div class="tools" part="edit-tools" role="group" aria-label=${say('edit.tools')} @keydown=${this.#onKey}>
      ${order ? button({ label: say(order), isDisabled: !view.isOutOfOrder, onClick: () => this.#release() }) : nothing}
      ${button({ label: say('edit.undo'), isDisabled: !view.edits.canUndo, onClick: () => this.#step('undo', false) })}
      ${button({ label: say('edit.redo'), isDisabled: !view.edits.canRedo, onClick: () => this.#step('redo', false) })}
      ${button({ label: say('edit.add'), onClick: () => this.#addRow() })}
      ${button({ label: say('edit.delete', { count: doomed.length || 1 }), description, isDisabled: doomed.length === 0, onClick: () => this.#deleteRows() })}
    </div>`;
  }

  /** Returns whether the key was one for undo or redo. */
  handleKey(event: KeyboardEvent, takesFocus: boolean): boolean {
    const letter = event.key.toLowerCase();
    if (!isShortcut(event) || (letter !== 'z' && letter !== 'y')) return false;
    this.#step(letter === 'z' && !event.shiftKey ? 'undo' : 'redo', takesFocus);
    return true;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (this.handleKey(event, false)) event.preventDefault();
  };

  #nameOf(id: number): string {
    const { view, say } = this.#host;
    return say('edit.row', { index: view.rows.indexOf(id) + 1, label: rowLabel(this.#host, id) });
  }

  #release(): void {
    const { view, say } = this.#host;
    if (!this.#editor.finish()) return;
    view.marks.release();
    this.#host.announce(say('edit.in-order'));
  }

  #step(direction: 'undo' | 'redo', takesFocus: boolean): void {
    const { view, say } = this.#host;
    if (!this.#editor.finish()) return;
    const [edit] = view.edits[direction]() ?? [];
    if (!edit) return;
    const [id] = edit.ids;
    if (view.rows.includes(id)) this.#grid.show(id, edit.kind === 'set' ? edit.column : undefined, takesFocus);
    this.#host.announce(say(direction === 'undo' ? 'edit.undone' : 'edit.redone'));
  }

  #addRow(): void {
    const { view, say } = this.#host;
    if (!this.#editor.finish()) return;
    const id = view.cells.rowCount;
    view.edits.apply({ kind: 'add', ids: [id] });
    view.select([id], false);
    this.#grid.show(id, view.columns[0].name, true);
    this.#host.announce(say('edit.added'));
  }

  /** The selected rows that are on show. With none, the row that the reader is on, if it can be seen. */
  #rowsToDelete(): Uint32Array {
    const { view } = this.#host;
    const row = this.#grid.chosenRow;
    const isSome = view.rows !== view.dataRows && view.shownSelection.length > 0;
    const selected = isSome ? view.rows.filter((id) => view.marks.isSelected(id)) : view.shownSelection;
    const isChosen =
      selected.length === 0 &&
      !this.#grid.isAdrift &&
      row >= 0 &&
      !isHeading(view.rows[row]) &&
      this.#host.isInView(row);
    return isChosen ? view.rows.subarray(row, row + 1) : selected;
  }

  #deleteRows(): void {
    const { view, say } = this.#host;
    const ids = [...this.#rowsToDelete()];
    if (!this.#editor.finish()) return;
    const words =
      ids.length === 1
        ? say('edit.deleted-row', { row: this.#nameOf(ids[0]) })
        : say('edit.deleted', { count: ids.length });
    view.edits.apply({ kind: 'delete', ids });
    this.#host.announce(words);
  }
}
