import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadCsv, readCsv } from '../../../src/data.js';

const warningsOf = ({ notices }) => notices.filter(({ level }) => level === 'warning').map(({ code }) => code);
const ROWS = `city,rain,sun\n${'Oslo,120,5\n'.repeat(40_000)}`;

describe('a part of a file', () => {
  const partial = (range) =>
    loadCsv(new Response('k,n\na,12', { status: 206, headers: range ? { 'content-range': range } : {} }));

  it('is an error, unless the range is all of it', async () => {
    for (const range of ['bytes 0-7/20', 'bytes 0-7/*', 'bytes 12-19/20', undefined])
      await assert.rejects(partial(range), /only a part of the file/);
    assert.deepEqual((await partial('bytes 0-7/8')).toRows(), [['a', 12]]);
  });

  it('gets a warning if its last row is short and has no line end', async () => {
    for (const start of [ROWS, ROWS.slice(0, 36)]) {
      const read = async (end) => warningsOf(await loadCsv(new Response(start + end)));
      assert.deepEqual(await Promise.all(['Rome,8', 'Rome,8\n', 'Rome,8,1', 'Source: the office'].map(read)), [
        ['cut-short'],
        [],
        [],
        [],
      ]);
    }
  });

  it('gets none where short rows are common', () => {
    assert.deepEqual(warningsOf(readCsv('city,rain,note\nOslo,1,wet\nRome,2\nBern,3\nLima,4')), []);
  });
});

describe('HTML with no page around it', () => {
  for (const text of [
    '<div class="error">\n  <p>Sorry, not found</p>\n</div>\n',
    '<h1>502 Bad Gateway</h1>',
    '<br />\n<b>Warning</b>: no such key, in <b>a.php</b> on line <b>3</b><br />\n',
    '<p>Please log in,\nand then\ntry again,\nlater.</p>',
  ])
    it(`is refused: ${text.slice(0, 20)}`, () => assert.throws(() => readCsv(text), { code: 'not-csv' }));

  it('is not CSV that has tags in its cells', () => {
    for (const text of [
      '<b>name</b>,<i>n</i>\n<b>a</b>,<i>1</i>',
      '<DATE>,<CLOSE>\n20240102,5',
      '<b>name</b>\nAna\nBo',
    ])
      assert.ok(readCsv(text).rowCount > 0, text);
  });
});

describe('text that is declared as ISO-8859-1', () => {
  const served = (body, options) =>
    loadCsv(new Response(body, { headers: { 'content-type': 'text/csv; charset=iso-8859-1' } }), options);
  const last = (table) => [table.column('city').get(table.rowCount - 1), warningsOf(table)];

  for (const start of [ROWS.slice(0, 14), ROWS.slice(0, 2214), ROWS])
    it(`is told from UTF-8 after ${start.length} bytes`, async () => {
      const text = `${start}Zürich,1,2\n`;
      assert.deepEqual(last(await served(text)), ['Zürich', ['encoding-mismatch']]);
      assert.deepEqual(last(await served(Buffer.from(text, 'latin1'))), ['Zürich', []]);
      assert.deepEqual(last(await served(text, { encoding: 'latin1' })), ['ZÃ¼rich', ['encoding-mismatch']]);
    });
});
