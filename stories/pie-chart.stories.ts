import { element } from './element.js';
import { ENDLESS, GAPMINDER, WEATHER } from './samples.js';

export default { title: 'Charts/Pie chart', component: 'pie-chart', render: element('pie-chart') };

const DAYS = { ...WEATHER, x: 'weather', aggregate: 'count' };

export const Pie = { args: { ...DAYS } };
export const SmallSlicesMerged = { args: { ...GAPMINDER, x: 'country', y: 'population' } };
export const Donut = { args: { ...DAYS, donut: true } };
export const Half = { args: { ...DAYS, donut: true, half: true } };
export const Highlighted = { args: { ...DAYS, highlight: 'sun' } };
export const LargestThree = { args: { ...DAYS, sort: '-value', limit: 3, 'show-values': true } };

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...DAYS, where: 'temp_max > 50' } };
export const NegativeValue = {
  tags: ['shows-error'],
  args: { ...WEATHER, x: 'weather', y: 'temp_min', aggregate: 'min' },
};
