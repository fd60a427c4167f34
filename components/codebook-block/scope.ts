import { loadCsv, loadTable, readCsv, Table } from '../../src/data.js';
import * as stats from '../../src/stats/index.js';
import { isRecord } from '../../src/table/from-values.js';
import { DataTable } from '../data-table/data-table.js';
import { nameFor } from '../shared/define.js';
import { isNode } from '../shared/dom.js';

/** The parts of the kit that a block can use. */
export const SCOPE = { stats, Table, readCsv, loadCsv, loadTable };

/** A node is shown as itself, and a `Table` or an array of objects as a data table. */
export function nodeFor(value: unknown): Node | undefined {
  if (isNode(value)) return value;
  const isTable = value instanceof Table || (Array.isArray(value) && value.length > 0 && value.every(isRecord));
  if (!isTable) return undefined;
  let data: Table;
  try {
    data = Table.from(value);
  } catch {
    // Objects that make no table, such as cyclic ones, are logged: looking at a value must not end the run.
    return undefined;
  }
  // A page that did not ask for <data-table> may want that name for another kit's.
  return Object.assign(document.createElement(nameFor('data-table', DataTable, 'chartbook-data-table')), {
    data,
    pageSize: data.rowCount > 20 ? 10 : 0,
  });
}
