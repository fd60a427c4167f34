import { define } from '../shared/define.js';
import { BoxPlot } from './box-plot.js';

define('box-plot', BoxPlot);

export { BoxPlot };

declare global {
  interface HTMLElementTagNameMap {
    'box-plot': BoxPlot;
  }
}
