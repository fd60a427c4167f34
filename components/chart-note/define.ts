import { define } from '../shared/define.js';
import { ChartNote } from './chart-note.js';

define('chart-note', ChartNote);

export { ChartNote };

declare global {
  interface HTMLElementTagNameMap {
    'chart-note': ChartNote;
  }
}
