import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { BarChart } from './bar-chart.js';

define('bar-chart', BarChart);

export { BarChart };

declare global {
  interface HTMLElementTagNameMap {
    'bar-chart': BarChart;
  }
}
