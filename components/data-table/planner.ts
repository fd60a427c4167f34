import { memo } from '../../src/cache/memo.js';
import { warning, type Notice } from '../../src/messages/notice.js';
import { phrase } from '../../src/messages/phrase.js';
import { badOption, isOn, isUnset, wholeOption } from '../../src/options/checks.js';
import type { NameList } from '../../src/table/names.js';
import type { Pairs } from '../../src/table/present.js';
import type { Table } from '../../src/table/table.js';
import { Echoes } from '../../src/view/echo.js';
import { isHeading } from '../../src/view/grouping.js';
import type { ShownText } from '../../src/view/search.js';
import { totalsOption, type Totals } from '../../src/view/totals.js';
import type { Shaped } from '../shared/shaper.js';
import { cellMarks, sparkline } from './cell-marks.js';
import { cellsOf, shownTextOf, type ColumnCells, type Formatters } from './cells.js';
import { ColumnLayout } from './column-layout.js';
import { columnsNamed, rowKeyReader } from './column-options.js';
import type { Place } from './grid-range.js';
import { wholeSlice, type Slice, type TableHost } from './host.js';
import type { TablePlan } from './plan.js';
import { Viewport } from './viewport.js';

/** With more columns than this, only those in view are in the DOM. A table with pages holds out longer, for find and print. */
const MOST_COLUMNS_AT_ONCE = { virtual: 40, paged: 200 };

/** A heading with its totals takes as long as this many rows. */
const GROUP_COST = 5;
const MOST_ON_A_PAGE = { rows: 10_000, cells: 50_000 };

type Flag = boolean | string;

export interface PlannerHost extends TableHost {
  readonly columns?: NameList;
  readonly sort?: NameList;
  readonly search?: string;
  readonly pageSize?: number | string;
  readonly virtual?: Flag;
  readonly adjustable?: Flag;
  readonly totals?: boolean | Pairs;
  readonly readOnly?: NameList;
  readonly rowKey?: NameList;
  readonly pin?: NameList;
  readonly groupBy?: NameList;
  readonly cells?: Pairs;
  readonly sparkline?: NameList;
  readonly formatters?: Formatters;
}

type Layout = Pick<TablePlan, 'cells' | 'rows' | 'columns' | 'widths' | 'isWindowed' | 'pinCount' | 'totals'>;

