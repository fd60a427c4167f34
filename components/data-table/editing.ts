import { html, nothing, type ReactiveController } from 'lit';
import { phrase, wordsOf, type Phrase } from '../../src/messages/phrase.js';
import type { Table } from '../../src/table/table.js';
import { button } from '../shared/controls.js';
import type { View } from '../shared/states.js';
import { isTag } from '../shared/dom.js';
import { askClipboard, copyBlock, fillBlock, pasteAt, selectedBlock } from './clipboard.js';
import { Composition } from './composition.js';
import { EditTools } from './edit-tools.js';
import { Editor, isForInputMethod, isShortcut } from './editor.js';
import { GridFocus } from './grid-focus.js';
import type { Block } from './grid-range.js';
import type { TableHost } from './host.js';
import { LostNotice } from './lost-notice.js';
import { placeBeside } from '../shared/place-beside.js';
import { TouchTools, type TouchAction } from './touch-tools.js';

const CLIPBOARD_EVENTS = ['copy', 'cut', 'paste'] as const;

/** The parts of an editable table together: it hands keys and the clipboard to the right one, and shows what they refuse. */
export class Editing implements ReactiveController {
  isOn = false;
  readonly grid: GridFocus;
  readonly editor: Editor;
  readonly tools: EditTools;
  readonly lost: LostNotice;
  readonly touch: TouchTools;
  readonly #host: TableHost;
  /** Why the last key or paste did nothing. It goes with the next. */
  #refusal: Phrase | undefined;
  #source: Table | undefined;
  #page: Document | undefined;
  /** On Linux that pastes whatever was last selected, which nobody means to do to a cell. */
  #isMiddlePress = false;

