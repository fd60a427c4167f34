import type { ReactiveController } from 'lit';
import { isForInputMethod, type Editor } from './editor.js';
import type { TableHost } from './host.js';

/** Korean ends one composition and starts the next with a single key, so the editor waits this long to take over. */
const PAUSE_MS = 80;

/** Orca misreads a cell that is editable as the keys arrive, so that waits, unless this reader has an input method. */
const ARRIVAL_MS = 250;
let hasComposed = false;

const EVENTS = ['keydown', 'beforeinput', 'compositionstart', 'input', 'compositionend', 'focusout', 'pointerdown'];

/** Links and controls do not work inside what is editable. */
const CONTROLS = 'a, button, input, select, textarea, summary';

/**
 * Lets an input method start an edit. The system runs one only while focus is in something editable, and cancels it when
 * focus moves. So the current cell is editable itself, the first composition runs there, and the editor then takes over.
 */
export class Composition implements ReactiveController {
  readonly #host: TableHost;
  readonly #editor: Editor;
  readonly #open: (typed: string) => void;
  /** A finger on an editable cell would bring up the keyboard. */
  readonly #isWanted: () => boolean;
  #cell: HTMLElement | undefined;
  /** Holds the cell's own content while the input method writes in it. */
  #shelf: HTMLElement | undefined;
  #awaited: HTMLElement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: TableHost, editor: Editor, open: (typed: string) => void, isWanted: () => boolean) {
    [this.#host, this.#editor, this.#open, this.#isWanted] = [host, editor, open, isWanted];
    host.addController(this);
  }

  hostUpdated(): void {
    // The element puts focus where it belongs after its controllers have had their turn.
    queueMicrotask(() => this.#follow());
  }

  handleEvent(event: Event): void {
    if (event.target !== this.#cell && event.type !== 'pointerdown') return;
    if (event.type === 'keydown') this.#onKey(event as KeyboardEvent);
    else if (event.type === 'beforeinput') this.#onText(event as InputEvent);
    else if (event.type === 'compositionstart') this.#begin();
    else if (event.type === 'input' && !this.#shelf) this.#takeBack(event as InputEvent);
    else if (event.type === 'input') this.#editor.takeText(this.#cell?.textContent ?? '');
    else if (event.type === 'compositionend') this.#handOverSoon();
    else if (event.type === 'focusout') queueMicrotask(() => this.#follow());
    else if ((event as PointerEvent).pointerType === 'touch') this.#release();
  }

  get #focused(): Element | null {
    return (this.#host.renderRoot as ShadowRoot).activeElement;
  }

  #follow(): void {
    const [cell, editor] = [this.#focused, this.#editor];
    if (cell === this.#awaited && this.#suits(cell)) return;
    if (cell === this.#cell && (this.#shelf ? cell?.matches('.editing') : this.#suits(cell))) return;
    const hasLeftText = this.#shelf && this.#cell?.isConnected && editor.isOpen;
    this.#release();
    if (hasLeftText) editor.commit();
    if (!this.#suits(cell)) return;
    if (hasComposed || !cell.matches(':focus-visible')) this.#arm(cell);
    else [this.#awaited, this.#timer] = [cell, setTimeout(() => this.#arm(cell), ARRIVAL_MS)];
  }

  #arm(cell: HTMLElement): void {
    this.#awaited = undefined;
    if (cell !== this.#focused) return;
    this.#cell = Object.assign(cell, { contentEditable: 'true', spellcheck: false });
    for (const type of EVENTS) cell.addEventListener(type, this);
    cell.ownerDocument.getSelection()?.collapse(cell, 0);
  }

  #suits(cell: Element | null): cell is HTMLElement {
    const isFree = cell?.matches('[role=grid] [part=cell]:not([aria-readonly], .editing)') ?? false;
    // What is editable loses its ellipsis, and a number that is cut would then be misread.
    const isCut = isFree && cell && !cell.matches('.text') && cell.scrollWidth > cell.clientWidth;
    return isFree && !isCut && this.#isWanted() && !cell?.querySelector(CONTROLS);
  }

  #onKey(event: KeyboardEvent): void {
    if (isForInputMethod(event)) {
      event.stopPropagation();
      if (this.#shelf) return;
      this.#begin();
      // No composition follows a key that a script has sent.
      if (event.isTrusted) this.#handOverSoon();
      else this.#handOver();
    } else if (this.#shelf) {
      this.#handOver();
      this.#editor.onKey(event);
    }
  }

  /** Dictation and lists of symbols send text with neither a key nor a composition. */
  #onText(event: InputEvent): void {
    if (this.#shelf) return;
    event.preventDefault();
    if (event.inputType === 'insertText' && event.data?.trim()) this.#open(event.data);
  }

  /** `execCommand` asks nobody before it writes, and cannot be undone until it has returned. */
  #takeBack({ inputType, data }: InputEvent): void {
    if (inputType === 'historyUndo') return;
    queueMicrotask(() => {
      this.#host.ownerDocument.execCommand('undo');
      if (data?.trim()) this.#open(data);
    });
  }

  #begin(): void {
    const cell = this.#cell as HTMLElement;
    clearTimeout(this.#timer);
    if (this.#shelf) return;
    hasComposed = true;
    this.#shelf = cell.ownerDocument.createElement('div');
    this.#shelf.append(...cell.childNodes);
    cell.ownerDocument.getSelection()?.collapse(cell, 0);
    this.#open('');
  }

  #handOverSoon(): void {
    this.#timer = setTimeout(() => this.#handOver(), PAUSE_MS);
  }

  #handOver(): void {
    const cell = this.#cell;
    this.#release();
    cell?.querySelector<HTMLElement>('.editor')?.focus();
  }

  #release(): void {
    const [cell, shelf] = [this.#cell, this.#shelf];
    clearTimeout(this.#timer);
    this.#cell = this.#awaited = this.#shelf = undefined;
    for (const type of EVENTS) cell?.removeEventListener(type, this);
    for (const name of ['contenteditable', 'spellcheck']) cell?.removeAttribute(name);
    if (shelf) cell?.replaceChildren(...shelf.childNodes);
  }
}
