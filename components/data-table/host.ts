import { excerpt } from '../../src/messages/phrase.js';
import type { Remote } from '../../src/query/remote.js';
import { cellFormat } from '../../src/table/format.js';
import type { TableView } from '../../src/view/table-view.js';
import type { DataElement } from '../shared/data-element.js';

/** What the features of `<data-table>` need from their element. */
export interface TableHost extends DataElement {
  readonly view: TableView;
  /** The names of the columns in `read-only`. */
  readonly lockedColumns: ReadonlySet<string>;
  /** Whether a search or a filter leaves rows out, or the reader could set one. */
  readonly canFilter: boolean;
  /** How many rows fit in the view of a virtual table. */
  readonly rowsInView: number | undefined;
  /** The rows on a server, if it has only a page of them. */
  readonly pagedRemote: Remote | undefined;
  readonly isInView: (position: number) => boolean;
  /** Brings a row, and perhaps a column, into view. `position` is the row's place among those on show. */
  readonly reveal: (position: number, column?: number) => void;
}

/** What a row is called: the text of its first cell. */
export function rowLabel({ view, say, activeLocale }: TableHost, id: number): string {
  return excerpt(cellFormat(view.columns[0], activeLocale)(id)) || say('filter.blank');
}

/** The rows or columns that are in the DOM. What lies before and after them is stood in for by that much space. */
export interface Slice {
  /** Positions, rising. */
  readonly indexes: readonly number[];
  readonly before: number;
  readonly after: number;
}

export function wholeSlice(start: number, end: number): Slice {
  return { indexes: Array.from({ length: end - start }, (_, index) => start + index), before: 0, after: 0 };
}
