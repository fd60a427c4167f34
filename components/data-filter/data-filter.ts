import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { live } from 'lit/directives/live.js';
import { memo } from '../../src/cache/memo.js';
import { describeCondition } from '../../src/link/describe.js';
import { checkedCondition, conditionOf, selectionIn, type Selection } from '../../src/link/selection.js';
import { warning, type Notice } from '../../src/messages/notice.js';
import { isUnset } from '../../src/options/checks.js';
import type { Remote } from '../../src/query/remote.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import { rangeOf } from '../../src/table/range.js';
import { Table } from '../../src/table/table.js';
import { MOST_CHOICES } from '../../src/view/filters.js';
import { valueChoices, type Choices } from '../../src/view/value-choices.js';
import { DataElement, type Prepared } from '../shared/data-element.js';
import { emit } from '../shared/events.js';
import { fieldStyles } from '../shared/field-styles.js';
import type { LinkFilter } from '../shared/linking/hub.js';
import type { RemoteRequest } from '../shared/linking/remote-rows.js';
import type { Fields } from '../shared/linking/url-state.js';
import { text } from '../shared/properties.js';
import { baseStyles } from '../shared/styles.js';
import { ValueList } from '../shared/value-list.js';
import { chipView, inForceView } from './in-force.js';
import { fitsRange, RangeInputs } from './range.js';
import { dataFilterStyles } from './styles.js';

const NO_SOURCE = warning('no-effect.data-filter');

/** Its source's warnings are shown by the elements that show the rows. */
const isOwn = ({ code }: Notice): boolean => code === NO_SOURCE.code || code === 'bad-address';

const isRanged = ({ type }: Column): boolean => type === 'number' || type === 'date';

/**
 * Filters the other elements that follow the same source. With no `column`, it lists the filters in force.
 *
 * @tag data-filter
 * @fires {CustomEvent<{ value: string }>} filter-change - `value` has changed.
 * @csspart filter - The menu, or an input.
 * @csspart chip - A filter in words, which clears it.
 * @csspart count - How many rows pass.
 */
