import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { GeoMap } from './geo-map.js';

define('geo-map', GeoMap);

export { GeoMap };

declare global {
  interface HTMLElementTagNameMap {
    'geo-map': GeoMap;
  }
}
