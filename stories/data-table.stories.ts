import { html } from 'lit';
import { element, SHOWS_SOURCE, withChildren } from './element.js';
import { ENDLESS, GAPMINDER, HARVEST, IOWA, ODD_CELL, STRIKES, WEATHER, ZIP_CODES } from './samples.js';

export default { title: 'Tables/Data table', component: 'data-table', render: element('data-table') };

export const Pages = { args: { ...ZIP_CODES, 'page-size': 10 } };
export const SearchAndFilters = {
  args: { ...WEATHER, searchable: true, filterable: true, totals: 'mean', 'page-size': 10, download: true },
};
export const ColumnSummaries = { args: { ...STRIKES, 'column-summary': true, 'page-size': 10 } };
export const Virtual = { args: { ...ZIP_CODES, virtual: true, searchable: true } };
export const Selectable = { args: { ...GAPMINDER, selectable: true, 'page-size': 10 } };
export const Editable = {
  args: {
    ...IOWA,
    where: 'year >= 2016-01-01',
    editable: true,
    selectable: true,
    totals: 'sum',
    'row-key': 'year, source',
    'read-only': 'year, source',
  },
};
export const Groups = {
  args: { ...WEATHER, 'group-by': 'weather', totals: 'precipitation: sum, temp_max: mean', virtual: true },
};
export const PinnedAndAdjustable = { args: { ...STRIKES, pin: 'Airport Name', adjustable: true, 'page-size': 10 } };
export const BarsAndHeat = { args: { ...GAPMINDER, cells: 'income: bar, health: heat', 'page-size': 10 } };
export const Sparklines = {
  args: {
    content: 'orchard,2020,2021,2022,2023,2024\nNorth,120,135,90,150,162\nRiver,80,74,,61,55\nHill,40,52,67,66,91',
    sparkline: '2020, 2021, 2022, 2023, 2024',
  },
};
export const SortedColumns = {
  args: { ...WEATHER, columns: 'date, weather, precipitation', sort: '-precipitation', 'page-size': 10 },
};
export const Formatted = {
  parameters: SHOWS_SOURCE,
  args: {
    ...GAPMINDER,
    columns: 'country, income, health',
    'page-size': 10,
    formatters: {
      income: (dollars: number) => `$${dollars.toLocaleString('en')}`,
      health: (years: number) =>
        Object.assign(document.createElement('meter'), { max: 90, value: years, title: `${years} years` }),
    },
  },
};
export const FromAnHtmlTable = withChildren(
  'data-table',
  html`
  <table>
    <tr><th>orchard</th><th>apples</th></tr>
    <tr><td>North</td><td>120</td></tr>
    <tr><td>Mill</td><td>95</td></tr>
  </table>
`,
);

function showSent(event: SubmitEvent): void {
  event.preventDefault();
  const form = event.target as HTMLFormElement;
  form.querySelector('output')!.value = [...new FormData(form).values()].join();
}

export const InAForm = {
  args: { ...HARVEST, editable: true, name: 'harvest' },
  render: (args: Record<string, unknown>) => html`<form @submit=${showSent}>
    ${element('data-table')(args)}
    <button>Show what is sent</button> <button type="reset">Reset</button>
    <pre><output></output></pre>
  </form>`,
};
export const RequiredInAForm = {
  args: { editable: true, name: 'harvest', required: true, content: 'tree,kg\nash,12\nelm,30' },
};

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const NoMatch = { args: { ...WEATHER, searchable: true, search: 'hail' } };
export const Empty = { args: { ...WEATHER, where: 'temp_max > 50' } };
export const Warning = { tags: ['shows-warning'], args: { ...ODD_CELL } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, columns: 'date, wnd' } };
