import { element } from './element.js';
import { ENDLESS, GAPMINDER, ODD_CELL, WEATHER } from './samples.js';

export default { title: 'Charts/Automatic chart', component: 'auto-chart', render: element('auto-chart') };

export const OverTime = { args: { ...WEATHER } };
export const Ranking = { args: { ...GAPMINDER } };
export const NamedColumns = { args: { ...GAPMINDER, x: 'income', y: 'health' } };
export const Counts = { args: { ...WEATHER, x: 'weather', aggregate: 'count' } };
export const Poll = { args: { content: 'town,Yes,No,Unsure\nAshby,40,45,15\nBrook,35,55,10\nColby,52,31,17' } };
export const NothingToDraw = { args: { content: 'zip,place\n10001,Chelsea\n94110,Mission District' } };

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...WEATHER, where: 'temp_max > 50' } };
export const Warning = { tags: ['shows-warning'], args: { ...ODD_CELL } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, y: 'wnd' } };
