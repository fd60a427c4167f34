import { element } from './element.js';
import { ENDLESS, GAPMINDER, ODD_CELL, TWO_CITIES, WEATHER } from './samples.js';

export default { title: 'Charts/Box plot', component: 'box-plot', render: element('box-plot') };

export const ByGroup = { args: { ...WEATHER, y: 'temp_max' } };
export const WithPoints = { args: { ...GAPMINDER, y: 'health', horizontal: true, points: true } };
export const LogScale = { args: { ...GAPMINDER, x: 'region', y: 'income', 'y-scale': 'log' } };
export const BySeries = { args: { ...TWO_CITIES, x: 'weather', y: 'temp_max', series: 'location' } };
export const Panels = { args: { ...TWO_CITIES, x: 'weather', y: 'temp_max', facet: 'location', highlight: 'sun' } };
export const SeveralColumns = { args: { ...WEATHER, y: 'temp_min, temp_max' } };

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...WEATHER, y: 'wind', where: 'temp_max > 50' } };
export const Warning = { tags: ['shows-warning'], args: { ...ODD_CELL } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, y: 'wnd' } };
