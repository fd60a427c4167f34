import { element, GAPMINDER, WEATHER } from './element.js';

export default { title: 'Charts/Histogram', component: 'histogram-chart', render: element('histogram-chart') };

export const Fitted = { args: { ...WEATHER, x: 'wind', fit: 'gamma' } };
export const BySeries = { args: { ...WEATHER, x: 'temp_max', series: 'weather' } };
export const LogScale = { args: { ...GAPMINDER, x: 'income', 'x-scale': 'log', fit: 'lognormal' } };
export const FixedBins = { args: { ...GAPMINDER, x: 'health', bins: 6 } };
export const Empty = { args: { ...WEATHER, x: 'wind', where: 'temp_max > 50' } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, x: 'wnd' } };
