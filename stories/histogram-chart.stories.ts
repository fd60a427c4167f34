import { element } from './element.js';
import { ENDLESS, GAPMINDER, ODD_CELL, STRIKES, WEATHER } from './samples.js';

export default { title: 'Charts/Histogram', component: 'histogram-chart', render: element('histogram-chart') };

export const Fitted = { args: { ...WEATHER, x: 'wind', fit: 'gamma' } };
export const BySeries = { args: { ...WEATHER, x: 'temp_max', series: 'weather' } };
export const Panels = { args: { ...WEATHER, x: 'temp_max', facet: 'weather' } };
export const LogScale = { args: { ...GAPMINDER, x: 'income', 'x-scale': 'log', fit: 'lognormal' } };
export const FixedBins = { args: { ...GAPMINDER, x: 'health', bins: 6 } };
export const Dates = { args: { ...STRIKES, x: 'Flight Date' } };
export const Weighted = {
  args: {
    src: 'data/gapminder-health-income.csv',
    note: 'Data: Gapminder Foundation',
    x: 'health',
    weight: 'population',
  },
};

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...WEATHER, x: 'wind', where: 'temp_max > 50' } };
export const Warning = { tags: ['shows-warning'], args: { ...ODD_CELL, x: 'kites' } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, x: 'wnd' } };
