import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { MADE_FILES } from '../../scripts/sample-data.js';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20240131), numRuns: Number(process.env.RUNS ?? 300) });
export { fc };

export const fixture = (name) => readFileSync(new URL(`../fixtures/csv/${name}`, import.meta.url));
export const DATASETS = new URL('../../node_modules/vega-datasets/data/', import.meta.url);
export const dataset = (name) =>
  name in MADE_FILES ? Buffer.from(MADE_FILES[name]()) : readFileSync(new URL(name, DATASETS));

const plain = (value) => (value instanceof Date ? value.toISOString().replace('T00:00:00.000Z', '') : value);

/** Rows with dates as ISO strings, so that expected values can be written out. */
export const rowsOf = (table) => table.toRows().map((row) => row.map(plain));
export const valuesOf = (table, name = table.columns[0].name) => table.column(name).toArray().map(plain);
export const namesOf = (table) => table.columns.map(({ name }) => name);
export const typesOf = (table) => table.columns.map(({ type }) => type);
export const warningsOf = (table) => table.notices.filter(({ level }) => level === 'warning').map(({ code }) => code);
export const noticeOf = (table, code) => {
  const notice = table.notices.find((each) => each.code === code);
  assert.ok(notice, `expected ${code} among ${JSON.stringify(table.notices)}`);
  return notice;
};

/** Everything that a reader gives, for comparing two readings. */
export const snapshot = (table) => ({
  columns: table.columns.map(({ name, type, style }) => ({ name, type, style })),
  rows: table.toRows(),
  texts: table.columns.map((column) => Array.from({ length: table.rowCount }, (_, row) => column.textAt(row))),
  notices: table.notices,
});

export async function* inChunks(bytes, sizes) {
  for (let start = 0, index = 0; start < bytes.length; index++) {
    const size = sizes[index % sizes.length];
    yield bytes.subarray(start, (start += size));
  }
}
