import { ChartbookError } from '../messages/notice.js';
import { phrase } from '../messages/phrase.js';
import { badOption } from '../options/checks.js';
import type { Remote } from '../query/remote.js';
import { findColumn, requireColumn } from '../table/names.js';
import { sqlName, sqlTable } from './escape.js';
import { describe, type Described } from './fields.js';
import { runner } from './select.js';
import { Server, type ServerOptions } from './server.js';
import { fetchStored, SqlRows } from './sql-rows.js';

export interface ConnectOptions extends ServerOptions {
  readonly tableName: unknown;
  /** Columns that are to be read as text. */
  readonly texts?: readonly string[];
}

const SAMPLE_ROWS = 500;

/** With any of these, the server would leave rows out and not say so. */
const PARTIAL_SETTINGS = `SELECT name, value FROM system.settings WHERE (name LIKE '%overflow_mode%' AND value != 'throw')
  OR (name IN ('skip_unavailable_shards', 'limit', 'offset') AND value NOT IN ('0', 'false'))`;

/** An old server takes a column called `1` or `count()` for that value wherever it is written. Such a table is read under other names. */
const LIKE_SQL = /^(?:-?[\d.]+(?:e-?\d+)?|-?inf|nan|NULL|'.*'|\[.*\]|\w+\(.*\))$/s;

let connections = 0;

/** Asks for the columns of a table and for a few of its rows. */
export async function connect(options: ConnectOptions, signal: AbortSignal): Promise<Remote> {
  const { tableName, texts = [] } = options;
  const table = typeof tableName === 'string' ? sqlTable(tableName) : undefined;
  if (!table) throw badOption('table-name', tableName ?? '', phrase('allowed.table-name'));
  const server = new Server(options);
  const [described, [partial]] = await Promise.all([
    server.ask(`DESCRIBE TABLE ${table}`, signal),
    server.ask(PARTIAL_SETTINGS, signal),
  ]);
  if (partial) throw new ChartbookError('sql-partial', { name: String(partial[0]), value: String(partial[1]) });

  const listed = described
    .filter(([, , kind]) => kind !== 'EPHEMERAL')
    .map(([name, type]) => ({ name: String(name), type: String(type) }));
  const asText = new Set(texts.map((name) => (findColumn(listed, name) ?? requireColumn(listed, name)).name));
  const isRenamed = listed.some(({ name }) => LIKE_SQL.test(name));
  const sqlOf = (place: number): string => (isRenamed ? `chartbook_${place}` : sqlName(listed[place].name));
  const from = isRenamed
    ? `(SELECT ${listed.map(({ name }, place) => `${sqlName(name)} AS ${sqlOf(place)}`).join(', ')} FROM ${table})`
    : table;
  const describeAll = (): Described[] =>
    listed.flatMap(({ name, type }, place) => describe(name, sqlOf(place), type, asText.has(name)) ?? []);
  const run = runner(server, from, []);
  // An integer that is too long for a number makes its column text, as it does in a file.
  const guessed = describeAll();
  const cells = await run({ values: guessed.map(({ field }) => field.sql), limit: SAMPLE_ROWS }, signal);
  for (const { name, field } of guessed)
    if (field.isLong && cells(field.sql).some((cell) => Math.abs(Number(cell)) >= 2 ** 53)) asText.add(name);

  const stored = describeAll();
  const { columns } = await fetchStored(stored, run, { limit: SAMPLE_ROWS }, signal);
  const fields = new Map(stored.map(({ name, field }) => [name, field]));
  return new SqlRows(
    { server, table: from, stored },
    { key: String(++connections), columns, fields, conditions: [], steps: [] },
  );
}
