// The entry `chartbook`: defines every element.
import './csv-data/define.js';
import './sql-data/define.js';
import './data-filter/define.js';
import './data-table/define.js';
import './chart-layer/define.js';
import './chart-note/define.js';
import './bar-chart/define.js';
import './line-graph/define.js';
import './scatter-plot/define.js';
import './histogram-chart/define.js';
import './box-plot/define.js';
import './pie-chart/define.js';
import './heat-map/define.js';
import './dot-plot/define.js';
import './geo-map/define.js';
import './auto-chart/define.js';
import './stats-table/define.js';
import './codebook-block/define.js';
import './codebook-set/define.js';

export * from '../src/data.js';
export * from './elements.js';
