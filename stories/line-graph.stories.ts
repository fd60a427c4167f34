import { element, IOWA, WEATHER } from './element.js';

export default { title: 'Charts/Line graph', component: 'line-graph', render: element('line-graph') };

export const OnlyAFile = { args: { src: 'data/stocks.csv' } };
export const LogScale = { args: { src: 'data/stocks.csv', 'y-scale': 'log', 'y-format': 'currency:USD' } };
export const SmoothedWithZoom = { args: { ...WEATHER, y: 'temp_max, temp_min', smooth: 14, zoom: true } };
export const StackedAreas = { args: { ...IOWA, stacked: true } };
export const Steps = { args: { ...IOWA, where: 'source = Renewables', step: true, points: true, area: true } };
export const MissingFile = { tags: ['shows-error'], args: { src: 'data/missing.csv' } };
export const BandAndTrend = { args: { ...WEATHER, y: 'temp_max', smooth: 30, band: 'minmax', trend: 'linear' } };
export const Empty = { args: { ...WEATHER, y: 'temp_max', where: 'temp_max > 50' } };
