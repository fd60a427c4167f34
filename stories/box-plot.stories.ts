import { element, GAPMINDER, WEATHER } from './element.js';

export default { title: 'Charts/Box plot', component: 'box-plot', render: element('box-plot') };

export const ByGroup = { args: { ...WEATHER, y: 'temp_max' } };
export const WithPoints = { args: { ...GAPMINDER, y: 'health', horizontal: true, points: true } };
