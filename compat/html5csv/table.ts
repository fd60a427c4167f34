import { sliceIndexes } from './cells.js';
import { attempt, isRecord } from './errors.js';
import { hostFor, requirePage } from './page.js';
import type { Row, Shared, TableOptions } from './types.js';

/** `source` is an object of attributes, or a function that makes one from `given`. */
function create(tag: string, source: unknown, ...given: unknown[]): HTMLElement {
  const element = document.createElement(tag);
  if (tag === 'th') element.setAttribute('scope', 'col');
  const attributes: unknown = typeof source === 'function' ? Reflect.apply(source, undefined, given) : source;
  for (const [name, value] of Object.entries(isRecord(attributes) ? attributes : {})) {
    if (value !== null && value !== undefined)
      attempt(`cannot set the attribute ${name}`, () => element.setAttribute(name, String(value)));
  }
  return element;
}

export function buildTable(rows: readonly Row[], options: TableOptions, begin?: number, end?: number): HTMLElement {
  const buildRow = (index: number, rowKind: 'theadtr' | 'tr', cellKind: 'th' | 'td'): HTMLElement => {
    const row = create('tr', options[rowKind], index);
    for (const [column, value] of rows[index].entries()) {
      const cell = row.appendChild(create(cellKind, options[cellKind], index, column, value));
      if (cellKind === 'td' && options.cell) cell.innerHTML = String(options.cell(index, column, value) ?? '');
      else cell.textContent = String(value);
    }
    return row;
  };

  const table = create('table', options.table);
  if (options.caption) table.appendChild(create('caption', options.captionOpt)).innerHTML = options.caption;
  const hasHeader = Boolean(options.header || options.thead) && rows.length > 0;
  if (hasHeader) table.appendChild(create('thead', options.thead)).append(buildRow(0, 'theadtr', 'th'));
  const body = table.appendChild(create('tbody', options.tbody));
  for (const index of sliceIndexes(rows, begin, end))
    if (index > 0 || !hasHeader) body.append(buildRow(index, 'tr', 'td'));
  return table;
}

export function table({ data }: Shared, id: string, options?: TableOptions | null, begin?: number, end?: number): void {
  requirePage('table');
  const built = buildTable(data.rows, options ?? {}, begin, end);
  hostFor(id).host.replaceChildren(built);
}
