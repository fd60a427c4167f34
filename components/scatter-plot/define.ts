import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { ScatterPlot } from './scatter-plot.js';

define('scatter-plot', ScatterPlot);

export { ScatterPlot };

declare global {
  interface HTMLElementTagNameMap {
    'scatter-plot': ScatterPlot;
  }
}
