import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { excerpt, phrase, wordsOf, type Phrase } from '../../src/messages/phrase.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { holds, inputText, readInput, valueOf } from '../../src/view/cell-input.js';
import type { Edit } from '../../src/view/edits.js';
import { button } from '../shared/controls.js';
import { emit, type CellEditDetail } from '../shared/events.js';
import type { View } from '../shared/states.js';
import type { GridFocus } from './grid-focus.js';
import type { TableHost } from './host.js';

/** A cell that is being edited. It is kept here and not in the DOM, so it outlasts paging and moving the element. */
interface Draft {
  readonly id: number;
  readonly column: string;
  readonly original: string;
  text: string;
  /** Why the text was not taken. */
  refusal?: Phrase;
  /** The text is to be selected when the editor first shows. */
  selectsAll: boolean;
}

/** AltGr, which types characters, arrives as Ctrl with Alt. */
function isShortcut({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return (ctrlKey && !altKey) || metaKey;
}

/** Editing cells, adding and deleting rows, undo and redo. */
export class Editor {
  readonly #host: TableHost;
  readonly #grid: GridFocus;
  #draft: Draft | undefined;

  constructor(host: TableHost, grid: GridFocus) {
    this.#host = host;
    this.#grid = grid;
  }

  /** Why the open editor's text was refused, if it was. */
  get refusal(): string | undefined {
    return this.#draft?.refusal && wordsOf(this.#draft.refusal, this.#host.activeLocale);
  }

  discard(): void {
    this.#draft = undefined;
  }

  /** Drops a draft whose cell is gone, because the data was replaced. */
  checkDraft(): void {
    const { view, activeLocale } = this.#host;
    const draft = this.#draft;
    const column = draft && view.columns.find(({ name }) => name === draft.column);
    if (
      draft &&
      (!column || inputText(column, draft.id, activeLocale) !== draft.original || !view.liveRows.includes(draft.id))
    )
      this.discard();
  }

  /** Opens the current cell. `typed` is a first character that replaces its text. */
  open(typed?: string): void {
    const { view, activeLocale } = this.#host;
    if (!this.#finish()) return;
    const { row, column: index } = this.#grid.place;
    if (row < 0 || index < 0) return;
    const [id, column] = [view.rows[row], view.columns[index]];
    if (view.edits.isComputed(column))
      return this.#host.announce(this.#host.say('edit.computed', { column: shownName(column) }));
    const original = inputText(column, id, activeLocale);
    this.#draft = { id, column: column.name, original, text: typed ?? original, selectsAll: typed === undefined };
    this.#grid.moveTo({ row, column: index });
  }

  /** Returns whether the key was one that edits. */
  handleKey(event: KeyboardEvent): boolean {
    const { key } = event;
    const { row, column } = this.#grid.place;
    if (isShortcut(event)) return this.#stepBy(event, true);
    // The editor itself may be on another page, or in a row that a search hides.
    if (key === 'Escape' && this.#draft) {
      this.discard();
      this.#host.requestUpdate();
      return true;
    }
    if (row < 0 || column < 0) return false;
    if (key === 'Enter' || key === 'F2') this.open();
    else if (key === 'Delete' || key === 'Backspace') {
      this.open('');
      if (this.#draft?.text === '' && !this.#draft.refusal) this.#close(0);
    } else if ([...key].length === 1 && key !== ' ') this.open(key);
    else return false;
    return true;
  }

  /** The editor, if it is in this cell. */
  renderIn(id: number, column: Column, position: number): View {
    const draft = this.#draft;
    if (draft?.id !== id || draft.column !== column.name) return nothing;
    const label = this.#host.say('edit.cell', { column: shownName(column), index: position + 1 });
    const [invalid, describedBy] = draft.refusal ? ['true', 'refusal'] : [nothing, nothing];
    // An input would drop the line breaks of a cell that has them.
    return /[\r\n]/.test(draft.original)
      ? html`<textarea class="editor" part="editor" aria-label=${label} aria-invalid=${invalid} aria-describedby=${describedBy} .value=${live(draft.text)} @input=${this.#onInput} @keydown=${this.#onKey} @focus=${this.#onFocus} @blur=${this.#onBlur}></textarea>`
      : html`<input class="editor" part="editor" autocomplete="off" aria-label=${label} aria-invalid=${invalid} aria-describedby=${describedBy} .value=${live(draft.text)} @input=${this.#onInput} @keydown=${this.#onKey} @focus=${this.#onFocus} @blur=${this.#onBlur} />`;
  }

  renderTools(): TemplateResult {
    const { say, view } = this.#host;
    const doomed = this.#rowsToDelete();
    return html`<div class="tools" part="edit-tools" role="group" aria-label=${say('edit.tools')} @keydown=${this.#onToolsKey}>
      ${button({ label: say('edit.undo'), isDisabled: !view.edits.canUndo, onClick: () => this.#step('undo', false) })}
      ${button({ label: say('edit.redo'), isDisabled: !view.edits.canRedo, onClick: () => this.#step('redo', false) })}
      ${button({ label: say('edit.add'), onClick: () => this.#addRow() })}
      ${button({ label: say('edit.delete', { count: doomed.length || 1 }), isDisabled: doomed.length === 0, onClick: () => this.#deleteRows() })}
    </div>`;
  }

  readonly #onInput = ({ target }: Event): void => {
    if (this.#draft) this.#draft.text = (target as HTMLInputElement).value;
    // The reader may have scrolled away from the cell.
    this.#grid.moveTo(this.#grid.place, false);
  };

  readonly #onFocus = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (this.#draft?.selectsAll) input.select();
    else input.setSelectionRange(input.value.length, input.value.length);
    if (this.#draft) this.#draft.selectsAll = false;
  };

  readonly #onBlur = ({ target }: Event): void => {
    const draft = this.#draft;
    // Later, because the blur may come in the middle of an update. Going to another window does not end the edit.
    queueMicrotask(() => {
      const hasLeft = (this.#host.renderRoot as ShadowRoot).activeElement !== target && (target as Element).isConnected;
      if (draft && draft === this.#draft && hasLeft) this.#commit(true);
    });
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    event.stopPropagation();
    const isNewLine = event.shiftKey && event.target instanceof HTMLTextAreaElement;
    if (event.isComposing) return;
    if (event.key === 'Escape') {
      this.discard();
      this.#grid.moveTo(this.#grid.place);
    } else if (event.key === 'Enter' && !isNewLine) this.#close(0);
    // A second Tab on refused text leaves the editor as it is, so that it is no trap.
    else if (event.key === 'Tab' && !this.#draft?.refusal) this.#close(event.shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
  };

  /** Commits, and puts focus on the row wherever it now stands, `step` columns on. */
  #close(step: number): void {
    const id = this.#draft?.id;
    const { row, column } = this.#grid.place;
    if (id === undefined || !this.#commit(step !== 0)) return;
    const position = this.#host.view.rows.indexOf(id);
    this.#grid.moveTo({ row: position < 0 ? row : position, column: column + step });
  }

  /** Commits what is open, or else takes the reader back to it. Returns whether other work may go ahead. */
  #finish(): boolean {
    const draft = this.#draft;
    if (!draft || this.#commit(true)) return true;
    this.#show(draft.id, draft.column, true);
    return false;
  }

  /** With `keepsRow`, the reader may not be done with the row, so it stays on show even if it no longer matches. */
  #commit(keepsRow: boolean): boolean {
    const { view, say, activeLocale } = this.#host;
    const draft = this.#draft as Draft;
    const column = view.cells.column(draft.column);
    const cell = readInput(column, draft.text, activeLocale);
    this.#host.requestUpdate();
    if (draft.text !== draft.original && !holds(column, draft.id, cell)) {
      const details = {
        value: excerpt(draft.text),
        column: shownName(column),
        expected: phrase(`type.${column.type}`),
      };
      const change: CellEditDetail = {
        index: view.editedRows.indexOf(draft.id),
        column: column.name,
        value: valueOf(column, cell),
        previous: column.get(draft.id),
      };
      draft.refusal = Number.isNaN(cell)
        ? phrase('edit.misfit', details)
        : emit(this.#host, 'cell-edit', change, true)
          ? undefined
          : phrase('edit.refused', details);
      if (draft.refusal) {
        this.#host.announce(wordsOf(draft.refusal, activeLocale));
        return false;
      }
      view.edits.apply({ kind: 'set', ids: [draft.id], column: column.name, cell });
      this.#host.announce(
        say(view.rows.includes(draft.id) ? 'edit.changed' : 'edit.changed-hidden', { column: shownName(column) }),
      );
      if (keepsRow) view.pin(draft.id);
    }
    this.discard();
    return true;
  }

  #show(id: number, name: string | undefined, takesFocus: boolean): void {
    const { view } = this.#host;
    view.pin(id);
    const [row, column] = [view.rows.indexOf(id), view.columns.findIndex((each) => each.name === name)];
    const { place } = this.#grid;
    this.#grid.moveTo({ row: row < 0 ? place.row : row, column: column < 0 ? place.column : column }, takesFocus);
  }

  /** Returns whether the shortcut was one for undo or redo. */
  #stepBy({ key, shiftKey }: KeyboardEvent, takesFocus: boolean): boolean {
    const letter = key.toLowerCase();
    if (letter !== 'z' && letter !== 'y') return false;
    this.#step(letter === 'z' && !shiftKey ? 'undo' : 'redo', takesFocus);
    return true;
  }

  readonly #onToolsKey = (event: KeyboardEvent): void => {
    if (isShortcut(event) && this.#stepBy(event, false)) event.preventDefault();
  };

  #step(direction: 'undo' | 'redo', takesFocus: boolean): void {
    const { view, say } = this.#host;
    const edit: Edit | undefined = this.#finish() ? view.edits[direction]() : undefined;
    if (!edit) return;
    const [id] = edit.ids;
    if (view.rows.includes(id)) this.#show(id, edit.kind === 'set' ? edit.column : undefined, takesFocus);
    this.#host.announce(say(direction === 'undo' ? 'edit.undone' : 'edit.redone'));
  }

  #addRow(): void {
    const { view, say } = this.#host;
    if (!this.#finish()) return;
    const id = view.cells.rowCount;
    view.edits.apply({ kind: 'add', ids: [id] });
    view.select([id], false);
    this.#show(id, view.columns[0].name, true);
    this.#host.announce(say('edit.added'));
  }

  /** The selected rows that are on show, or else the current row. */
  #rowsToDelete(): Uint32Array {
    const { view } = this.#host;
    const selected = view.shownSelection;
    const { row } = this.#grid.place;
    return selected.length > 0 || row < 0 ? selected : view.rows.subarray(row, row + 1);
  }

  #deleteRows(): void {
    const { view, say } = this.#host;
    const ids = [...this.#rowsToDelete()];
    if (!this.#finish()) return;
    view.edits.apply({ kind: 'delete', ids });
    this.#host.announce(say('edit.deleted', { count: ids.length }));
  }
}
