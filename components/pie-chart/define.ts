import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { PieChart } from './pie-chart.js';

define('pie-chart', PieChart);

export { PieChart };

declare global {
  interface HTMLElementTagNameMap {
    'pie-chart': PieChart;
  }
}