/** Reads the element's attributes into its view, and works out which of the view's rows and columns are drawn, and how. */
export class Planner {
  readonly viewport: Viewport;
  readonly layout: ColumnLayout;
  readonly echoes: Echoes;
  locked: ReadonlySet<string> = new Set();
  keyNames: readonly string[] = [];
  readonly #host: PlannerHost;
  #search: string | undefined;
  readonly #keyOf = rowKeyReader();
  readonly #memos = {
    cells: memo<ColumnCells[]>(),
    widths: memo<number[]>(),
    shown: memo<ShownText | undefined>(),
    totals: memo<Totals | undefined>(),
    unshown: memo<Notice[]>(),
    capped: memo<Notice[]>(),
  };

  constructor(host: PlannerHost) {
    [this.#host, this.viewport, this.layout] = [host, new Viewport(host), new ColumnLayout(host)];
    this.echoes = new Echoes(host.view);
  }

  /** Returns what the author should know about the attributes. */
  update(table: Table, shaped: Shaped | undefined): readonly Notice[] {
    const [host, { layout }] = [this.#host, this];
    const key = this.#keyOf(table, host.rowKey);
    const asked = wholeOption('page-size', host.pageSize, 0);
    const width = Math.min(
      columnsNamed(table, host.columns).length || table.columns.length,
      MOST_COLUMNS_AT_ONCE.paged,
    );
    const most = Math.min(
      MOST_ON_A_PAGE.rows,
      Math.floor(MOST_ON_A_PAGE.cells / width / (isUnset(host.groupBy) ? 1 : GROUP_COST)),
    );
    const isCapped = asked !== undefined && !isOn(host.virtual) && Math.min(asked || Infinity, table.rowCount) > most;
    const pageSize = isCapped ? most : asked;
    if (!isOn(host.adjustable) && layout.isAdjusted) layout.reset();
    const spark = columnsNamed(table, host.sparkline);
    if (spark.length === 1) throw badOption('sparkline', host.sparkline, phrase('allowed.sparkline'));
    layout.ask(columnsNamed(table, host.pin), spark);
    this.locked = new Set([...columnsNamed(table, host.readOnly).map(({ name }) => name), ...layout.spark]);
    this.keyNames = key.names;
    // What a search finds is to be seen.
    if (host.search && host.search !== this.#search) host.view.grouping.unfoldAll();
    this.#search = host.search;
    this.echoes.update({ ...shaped, table }, host.data, {
      columns: host.columns,
      arrange: layout.arrange,
      sort: host.sort,
      search: String(host.search ?? ''),
      pageSize: isOn(host.virtual) || host.view.served ? 0 : pageSize,
      rowKey: key.names,
      groupBy: columnsNamed(table, host.groupBy).map(({ name }) => name),
      shownText: this.#memos.shown([host.formatters], () => shownTextOf(host.formatters)),
      locale: host.activeLocale,
    });
    const offered = new Set([...host.view.columns, ...layout.offered].map(({ name }) => name));
    const columns = this.#totals()?.names.filter((name) => !offered.has(name)) ?? [];
    const unshown = this.#memos.unshown(columns, () =>
      columns.length > 0 ? [warning('unshown-total', { columns })] : [],
    );
    const capped = this.#memos.capped([isCapped, most], () => (isCapped ? [warning('page-too-long', { most })] : []));
    return [...key.notices, ...unshown, ...capped];
  }

  /** `kept` is the cell that must be in the DOM, wherever it is. */
  plan(kept: Place): Layout {
    const [host, { layout, viewport }] = [this.#host, this];
    const { view } = host;
    const isVirtual = isOn(host.virtual);
    const cells = this.#cells();
    const isWindowed = cells.length > MOST_COLUMNS_AT_ONCE[isVirtual ? 'virtual' : 'paged'];
    // The first column also holds the names of groups and of totals.
    const lead = (view.rows === view.dataRows ? 0 : 8) + (isOn(host.totals) ? 4 : 0);
    const widths =
      isWindowed || layout.widths.size > 0
        ? this.#memos.widths([cells, layout.widths, lead], () =>
            cells.map(
              (each, index) => layout.widths.get(each.column.name) ?? each.roughWidth + (index === 0 ? lead : 0),
            ),
          )
        : undefined;
    const pinCount = cells.filter(({ column }) => layout.pinned.includes(column.name)).length;
    const rows = isVirtual ? viewport.rows(view.rows.length, kept.row) : this.#page(kept.row);
    const columns =
      widths && isWindowed
        ? withPins(viewport.columns(widths, kept.column), widths, pinCount)
        : wholeSlice(0, cells.length);
    const ids = rows.indexes.map((position) => view.rows[position]).filter((id) => !isHeading(id));
    for (const index of columns.indexes) cells[index].prepare(ids);
    return { cells, rows, columns, widths, isWindowed, pinCount, totals: this.#totals() };
  }

  #totals(): Totals | undefined {
    const { view, totals, pagedRemote } = this.#host;
    const table = pagedRemote?.sample ?? view.cells;
    return this.#memos.totals([table, view.cells, JSON.stringify(totals)], () => {
      const own = totalsOption(table, totals);
      return own && pagedRemote ? { ...own, methodOf: ({ name }) => own.methodOf(table.column(name)) } : own;
    });
  }

  /** A page that starts within a group has its headings again, so the page before need not end with them. */
  #page(kept: number): Slice {
    const { page, rows, dataRows, grouping } = this.#host.view;
    if (rows === dataRows) return wholeSlice(page.start, page.end);
    const carried = page.end < rows.length ? grouping.headingsOver(rows, page.end) : [];
    let { end } = page;
    while (end - 1 > Math.max(page.start, kept) && carried.includes(end - 1)) end--;
    const slice = wholeSlice(page.start, end);
    return { ...slice, indexes: [...grouping.headingsOver(rows, page.start), ...slice.indexes] };
  }

  #cells(): ColumnCells[] {
    const { view, activeLocale: locale, languageKey, formatters, cells, say } = this.#host;
    return this.#memos.cells([view.columns, languageKey, formatters, JSON.stringify(cells)], () => {
      const marks = cellMarks(view.cells, cells);
      const spark = this.layout.spark.map((name) => view.cells.column(name));
      if (spark.length > 0) marks.set(spark[spark.length - 1].name, sparkline(spark, locale, say));
      return cellsOf(view.cells, view.columns, { locale, formatters, marks, spark });
    });
  }
}

/** Pinned columns are always in the DOM. They take their room from the space before the rest. */
function withPins({ indexes, before, after }: Slice, widths: readonly number[], count: number): Slice {
  const added = wholeSlice(0, count).indexes.filter((index) => !indexes.includes(index));
  return {
    indexes: [...added, ...indexes].sort((a, b) => a - b),
    before: Math.round((before - added.reduce((total, index) => total + widths[index], 0)) * 1000) / 1000,
    after,
  };
}
