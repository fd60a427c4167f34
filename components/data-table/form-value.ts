import type { ReactiveController } from 'lit';
import { memo } from '../../src/cache/memo.js';
import { readCsv } from '../../src/csv/read-csv.js';
import { writeCsv } from '../../src/csv/write-csv.js';
import { isOn } from '../../src/options/checks.js';
import type { Table } from '../../src/table/table.js';
import { restoreEdits, saveEdits } from '../../src/view/saved-edits.js';
import type { TableView } from '../../src/view/table-view.js';
import type { DataElement } from '../shared/data-element.js';
import type { Editor } from './editor.js';

interface FormHost extends DataElement {
  readonly view: TableView;
  readonly name?: string;
  readonly required?: boolean | string;
  readonly edited: Table | undefined;
  readonly editor: Editor;
  readonly keyNames: readonly string[];
  /** Brings what is shown, and so the value, up to date at once. */
  flush(): void;
}

/** Keeps a form told of a table: its rows as CSV, whether it may be sent, and what to restore after Back. */
export class FormValue implements ReactiveController {
  readonly internals: ElementInternals;
  customError = '';
  readonly #host: FormHost;
  readonly #csv = memo<string>();
  /** What the form was last given, and whether that must be given again though the rows are the same. */
  #written: string | undefined;
  #isOverwritten = false;
  /** What the browser has restored, until there are rows to apply it to. */
  #restored: string | undefined;
  #changeCount = 0;
  #listening: AbortController | undefined;

  constructor(host: FormHost) {
    (this.#host = host).addController(this);
    this.internals = host.attachInternals();
  }

  /** The rows as the reader sees them, with what is being typed. */
  get text(): string {
    const { edited, editor } = this.#host;
    return edited ? writeCsv(editor.withDraft() ?? edited) : '';
  }

  /** Call when the element's form may have changed. */
  hostConnected(): void {
    this.hostDisconnected();
    const options = { capture: true, signal: (this.#listening = new AbortController()).signal };
    this.internals.form?.addEventListener('submit', this.#onSubmit, options);
    this.internals.form?.addEventListener('formdata', this.#onFormData, options);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** The browser has put back the value too, whatever the rows will be. */
  restore(state: unknown): void {
    [this.#restored, this.#isOverwritten] = [typeof state === 'string' && state ? state : undefined, true];
    this.#host.requestUpdate();
  }

  /** Call once the view has its rows. */
  prepare(): void {
    const [{ view, keyNames }, state] = [this.#host, this.#restored];
    if (!state) return;
    this.#restored = undefined;
    const end = state.indexOf('\n') + 1;
    const lost = restoreEdits(state.slice(0, end), view.edits, keyNames);
    this.#changeCount = view.edits.changeCount;
    // The first release kept only the value.
    const had = lost === undefined ? state : state.slice(end);
    const count = lost ?? Number(had !== writeCsv(view.edited));
    if (count > 0) view.lost.keep(count, readCsv(had, { delimiter: ',', headerRow: 1, footerRows: 0 }));
  }

  /** Call after each update. */
  update(): void {
    const [host, { internals }] = [this.#host, this];
    const { edited, view } = host;
    const isSent = Boolean(host.name && internals.form);
    const csv = isSent && edited ? this.#csv([edited], () => writeCsv(edited)) : undefined;
    const draft = csv === undefined ? undefined : host.editor.pending;
    if (csv !== this.#written || this.#isOverwritten || draft) {
      const hasEdits = csv !== undefined && (view.edits.canUndo || draft);
      const state = hasEdits ? `${saveEdits(view.edits, host.keyNames, draft)}\n${csv}` : (this.#restored ?? '');
      internals.setFormValue(csv ?? null, state);
    }
    [this.#written, this.#isOverwritten] = [csv, draft !== undefined];
    this.validate();
    const [before, { changeCount }] = [this.#changeCount, view.edits];
    this.#changeCount = changeCount;
    if (isSent && changeCount !== before) host.dispatchEvent(new Event('change', { bubbles: true }));
  }

  validate(): void {
    const { name, error, edited, editor, required, isLoading, say, renderRoot } = this.#host;
    const failure = name && !edited ? (error?.message ?? (isLoading ? say('form.loading') : '')) : '';
    const own = this.customError || editor.fault;
    const isMissing = isOn(required) && !edited?.rowCount;
    // The browser can show its message only on something that takes focus.
    const anchor = ['.editor', '[data-row] [tabindex="0"]', '.scroller', '.retry button', '.state, .reserved']
      .map((selector) => (renderRoot as ShadowRoot | undefined)?.querySelector<HTMLElement>(selector))
      .find(Boolean);
    const message = own || failure || (isMissing ? say('form.required') : '');
    if (message && anchor && anchor.tabIndex < 0) anchor.tabIndex = -1;
    const flags = { customError: Boolean(own), badInput: Boolean(failure), valueMissing: isMissing };
    this.internals.setValidity(flags, message, anchor ?? undefined);
  }

  /** An open editor is committed first. If its text is refused, the page does not hear of the submission. */
  readonly #onSubmit = (event: SubmitEvent): void => {
    const host = this.#host;
    const isTaken = host.editor.finish();
    host.flush();
    if (isTaken || this.internals.form?.noValidate || event.submitter?.hasAttribute('formnovalidate')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  /** `submit()` and `new FormData()` send no other event. A page may do the latter at each key, so the editor stays open. */
  readonly #onFormData = ({ formData }: FormDataEvent): void => {
    const [host, stale] = [this.#host, this.#written];
    const { name = '' } = host;
    host.flush();
    if (stale === this.#written && !host.editor.isOpen) return;
    const values = formData.getAll(name);
    const place = values.findIndex(
      (value) => typeof value === 'string' && value.replaceAll('\r', '') === stale?.replaceAll('\r', ''),
    );
    if (place < 0) return;
    formData.set(name, place === 0 ? this.text : values[0]);
    for (let index = 1; index < values.length; index++)
      formData.append(name, index === place ? this.text : values[index]);
  };
}
