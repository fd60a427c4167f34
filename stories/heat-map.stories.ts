import { element } from './element.js';
import { ENDLESS, WEATHER } from './samples.js';

export default { title: 'Charts/Heat map', component: 'heat-map', render: element('heat-map') };

export const WithValues = {
  args: {
    ...WEATHER,
    x: 'date',
    'x-period': 'month-of-year',
    series: 'weather',
    aggregate: 'count',
    'show-values': true,
  },
};
export const Binned = { args: { ...WEATHER, x: 'temp_min', series: 'temp_max', bins: 12 } };
export const Calendar = { args: { ...WEATHER, y: 'precipitation', calendar: true } };
export const Ranked = {
  args: { src: 'data/barley.csv', x: 'variety', series: 'site', y: 'yield', sort: '-value', limit: 5 },
};

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...WEATHER, y: 'wind', where: 'temp_max > 50' } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, y: 'wnd' } };
