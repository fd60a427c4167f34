import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { tableMessages } from '../../src/messages/english/table.js';
import { usePhrases, wordsOf } from '../../src/messages/phrase.js';
import { isOn, isUnset } from '../../src/options/checks.js';
import type { Remote } from '../../src/query/remote.js';
import type { Column } from '../../src/table/column.js';
import type { Table } from '../../src/table/table.js';
import type { Selection } from '../../src/view/find-rows.js';
import type { Filters } from '../../src/view/plain-filters.js';
import { describeSort, nextSort, sortText } from '../../src/view/sorting.js';
import { TableView } from '../../src/view/table-view.js';
import type { Prepared } from '../shared/data-element.js';
import type { RemoteRequest } from '../shared/linking/remote-rows.js';
import type { Fields } from '../shared/linking/url-state.js';
import { emptyView } from '../shared/states.js';
import { fieldStyles } from '../shared/field-styles.js';
import { baseStyles } from '../shared/styles.js';
import { Scrollers } from '../shared/table/scroller.js';
import { tableStyles } from '../shared/table/styles.js';
import { windowOf } from '../shared/dom.js';
import { ColumnPanel } from './column-panel.js';
import { columnStyles } from './column-styles.js';
import { Editing } from './editing.js';
import type { Editor } from './editor.js';
import { editorStyles } from './editor-styles.js';
import { FilterControls } from './filter-controls.js';
import { TableFormElement } from './form-element.js';
import { sizeOf } from './grid-range.js';
import { HeaderDrag } from './header-drag.js';
import { headerStyles } from './header-styles.js';
import { LongWork } from './long-work.js';
import { pageText } from './page-text.js';
import { placePins } from './pins.js';
import type { TablePlan } from './plan.js';
import { Planner } from './planner.js';
import { previewView } from './preview.js';
import { RemotePages } from './remote-pages.js';
import { footerView, toolbarView } from './render-bars.js';
import { scrollerView } from './render-scroller.js';
import { tableName } from './render-table.js';
import { RowFocus } from './row-focus.js';
import { SelectionControls } from './selection-controls.js';
import { dataTableStyles } from './styles.js';
import { TableFields } from './url-fields.js';

usePhrases(tableMessages);

/**
 * A native table that sorts, and can also search, filter, total, group, select and edit.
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
 * @csspart touch-tools - The buttons that edit, select, copy and paste, for readers who use touch.
 * @csspart whole-text - The box with the whole of a text that is cut.
 * @csspart group - The heading of a group.
 * @csspart fold - The button in that.
 * @csspart bar - A bar in a cell.
 * @csspart heat - The tint of a cell.
 * @csspart link - A link in a cell.
 * @csspart sparkline - A line in a cell.
 * @csspart resizer - The edge of a header that resizes its column.
 * @csspart columns - The list that hides and moves columns.
 * @csspart page-size - The menu of page sizes.
 * @csspart pager - The buttons that turn pages.
 * @csspart count - The line that counts the rows.
 * @cssprop --chartbook-table-height - The height beyond which rows scroll under the header.
 * @cssprop --chartbook-table-font-size - The text of the table.
 * @cssprop --chartbook-cell-padding - The padding of cells.
 */
export class DataTable extends TableFormElement {
  /** @internal */
  static override styles: CSSResultGroup = [
    baseStyles,
    tableStyles,
    fieldStyles,
    dataTableStyles,
    headerStyles,
    editorStyles,
    columnStyles,
  ];

