import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { isOn } from '../../src/options/checks.js';
import type { Table } from '../../src/table/table.js';
import type { TableView } from '../../src/view/table-view.js';
import { flag, text } from '../shared/properties.js';
import type { SourceInputs } from '../shared/source/source-controller.js';
import type { Editor } from './editor.js';
import { FormValue } from './form-value.js';
import { TableOptionsElement } from './options-element.js';

/** What makes `<data-table>` a form control. */
export abstract class TableFormElement extends TableOptionsElement {
  /** @internal */
  static formAssociated = true;

  /** In a form, the name under which `edited` is submitted as CSV. */
  @property({ ...text(), reflect: true }) name?: string;
  /** A form is not sent while the table has no rows. */
  @property(flag()) required?: boolean | string;

  /** @internal */
  abstract readonly view: TableView;
  readonly #form = new FormValue(this);
  #isDisabled = false;
  /** A formatter may read `value` in the middle of an update. */
  #isUpdating = false;
  /** What `value` was set to. It stands in for the source until that changes, or the form is reset. */
  #given: string | undefined;

  abstract get edited(): Table | undefined;

  /** @internal */
  abstract get editor(): Editor;

  /** @internal The columns in `row-key`. */
  abstract get keyNames(): readonly string[];

  /** Whether the attribute `disabled` is set. A disabled table cannot be edited, and is not submitted. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(isDisabled: boolean | string | undefined) {
    this.toggleAttribute('disabled', isOn(isDisabled));
  }

  /** The form that it belongs to. Setting it to an id sets the attribute `form`. */
  get form(): HTMLFormElement | null {
    return this.#form.internals.form;
  }

  set form(id: string | null | undefined) {
    if (id) this.setAttribute('form', id);
    else this.removeAttribute('form');
  }

  /** The CSV that a form would send. Setting it replaces the rows, until the form is reset or the source changes. */
  get value(): string {
    this.flush();
    return this.#form.text;
  }

  set value(csv: string | null | undefined) {
    if (this.hasUpdated && csv === this.value) return;
    this.dropEdits();
    // With no text there are no rows, and the columns stay.
    this.#given = csv === '' ? this.value.split('\n', 1)[0] : (csv ?? undefined);
    this.requestUpdate();
  }

  /** As for an `<input>`. It is invalid while its data is missing, and while an editor's text does not fit. */
  get validity(): ValidityState {
    return this.#current.validity;
  }

  /** Why it is invalid. */
  get validationMessage(): string {
    return this.#current.validationMessage;
  }

  /** False while it is disabled. */
  get willValidate(): boolean {
    return this.#form.internals.willValidate;
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.#form.internals.labels;
  }

  /** Returns whether it is valid, and sends `invalid` if not. */
  checkValidity(): boolean {
    return this.#current.checkValidity();
  }

  /** The same, and tells the reader why not. */
  reportValidity(): boolean {
    return this.#current.reportValidity();
  }

  /** Makes it invalid with this message, until it is called with `''`. */
  setCustomValidity(message: string): void {
    this.#form.customError = String(message);
    this.#form.validate();
  }

  /** @internal */
  flush(): void {
    if (this.renderRoot && !this.#isUpdating) this.performUpdate();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#form.hostConnected();
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#given = undefined;
    this.#form.restore(undefined);
    this.dropEdits();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isDisabled = isDisabled;
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    this.#form.restore(state);
  }

  /** @internal */
  protected abstract dropEdits(): void;

  /** @internal By its own attribute or by a `<fieldset>`. */
  protected get isDisabled(): boolean {
    return this.#isDisabled;
  }

  /** @internal */
  protected restoreEdits(): void {
    this.#form.prepare();
  }

  /** @internal */
  protected override sourceInputs(): SourceInputs {
    const inputs = super.sourceInputs();
    if (this.#given === undefined) return inputs;
    return {
      data: this.#given,
      options: { delimiter: ',', decimal: '.', headerRow: 1, footerRows: 0, types: inputs.options.types },
    };
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    this.#isUpdating = true;
    if (this.hasUpdated && ['data', 'from', 'src'].some((name) => changed.has(name))) this.#given = undefined;
    super.willUpdate(changed);
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    this.#isUpdating = false;
    this.#form.update();
    super.updated(changed);
  }

  get #current(): ElementInternals {
    this.flush();
    this.#form.validate();
    return this.#form.internals;
  }
}
