import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { HeatMap } from './heat-map.js';

define('heat-map', HeatMap);

export { HeatMap };

declare global {
  interface HTMLElementTagNameMap {
    'heat-map': HeatMap;
  }
}
