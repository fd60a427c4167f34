import type { Remote } from '../../../src/query/remote.js';
import { NeedsRows } from '../../../src/table/summary.js';
import type { Table } from '../../../src/table/table.js';
import { DataOptionsElement } from '../options-element.js';
import type { LinkFilter } from './hub.js';
import type { RemoteRequest } from './remote-rows.js';
import type { Fields } from './url-state.js';

/** How an element takes part in a dashboard. By default it filters nothing, and needs all the rows that pass. */
export abstract class LinkableElement extends DataOptionsElement {
  /** @internal Its brush or its control, if it has one. */
  get linkFilter(): LinkFilter | undefined {
    return undefined;
  }

  /** @internal Whether it gets all the rows of its source, with a mask of those that pass. */
  get takesMask(): boolean {
    return false;
  }

  /** @internal Whether readers change or mark its rows. It then gets all of a server's once, and filters them in the page. */
  protected get holdsRows(): boolean {
    return false;
  }

  /** @internal What `url-state` keeps. */
  get urlFields(): Fields {
    return {};
  }

  /** @internal */
  restoreFields(fields: Fields): void {
    void fields;
  }

  /** @internal What it needs of rows that are on a server. Unless it says less, that is all of them. */
  protected requestOf(remote: Remote): RemoteRequest {
    return { inputs: [remote.key], ask: () => Promise.reject(new NeedsRows(`<${this.localName}>`)) };
  }

  /** @internal What `table` would be for these rows, which its followers have yet to filter. */
  protected unlinkedTable(shaped: Table): Table {
    return shaped;
  }

  /** @internal The same for rows on a server. */
  protected unlinkedRemote(shaped: Remote): [inputs: unknown[], make: () => Remote] {
    return [[], () => shaped];
  }
}
