import { define } from '../shared/define.js';
import { ChartLayer } from './chart-layer.js';

define('chart-layer', ChartLayer);

export { ChartLayer };

declare global {
  interface HTMLElementTagNameMap {
    'chart-layer': ChartLayer;
  }
}
