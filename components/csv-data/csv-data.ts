import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { appendRows, type NewRows } from '../../src/csv/append.js';
import { isOn, wholeOption } from '../../src/options/checks.js';
import { Table } from '../../src/table/table.js';
import { memo } from '../../src/cache/memo.js';
import { downloadButton } from '../shared/controls.js';
import { RowLine } from '../../src/view/row-line.js';
import { DataElement, type Prepared } from '../shared/data-element.js';
import { saveCsv } from '../shared/download.js';
import { flag, text } from '../shared/properties.js';
import type { SourceInputs } from '../shared/source/source-controller.js';
import { sourceStyles } from '../shared/source/styles.js';
import { baseStyles } from '../shared/styles.js';
import { Picker } from './picker.js';
import { csvDataStyles } from './styles.js';

/**
 * Holds data for other elements, which name its id in `from`. It shows nothing but its progress and errors.
 *
 * @tag csv-data
 * @csspart picker - The box that takes a file, a drop or a paste.
 */
export class CsvData extends DataElement {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, sourceStyles, csvDataStyles];

  /** Shows a file chooser that also takes a drop or a paste. What the reader gives replaces the data. */
  @property(flag()) picker?: boolean | string;
  /** Keeps only this many of the latest rows. */
  @property(text('max-rows')) maxRows?: number | string;

  readonly #picker = new Picker(this, () => (this.#wantsOutcome = true));
  readonly #latest = memo<Table>();
  #wantsOutcome = false;
  /** `data`, `from` and `src` as they were at the last update. */
  #inputs: readonly unknown[] = [];
  /** The source's table, and that table with the rows that were appended to it. */
  #loaded: Table | undefined;
  #extended: Table | undefined;
  /** How many rows `max-rows` has dropped from the line of those tables. */
  #feed = { line: new RowLine(), start: 0 };
  /** Rows that came before the source had loaded. */
  #waiting: NewRows[] = [];

  /**
   * Adds rows at the end: a `Table`, anything that `Table.from` takes, one row as an object, or CSV text. Arrays and
   * text need no header once there are columns. They stay until the source is replaced.
   */
  appendRows(rows: NewRows): void {
    // The source must be up to date first, or the rows would go when it changes.
    if (this.hasUpdated && this.#isSourceStale) this.performUpdate();
    if (this.hasUpdated && !this.isLoading) this.#append(rows);
    else this.#waiting.push(rows);
    this.requestUpdate();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    if (this.#isSourceStale) this.#picker.picked = undefined;
    this.#inputs = [this.data, this.from, this.src];
    super.willUpdate(changed);
    if (!this.#wantsOutcome || this.isLoading) return;
    this.#wantsOutcome = false;
    if (!this.error) this.announce(this.#picker.outcome);
  }

  /** @internal */
  protected override sourceInputs(): SourceInputs {
    const inputs = super.sourceInputs();
    return { ...inputs, data: this.#picker.picked ?? inputs.data };
  }

  /** @internal */
  protected override extend(loaded: Table | undefined): Table | undefined {
    if (loaded !== this.#loaded) [this.#loaded, this.#extended] = [loaded, undefined];
    while (!this.isLoading && this.#waiting.length > 0) this.#append(this.#waiting.shift() as NewRows);
    const table = this.#extended ?? loaded;
    return table && this.#latest([table, this.maxRows], () => this.#trimmed(table));
  }

  /** @internal */
  protected prepare(table: Table): Prepared {
    return { table };
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const { table, say } = this;
    const hasPicker = isOn(this.picker);

    const download =
      table && isOn(this.download) ? downloadButton('CSV', () => saveCsv(table, this.textOf('heading')), say) : nothing;
    const footer = [this.renderText('note'), download];
    return html`${this.renderTitles()}
    ${hasPicker ? this.#picker.render() : nothing}${this.error ? this.renderState() : nothing}
    ${footer.some((part) => part !== nothing) ? html`<div class="footer">${footer}</div>` : nothing}${hasPicker ? this.renderWarnings() : nothing}`;
  }

  get #isSourceStale(): boolean {
    return [this.data, this.from, this.src].some((input, index) => input !== this.#inputs[index]);
  }

  #append(rows: NewRows): void {
    const table = this.#extended ?? this.#loaded ?? new Table([]);
    const longer = appendRows(table, rows, this.sourceInputs().options, this.#loaded);
    if (!this.#extended) {
      this.#feed = { line: new RowLine(), start: 0 };
      if (!table.columns[0]?.originRows) this.#feed.line.note(table);
    }
    this.#extended = this.#trimmed(longer);
    const dropped = longer.rowCount - this.#extended.rowCount;
    this.#feed.line.note(longer, this.#feed.start, dropped);
    this.#feed.start += dropped;
  }

  #trimmed(table: Table): Table {
    const most = wholeOption('max-rows', this.maxRows, 1) ?? Infinity;
    return table.rowCount > most ? table.slice(-most) : table;
  }
}
