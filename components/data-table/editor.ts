import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { excerpt, phrase, wordsOf, type Phrase } from '../../src/messages/phrase.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { Table } from '../../src/table/table.js';
import { inputText, readInput, suggestionsOf } from '../../src/view/cell-input.js';
import type { Edit } from '../../src/view/edits.js';
import { isHeading } from '../../src/view/grouping.js';
import { patchColumn, type Cell } from '../../src/view/patch.js';
import type { Mark } from '../../src/view/row-marks.js';
import type { View } from '../shared/states.js';
import { isTag } from '../shared/dom.js';
import { changeCells, lockOf, misfitOf, type Entry } from './changes.js';
import type { GridFocus } from './grid-focus.js';
import type { Place } from './grid-range.js';
import { rowLabel, type TableHost } from './host.js';

/** A cell that is being edited. It is kept here and not in the DOM, so it outlasts paging and moving the element. */
interface Draft {
  readonly column: string;
  /** It was begun by typing over the cell, so the arrows move on instead of through the text. */
  isTypedOver: boolean;
  original: string;
  text: string;
  /** Why the text was not taken. */
  refusal?: Phrase;
  /** Focus has been elsewhere. Until then the refusal is only announced, or Chromium would say it twice. */
  hasLeft?: boolean;
  /** Where the caret is, or what is selected, for when the input has to be made anew. */
  selection: readonly [number, number];
}

type Input = HTMLInputElement | HTMLTextAreaElement;

