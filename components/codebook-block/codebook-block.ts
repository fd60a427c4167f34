import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { isOn } from '../../src/options/checks.js';
import { excerpt } from '../../src/messages/phrase.js';
import type { Table } from '../../src/table/table.js';
import { button } from '../shared/controls.js';
import { DataElement, type Prepared } from '../shared/data-element.js';
import { flag, text } from '../shared/properties.js';
import { emit } from '../shared/events.js';
import { BLOCK, type BlockHandle, type Failure } from '../shared/sets/block.js';
import { setAround } from '../shared/sets/find-sets.js';
import { runSet } from '../shared/sets/run-set.js';
import { dedent } from '../shared/source/children.js';
import type { SourceInputs } from '../shared/source/source-controller.js';
import { baseStyles } from '../shared/styles.js';
import { isElement, isTag, isText, windowOf } from '../shared/dom.js';
import { autorun } from './autorun.js';
import { breakLine, typeInto } from './editing.js';
import { highlighted } from './highlight.js';
import { nodeFor, SCOPE } from './scope.js';
import { codebookStyles } from './styles.js';
import { namedOutput } from '../shared/sets/output.js';

/** The events of elements that a block displays. They are the block's own business. */
const INNER_EVENTS = ['data-load', 'data-change', 'data-error', 'point-select', 'row-select', 'cell-edit'];

/**
 * Shows highlighted JavaScript, and runs it with the page's rights.
 *
 * @tag codebook-block
 * @slot - The code, as text or inside `<script type="text/plain">`, `<pre>` or `<textarea>`.
 * @fires {CustomEvent<{ code: string }>} code-run - This block's set has run, and the block threw nothing.
 * @fires {CustomEvent<{ error: unknown, line?: number }>} code-error - This block threw, or could not be compiled.
 * @csspart code - The code.
 * @csspart editor - The text area over it.
 * @csspart run - The Run button.
 * @csspart stop - The Stop button, while a run is waiting.
 * @csspart output - The output area.
 * @cssprop --chartbook-code-font - The font of the code and of logged text.
 */
