import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { HistogramChart } from './histogram-chart.js';

define('histogram-chart', HistogramChart);

export { HistogramChart };

declare global {
  interface HTMLElementTagNameMap {
    'histogram-chart': HistogramChart;
  }
}
