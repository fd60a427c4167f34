import { element, HARVEST, STRIKES, WEATHER, ZIP_CODES } from './element.js';

export default { title: 'Tables/Data table', component: 'data-table', render: element('data-table') };

export const Pages = { args: { ...ZIP_CODES } };
export const SearchAndFilters = {
  args: { ...WEATHER, searchable: true, filterable: true, totals: 'mean', 'page-size': 10, download: true },
};
export const ColumnSummaries = { args: { ...STRIKES, 'column-summary': true, 'page-size': 10 } };
export const Virtual = { args: { ...ZIP_CODES, virtual: true, searchable: true } };
export const Editable = { args: { ...HARVEST, editable: true, selectable: true, totals: 'sum' } };
export const SortedColumns = {
  args: { ...WEATHER, columns: 'date, weather, precipitation', sort: '-precipitation', 'page-size': 10 },
};
export const NoMatch = { args: { ...WEATHER, searchable: true, search: 'hail' } };
export const Empty = { args: { ...WEATHER, where: 'temp_max > 50' } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, columns: 'date, wnd' } };
