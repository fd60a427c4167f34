import { childOf } from './element.js';
import { STOCKS } from './samples.js';

export default {
  title: 'Charts/Note',
  component: 'chart-note',
  parameters: { chart: STOCKS },
  render: childOf('line-graph', 'chart-note'),
};

export const OnASeries = { args: { x: '2007-10', series: 'GOOG', content: 'Google passes $700' } };
export const AtAPlace = { args: { x: '2002', y: '400', content: 'Prices stayed low after the dot-com bust' } };
export const Rule = { args: { x: '2008-09', content: 'Lehman Brothers fails' } };
export const Range = { args: { x: '2007-12', 'x-end': '2009-06', content: 'Recession' } };
export const RangeOfValues = { args: { y: '300', 'y-end': '500', content: 'From $300 to $500' } };
export const InOnePanel = {
  parameters: { chart: { ...STOCKS, facet: 'symbol' } },
  args: { x: '2007-06', facet: 'AAPL', content: 'iPhone' },
};
export const OffTheAxis = { tags: ['shows-warning'], args: { x: '1990', content: 'Before the data' } };
