import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isOn } from '../../src/options/checks.js';
import type { Column } from '../../src/table/column.js';
import { shownName } from '../../src/table/labels.js';
import type { NameList } from '../../src/table/names.js';
import { Table } from '../../src/table/table.js';
import { button, downloadButton } from '../shared/controls.js';
import { saveCsv } from '../shared/download.js';
import type { View } from '../shared/states.js';
import { pagerView } from '../shared/table/parts.js';
import { columnsNamed } from './column-options.js';
import { foldAllButton } from './group-row.js';
import type { TableHost } from './host.js';
import { pageText } from './page-text.js';
import type { TablePlan } from './plan.js';

/** The element, with the options that decide what its bars hold. */
interface BarsHost extends TableHost {
  readonly search?: string;
  readonly searchable?: boolean | string;
  readonly filterable?: boolean | string;
  readonly virtual?: boolean | string;
  pageSize?: number | string;
  readonly sparkline?: NameList;
}

interface Handlers {
  readonly onSearch: (event: Event) => void;
  readonly onClear: () => void;
}

/** Above the table: the search box, and the buttons of filters and editing. */
export function toolbarView(
  host: BarsHost,
  { name, editor, filters, adjusting }: Partial<TablePlan>,
  { onSearch, onClear }: Handlers,
): View {
  const { view, say } = host;
  const isSearchable = isOn(host.searchable);
  const isGrouped = view.rows !== view.dataRows;
  if (!isSearchable && !editor && !filters && !adjusting && !isGrouped) return nothing;
  return html`<div class="toolbar tools">
    ${
      isSearchable
        ? html`<input type="search" part="search" aria-label=${say('table.search-in', { name })} placeholder=${say('table.search')} .value=${live(String(host.search ?? ''))} @input=${onSearch} />`
        : nothing
    }
    ${filters ? button({ label: say('filter.clear'), isDisabled: view.filters.size === 0, onClick: onClear }) : nothing}${adjusting?.panel.render()}${isGrouped ? foldAllButton(host) : nothing}${editor?.tools.render()}
  </div>`;
}

const PAGE_SIZES = [10, 25, 50, 100];
/** More rows than this on one page would hold it up. */
const MOST_AT_ONCE = 1000;

function pageSizeView(host: BarsHost): View {
  const { view, say } = host;
  const { page, total } = view.counts;
  const size = Number.isFinite(page.size) ? page.size : 0;
  const sizes = new Set([...PAGE_SIZES, size, ...(total <= MOST_AT_ONCE ? [0] : [])]);
  const onChange = ({ target }: Event): unknown => (host.pageSize = Number((target as HTMLSelectElement).value));
  return html`<label class="page-size">${say('columns.page-size')}
    <select part="page-size" @change=${onChange}>
      ${[...sizes].sort((a, b) => (a || Infinity) - (b || Infinity)).map((each) => html`<option value=${each} .selected=${live(each === size)}>${each || say('filter.all')}</option>`)}
    </select></label>`;
}

/** Below the table: the count, the download and the pager. */
export function footerView(
  host: BarsHost,
  { name, selection, adjusting, rows: { indexes } }: TablePlan,
  onTurn: (index: number) => void,
): View {
  const { view, say } = host;
  const { dataRows: rows, selectedRows } = view;
  const { page, matches, total } = view.counts;
  const canShrink = isOn(host.searchable) || isOn(host.filterable) || matches < total;
  if (page.count === 1 && !canShrink && !selection && !adjusting && !isOn(host.virtual) && !isOn(host.download))
    return nothing;
  const range = pageText(host);
  const counts = [matches < total ? say('table.filtered', { rows: range, total }) : range];
  const hidden = [...view.filters.keys()]
    .map((each) => view.cells.column(each))
    .filter((each) => !view.columns.includes(each));
  if (hidden.length > 0) counts.push(say('filter.hidden', { columns: hidden.map((each) => shownName(each)) }));
  if (selection && selectedRows.length > 0) counts.push(say('select.count', { count: selectedRows.length }));
  const isCut = isOn(host.virtual) && indexes.length < view.rows.length;
  const spark = columnsNamed(view.cells, host.sparkline);
  const columns = (): Column[] => view.columns.flatMap((column) => (column === spark.at(-1) ? spark : column));
  const save = (): void => saveCsv(new Table(columns()).take(rows), host.textOf('heading'));
  return html`<div class="footer">
    <span class="count" part="count">${counts.join(' · ')}</span>${isCut ? html`<span class="on-paper">${say('table.printed', { first: indexes[0] + 1, last: indexes[indexes.length - 1] + 1 })}</span>` : nothing}
    <div class="tools">${isOn(host.download) ? downloadButton('CSV', save, say) : nothing}${adjusting && !isOn(host.virtual) ? pageSizeView(host) : nothing}${pagerView(page, name, onTurn, say)}</div>
  </div>`;
}
