import type { Column } from '../table/column.js';
import type { NameList } from '../table/names.js';
import type { Table } from '../table/table.js';
import type { Computed } from './computed.js';
import type { ShownText } from './search.js';

/** What an element asks of its `TableView`. */
export interface ViewOptions {
  readonly columns?: NameList;
  /** Puts those in the order that they are shown in, less the hidden ones. */
  readonly arrange?: (columns: readonly Column[]) => readonly Column[];
  readonly groupBy?: readonly string[];
  readonly sort?: NameList;
  readonly search?: string;
  /** 0 shows every row. */
  readonly pageSize?: number;
  readonly locale: string;
  /** The table that the source was filtered out of. `edited` has all of its rows. */
  readonly whole?: Table;
  readonly computed?: Computed;
  /** The names of the columns that identify a row across new data. */
  readonly rowKey?: readonly string[];
  readonly shownText?: ShownText;
}
