import { define } from '../shared/define.js';
import { CodebookBlock } from './codebook-block.js';

define('codebook-block', CodebookBlock);

export { CodebookBlock };

declare global {
  interface HTMLElementTagNameMap {
    'codebook-block': CodebookBlock;
  }
}
