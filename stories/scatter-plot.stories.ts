import { element, GAPMINDER, ZIP_CODES, WEATHER } from './element.js';

export default { title: 'Charts/Scatter plot', component: 'scatter-plot', render: element('scatter-plot') };

export const OnlyAFile = { args: { ...GAPMINDER } };
export const Bubbles = {
  args: { ...GAPMINDER, 'x-scale': 'log', size: 'population', label: 'country', series: 'region' },
};
export const ManyPoints = {
  args: { ...ZIP_CODES, x: 'longitude', y: 'latitude', where: 'longitude < -60 and longitude > -130', zoom: true },
};
export const Trend = { args: { ...GAPMINDER, 'x-scale': 'log', trend: 'linear' } };
export const Loess = { args: { ...GAPMINDER, trend: 'loess' } };
export const Empty = { args: { ...WEATHER, x: 'temp_min', y: 'wind', where: 'temp_max > 50' } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, y: 'wnd' } };