  /** @internal */
  readonly view = new TableView();
  readonly #planner = new Planner(this);
  readonly #adjusting = {
    panel: new ColumnPanel(this, this.#planner.layout),
    drag: new HeaderDrag(this, this.#planner.layout),
  };
  readonly #editing = new Editing(this);
  readonly #focus = new RowFocus(this);
  readonly #selection = new SelectionControls(this);
  readonly #filters = new FilterControls(this, () => this.#requestCount());
  readonly #work = new LongWork(this);
  readonly #pages = new RemotePages(this);
  readonly #fields = new TableFields(this);
  #plan: Omit<TablePlan, 'name'> | undefined;
  #wantsCount = false;
  #wantsPage = false;

  constructor() {
    super();
    new Scrollers(this, () => windowOf(this).requestAnimationFrame(() => this.checkInputs()));
  }

  /** The selected rows, hidden ones too. It can be set to rows of this table, to row objects, or to keys. */
  get selection(): Table | undefined {
    return this.#plan && this.view.selection;
  }

  set selection(rows: Selection | null | undefined) {
    this.#selection.set(rows);
  }

  /** The filters by column, as in `{ price: { min: 5 }, kind: { values: ['toy', null] }, item: { contains: 'ki' } }`. It can be set. */
  get filters(): Filters {
    return this.#filters.value;
  }

  set filters(filters: Filters | null | undefined) {
    this.#filters.value = filters;
  }

  /** Every row with its edits, whatever the search, the filters or `where` leave out. */
  get edited(): Table | undefined {
    return this.#plan && this.view.edited;
  }

  /** @internal */
  get editor(): Editor {
    return this.#editing.editor;
  }

  /** @internal */
  get keyNames(): readonly string[] {
    return this.#planner.keyNames;
  }

  /** @internal */
  get lockedColumns(): ReadonlySet<string> {
    return this.#planner.locked;
  }

  /** @internal */
  get canFilter(): boolean {
    return isOn(this.searchable) || isOn(this.filterable) || !isUnset(this.search);
  }

  /** @internal */
  get rowsInView(): number | undefined {
    return isOn(this.virtual) ? this.#planner.viewport.rowsInView : undefined;
  }

  /** @internal */
  get pagedRemote(): Remote | undefined {
    return this.remote;
  }

  /** @internal */
  override get urlFields(): Fields {
    return this.#fields.current;
  }

  /** @internal */
  override restoreFields(fields: Fields): void {
    this.#fields.restore(fields);
  }

  /** @internal So that `edited` keeps the rows that other elements filter out. */
  override get takesMask(): boolean {
    return isUnset(this.transpose);
  }

  /** @internal */
  protected override get holdsRows(): boolean {
    return this.takesMask && (isOn(this.editable) || isOn(this.selectable) || !isUnset(this.name));
  }

  /** @internal */
  protected override requestOf(remote: Remote): RemoteRequest {
    return this.#pages.request(remote, this.#fields.page);
  }

  /** @internal */
  protected override unlinkedTable(shaped: Table): Table {
    return this.view.tableOf(shaped);
  }

  /** @internal */
  protected override unlinkedRemote(shaped: Remote): [inputs: unknown[], make: () => Remote] {
    return this.#pages.matches(shaped);
  }

  /** @internal */
  isInView(position: number): boolean {
    const { start, end } = this.view.page;
    return isOn(this.virtual) ? this.#planner.viewport.isInView(position) : position >= start && position < end;
  }

  /** @internal */
  reveal(position: number, column?: number): void {
    if (position >= 0) this.view.turnTo(position);
    this.#planner.viewport.reveal(
      isOn(this.virtual) ? position : undefined,
      this.#plan?.isWindowed ? column : undefined,
    );
    this.requestUpdate();
  }

  /** @internal */
  protected dropEdits(): void {
    this.#planner.echoes.settle();
    this.#editing.reset();
  }

