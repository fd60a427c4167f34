import { html, nothing, type TemplateResult } from 'lit';
import type { Column } from '../../../src/table/column.js';
import { cellFormat } from '../../../src/table/format.js';
import { rowRange } from '../../../src/table/rows.js';
import { sortRows, type SortKey } from '../../../src/table/sort.js';
import type { Table } from '../../../src/table/table.js';
import { memo } from '../../../src/cache/memo.js';
import { pageOf, pageSizeFor } from '../../../src/view/pages.js';
import { describeSort, nextSort } from '../../../src/view/sorting.js';
import type { DataElement } from '../data-element.js';
import { ariaSort, pagerView, rangeText, sortButton } from './parts.js';
import { Scrollers } from './scroller.js';

/** Very wide tables get shorter pages, so that no page has many more cells than this. */
const MOST_CELLS = 5000;

/** A sortable table with pages, for use inside another element. It is far lighter than `<data-table>`. */
export class PlainTable {
  readonly #host: DataElement;
  readonly #sorted = memo<Uint32Array>();
  #keys: readonly SortKey[] = [];
  #page = 0;

  constructor(host: DataElement) {
    this.#host = host;
    new Scrollers(host);
  }

  render(table: Table, name: string): TemplateResult {
    const { say, activeLocale } = this.#host;
    const { columns, rowCount } = table;
    const keys = this.#keys.flatMap((key) =>
      columns.filter((each) => each.name === key.column.name).map((column) => ({ ...key, column })),
    );
    const rows = this.#sorted([table, this.#keys, activeLocale], () =>
      sortRows(keys, rowRange(0, rowCount), activeLocale),
    );
    const page = pageOf(rowCount, Math.min(pageSizeFor(rowCount), Math.ceil(MOST_CELLS / columns.length)), this.#page);
    const formats = columns.map((column) => cellFormat(column, activeLocale));
    const turnTo = (index: number): void => {
      this.#page = index;
      this.#host.announce(rangeText(pageOf(rowCount, page.size, index), rowCount, say));
    };
    const isPaged = page.count > 1;

    const rowView = (row: number, offset: number): TemplateResult =>
      html`<tr aria-rowindex=${isPaged ? page.start + offset + 2 : nothing}>
        ${columns.map(({ type }, index) => {
          const text = formats[index](row);
          return index === 0 && text
            ? html`<th scope="row" class=${type}>${text}</th>`
            : html`<td class=${type}>${text}</td>`;
        })}
      </tr>`;
    return html`<div class="scroller" role="group" aria-label=${name}>
        <table part="table" aria-rowcount=${isPaged ? rowCount + 1 : nothing}>
          <caption class="unseen">${name}</caption>
          <thead>
            <tr aria-rowindex=${isPaged ? 1 : nothing}>
              ${columns.map(
                (column) =>
                  html`<th scope="col" class=${column.type} aria-sort=${ariaSort(column, keys)}>
                    ${sortButton(column, keys, (isAdding) => this.#sortBy(column, isAdding))}
                  </th>`,
              )}
            </tr>
          </thead>
          <tbody>
            ${Array.from(rows.subarray(page.start, page.end), rowView)}
          </tbody>
        </table>
      </div>
      ${isPaged ? html`<div class="footer"><span class="count">${rangeText(page, rowCount, say)}</span>${pagerView(page, name, turnTo, say)}</div>` : nothing}`;
  }

  #sortBy(column: Column, isAdding: boolean): void {
    this.#keys = nextSort(this.#keys, column, isAdding);
    this.#page = 0;
    const { key, parameters } = describeSort(this.#keys);
    this.#host.announce(this.#host.say(key, parameters));
  }
}
