import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { AutoChart } from './auto-chart.js';

define('auto-chart', AutoChart);

export { AutoChart };

declare global {
  interface HTMLElementTagNameMap {
    'auto-chart': AutoChart;
  }
}
