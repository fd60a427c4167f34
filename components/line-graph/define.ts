import '../chart-layer/define.js';
import '../chart-note/define.js';
import { define } from '../shared/define.js';
import { LineGraph } from './line-graph.js';

define('line-graph', LineGraph);

export { LineGraph };

declare global {
  interface HTMLElementTagNameMap {
    'line-graph': LineGraph;
  }
}