/** AltGr, which types characters, arrives as Ctrl with Alt. */
export function isShortcut({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return (ctrlKey && !altKey) || metaKey;
}

/** Safari marks the key that ends a composition only by its code. */
export function isForInputMethod(event: KeyboardEvent): boolean {
  return event.isComposing || ['Process', 'Dead'].includes(event.key) || Reflect.get(event, 'keyCode') === 229;
}

/** The input in which one cell is edited. */
export class Editor {
  readonly #host: TableHost;
  readonly #grid: GridFocus;
  readonly #row: Mark;
  #draft: Draft | undefined;

  constructor(host: TableHost, grid: GridFocus) {
    [this.#host, this.#grid, this.#row] = [host, grid, host.view.marks.mark()];
  }

  /** The row that it is open in. */
  get id(): number | undefined {
    return this.#row.id;
  }

  get isOpen(): boolean {
    return this.#draft !== undefined;
  }

  /** Why the open editor's text was refused, if it was. */
  get refusal(): string | undefined {
    return this.#draft?.refusal && wordsOf(this.#draft.refusal, this.#host.activeLocale);
  }

  /** The same, or else why it would be. */
  get fault(): string | undefined {
    const entry = this.#entry;
    const misfit = entry && Number.isNaN(entry.cell) ? misfitOf(entry) : undefined;
    return this.refusal ?? (misfit && wordsOf(misfit, this.#host.activeLocale));
  }

  /** The edited rows as they will be once the text is taken. Undefined if that changes nothing. */
  withDraft(): Table | undefined {
    const [{ view }, entry] = [this.#host, this.#entry];
    if (!entry || this.fault) return undefined;
    const patched = patchColumn(entry.column, entry.column.length, new Map([[entry.id, entry.cell]]));
    return new Table(view.cells.columns.map((each) => (each === entry.column ? patched : each))).take(view.editedRows);
  }

  /** The edit that the text would be, if it would be one. */
  get pending(): Edit | undefined {
    const entry = this.fault ? undefined : this.#entry;
    return entry && { kind: 'set', ids: [entry.id], column: entry.column.name, cell: entry.cell };
  }

  get #entry(): (Entry & { cell: Cell }) | undefined {
    const [{ view, activeLocale }, draft, { id }] = [this.#host, this.#draft, this.#row];
    const column = draft && view.cells.columns.find(({ name }) => name === draft.column);
    if (!column || id === undefined || draft.text === draft.original) return undefined;
    return { id, column, text: draft.text, cell: readInput(column, draft.text, activeLocale) };
  }

  discard(): void {
    this.#draft = this.#row.id = undefined;
  }

  /** Follows new data. If the cell is gone, it closes, and returns the words for what was typed. */
  checkDraft(): Phrase | undefined {
    const { view, activeLocale } = this.#host;
    const [draft, { id }] = [this.#draft, this.#row];
    if (!draft) return undefined;
    const column = view.columns.find(({ name }) => name === draft.column);
    const isTouched = draft.text !== draft.original;
    if (!column || id === undefined || !view.liveRows.includes(id)) {
      this.discard();
      return isTouched ? phrase('lost.draft', { value: excerpt(draft.text, 200), column: draft.column }) : undefined;
    }
    draft.original = inputText(column, id, activeLocale);
    if (!isTouched) draft.text = draft.original;
    return undefined;
  }

  /**
   * Opens the current cell, or returns why it cannot be edited. `typed` is a first character that replaces its text. It is
   * empty for an input method, which has yet to give one.
   */
  open(typed?: string): Phrase | undefined {
    const { view, activeLocale } = this.#host;
    if (!this.finish()) return undefined;
    const { row, column: index } = this.#grid.place;
    if (row < 0 || index < 0 || isHeading(view.rows[row])) return undefined;
    const [id, column] = [view.rows[row], view.columns[index]];
    const lock = lockOf(this.#host, column);
    if (lock) return lock;
    const original = inputText(column, id, activeLocale);
    const text = typed || original;
    const selection = [typed ? text.length : 0, text.length] as const;
    this.#draft = { column: column.name, isTypedOver: typed !== undefined, original, text, selection };
    this.#row.id = id;
    view.hold();
    this.#grid.moveTo({ row, column: index });
    return undefined;
  }

  /** Takes text that was written elsewhere than in the input. With none, the cell's own is back. */
  takeText(text: string): void {
    const draft = this.#draft;
    if (!draft) return;
    draft.text = text || draft.original;
    draft.selection = [text.length, draft.text.length];
    this.#host.requestUpdate();
  }

  /** Commits what is open, or else takes the reader back to it. Returns whether other work may go ahead. */
  finish(): boolean {
    const draft = this.#draft;
    if (!draft || this.commit()) return true;
    this.#grid.show(this.#row.id as number, draft.column, true);
    return false;
  }

  /** The editor, if it is in this cell. */
  renderIn(id: number, column: Column, position: number): View {
    const draft = this.#draft;
    if (this.#row.id !== id || draft?.column !== column.name) return nothing;
    const label = this.#host.say('edit.cell', {
      column: shownName(column),
      index: position + 1,
      label: rowLabel(this.#host, id),
    });
    const invalid = draft.refusal ? 'true' : nothing;
    const reason = draft.refusal && draft.hasLeft ? 'refusal' : nothing;
    const suggestions = suggestionsOf(column);
    // An input would drop the line breaks of a cell that has them.
    return /[\r\n]/.test(draft.original)
      ? html`<textarea class="editor" part="editor" aria-label=${label} aria-invalid=${invalid} aria-describedby=${reason} .value=${live(draft.text)} @input=${this.#onInput} @keydown=${this.onKey} @focus=${this.#onFocus} @blur=${this.#onBlur}></textarea>`
      : html`<input class="editor" part="editor" autocomplete="off" list=${suggestions ? 'suggestions' : nothing} aria-label=${label} aria-invalid=${invalid} aria-describedby=${reason} .value=${live(draft.text)} @input=${this.#onInput} @keydown=${this.onKey} @focus=${this.#onFocus} @blur=${this.#onBlur} @pointerdown=${() => (draft.isTypedOver = false)} />${suggestions ? html`<datalist id="suggestions">${suggestions.map((text) => html`<option value=${text}></option>`)}</datalist>` : nothing}`;
  }

  #noteCaret({ selectionStart, selectionEnd }: Input): void {
    if (this.#draft) this.#draft.selection = [selectionStart ?? 0, selectionEnd ?? 0];
  }

  readonly #onInput = ({ target }: Event): void => {
    // Once the text is another, the reason is of no use, and would hold up a form.
    if (this.#draft) Object.assign(this.#draft, { text: (target as Input).value, refusal: undefined, hasLeft: false });
    this.#noteCaret(target as Input);
    // The reader may have scrolled away from the cell.
    this.#grid.moveTo(this.#grid.place, false);
  };

  readonly #onFocus = ({ target }: Event): void => {
    if (this.#draft) (target as Input).setSelectionRange(...this.#draft.selection);
  };

  readonly #onBlur = ({ target }: Event): void => {
    const draft = this.#draft;
    if (draft) draft.hasLeft = true;
    this.#noteCaret(target as Input);
    // Later, because the blur may come in the middle of an update. Going to another window does not end the edit.
    queueMicrotask(() => {
      const hasLeft = (this.#host.renderRoot as ShadowRoot).activeElement !== target && (target as Element).isConnected;
      if (draft && draft === this.#draft && hasLeft) this.commit();
    });
  };

  /** How far a key moves on, once it has taken the edit. */
  #stepOf(event: KeyboardEvent, { isTypedOver, refusal }: Draft): Place | undefined {
    const { key, shiftKey, altKey, target } = event;
    const back = shiftKey ? -1 : 1;
    if (key === 'Enter') return shiftKey && isTag(target, 'textarea') ? undefined : { row: back, column: 0 };
    // A second Tab on refused text leaves the editor as it is, so that it is no trap. The arrows then serve to mend it.
    if (refusal) return undefined;
    if (key === 'Tab') return { row: 0, column: back };
    const forward = (target as Element).matches(':dir(rtl)') ? -1 : 1;
    const arrows: Record<string, Place | undefined> = {
      ArrowUp: { row: -1, column: 0 },
      ArrowDown: { row: 1, column: 0 },
      ArrowLeft: { row: 0, column: -forward },
      ArrowRight: { row: 0, column: forward },
    };
    return isTypedOver && !shiftKey && !altKey && !isShortcut(event) ? arrows[key] : undefined;
  }

  readonly onKey = (event: KeyboardEvent): void => {
    const draft = this.#draft;
    event.stopPropagation();
    if (!draft || isForInputMethod(event)) return;
    const step = this.#stepOf(event, draft);
    if (event.key === 'F2') draft.isTypedOver = false;
    if (!step && event.key !== 'Escape') return;
    event.preventDefault();
    if (!step) this.discard();
    else if (!this.commit()) return;
    const { row, column } = this.#grid.place;
    const { rows } = this.#host.view;
    let next = row + (step?.row ?? 0);
    while (step?.row && isHeading(rows[next])) next += step.row;
    this.#grid.moveTo({ row: next in rows ? next : row, column: Math.max(0, column + (step?.column ?? 0)) });
  };

  /** Call only while it is open. Returns whether the text was taken. */
  commit(): boolean {
    const { view, say, activeLocale } = this.#host;
    const [draft, id] = [this.#draft as Draft, this.#row.id as number];
    const column = view.cells.column(draft.column);
    const { count, refusal } = changeCells(
      this.#host,
      draft.text === draft.original ? [] : [{ id, column, text: draft.text }],
    );
    this.#host.requestUpdate();
    draft.refusal = refusal?.one;
    if (refusal) this.#host.announce(wordsOf(refusal.one, activeLocale));
    else this.discard();
    if (count > 0)
      this.#host.announce(
        say(view.matches.includes(id) ? 'edit.changed' : 'edit.changed-hidden', { column: shownName(column) }),
      );
    return !refusal;
  }
}