export class CodebookBlock extends DataElement {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, codebookStyles];

  /** The name of the set whose blocks run together and share variables. With none, the block runs alone. */
  @property(text()) set?: string;
  /** The block's place in its set. Blocks with none follow, in the page's order. */
  @property(text()) index?: number | string;
  /** Shows an editor, and Reset. */
  @property(flag()) editable?: boolean | string;
  /** Runs the set once on load, from the author's text. */
  @property(flag()) autorun?: boolean | string;
  /** The code is shown, and never run. */
  @property(flag('display-only')) displayOnly?: boolean | string;
  /** The seconds that the set may run without yielding, or 0 for no limit. Unset, a reader's edit has 5, and the author's code no limit. */
  @property(text()) timeout?: number | string;
  /** Each key becomes a variable in the set. */
  @property({ attribute: false }) args?: object;

  /** What the reader has typed, if that differs from the author's text. */
  #edited: string | undefined;
  #output: HTMLElement | undefined;
  #failure: Failure | undefined;
  #isRunning = false;
  #stop: (() => void) | undefined;
  #isCopied = false;
  #isStarter = false;
  #autorun: Promise<void> | undefined;

  /** Resolves once the code is shown, its data has loaded, and any `autorun` has finished. */
  override get ready(): Promise<void> {
    return super.ready.then(() => this.#autorun).then(() => super.ready);
  }

  /** Runs the block's set, with any edits. It resolves when that has finished; an error is shown and sent as `code-error`. */
  async run(): Promise<void> {
    this.#isStarter = true;
    await runSet(setAround(this), { starter: this }).catch(() => undefined);
    if (this.isConnected) await this.updateComplete;
  }

  /** @internal */
  get [BLOCK](): BlockHandle {
    return {
      set: this.set,
      index: this.index,
      isInert: isOn(this.displayOnly),
      args: this.args,
      scope: SCOPE,
      locale: this.activeLocale,
      timeout: this.timeout,
      code: (isAuthored) => (isAuthored ? this.#authored : this.#code),
      loadData: () => this.#loadData(),
      output: () => this.#outputArea,
      nodeFor,
      started: (stop) => {
        this.#stop = stop;
        this.#setOutcome(true, undefined);
      },
      finished: (failure) => this.#finished(failure),
    };
  }

  /** @internal */
  protected override sourceInputs(): SourceInputs {
    return { ...super.sourceInputs(), ignoresChildren: true };
  }

  /** @internal */
  protected prepare(table: Table): Prepared {
    return { table };
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (isOn(this.autorun) && this.isConnected) this.#autorun ??= autorun(this);
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const { say } = this;
    const code = this.#code;
    const name = this.nameWith(say('code.name'));

    const canRun = !isOn(this.displayOnly);
    const line = this.#failure?.line;
    this.#outputArea.ariaLabel = say('code.output', { name });
    return html`${this.renderTitles()}
      <div class="frame" role="group" aria-label=${name} aria-busy=${this.#isRunning}>
        <div class="source">
          <pre part="code" aria-hidden=${this.#isEditable ? 'true' : nothing}><code>${guard([code, line], () => highlighted(code, line))}</code></pre>
          ${this.#isEditable ? this.#renderEditor(code, name) : nothing}
        </div>
        <div class="tools">
          ${canRun ? html`<button type="button" class="button run" part="button run" @click=${this.run}>${say(this.#isRunning ? 'code.running' : 'code.run')}</button>` : nothing}
          ${this.#isEditable ? button({ label: say('code.reset'), isDisabled: this.#edited === undefined, onClick: () => this.#reset() }) : nothing}
          ${button({ label: say(this.#isCopied ? 'code.copied' : 'code.copy'), onClick: () => void this.#copy() })}
          ${this.#isRunning ? html`<button type="button" class="button stop" part="button stop" @click=${this.#stop}>${say('code.stop')}</button>` : nothing}
          ${this.#isEditable ? html`<span id="keys" class="keys">${say('code.keys')}</span>` : nothing}
        </div>
        ${this.#outputArea}
      </div>
      ${this.error && !this.#failure ? this.renderState() : nothing}
      <div class="footer">${this.renderText('note')}</div>
      ${this.renderWarnings()}`;
  }

  #renderEditor(code: string, name: string): TemplateResult {
    return html`<textarea
      part="editor"
      rows="1"
      spellcheck="false"
      autocomplete="off"
      autocapitalize="off"
      aria-label=${this.say('code.editor', { name })}
      aria-describedby="keys"
      .value=${live(code)}
      @input=${this.#onInput}
      @keydown=${this.#onKey}
    ></textarea>`;
  }

  get #isEditable(): boolean {
    return isOn(this.editable) && !isOn(this.displayOnly);
  }

  /** A text area's `textContent` is what the author wrote, even if the browser has put back what a reader typed. */
  get #authored(): string {
    const holder = this.querySelector(':scope > :is(script, pre, textarea):not([slot])');
    const nodes = holder
      ? [holder]
      : [...this.childNodes].filter((node) => isText(node) || (isElement(node) && !node.slot));
    return dedent(
      nodes
        .map((node) => node.textContent)
        .join('')
        .replaceAll('\r\n', '\n'),
    );
  }

  get #code(): string {
    return (this.#isEditable ? this.#edited : undefined) ?? this.#authored;
  }

  get #outputArea(): HTMLElement {
    if (this.#output) return this.#output;
    const output = Object.assign(document.createElement('div'), { className: 'output', role: 'group' });
    output.part.add('output');
    for (const type of INNER_EVENTS) output.addEventListener(type, (event) => event.stopPropagation());
    return (this.#output = output);
  }

  async #loadData(): Promise<(() => unknown) | undefined> {
    if (!this.isConnected) return undefined;
    await super.ready;
    const { table, error } = this;
    if (!table && !error) return undefined;
    return () => {
      if (error) throw error;
      return table;
    };
  }

  #setOutcome(isRunning: boolean, failure: Failure | undefined): void {
    [this.#isRunning, this.#failure] = [isRunning, failure];
    this.requestUpdate();
  }

  #finished(failure: Failure | undefined): void {
    this.#setOutcome(false, failure);
    this.#stop = undefined;
    if (this.renderRoot?.querySelector('.stop:focus')) this.renderRoot.querySelector<HTMLElement>('.run')?.focus();
    const area = this.#outputArea;
    // Long output scrolls, which keys can do only where focus can go.
    area.tabIndex = area.scrollHeight > area.clientHeight + 1 ? 0 : -1;
    const printed = [...(namedOutput({ element: this }, 'log') ?? area).childNodes]
      .map((node) => (isElement(node) && node.shadowRoot ? '' : node.textContent))
      .join('');
    if (failure) this.announce(failure.message);
    else if (this.#isStarter) this.announce(this.say('code.finished', { output: excerpt(printed, 300) }));
    this.#isStarter = false;
    if (failure) emit(this, 'code-error', { error: failure.error, line: failure.line });
    else emit(this, 'code-run', { code: this.#code });
  }

  readonly #onInput = ({ target }: Event): void => {
    const { value } = target as HTMLTextAreaElement;
    this.#edited = value === this.#authored ? undefined : value;
    // The line that failed may no longer be that line.
    this.#setOutcome(this.#isRunning, this.#failure && { ...this.#failure, line: undefined });
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) void this.run();
    else breakLine(event.target as HTMLTextAreaElement);
  };

  /** The author's text is typed over the reader's, so that undo brings the edits back. */
  #reset(): void {
    const editor = this.renderRoot.querySelector('textarea') as HTMLTextAreaElement;
    const pressed = (this.renderRoot as ShadowRoot).activeElement as HTMLElement | null;
    editor.focus({ preventScroll: true });
    editor.select();
    typeInto(editor, this.#authored);
    pressed?.focus();
    this.announce(this.say('code.was-reset'));
  }

  async #copy(): Promise<void> {
    try {
      await windowOf(this).navigator.clipboard.writeText(this.#code);
    } catch {
      const [editor, code] = ['textarea', 'code'].map((selector) => this.renderRoot.querySelector(selector));
      if (isTag(editor, 'textarea')) editor.select();
      else if (code) this.ownerDocument.getSelection()?.selectAllChildren(code);
      return this.announce(this.say('code.not-copied'));
    }
    this.#isCopied = true;
    this.announce(this.say('code.copied'));
    setTimeout(() => {
      this.#isCopied = false;
      this.requestUpdate();
    }, 2000);
  }
}
