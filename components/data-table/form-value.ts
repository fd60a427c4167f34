import { writeCsv } from '../../src/csv/write-csv.js';
import type { Table } from '../../src/table/table.js';

/** Makes a table a form control, whose value is its rows as CSV. */
export class FormValue {
  readonly #internals: ElementInternals;
  #written: Table | undefined;

  constructor(host: HTMLElement) {
    this.#internals = host.attachInternals();
  }

  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** `refusal` is why an open editor's text was not taken. The form is not sent while there is one. */
  update(table: Table | undefined, refusal: string | undefined, editor: HTMLElement | null): void {
    const internals = this.#internals;
    const wanted = internals.form ? table : undefined;
    if (wanted !== this.#written) internals.setFormValue(wanted ? writeCsv(wanted) : null);
    this.#written = wanted;
    internals.setValidity({ customError: refusal !== undefined }, refusal, editor ?? undefined);
  }
}
