import { isOn, isUnset, wholeOption } from '../../src/options/checks.js';
import type { Remote } from '../../src/query/remote.js';
import { NeedsRows } from '../../src/table/summary.js';
import type { Table } from '../../src/table/table.js';
import { fromPlain, type Filters } from '../../src/view/plain-filters.js';
import { matching, servePage, type PageRequest, type Served } from '../../src/view/served.js';
import { totalsOption } from '../../src/view/totals.js';
import type { RemoteRequest } from '../shared/linking/remote-rows.js';
import type { PlannerHost } from './planner.js';

const USUAL_SIZE = 25;
const MOST_ON_A_PAGE = 1000;

interface PagesHost extends PlannerHost {
  readonly filters: Filters;
  readonly editable?: boolean | string;
  readonly selectable?: boolean | string;
  readonly columnSummary?: boolean | string;
  readonly name?: string;
}

/** Asks a server for the page of a table, with its counts and its totals. */
export class RemotePages {
  readonly #host: PagesHost;
  readonly #served = new WeakMap<Table, Served>();
  #asked: string | undefined;

  constructor(host: PagesHost) {
    this.#host = host;
  }

  servedAs(table: Table): Served | undefined {
    return this.#served.get(table);
  }

  /** The rows that pass the table's search and filters, for the elements that follow it. */
  matches(remote: Remote): [inputs: unknown[], make: () => Remote] {
    const { columns, search, filters } = this.#host;
    return [[JSON.stringify([columns, search, filters])], () => matching(remote, this.#narrowing(remote))];
  }

  /** `wanted` is a page that the address asks for. Otherwise a new question starts from the first. */
  request(remote: Remote, wanted: number | undefined): RemoteRequest {
    const host = this.#host;
    const { view, columns, search, filters, sort, totals, pageSize } = host;
    const feature = this.#rowFeature();
    if (feature) return { inputs: [feature], ask: () => Promise.reject(new NeedsRows(feature)) };
    const asked = JSON.stringify([remote.key, search, filters, sort, pageSize]);
    view.pageIndex = wanted ?? (asked === this.#asked ? view.pageIndex : 0);
    this.#asked = asked;
    const request: PageRequest = {
      ...this.#narrowing(remote),
      sort,
      totals: totalsOption(remote.sample, totals),
      size: wholeOption('page-size', pageSize, 0) ?? USUAL_SIZE,
      index: view.pageIndex,
    };
    const ask = async (signal: AbortSignal): Promise<Table> => {
      const served = await servePage(remote, request, signal);
      this.#served.set(served.table, served);
      return served.table;
    };
    return { inputs: [asked, request.index, JSON.stringify([columns, totals])], ask };
  }

  #narrowing({ sample }: Remote): Pick<PageRequest, 'columns' | 'search' | 'filters'> {
    const { columns, search, filters } = this.#host;
    return { columns, search: String(search ?? ''), filters: fromPlain(sample, filters) };
  }

  /** The first attribute that one page is not enough for. */
  #rowFeature(): string | undefined {
    const host = this.#host;
    const size = wholeOption('page-size', host.pageSize, 0);
    const features = {
      editable: isOn(host.editable),
      selectable: isOn(host.selectable),
      virtual: isOn(host.virtual),
      download: isOn(host.download),
      'column-summary': isOn(host.columnSummary),
      'group-by': !isUnset(host.groupBy),
      cells: /\b(?:bar|heat)\b/.test(JSON.stringify(host.cells ?? '')),
      name: !isUnset(host.name),
      'page-size': size === 0 || Number(size) > MOST_ON_A_PAGE,
    };
    return Object.entries(features).find(([, isSet]) => isSet)?.[0];
  }
}
