import { html } from 'lit';
import { element, SHOWS_SOURCE, withChildren } from './element.js';
import { ENDLESS, GAPMINDER, HARVEST, IOWA, ODD_CELL, TWO_CITIES, WARMING, WEATHER } from './samples.js';

export default { title: 'Charts/Bar chart', component: 'bar-chart', render: element('bar-chart') };

export const Stacked = {
  args: {
    ...IOWA,
    x: 'year',
    stacked: true,
    heading: 'Iowa turned to the wind',
    description: 'Net electricity generation by source',
    'y-label': 'Thousand megawatt-hours',
    download: true,
  },
};
export const Inline = { args: { ...HARVEST, heading: 'Harvest by orchard', 'show-values': true } };
export const Shares = { args: { ...IOWA, x: 'year', stacked: 'percent', 'reverse-stack': true } };
export const TopTen = {
  args: { ...GAPMINDER, y: 'population', sort: '-value', limit: 10, horizontal: true, 'show-values': true },
};
export const Aggregated = { args: { ...WEATHER, y: 'temp_max', aggregate: 'mean', 'y-rule': '16.4' } };
export const Counting = { args: { ...WEATHER, aggregate: 'count', sort: '-value' } };
export const Themed = {
  args: { ...IOWA, x: 'year', colors: 'slategray, goldenrod, seagreen', '--chartbook-grid-color': 'transparent' },
};
export const Grouped = {
  args: { ...TWO_CITIES, x: 'weather', y: 'wind', series: 'location', aggregate: 'median', 'show-values': true },
};
export const ErrorBars = { args: { ...WEATHER, y: 'temp_max', 'error-bars': 'ci', confidence: 0.99 } };
export const Panels = {
  args: {
    ...GAPMINDER,
    x: 'country',
    y: 'population',
    facet: 'region',
    sort: '-value',
    limit: 5,
    'facet-scale': 'own',
  },
};
export const Highlighted = {
  args: { ...GAPMINDER, y: 'population', sort: '-value', limit: 12, highlight: 'Brazil, Mexico' },
};
export const ColoursByName = {
  args: { ...IOWA, x: 'year', stacked: true, colors: 'Renewables: seagreen, Fossil Fuels: gray' },
};
export const ColouredInSteps = {
  args: { ...WARMING, x: 'year', 'color-by': 'temp', 'color-scale': 'diverging', 'color-steps': '-0.25, 0, 0.25, 0.5' },
};
export const Patterns = { args: { ...HARVEST, patterns: true } };
export const Whiskers = {
  args: {
    content: 'party, share, low, high\nRed, 34, 31, 37\nBlue, 25, 22, 28\nGreen, 9, 7, 11',
    'y-low': 'low',
    'y-high': 'high',
  },
};
export const ColouredByAFunction = {
  parameters: SHOWS_SOURCE,
  args: { ...WARMING, x: 'year', pointColor: ({ y }: { y: number }) => (y > 0 ? 'indianred' : 'steelblue') },
};
export const Slots = {
  args: { src: WEATHER.src, aggregate: 'count' },
  ...withChildren(
    'bar-chart',
    html`
    <span slot="heading">It does <em>not</em> always rain in Seattle</span>
    <span slot="description">Days of each kind, from 2012 to 2015</span>
    <span slot="summary">Rain and sun each make up about 44% of the days.</span>
    <span slot="note">Data: <a href="https://www.ncdc.noaa.gov/cdo-web/">NOAA</a></span>
  `,
  ),
};

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...HARVEST, where: 'apples > 500' } };
export const Warning = { tags: ['shows-warning'], args: { ...ODD_CELL } };
export const QuietWarning = { tags: ['shows-warning'], args: { ...ODD_CELL, quiet: true } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...HARVEST, y: 'aples' } };
