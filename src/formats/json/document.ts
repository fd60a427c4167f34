import { ChartbookError, info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import type { Steps } from '../../table/steps.js';
import { findSheet, listed, noSuchSheet } from '../options.js';
import type { TableSettings } from '../reader.js';
import { CLOSE_LIST, CLOSE_OBJECT, type Cursor } from './cursor.js';
import { Field, Fields } from './fields.js';
import { findTables, sizeOf, type Found } from './find-tables.js';
import type { Part } from './outline.js';
import { Rows, ROWS_AT_ONCE } from './rows.js';

const DATA_KEY = /^(?:data|rows|results?|records|features)$/i;

/** The names in `["a", "b"]` or in `[{"name": "a"}, {"name": "b"}]`. */
function namesIn({ text }: Cursor, { start, end }: Part, most = 4e6): string[] | undefined {
  let items: unknown[];
  try {
    items = JSON.parse(text.slice(start, Math.min(end, start + most))) as unknown[];
  } catch {
    return undefined;
  }
  const names = items.map((item) => {
    const { name, label, title, id } = Object(item) as Record<string, unknown>;
    return typeof item === 'object' ? (name ?? label ?? title ?? id) : item;
  });
  return names.every((name) => typeof name === 'string' || typeof name === 'number') ? names.map(String) : undefined;
}

const nameIn = ({ path }: Part, part: Part): string => part.path.slice((path && path.length + 1) || 0);

function* readColumns(cursor: Cursor, { holder, parts }: Found, fields: Fields): Steps<void> {
  const [first] = parts;
  for (const part of parts) {
    const lengths = { column: part.key, length: part.count, other: first.key, expected: first.count };
    if (part.count !== first.count) throw new ChartbookError('bad-data.lengths', lengths);
    const field = new Field(nameIn(holder, part), 1);
    cursor.at = part.start;
    for (let row = 0; cursor.hasItem(row === 0, CLOSE_LIST); row++) {
      fields.read(cursor, field, row);
      if (row % ROWS_AT_ONCE === 0) yield;
    }
  }
}

/** The keys become a first column, unless they only count the rows from 0. */
function* readKeyed(cursor: Cursor, { layout, holder, parts }: Found, fields: Fields): Steps<void> {
  const rows = new Map<string, number>();
  let counts = 0;
  const keys = new Field('key', 1);
  for (const part of parts) {
    const field = layout === 'keyed' ? fields.root : new Field(nameIn(holder, part), 1);
    cursor.at = part.start;
    for (let index = 0; cursor.hasItem(index === 0, CLOSE_OBJECT); index++) {
      const key = cursor.key();
      const isCount = key === String(index) && index <= counts && rows.size === 0;
      if (isCount) counts = Math.max(counts, index + 1);
      else if (rows.size === 0)
        for (let row = 0; row < counts; row++) fields.set(keys, rows.set(String(row), row).size - 1, String(row));
      if (!isCount && !rows.has(key)) fields.set(keys, rows.set(key, rows.size).size - 1, key);
      fields.read(cursor, field, isCount ? index : (rows.get(key) as number));
      if (index % ROWS_AT_ONCE === 0) yield;
    }
  }
}

/** The table that `sheet` names, or else the largest of those that are called data, or of all. Undefined if the document is itself one row. */
export function chooseTable(document: Part, { sheet }: TableSettings, notices: Notice[]): Found | undefined {
  const tables = findTables(document);
  if (tables.length === 0) return undefined;
  const rank = ({ holder, layout }: Found): number => Number(layout === 'rows' && DATA_KEY.test(holder.key));
  const [largest] = tables.toSorted((a, b) => rank(b) - rank(a) || sizeOf(b) - sizeOf(a));
  const isLoneList = ({ layout, parts }: Found): boolean => layout === 'columns' && parts.length === 1;
  const hasPlainFields = document.count > document.lists + document.objects;
  if (
    sheet === undefined &&
    hasPlainFields &&
    isLoneList(largest) &&
    sizeOf(largest) * 2 < document.end - document.start
  )
    return undefined;
  const chosen = sheet === undefined ? largest : findSheet(tables, sheet, (name) => name.split('.').slice(-1));
  if (!chosen) throw noSuchSheet(tables, sheet ?? '');
  const others = tables.filter((each) => each !== chosen);
  const rival = others.find(
    (each) =>
      sheet === undefined && !isLoneList(each) && each.parts[0].count > 1 && sizeOf(each) * 100 > sizeOf(chosen),
  );
  const details = { name: excerpt(chosen.name), others: listed(others), other: rival?.name };
  if (others.length > 0)
    notices.push(rival ? warning('several-sheets.json', details) : info('several-sheets.json-chosen', details));
  else if (sheet === undefined && hasPlainFields && chosen.layout === 'rows' && !rank(chosen))
    notices.push((/^errors?$/i.test(chosen.holder.key) ? warning : info)('several-sheets.json-only', details));
  return chosen;
}

export function* readFound(cursor: Cursor, found: Found, settings: TableSettings): Steps<Rows | Fields> {
  if (found.layout === 'rows') {
    const labels = found.labels && namesIn(cursor, found.labels, Infinity);
    const isCount = labels?.every((label, row) => label === String(row));
    const rows = new Rows(settings, found.names && namesIn(cursor, found.names), isCount ? undefined : labels);
    cursor.at = found.holder.start;
    yield* rows.readList(cursor);
    return rows;
  }
  const fields = new Fields(settings);
  yield* (found.layout === 'columns' ? readColumns : readKeyed)(cursor, found, fields);
  return fields;
}
