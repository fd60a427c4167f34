import type { Column } from '../table/column.js';
import { requireColumns } from '../table/names.js';
import { parseSort, sortRowsInSteps, type SortKey } from '../table/sort.js';
import { atOnce } from '../table/steps.js';
import { Table } from '../table/table.js';
import { carry } from './carry.js';
import type { Computed } from './computed.js';
import { Edits } from './edits.js';
import { fitting, isActive, type Filter } from './filters.js';
import { Grouping } from './grouping.js';
import { lineageOf } from './lineage.js';
import { LostEdits } from './lost-edits.js';
import { matchingRows, type Query } from './matches.js';
import { memo } from '../cache/memo.js';
import { pageOf, pageSizeFor, type Page } from './pages.js';
import { RowMarks } from './row-marks.js';
import type { Served } from './served.js';
import { Stage } from './stage.js';
import type { ViewOptions } from './view-options.js';

interface Order {
  readonly cells: Table;
  readonly liveRows: Uint32Array;
  readonly matches: Uint32Array;
  readonly rows: Uint32Array;
}

/**
 * The state of a data table, with no DOM: edits, search, filters, sorting, selection and the page. Rows are known by
 * id, which is their row in `cells`. Each stage is worked out again only when its inputs change.
 */
export class TableView {
  readonly edits = new Edits();
  readonly marks = new RowMarks();
  readonly grouping = new Grouping();
  readonly lost = new LostEdits();
  /** By column name. It is replaced at each change. */
  filters: ReadonlyMap<string, Filter> = new Map();
  pageIndex = 0;
  /** Set while its rows are one page from a server, which has searched, filtered and sorted them. */
  served: Served | undefined;
  #options: ViewOptions = { locale: 'en' };
  #source: Table | undefined;
  #base = new Table([]);
  #sourceRows: Uint32Array = new Uint32Array(0);
  readonly #stages = { matches: new Stage<Uint32Array>(), rows: new Stage<Uint32Array>() };
  /** The last order that was finished. It stays on show while `advance` has work left. */
  #finished: Order | undefined;
  #isBehind = false;
  readonly #memos = {
    columns: memo<readonly Column[]>(),
    keys: memo<readonly SortKey[]>(),
    table: memo<Table>(),
    edited: memo<Table>(),
    editedRows: memo<Uint32Array>(),
    shown: memo<Uint32Array>(),
    selection: memo<Table>(),
    lineage: memo<ReturnType<typeof lineageOf>>(),
    other: memo<Table>(),
  };

  update(source: Table, options: ViewOptions): void {
    const before = this.#options;
    const isAsked = options.search !== before.search || String(options.sort) !== String(before.sort);
    if (isAsked) this.marks.release();
    if (!this.served && (isAsked || options.pageSize !== before.pageSize)) this.pageIndex = 0;
    if (source !== this.#source) this.#adopt(source, options);
    this.#options = options;
  }

  /** Every row by id, with the edits in it. */
  get cells(): Table {
    return this.edits.table;
  }

  /** The columns on show. */
  get columns(): readonly Column[] {
    const [{ columns: all }, { columns: list, arrange }] = [this.cells, this.#options];
    return this.#memos.columns([all, String(list), arrange], () => {
      const named = list ? requireColumns(all, list) : [];
      const asked = named.length > 0 ? named : all;
      return arrange?.(asked) ?? asked;
    });
  }

  get sortKeys(): readonly SortKey[] {
    const [{ columns }, { sort }] = [this.cells, this.#options];
    return this.#memos.keys([columns, String(sort)], () => (sort ? parseSort(columns, sort) : []));
  }

  /** The ids of all rows that exist, in their original order. */
  get liveRows(): Uint32Array {
    return this.edits.liveRows(this.#sourceRows);
  }

  /** The ids of the rows that pass the search and the filters, in their original order. */
  get matches(): Uint32Array {
    return this.#order.matches;
  }

  /** The ids of the rows on show: those, sorted, or in the places that they keep while the reader edits. */
  get dataRows(): Uint32Array {
    return this.marks.shown(this.#order.rows, this.liveRows, this.cells.rowCount);
  }

  /** What is drawn: those rows, under the headings of their groups if they have any. A position is a place in this. */
  get rows(): Uint32Array {
    return this.grouping.lines(this.#groupColumns(), this.dataRows, this.sortKeys, this.#options.locale);
  }

  get isOutOfOrder(): boolean {
    return (
      this.dataRows !== this.#order.rows || this.#groupColumns().some((column) => !this.cells.columns.includes(column))
    );
  }

  /** Call before a cell changes. */
  hold(): void {
    if (this.#order.rows !== this.liveRows) this.marks.hold(this.dataRows);
    if (this.marks.heldCells?.rowCount !== this.cells.rowCount) this.marks.heldCells = this.cells;
  }

  #groupColumns(): Column[] {
    const [{ heldCells }, { cells }] = [this.marks, this];
    return (
      this.#options.groupBy?.map((name) => (heldCells?.rowCount === cells.rowCount ? heldCells : cells).column(name)) ??
      []
    );
  }

  /**
   * Searches and sorts until `isLate` says to stop, and returns whether all is done. Until then the view shows the
   * order from before. After an edit that order is of no use, so the work is done in one go.
   */
  advance(isLate: () => boolean): boolean {
    this.#isBehind = !this.#arrange(this.#finished && !this.#heldOrder ? () => false : isLate);
    return !this.#isBehind;
  }

  /** False while the first order of a new source is being worked out. */
  get hasOrder(): boolean {
    return this.#finished !== undefined;
  }

  get page(): Page {
    return pageOf(this.rows.length, pageSizeFor(this.#sourceRows.length, this.#options.pageSize), this.pageIndex);
  }

  /** The page that the reader is on, the rows that match, and all rows. For rows on a server, they are not those at hand. */
  get counts(): Pick<Served, 'page' | 'matches' | 'total'> {
    return this.served ?? { page: this.page, matches: this.dataRows.length, total: this.liveRows.length };
  }

  /** What `table` would be for other rows of the same source. */
  tableOf(source: Table): Table {
    const [query, { sortKeys, cells }, { rows: own }] = [
      this.#query(),
      this,
      this.#memos.lineage([source], () => lineageOf(source)),
    ];
    return this.#memos.other(
      [source, cells, sortKeys, this.edits.steps, ...Object.values<unknown>({ ...query })],
      () => {
        const matches = atOnce(matchingRows(this.edits.applyToRows(own), query));
        return cells.take(atOnce(sortRowsInSteps(sortKeys, matches, query.locale)));
      },
    );
  }

  /** The rows after edits, search, filters and sorting, with every column. */
  get table(): Table {
    return this.#pick(this.#memos.table, this.#order.rows);
  }

  get edited(): Table {
    return this.#pick(this.#memos.edited, this.editedRows);
  }

  /** The ids of the rows of `edited`. */
  get editedRows(): Uint32Array {
    const [{ whole }, { liveRows }] = [this.#options, this];
    return this.#memos.editedRows([whole, liveRows], () => {
      const lineage = whole && whole !== this.#source ? lineageOf(whole) : undefined;
      const hasSameIds = lineage?.base.columns.every((column, index) => column === this.#base.columns[index]);
      return lineage && hasSameIds ? this.edits.applyToRows(lineage.rows) : liveRows;
    });
  }

  /** The ids of the selected rows, hidden ones too. */
  get selectedRows(): Uint32Array {
    return this.marks.selectedAmong(this.liveRows);
  }

  /** The selected rows that are on show, on any page. */
  get shownSelection(): Uint32Array {
    const { dataRows: rows, selectedRows } = this;
    const isAll = selectedRows.length === 0 || rows.length === this.liveRows.length;
    return this.#memos.shown([rows, selectedRows], () =>
      isAll ? selectedRows : rows.filter((id) => this.marks.isSelected(id)),
    );
  }

  get selection(): Table {
    return this.#pick(this.#memos.selection, this.selectedRows);
  }

  select(ids: Iterable<number>, isSelected: boolean): void {
    this.marks.select(ids, isSelected, this.cells.rowCount);
  }

  setFilter(name: string, filter: Filter): void {
    const filters = new Map(this.filters).set(name, filter);
    if (!isActive(filter)) filters.delete(name);
    this.setFilters(filters);
  }

  /** Keeps a row on show, such as a new one, which is blank and so matches nothing. */
  pin(id: number): void {
    this.#isBehind = false;
    if (!this.dataRows.includes(id)) this.marks.pinned = new Set(this.marks.pinned).add(id);
    if (!this.rows.includes(id)) this.grouping.reveal(id);
  }

  /** Turns to the page that a row is on. */
  turnTo(position: number): void {
    this.pageIndex = Math.floor(position / this.page.size);
  }

  get #heldOrder(): Order | undefined {
    const order = this.#finished;
    return order?.cells === this.cells && order.liveRows === this.liveRows ? order : undefined;
  }

  get #order(): Order {
    return (this.#isBehind && this.#heldOrder) || (this.#arrange(() => false) as Order);
  }

  #query(): Query {
    const { cells, columns, filters } = this;
    const { search = '', locale, shownText } = this.#options;
    return {
      columns,
      all: cells.columns,
      search,
      filters,
      pinned: this.marks.pinned,
      locale,
      shownText,
      cells: shownText && cells,
    };
  }

  #arrange(isLate: () => boolean): Order | undefined {
    const { cells, liveRows, sortKeys } = this;
    if (this.served) return (this.#finished = { cells, liveRows, matches: liveRows, rows: liveRows });
    const query = this.#query();
    const { search, filters, locale } = query;
    const matches =
      search.trim() === '' && filters.size === 0
        ? liveRows
        : this.#stages.matches.advance(
            [liveRows, ...Object.values<unknown>({ ...query })],
            () => matchingRows(liveRows, query),
            isLate,
          );
    if (!matches) return undefined;
    const inputs = [matches, locale, ...sortKeys.flatMap(({ column, descending }) => [column, descending])];
    const rows = this.#stages.rows.advance(inputs, () => sortRowsInSteps(sortKeys, matches, locale), isLate);
    return rows && (this.#finished = { cells, liveRows, matches, rows });
  }

  setFilters(filters: ReadonlyMap<string, Filter>): void {
    if (filters === this.filters) return;
    this.filters = filters;
    this.pageIndex = 0;
    this.marks.release();
  }

  #pick(remembered: ReturnType<typeof memo<Table>>, rows: Uint32Array): Table {
    const { cells } = this;
    const isSource = cells === this.#base && rows === this.#sourceRows;
    return remembered([cells, rows], () => (isSource && this.#source) || cells.take(rows));
  }

  /** Edits, the selection and the marks go with their rows. */
  #adopt(source: Table, { computed, rowKey = [] }: ViewOptions): void {
    const { edits, marks } = this;
    const { base, rows } = lineageOf(source);
    // Computed columns may change while the rows stay, unless they are the key.
    const own = (table: Table, added?: Computed): Table =>
      added && !rowKey.some((name) => added.names.has(name)) ? added.source : table;
    const [earlier, later] = [own(this.#base, this.#options.computed), own(base, computed)];
    const carried = edits.canUndo || edits.canRedo || marks.isInUse ? carry(edits, earlier, later, rowKey) : undefined;
    if (carried?.lostCount) this.lost.add(carried, this.cells, this.editedRows);
    edits.rebase(base, (edit) => carried?.edit(edit), computed);
    if (carried?.repairs.length) edits.apply(carried.repairs);
    marks.renumber(carried?.ids ?? new Int32Array(0), this.cells.rowCount);
    [this.#source, this.#base, this.#sourceRows, this.#finished] = [source, base, rows, undefined];
    this.setFilters(fitting(this.filters, base.columns));
  }
}
