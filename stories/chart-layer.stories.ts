import { childOf } from './element.js';
import { WEATHER } from './samples.js';

const MONTHS = { src: 'data/seattle-months.csv', note: 'Data: NOAA', x: 'month', y: 'Rain' };
const KINDS = { ...WEATHER, x: 'weather', y: 'temp_max', aggregate: 'mean' };

export default {
  title: 'Charts/Layer',
  component: 'chart-layer',
  parameters: { chart: MONTHS },
  render: childOf('bar-chart', 'chart-layer'),
};

export const SecondAxis = { args: { mark: 'line', y: 'Daily high', axis: 'second', 'y-label': 'Daily high, °C' } };
export const FixedSecondAxis = {
  args: { mark: 'area', y: 'Daily high', axis: 'second', 'y-min': '0', 'y-max': '40', 'y-format': 'fixed:1' },
};
export const Ticks = { parameters: { chart: KINDS }, args: { mark: 'tick', y: 'temp_min' } };
export const OwnAggregate = { parameters: { chart: KINDS }, args: { mark: 'point', y: 'temp_max', aggregate: 'max' } };
export const MistypedColumn = { tags: ['shows-error'], args: { y: 'Daily hihg' } };
