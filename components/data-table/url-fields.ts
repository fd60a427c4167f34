import type { NameList } from '../../src/table/names.js';
import { listOf } from '../../src/values/list.js';
import type { Filters } from '../../src/view/plain-filters.js';
import type { Fields } from '../shared/linking/url-state.js';
import type { TableHost } from './host.js';

interface FieldsHost extends TableHost {
  search?: string;
  sort?: NameList;
  get filters(): Filters;
  set filters(filters: Filters | null | undefined);
}

/** What is no JSON goes on as the text that it is, and is refused as any wrong `filters` are. */
function parsed(text: string): Filters {
  try {
    return JSON.parse(text || '{}') as Filters;
  } catch {
    return text as unknown as Filters;
  }
}

/** A table's search, sort, filters and page, as `url-state` keeps them. */
export class TableFields {
  /** A page that the address asks for, from 0, until there are rows to turn to it. */
  page: number | undefined;
  readonly #host: FieldsHost;

  constructor(host: FieldsHost) {
    this.#host = host;
  }

  get current(): Fields {
    const { search, sort, filters, view } = this.#host;
    const index = this.page ?? (view.hasOrder ? view.counts.page.index : 0);
    return {
      search: String(search ?? ''),
      sort: typeof sort === 'string' ? sort : listOf(sort ?? []).join(', '),
      filters: Object.keys(filters).length > 0 ? JSON.stringify(filters) : '',
      page: String(index + 1),
    };
  }

  restore({ search, sort, filters, page }: Fields): void {
    Object.assign(this.#host, { search, sort, filters: parsed(filters) });
    this.page = /^[1-9]\d{0,8}$/.test(page) ? Number(page) - 1 : 0;
  }

  /** Call once the search and the filters have been applied, which turns to the first page. */
  turnPage(isSettled: boolean): void {
    if (this.page !== undefined) this.#host.view.pageIndex = this.page;
    if (isSettled) this.page = undefined;
  }
}
