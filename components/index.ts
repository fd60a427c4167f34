// The entry `chartbook`: defines every element.
import './csv-data/define.js';
import './data-table/define.js';
import './bar-chart/define.js';
import './line-graph/define.js';
import './scatter-plot/define.js';

export * from '../src/data.js';
export * from './elements.js';
