import { define } from '../shared/define.js';
import { SqlData } from './sql-data.js';

define('sql-data', SqlData);

export { SqlData };

declare global {
  interface HTMLElementTagNameMap {
    'sql-data': SqlData;
  }
}
