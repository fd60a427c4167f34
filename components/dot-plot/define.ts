import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { DotPlot } from './dot-plot.js';

define('dot-plot', DotPlot);

export { DotPlot };

declare global {
  interface HTMLElementTagNameMap {
    'dot-plot': DotPlot;
  }
}
