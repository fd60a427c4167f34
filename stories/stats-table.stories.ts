import { element } from './element.js';
import { ENDLESS, ODD_CELL, STRIKES, TWO_CITIES, WEATHER } from './samples.js';

export default { title: 'Tables/Stats table', component: 'stats-table', render: element('stats-table') };

export const Describe = { args: { ...WEATHER } };
export const Correlation = { args: { ...WEATHER, analysis: 'correlation', adjust: 'holm' } };
export const Crosstab = { args: { ...STRIKES, analysis: 'crosstab', x: 'Wildlife Size', y: 'Time of day' } };
export const TTest = { args: { ...WEATHER, analysis: 't-test', y: 'temp_max', where: 'weather in (sun, rain)' } };
export const Anova = { args: { ...WEATHER, analysis: 'anova', y: 'temp_max', confidence: 0.99 } };
export const Regression = { args: { ...WEATHER, analysis: 'regression', y: 'temp_max', x: 'temp_min, wind, weather' } };
export const Frequencies = { args: { ...WEATHER, analysis: 'frequencies' } };
export const Spearman = { args: { ...WEATHER, analysis: 'correlation', method: 'spearman' } };
export const Paired = { args: { ...WEATHER, analysis: 't-test', y: 'temp_max, temp_min', paired: true } };
export const RankTest = { args: { ...WEATHER, analysis: 'rank-test', y: 'wind' } };
export const TwoFactors = { args: { ...TWO_CITIES, analysis: 'anova', x: 'location, weather', y: 'temp_max' } };
export const Logistic = {
  args: { ...WEATHER, analysis: 'logistic', derive: 'wet = precipitation > 0', y: 'wet', x: 'temp_max, wind' },
};
export const Pca = { args: { ...WEATHER, analysis: 'pca' } };
export const DescribeByGroup = { args: { ...TWO_CITIES, columns: 'temp_max, wind', x: 'location', download: true } };
export const TooFewRows = { args: { ...WEATHER, analysis: 'regression', where: 'date < 2012-01-03' } };
export const OneSample = { args: { ...WEATHER, analysis: 't-test', y: 'wind', mu: 3 } };
export const CountsAndFisher = {
  args: {
    analysis: 'crosstab',
    weight: 'n',
    exact: true,
    content: 'dose,cured,n\nlow,No,11\nlow,Yes,3\nhigh,No,4\nhigh,Yes,9',
  },
};

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...WEATHER, where: 'temp_max > 50' } };
export const Warning = { tags: ['shows-warning'], args: { ...ODD_CELL } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, analysis: 'anova', y: 'wnd' } };