  constructor(host: TableHost) {
    (this.#host = host).addController(this);
    this.grid = new GridFocus(host);
    this.editor = new Editor(host, this.grid);
    this.tools = new EditTools(host, this.grid, this.editor);
    this.lost = new LostNotice(host);
    this.touch = new TouchTools(host, this.grid, (action) => void this.#onButton(action));
    new Composition(
      host,
      this.editor,
      (typed) => this.#open(typed),
      () => !this.touch.isInUse,
    );
  }

  get #root(): ShadowRoot {
    return this.#host.renderRoot as ShadowRoot;
  }

  /** Where no text is being edited, browsers send these to the page and not to what has focus. */
  hostConnected(): void {
    this.#page = this.#host.ownerDocument;
    for (const type of CLIPBOARD_EVENTS) this.#page.addEventListener(type, this.#onClipboard);
  }

  hostDisconnected(): void {
    for (const type of CLIPBOARD_EVENTS) this.#page?.removeEventListener(type, this.#onClipboard);
  }

  /** Call once the view has the rows of `source`. */
  prepare(isOn: boolean, source: Table): void {
    const [{ view, hasUpdated }, { grid }] = [this.#host, this];
    const isNew = source !== this.#source;
    [this.isOn, this.#source] = [isOn, source];
    // A page may disable the table while the reader is typing, as many do when they send a form.
    if (!isOn && !isNew && this.editor.isOpen) this.editor.commit();
    if (!isOn) this.editor.discard();
    this.lost.update(this.editor.checkDraft());
    const focused = isOn && hasUpdated ? this.#root.activeElement : null;
    if (isNew) grid.followData(Boolean(focused?.closest('[data-id]')));
    // Neither new data nor the page's own search or sort may take away the row that the reader is typing in.
    const typedIn = focused?.matches('.editor, .editing') ? this.editor.id : undefined;
    if (typedIn !== undefined) view.pin(typedIn);
    if ((typedIn !== undefined || (isNew && focused?.closest('[data-id]'))) && grid.chosenRow >= 0)
      view.turnTo(grid.chosenRow);
  }

  reset(): void {
    const { view } = this.#host;
    this.editor.discard();
    this.lost.clear();
    view.edits.clear();
    view.marks.release();
    this.#host.requestUpdate();
  }

  renderRefusal(): View {
    const { say, activeLocale } = this.#host;
    const text = this.editor.refusal ?? (this.#refusal && wordsOf(this.#refusal, activeLocale));
    if (!text || !this.isOn) return nothing;
    const label = say(this.editor.refusal ? 'edit.cancel' : 'edit.close');
    return html`<div class="refusal" part="refusal" popover="manual" @mousedown=${(event: Event) => event.preventDefault()}>
      <span id="refusal">${text}</span>${button({ label, onClick: () => this.#cancel() })}
    </div>`;
  }

  /** Call after each update. `hadFocus` says whether focus was in a cell before it. */
  restore(hadFocus: boolean): void {
    if (!this.lost.takeFocus(hadFocus) && this.isOn) this.grid.restore(hadFocus);
    this.placeRefusal();
  }

  readonly placeRefusal = (): void => {
    const box = this.#root.querySelector<HTMLElement>('.refusal');
    const cell = this.#root.querySelector('.editing') ?? this.#root.querySelector('[part=cell][tabindex="0"]');
    const scroller = this.#root.querySelector('.scroller');
    if (!box?.isConnected || !scroller) return;
    box.togglePopover(true);
    placeBeside(box, cell ?? scroller, scroller);
  };

  readonly onKey = (event: KeyboardEvent): void => {
    if (!(event.target as Element).closest('[data-row]')) return;
    this.touch.use(false);
    this.#isMiddlePress = false;
    this.#refuse(undefined);
    if (this.grid.handleKey(event) || this.tools.handleKey(event, true) || this.#edits(event)) event.preventDefault();
  };

  readonly onMouse = (event: MouseEvent): void => {
    if (event.type === 'mousedown') {
      this.#refuse(undefined);
      this.#isMiddlePress = event.button === 1;
    }
    if (event.type !== 'dblclick') this.grid.handleMouse(event);
    else if ((event.target as Element).closest('[part=cell]:not(.editing)')) this.#refuse(this.editor.open());
  };

  /** Returns whether the key was one that edits. */
  #edits(event: KeyboardEvent): boolean {
    const { key } = event;
    const { block } = this.grid;
    // The editor itself may be on another page, or in a row that a search hides.
    if (key === 'Escape' && this.editor.isOpen) this.#cancel();
    else if (!block || isShortcut(event) || (event.target as Element).matches('.fold')) return false;
    else if (this.grid.isAdrift) {
      this.#refuse(phrase('edit.adrift'));
      return key !== 'Tab';
    } else if (key === 'Enter' && event.altKey) (event.target as Element).querySelector('a')?.click();
    else if (key === 'Enter' || key === 'F2') this.#open();
    else if (key === 'Delete' || key === 'Backspace') this.#fill(() => fillBlock(this.#host, block, () => ''));
    else if ([...key].length === 1 && key !== ' ') this.#open(key);
    else {
      // In a cell that `Composition` leaves alone, the input method starts once the editor has focus.
      if (isForInputMethod(event)) this.#open('');
      return false;
    }
    return true;
  }

  #open(typed?: string): void {
    this.#refuse(this.grid.isAdrift ? phrase('edit.adrift') : this.editor.open(typed));
  }

  async #onButton(action: TouchAction): Promise<void> {
    const { block, isAdrift } = this.grid;
    if (action === 'edit' || isAdrift) this.#open();
    else if (block && this.editor.finish()) this.#refuse(await askClipboard(this.#host, block, action));
  }

  readonly #onClipboard = (event: ClipboardEvent): void => {
    const focused = this.#root.activeElement;
    const block = this.isOn && focused?.closest('[part=cell]') ? this.grid.block : undefined;
    if (event.defaultPrevented) return;
    if (focused?.matches('.editor') && block) this.#pasteInEditor(event, block, isTag(focused, 'textarea'));
    else if (block && event.type === 'paste') this.#paste(event, block);
    else if (block) {
      const refusal = copyBlock(this.#host, block, event);
      this.#fill(() => refusal ?? (event.type === 'cut' ? fillBlock(this.#host, block, () => '') : undefined));
    } else if (event.type === 'copy' && !focused?.matches('input[type=text], [type=search]')) {
      const selected = selectedBlock(this.#root);
      const last = this.#host.view.columns.length - 1;
      if (selected) copyBlock(this.#host, { ...selected, right: Math.min(selected.right, last) }, event);
    }
  };

  /** Several cells go into the table, not into the text of one. */
  #pasteInEditor(event: ClipboardEvent, block: Block, takesLines: boolean): void {
    const text = event.clipboardData?.getData('text/plain').replace(/\r?\n$/, '') ?? '';
    if (event.type !== 'paste' || !(takesLines ? /\t/ : /[\t\r\n]/).test(text)) return;
    event.preventDefault();
    const refusal = pasteAt(this.#host, block, text);
    if (!refusal) this.#cancel();
    this.#refuse(refusal);
  }

  #paste(event: ClipboardEvent, block: Block): void {
    const text = event.clipboardData?.getData('text/plain');
    event.preventDefault();
    if (text && !this.#isMiddlePress) this.#fill(() => pasteAt(this.#host, block, text));
  }

  #fill(change: () => Phrase | undefined): void {
    if (this.editor.finish()) this.#refuse(this.grid.isAdrift ? phrase('edit.adrift') : change());
  }

  #cancel(): void {
    if (this.editor.refusal || !this.#refusal) this.editor.discard();
    this.#refusal = undefined;
    this.grid.moveTo(this.grid.place);
  }

  #refuse(refusal: Phrase | undefined): void {
    if (refusal) this.#host.announce(wordsOf(refusal, this.#host.activeLocale));
    if (refusal !== this.#refusal) this.#host.requestUpdate();
    this.#refusal = refusal;
  }
}
