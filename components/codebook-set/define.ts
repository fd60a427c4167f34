import { define } from '../shared/define.js';
import { CodebookSet } from './codebook-set.js';

define('codebook-set', CodebookSet);

export { CodebookSet };

declare global {
  interface HTMLElementTagNameMap {
    'codebook-set': CodebookSet;
  }
}
