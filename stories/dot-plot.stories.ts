import { element } from './element.js';
import { ENDLESS, GAPMINDER, WEATHER } from './samples.js';

export default { title: 'Charts/Dot plot', component: 'dot-plot', render: element('dot-plot') };

const MEANS = { ...WEATHER, x: 'weather', y: 'temp_min, temp_max', aggregate: 'mean' };

export const Dots = { args: { ...MEANS } };
export const Range = { args: { ...MEANS, connect: 'range' } };
export const Arrow = { args: { ...MEANS, connect: 'arrow' } };
export const Stem = { args: { ...GAPMINDER, y: 'income', sort: '-value', limit: 10, connect: 'stem' } };
export const Strips = { args: { ...GAPMINDER, x: 'region', y: 'health' } };
export const UprightWithValues = { args: { ...MEANS, horizontal: 'false', 'show-values': true } };

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...MEANS, where: 'temp_max > 50' } };
export const MistypedColumn = { tags: ['shows-error'], args: { ...WEATHER, y: 'wnd' } };
