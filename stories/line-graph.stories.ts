import { element } from './element.js';
import { ENDLESS, IOWA, ODD_CELL, STOCKS, WARMING, WEATHER } from './samples.js';

export default { title: 'Charts/Line graph', component: 'line-graph', render: element('line-graph') };

export const OnlyAFile = { args: { ...STOCKS } };
export const LogScale = { args: { ...STOCKS, 'y-scale': 'log', 'y-format': 'currency:USD' } };
export const SmoothedWithZoom = { args: { ...WEATHER, y: 'temp_max, temp_min', smooth: 14, zoom: true } };
export const StackedAreas = { args: { ...IOWA, stacked: true } };
export const Steps = { args: { ...IOWA, where: 'source = Renewables', step: true, points: 'true', area: true } };
export const BandAndTrend = { args: { ...WEATHER, y: 'temp_max', smooth: 30, band: 'minmax', trend: 'linear' } };
export const Split = { args: { ...WEATHER, smooth: 14, split: true, 'facet-scale': 'own', 'facet-columns': 2 } };
export const Counts = { args: { ...WEATHER, where: 'weather = snow', aggregate: 'count', 'zero-fill': true } };
export const Shares = { args: { ...IOWA, stacked: 'percent' } };
export const LinesAndPoints = {
  args: { ...IOWA, lines: 'Fossil Fuels, Renewables', points: 'Nuclear Energy, Renewables' },
};
export const CurvedTrend = { args: { ...WARMING, trend: 'quadratic', confidence: 0.99, legend: 'top' } };
export const FixedAxes = {
  args: {
    ...WARMING,
    'x-min': '1950',
    'x-max': '2025',
    'x-ticks': '1950, 1975, 2000, 2025',
    'x-grid': '1975, 2000',
    'x-label': 'Year',
    'y-min': '-0.5',
    'y-max': '2',
    'y-ticks': '5',
    'y-grid': '0, 1, 2',
    'y-format': 'fixed:1',
    'y-rule': '1.5',
    'y-label': 'Anomaly, °C',
  },
};
export const InAnotherLocale = {
  args: { ...STOCKS, where: 'symbol = IBM and date >= 2009-01-01', locale: 'de', 'y-format': 'currency:USD' },
};
export const YearsAcrossTheTop = {
  args: {
    content: 'orchard, 2021, 2022, 2023, 2024\nNorth, 96, 120, 88, 131\nMill, 70, 95, 102, 110',
    transpose: 'orchard',
  },
};

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...WEATHER, y: 'temp_max', where: 'temp_max > 50' } };
export const Warning = { tags: ['shows-warning'], args: { ...ODD_CELL } };
export const MissingFile = { tags: ['shows-error'], args: { src: 'data/missing.csv' } };
