import { define } from '../shared/define.js';
import { DataFilter } from './data-filter.js';

define('data-filter', DataFilter);

export { DataFilter };

declare global {
  interface HTMLElementTagNameMap {
    'data-filter': DataFilter;
  }
}
