import { define } from '../shared/define.js';
import { StatsTable } from './stats-table.js';

define('stats-table', StatsTable);

export { StatsTable };

declare global {
  interface HTMLElementTagNameMap {
    'stats-table': StatsTable;
  }
}
