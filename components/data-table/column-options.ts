import { memo } from '../../src/cache/memo.js';
import { warning, type Notice } from '../../src/messages/notice.js';
import { excerpt } from '../../src/messages/phrase.js';
import { isUnset } from '../../src/options/checks.js';
import { cellText } from '../../src/table/cell-text.js';
import type { Column } from '../../src/table/column.js';
import { groupByColumns } from '../../src/table/group.js';
import { requireColumns, type NameList } from '../../src/table/names.js';
import type { Table } from '../../src/table/table.js';

export function columnsNamed(table: Table, names: NameList | undefined): Column[] {
  return isUnset(names) ? [] : requireColumns(table.columns, names);
}

function keyNotices(keys: readonly Column[]): Notice[] {
  if (keys.length === 0) return [];
  const { ids, firstRows } = groupByColumns(keys, keys[0].length);
  const row = ids.findIndex((id, index) => firstRows[id] !== index);
  if (row < 0) return [];
  return [warning('repeated-row-key', { example: excerpt(keys.map((column) => cellText(column, row)).join(', ')) })];
}

/** Returns a function that reads `row-key`, and warns if it does not tell the rows apart. */
export function rowKeyReader(): (table: Table, names: NameList | undefined) => { names: string[]; notices: Notice[] } {
  const last = memo<{ names: string[]; notices: Notice[] }>();
  return (table, names) =>
    last([table, String(names)], () => {
      const keys = columnsNamed(table, names);
      return { names: keys.map(({ name }) => name), notices: keyNotices(keys) };
    });
}