  /** @internal */
  protected override checkInputs(): void {
    super.checkInputs();
    if (!this.#plan || !this.hasUpdated) return;
    if (this.#plan.pinCount > 0) placePins(this.renderRoot);
    if ((isOn(this.virtual) || this.#plan.isWindowed) && this.#planner.viewport.measure()) this.requestUpdate();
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
    const { view } = this;
    view.served = this.#pages.servedAs(table);
    const notices = this.#planner.update(table, this.shaped);
    this.restoreEdits();
    this.#filters.prepare(isOn(this.filterable));
    this.#fields.turnPage(!this.isLoading);
    this.#selection.prepare(this.#planner.keyNames);
    this.#work.start(this.#plan !== undefined);
    if (!view.hasOrder) return { table: undefined };
    this.#editing.prepare(isOn(this.editable) && !this.isDisabled, table);
    const editor = this.#editing.isOn ? this.#editing : undefined;
    const selection = isOn(this.selectable) ? this.#selection : undefined;
    this.#editing.grid.firstColumn = selection ? -1 : 0;
    if (this.hasUpdated && (changed.has('sort') || changed.has('search') || this.#wantsCount)) this.#scrollToTop();

    const { place: current, block } = editor?.grid ?? {};
    this.#plan = {
      ...this.#planner.plan(this.#focus.note(current)),
      host: this,
      hasSummaries: isOn(this.columnSummary),
      filters: isOn(this.filterable) ? this.#filters : undefined,
      adjusting: isOn(this.adjustable) ? this.#adjusting : undefined,
      selection,
      editor,
      current,
      range: block && sizeOf(block).count > 1 ? block : undefined,
      onSort: this.#sortBy,
    };
    if (this.#wantsCount && !this.showsProgress) {
      this.announce(this.say('table.matches', { count: view.counts.matches, total: view.counts.total }));
      this.#wantsCount = false;
    }
    if (this.#wantsPage && !this.isLoading) this.announce(pageText(this));
    this.#wantsPage &&= this.isLoading;
    return { table: view.table, notices };
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const plan = this.#plan;
    const name = this.nameWith(plan ? tableName(plan.cells, this.say) : '');
    // A server may fail while the reader types, and the search must then stay.
    const tools = plan ?? (this.remote && this.view.served && {});
    return html`${this.renderTitles()}${this.#editing.lost.render()}
      ${tools ? toolbarView(this, { ...tools, name }, { onSearch: this.#onSearch, onClear: this.#clearFilters }) : nothing}
      ${plan ? this.#renderTable({ ...plan, name }) : this.#renderWait()}
      <div class="footer">${this.renderText('note')}</div>
      ${this.renderWarnings()}`;
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    const wasInCell = this.#focus.restore();
    if (this.#plan) this.#editing.restore(wasInCell);
    queueMicrotask(() => this.checkInputs());
    super.updated(changed);
    if (this.#plan?.selection) this.#selection.reportChanges();
  }

  #renderWait(): TemplateResult {
    const { preview, columns, sort, search, formatters, pin, groupBy, sparkline } = this;
    const isAsWritten = [
      columns,
      sort,
      search,
      formatters,
      pin,
      groupBy,
      sparkline,
      ...Object.keys(this.filters),
    ].every(isUnset);
    return preview && isAsWritten ? previewView(preview, this.say('state.loading')) : this.renderState();
  }

  #renderTable(plan: TablePlan): TemplateResult {
    const { view, say } = this;
    const { editor } = plan;
    const isVirtual = isOn(this.virtual);
    return html`${scrollerView(plan, isVirtual || plan.isWindowed ? this.#planner.viewport.onScroll : undefined)}
      ${view.rows.length === 0 ? emptyView(say(view.cells.rowCount > 0 || view.served ? 'state.no-match' : 'state.no-rows')) : nothing}
      ${editor?.renderRefusal()}${editor && !editor.editor.isOpen ? editor.touch.render() : nothing}
      ${editor ? html`<p id="keys" hidden>${say('edit.keys')}</p>` : nothing}${footerView(this, plan, this.#turnPage)}`;
  }

  #requestCount(): void {
    this.#wantsCount = true;
    this.requestUpdate();
  }

  #scrollToTop(): void {
    if (isOn(this.virtual)) this.#planner.viewport.reveal(0, undefined);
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
    this.view.pageIndex = index;
    this.#scrollToTop();
    this.#wantsPage = true;
    this.requestUpdate();
  };
}
