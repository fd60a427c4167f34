import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { BoxPlot } from './box-plot.js';

define('box-plot', BoxPlot);

export { BoxPlot };

declare global {
  interface HTMLElementTagNameMap {
    'box-plot': BoxPlot;
  }
}
