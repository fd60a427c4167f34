import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isOn } from '../../src/options/checks.js';
import { Table } from '../../src/table/table.js';
import { button, downloadButton } from '../shared/controls.js';
import { saveCsv } from '../shared/download.js';
import type { View } from '../shared/states.js';
import { pagerView, rangeText } from '../shared/table/parts.js';
import type { TableHost } from './host.js';
import type { TablePlan } from './render-table.js';

/** The element, with the options that decide what its bars hold. */
interface BarsHost extends TableHost {
  readonly search?: string;
  readonly searchable?: boolean | string;
  readonly filterable?: boolean | string;
  readonly virtual?: boolean | string;
}

interface Handlers {
  readonly onSearch: (event: Event) => void;
  readonly onClear: () => void;
}

/** Above the table: the search box, and the buttons of filters and editing. */
export function toolbarView(
  host: BarsHost,
  { name, editor, filters }: TablePlan,
  { onSearch, onClear }: Handlers,
): View {
  const { view, say } = host;
  const isSearchable = isOn(host.searchable);
  if (!isSearchable && !editor && !filters) return nothing;
  return html`<div class="toolbar tools">
    ${
      isSearchable
        ? html`<input type="search" part="search" aria-label=${say('table.search-in', { name })} placeholder=${say('table.search')} .value=${live(String(host.search ?? ''))} @input=${onSearch} />`
        : nothing
    }
    ${filters ? button({ label: say('filter.clear'), isDisabled: view.filters.size === 0, onClick: onClear }) : nothing}${editor?.tools.render()}
  </div>`;
}

/** Below the table: the count, the download and the pager. */
export function footerView(host: BarsHost, { name, selection }: TablePlan, onTurn: (index: number) => void): View {
  const { view, say } = host;
  const { page, rows, liveRows, selectedRows } = view;
  const canShrink = isOn(host.searchable) || isOn(host.filterable) || rows.length < liveRows.length;
  if (page.count === 1 && !canShrink && !selection && !isOn(host.virtual) && !isOn(host.download)) return nothing;
  const range = rangeText(page, rows.length, say);
  const counts = [
    rows.length < liveRows.length ? say('table.filtered', { rows: range, total: liveRows.length }) : range,
  ];
  if (selection && selectedRows.length > 0) counts.push(say('select.count', { count: selectedRows.length }));
  const save = (): void => saveCsv(new Table(view.columns).take(view.rows), host.textOf('heading'));
  return html`<div class="footer">
    <span class="count" part="count">${counts.join(' · ')}</span>
    <div class="tools">${isOn(host.download) ? downloadButton('CSV', save, say) : nothing}${pagerView(page, name, onTurn, say)}</div>
  </div>`;
}
