import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { flagOrChoice, isOn, isUnset, wholeOption } from '../../src/options/checks.js';
import { usePhrases, wordsOf } from '../../src/messages/phrase.js';
import type { Column } from '../../src/table/column.js';
import type { Table } from '../../src/table/table.js';
import { memo } from '../../src/cache/memo.js';
import { describeSort, nextSort, sortText } from '../../src/view/sorting.js';
import type { ShownText } from '../../src/view/search.js';
import { TableView } from '../../src/view/table-view.js';
import { DataElement, type Prepared } from '../shared/data-element.js';
import { flag, text } from '../shared/properties.js';
import { emptyView } from '../shared/states.js';
import { baseStyles } from '../shared/styles.js';
import { rangeText } from '../shared/table/parts.js';
import { Scrollers } from '../shared/table/scroller.js';
import { tableStyles } from '../shared/table/styles.js';
import { cellsOf, shownTextOf, type ColumnCells, type Formatters } from './cells.js';
import { columnsNamed, rowKeyReader } from './column-options.js';
import { Editing } from './editing.js';
import { FilterControls } from './filter-controls.js';
import { FormValue } from './form-value.js';
import { sizeOf } from './grid-range.js';
import { wholeSlice } from './host.js';
import { LongWork } from './long-work.js';
import { previewView } from './preview.js';
import { footerView, toolbarView } from './render-bars.js';
import { tableName, tableView, type TablePlan } from './render-table.js';
import { RowFocus } from './row-focus.js';
import { SelectionControls } from './selection-controls.js';
import { dataTableStyles } from './styles.js';
import { Viewport } from './viewport.js';
import { tableMessages } from '../../src/messages/english/table.js';
import { editorStyles } from './editor-styles.js';
import { headerStyles } from './header-styles.js';

usePhrases(tableMessages);

/** A virtual table with more columns than this keeps only those in view in the DOM. */
const MOST_COLUMNS_AT_ONCE = 40;

/**
 * A native table that sorts, and can also search, filter, total, select and edit.
 *
 * @tag data-table
 * @fires {CustomEvent<{ selection: Table }>} row-select - The selection has changed.
 * @fires {CustomEvent<CellEditDetail>} cell-edit - A cell is about to change. Cancel it to refuse the value.
 * @csspart table - The `<table>`.
 * @csspart header - A column's header.
 * @csspart sort-button - The button in a header.
 * @csspart row - A row of data.
 * @csspart selected - A selected row.
 * @csspart cell - A cell of data.
 * @csspart search - The search box.
 * @csspart filter - A filter's control.
 * @csspart filters - The row of filters.
 * @csspart summaries - The row of column summaries.
 * @csspart totals - The row of totals.
 * @csspart checkbox - A checkbox that selects rows.
 * @csspart editor - The input of the cell being edited.
 * @csspart refusal - The reason why an edit or a paste was not taken.
 * @csspart lost - The message that new data has left no place for some edits.
 * @csspart edit-tools - The buttons that undo, redo, add and delete.
 * @csspart pager - The buttons that turn pages.
 * @csspart count - The line that counts the rows.
 * @cssprop --chartbook-table-height - The height beyond which rows scroll under the header.
 * @cssprop --chartbook-table-font-size - The text of the table.
 * @cssprop --chartbook-cell-padding - The padding of cells.
 */
