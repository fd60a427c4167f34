import { element, GAPMINDER, HARVEST, IOWA, WEATHER } from './element.js';

export default { title: 'Charts/Bar chart', component: 'bar-chart', render: element('bar-chart') };

export const Stacked = {
  args: { ...IOWA, x: 'year', stacked: true, heading: 'Iowa turned to the wind', download: true },
};
export const Inline = { args: { ...HARVEST, heading: 'Harvest by orchard', 'show-values': true } };
export const Shares = { args: { ...IOWA, x: 'year', stacked: 'percent' } };
export const TopTen = {
  args: { ...GAPMINDER, y: 'population', sort: '-value', limit: 10, horizontal: true, 'show-values': true },
};
export const Aggregated = { args: { ...WEATHER, y: 'temp_max', aggregate: 'mean', 'y-rule': '16.4' } };
export const Counting = { args: { ...WEATHER, aggregate: 'count', sort: '-value' } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...HARVEST, y: 'aples' } };
export const Warning = { tags: ['shows-warning'], args: { content: 'month, kites\nJan, 64\nFeb, <1\nMar, 81' } };
export const Empty = { args: { ...HARVEST, where: 'apples > 500' } };
export const ErrorBars = { args: { ...WEATHER, y: 'temp_max', 'error-bars': 'ci' } };
export const Themed = {
  args: { ...IOWA, x: 'year', colors: 'slategray, goldenrod, seagreen', '--chartbook-grid-color': 'transparent' },
};