export class DataFilter extends DataElement {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, dataFilterStyles];

  /** The column to filter by. */
  @property(text()) column?: string;
  /** What is chosen, as a `where` condition. It is empty when every row passes. */
  @property(text()) value?: string = '';

  readonly #list = new ValueList(this);
  readonly #range = new RangeInputs(this);
  readonly #choices = memo<Choices>();
  readonly #ends = memo<{ min: number; max: number }>();
  /** The source's columns, whatever the other filters. For rows on a server, the first few. */
  #columns: readonly Column[] = [];
  /** What there is to choose from, and undefined for a value that the control cannot show. */
  #shown: { values?: Column; selection?: Selection; count: number; total: number } | undefined;
  /** The value that the control itself last set, and how often something else has set one. */
  #entered: string | undefined;
  #generation = 0;
  #reported: string | undefined;

  /** @internal */
  override get linkFilter(): LinkFilter {
    return { text: this.#text, describe: (columns) => this.#words(columns), clear: () => (this.value = '') };
  }

  /** @internal */
  override get takesMask(): boolean {
    return true;
  }

  /** @internal */
  override get urlFields(): Fields {
    return { value: this.#text };
  }

  /** @internal */
  override restoreFields({ value }: Fields): void {
    this.value = value;
  }

  /** @internal What it offers does not change with the other filters, so that the control stays as it is. */
  protected override requestOf(remote: Remote): RemoteRequest {
    const { whole } = remote;
    if (isUnset(this.column)) {
      const ask = async (signal: AbortSignal): Promise<Table> =>
        Table.from({ count: await Promise.all([remote, whole].map((rows) => rows.count(signal))) });
      return { inputs: [remote.key], ask };
    }
    const column = whole.sample.column(this.column);
    const ask = async (signal: AbortSignal): Promise<Table> =>
      isRanged(column)
        ? whole.ends([column.name], signal)
        : new Table([await whole.commonest(column.name, '', MOST_CHOICES + 1, signal)]);
    return { inputs: [column.name], ask };
  }

  /** @internal */
  protected prepare(table: Table): Prepared {
    const { remote, column: name } = this;
    const whole = this.shaped?.linked?.whole ?? table;
    this.#columns = (remote?.sample ?? whole).columns;
    const condition = checkedCondition(this.#text, this.#columns);
    if (this.#text !== this.#entered) [this.#entered, this.#generation] = [this.#text, this.#generation + 1];
    // While a server is asked, the table is its answer to the question before.
    if (!remote || !this.isLoading) {
      const values = isUnset(name) ? undefined : whole.column(name);
      const [count, total] = remote ? table.columns[0].numbers : [table.rowCount, whole.rowCount];
      this.#shown = { values, count, total };
    }
    const values = this.#shown?.values;
    if (this.#shown) this.#shown.selection = condition ? values && selectionIn(condition, values) : {};
    return { table: remote ? undefined : table, notices: isUnset(this.from) ? [NO_SOURCE] : [] };
  }

  /** @internal */
  protected override clear(): void {
    this.#shown = undefined;
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const [before, value] = [this.#reported ?? this.#text, this.#text];
    this.#reported = value;
    if (value !== before) emit(this, 'filter-change', { value });
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const [shown, note] = [this.#shown, this.renderText('note')];
    const { values } = shown ?? {};
    const body = !shown
      ? this.renderState()
      : values
        ? html`<div class="control">${this.#renderControl(values, shown.selection)}</div>`
        : inForceView(this, this.linkState.links ?? [], this.#columns, shown);
    return html`${this.renderTitles(values ? shownName(values) : this.column)}${body}${note === nothing ? nothing : html`<div class="footer">${note}</div>`}${this.renderWarnings(isOwn)}`;
  }

  get #text(): string {
    return String(this.value ?? '').trim();
  }

  #words(others: readonly Column[] = []): string {
    return describeCondition(this.#text, this.#columns.length > 0 ? this.#columns : others, this.activeLocale);
  }

  #renderControl(column: Column, selection: Selection | undefined): unknown {
    const onChange = (chosen: Selection): void => {
      this.value = this.#entered = conditionOf(column, chosen);
      this.requestUpdate();
    };
    const fits =
      selection && (isRanged(column) ? fitsRange(column, selection) : (selection.low ?? selection.high) === undefined);
    if (!fits) return chipView(this, this.#words(), () => (this.value = ''));
    if (isRanged(column)) {
      const ends = this.#ends([column], () => {
        const { least, most } = rangeOf(column.numbers);
        return { min: least, max: most };
      });
      return this.#range.render({
        column,
        selection,
        ends,
        generation: this.#generation,
        waits: this.remote !== undefined,
        onChange,
      });
    }
    const { items, isLong } = this.#choices([column, this.languageKey], () =>
      valueChoices(column, '', new Set(), this.activeLocale),
    );
    const { values = [] } = selection;
    const place = items.findIndex(({ value }) => value === values[0]);
    if (isLong || values.length > 1 || (values.length === 1 && place < 0))
      return this.#list.render(
        column,
        0,
        new Set(values),
        (chosen) => onChange({ values: [...chosen] }),
        this.remote?.whole,
      );
    const choose = ({ target }: Event): void => {
      const { selectedIndex } = target as HTMLSelectElement;
      onChange({ values: selectedIndex > 0 ? [items[selectedIndex - 1].value] : [] });
    };
    const option = (words: string, index: number): TemplateResult =>
      html`<option .selected=${live(index === place + 1)}>${words || this.say('filter.blank')}</option>`;
    return html`<select part="filter" aria-label=${this.textOf('heading') || shownName(column)} @change=${choose}>${[this.say('filter.all'), ...items.map((item) => item.text)].map(option)}</select>`;
  }
}
