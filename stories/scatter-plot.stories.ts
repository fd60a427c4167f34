import { element } from './element.js';
import { ENDLESS, GAPMINDER, ODD_CELL, WARMING, WEATHER, ZIP_CODES } from './samples.js';

export default { title: 'Charts/Scatter plot', component: 'scatter-plot', render: element('scatter-plot') };

export const OnlyAFile = { args: { ...GAPMINDER } };
export const Bubbles = {
  args: { ...GAPMINDER, 'x-scale': 'log', size: 'population', label: 'country', series: 'region' },
};
export const ColouredByValue = { args: { ...GAPMINDER, 'x-scale': 'log', 'color-by': 'health', 'color-steps': '4' } };
export const Panels = { args: { ...GAPMINDER, 'x-scale': 'log', facet: 'region', trend: 'linear' } };
export const ManyPoints = {
  args: { ...ZIP_CODES, x: 'longitude', y: 'latitude', where: 'longitude < -60 and longitude > -130', zoom: true },
};
export const Trend = { args: { ...GAPMINDER, 'x-scale': 'log', trend: 'linear' } };
export const Loess = { args: { ...GAPMINDER, trend: 'loess', confidence: 0.8, 'x-format': 'currency:USD' } };
export const Smoothed = { args: { ...WARMING, smooth: 10 } };

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...WEATHER, x: 'temp_min', y: 'wind', where: 'temp_max > 50' } };
export const Warning = { tags: ['shows-warning'], args: { ...ODD_CELL } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, y: 'wnd' } };
