import { define } from '../shared/define.js';
import { DataTable } from './data-table.js';

define('data-table', DataTable);

export { DataTable };

declare global {
  interface HTMLElementTagNameMap {
    'data-table': DataTable;
  }
}