export class DataTable extends DataElement {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, tableStyles, dataTableStyles, headerStyles, editorStyles];
  /** @internal */
  static formAssociated = true;

  /** A list of the columns to show, in order. */
  @property(text()) columns?: string | readonly string[];
  /** Sort keys, as in `-price, name`. It follows what the reader sorts by. */
  @property(text()) sort?: string | readonly string[];
  /** Shows a search box. */
  @property(flag()) searchable?: boolean | string;
  /** The text to search for, whatever its case and accents. It follows what the reader types. */
  @property(text()) search?: string;
  /** Shows a filter under each header. */
  @property(flag()) filterable?: boolean | string;
  /** Rows on a page; 0 shows all. Unset, up to 100 rows show at once, and more come in pages of 25. */
  @property(text('page-size')) pageSize?: number | string;
  /** One continuous scroll in place of pages. */
  @property(flag()) virtual?: boolean | string;
  /** Shows a histogram or the commonest values under each header, and the share missing. */
  @property(flag('column-summary')) columnSummary?: boolean | string;
  /** `sum` or `mean`, as a footer row over the filtered rows. */
  @property(text()) totals?: boolean | string;
  /** Gives each row a checkbox. */
  @property(flag()) selectable?: boolean | string;
  /** Lets readers edit cells, and add and delete rows. */
  @property(flag()) editable?: boolean | string;
  /** A list of the columns that readers cannot edit. */
  @property(text('read-only')) readOnly?: string | readonly string[];
  /** A list of the columns that identify a row, so that its edits and its selection last through new data. */
  @property(text('row-key')) rowKey?: string | readonly string[];
  /** In a form, the name under which `edited` is submitted as CSV. */
  @property({ ...text(), reflect: true }) name?: string;
  /** Maps a column's name to a function of a value and its row, which returns text or a node. */
  @property({ attribute: false }) formatters?: Formatters;

  /** @internal */
  readonly view = new TableView();
  /** @internal */
  lockedColumns: ReadonlySet<string> = new Set();
  readonly #viewport = new Viewport(this);
  readonly #editing = new Editing(this);
  readonly #focus = new RowFocus(this);
  readonly #keyOf = rowKeyReader();
  readonly #selection = new SelectionControls(this);
  readonly #filters = new FilterControls(this, () => this.#requestCount());
  readonly #form = new FormValue(this);
  readonly #work = new LongWork(this);
  readonly #memos = { cells: memo<ColumnCells[]>(), widths: memo<number[]>(), shown: memo<ShownText | undefined>() };
  #plan: Omit<TablePlan, 'name'> | undefined;
  #wantsCount = false;
  #isDisabled = false;

  constructor() {
    super();
    new Scrollers(this, () => requestAnimationFrame(() => this.checkInputs()));
  }

  /** The selected rows, hidden ones too. */
  get selection(): Table | undefined {
    return this.#plan && this.view.selection;
  }

  /** Every row with its edits, whatever the search, the filters or `where` leave out. */
  get edited(): Table | undefined {
    return this.#plan && this.view.edited;
  }

  /** @internal */
  get labels(): NodeList {
    return this.#form.labels;
  }

  /** @internal */
  get canFilter(): boolean {
    return isOn(this.searchable) || isOn(this.filterable) || !isUnset(this.search);
  }

  /** @internal */
  get rowsInView(): number | undefined {
    return isOn(this.virtual) ? this.#viewport.rowsInView : undefined;
  }

  /** @internal */
  isInView(position: number): boolean {
    const { start, end } = this.view.page;
    return isOn(this.virtual) ? this.#viewport.isInView(position) : position >= start && position < end;
  }

  /** @internal */
  reveal(position: number, column?: number): void {
    if (position >= 0) this.view.turnTo(position);
    if (isOn(this.virtual)) this.#viewport.reveal(position, this.#plan?.widths && column);
    this.requestUpdate();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#editing.reset();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isDisabled = isDisabled;
    this.requestUpdate();
  }

  /** @internal */
  protected override checkInputs(): void {
    super.checkInputs();
    if (this.#plan && this.hasUpdated && isOn(this.virtual) && this.#viewport.measure()) this.requestUpdate();
  }

  /** @internal */
  protected override clear(): void {
    this.#plan = undefined;
    this.#work.isPending = false;
  }

  /** @internal */
  protected override get keepsIds(): boolean {
    return true;
  }

  /** @internal */
  protected override get showsProgress(): boolean {
    return this.isLoading || this.#work.isPending;
  }

  /** @internal */
  protected prepare(table: Table, changed: PropertyValues): Prepared {
    const { view, activeLocale: locale, formatters } = this;
    const isVirtual = isOn(this.virtual);
    const pageSize = wholeOption('page-size', this.pageSize, 0);
    const totals = flagOrChoice('totals', this.totals, ['sum', 'mean']);
    const key = this.#keyOf(table, this.rowKey);
    this.lockedColumns = new Set(columnsNamed(table, this.readOnly).map(({ name }) => name));
    view.update(table, {
      columns: this.columns,
      sort: this.sort,
      search: String(this.search ?? ''),
      pageSize: isVirtual ? 0 : pageSize,
      whole: this.shaped?.whole,
      computed: this.shaped?.computed,
      rowKey: key.names,
      shownText: this.#memos.shown([formatters], () => shownTextOf(formatters)),
      locale,
    });
    if (!isOn(this.filterable)) this.#filters.clear();
    this.#work.start(this.#plan !== undefined);
    if (!view.hasOrder) return { table: undefined };
    this.#editing.prepare(isOn(this.editable) && !this.#isDisabled);
    const editor = this.#editing.isOn ? this.#editing : undefined;
    const selection = isOn(this.selectable) ? this.#selection : undefined;
    this.#editing.grid.firstColumn = selection ? -1 : 0;
    if (this.hasUpdated && (changed.has('sort') || changed.has('search') || this.#wantsCount)) this.#scrollToTop();

    const cells = this.#memos.cells([view.columns, locale, formatters], () =>
      cellsOf(view.cells, view.columns, locale, formatters),
    );
    const widths =
      isVirtual && cells.length > MOST_COLUMNS_AT_ONCE
        ? this.#memos.widths([cells], () => cells.map((each) => each.roughWidth))
        : undefined;
    const { place: current, block } = editor?.grid ?? {};
    const kept = this.#focus.note(current);
    const rows = isVirtual
      ? this.#viewport.rows(view.rows.length, kept.row)
      : wholeSlice(view.page.start, view.page.end);
    const columns = widths ? this.#viewport.columns(widths, kept.column) : wholeSlice(0, cells.length);
    const ids = rows.indexes.map((position) => view.rows[position]);
    for (const index of columns.indexes) cells[index].prepare(ids);

    const filters = isOn(this.filterable) ? this.#filters : undefined;
    const hasSummaries = isOn(this.columnSummary);
    this.#plan = {
      host: this,
      cells,
      rows,
      columns,
      widths,
      totals,
      hasSummaries,
      filters,
      selection,
      editor,
      current,
      range: block && sizeOf(block).count > 1 ? block : undefined,
      onSort: this.#sortBy,
    };
    if (this.#wantsCount && !this.#work.isPending) {
      this.announce(this.say('table.matches', { count: view.rows.length, total: view.liveRows.length }));
      this.#wantsCount = false;
    }
    return { table: view.table, notices: key.notices };
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const plan = this.#plan;
    const name = this.nameWith(plan ? tableName(plan.cells, this.say) : '');
    return html`${this.renderTitles()}${this.#editing.lost.render()}
      ${plan ? this.#renderTable({ ...plan, name }) : this.#renderWait()}
      <div class="footer">${this.renderText('note')}</div>
      ${this.renderWarnings()}`;
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    const wasInCell = this.#focus.restore();
    if (this.#plan) this.#editing.restore(wasInCell);
    this.#form.update(
      this.name ? this.edited : undefined,
      this.#editing.editor.refusal,
      this.renderRoot.querySelector('.editor'),
    );
    queueMicrotask(() => this.checkInputs());
    super.updated(changed);
    if (this.#plan?.selection) this.#selection.reportChanges();
  }

  #renderWait(): TemplateResult {
    const { preview, columns, sort, search, formatters } = this;
    const isAsWritten = [columns, sort, search, formatters].every(isUnset);
    return preview && isAsWritten ? previewView(preview, this.say('state.loading')) : this.renderState();
  }

  #renderTable(plan: TablePlan): TemplateResult {
    const { view, say } = this;
    const { editor, name } = plan;
    const isVirtual = isOn(this.virtual);
    return html`${toolbarView(this, plan, { onSearch: this.#onSearch, onClear: this.#clearFilters })}
      <div
        class=${isVirtual ? 'scroller virtual' : 'scroller'}
        role="group"
        aria-label=${name}
        @scroll=${isVirtual ? this.#viewport.onScroll : editor?.placeRefusal}
        @focusin=${editor?.grid.onFocusIn}
        @keydown=${editor?.onKey}
        @mousedown=${editor?.onMouse}
        @mouseover=${editor?.onMouse}
        @dblclick=${editor?.onMouse}
      >
        ${tableView(plan)}
      </div>
      ${view.rows.length === 0 ? emptyView(say(view.cells.rowCount > 0 ? 'state.no-match' : 'state.no-rows')) : nothing}
      ${editor?.renderRefusal()}
      ${editor ? html`<p id="keys" hidden>${say('edit.keys')}</p>` : nothing}${footerView(this, plan, this.#turnPage)}`;
  }

  #requestCount(): void {
    this.#wantsCount = true;
    this.requestUpdate();
  }

  #scrollToTop(): void {
    if (isOn(this.virtual)) this.#viewport.reveal(0, undefined);
    else this.renderRoot.querySelector('.scroller')?.scrollTo({ top: 0 });
  }

  readonly #onSearch = ({ target }: Event): void => {
    this.search = (target as HTMLInputElement).value;
    this.#requestCount();
  };

  readonly #clearFilters = (): void => {
    this.#filters.clear();
    this.#requestCount();
  };

  readonly #sortBy = (column: Column, isAdding: boolean): void => {
    const keys = nextSort(this.view.sortKeys, column, isAdding);
    this.sort = sortText(keys);
    this.announce(wordsOf(describeSort(keys), this.activeLocale));
  };

  readonly #turnPage = (index: number): void => {
    const { view } = this;
    view.pageIndex = index;
    this.#scrollToTop();
    this.announce(rangeText(view.page, view.rows.length, this.say));
  };
}
