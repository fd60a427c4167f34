import { element, GAPMINDER, WEATHER } from './element.js';

export default { title: 'Charts/Box plot', component: 'box-plot', render: element('box-plot') };

export const ByGroup = { args: { ...WEATHER, y: 'temp_max' } };
export const WithPoints = { args: { ...GAPMINDER, y: 'health', horizontal: true, points: true } };
export const LogScale = { args: { ...GAPMINDER, x: 'region', y: 'income', 'y-scale': 'log' } };
export const Empty = { args: { ...WEATHER, y: 'wind', where: 'temp_max > 50' } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, y: 'wnd' } };
