import { property } from 'lit/decorators/property.js';
import type { Pairs } from '../../src/table/present.js';
import { DataElement } from '../shared/data-element.js';
import { flag, text } from '../shared/properties.js';
import type { Formatters } from './cells.js';

/** The attributes of `<data-table>`. */
export abstract class TableOptionsElement extends DataElement {
  /** A list of the columns to show, in order. */
  @property(text()) columns?: string | readonly string[];
  /** Sort keys, as in `-price, name`. It follows what the reader sorts by. */
  @property(text()) sort?: string | readonly string[];
  /** Shows a search box. */
  @property(flag()) searchable?: boolean | string;
  /** The text to search for, whatever its case and accents. It follows what the reader types. */
  @property(text()) search?: string;
  /** Shows a filter under each header. */
  @property(flag()) filterable?: boolean | string;
  /** Rows on a page; 0 shows all. Unset, up to 100 rows show at once, and more come in pages of 25. */
  @property(text('page-size')) pageSize?: number | string;
  /** One continuous scroll in place of pages. */
  @property(flag()) virtual?: boolean | string;
  /** Shows a histogram or the commonest values under each header, and the share missing. */
  @property(flag('column-summary')) columnSummary?: boolean | string;
  /** A footer row over the filtered rows: one method, or one for each column, as in `price: sum, age: mean`. */
  @property(text()) totals?: boolean | Pairs;
  /** A list of the columns that stay while the rest scroll. The first is each row's header. */
  @property(text()) pin?: string | readonly string[];
  /** Lets readers resize, hide and reorder columns, and choose the page size. */
  @property(flag()) adjustable?: boolean | string;
  /** How columns are drawn, as in `sales: bar, growth: heat, site: link`. The property also takes an object. */
  @property(text()) cells?: Pairs;
  /** A list of columns to draw as one line in one cell. */
  @property(text()) sparkline?: string | readonly string[];
  /** A list of the columns to group rows by, from the outermost in. */
  @property(text('group-by')) groupBy?: string | readonly string[];
  /** Gives each row a checkbox. */
  @property(flag()) selectable?: boolean | string;
  /** Lets readers edit cells, and add and delete rows. */
  @property(flag()) editable?: boolean | string;
  /** A list of the columns that readers cannot edit. */
  @property(text('read-only')) readOnly?: string | readonly string[];
  /** A list of the columns that identify a row, so that its edits and its selection last through new data. */
  @property(text('row-key')) rowKey?: string | readonly string[];
  /** Maps a column's name to a function of a value and its row, which returns text or a node. */
  @property({ attribute: false }) formatters?: Formatters;
}
