import { define } from '../shared/define.js';
import { CsvData } from './csv-data.js';

define('csv-data', CsvData);

export { CsvData };

declare global {
  interface HTMLElementTagNameMap {
    'csv-data': CsvData;
  }
}
