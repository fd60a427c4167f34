import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { loadTable } from '../../../src/data.js';
import { byName, codesOf, inChunks, loadFixture, zipOf } from '../../support/formats.js';

describe('a gzip file', () => {
  it('may have several members, each of which is checked', async () => {
    const bytes = Buffer.concat(['a,b\n1,2\n', '', '3,4\n'].map((text) => gzipSync(text)));
    for (const size of [1, 5, 1000])
      assert.deepEqual(byName(await loadTable(inChunks(bytes, size))), { a: [1, 3], b: [2, 4] });
    bytes[gzipSync('a,b\n1,2\n').length - 6]++;
    await assert.rejects(loadTable(bytes), { code: 'damaged-file' });
  });

  it('is read whole when it is large, and packs very well', async () => {
    const text = `n\n${Array.from({ length: 200_000 }, (_, n) => n).join('\n')}\n${'7\n'.repeat(1e6)}`;
    const column = (await loadTable(inChunks(gzipSync(text), 50_000))).column('n');
    assert.deepEqual([column.length, column.get(199_999)], [1_200_000, 199_999]);
  });

  it('is refused before any of it is read as data, if it unpacks past the limit', async () => {
    const member = gzipSync('a,b\n'.repeat(1e6));
    let count = 0;
    async function* endless() {
      for (; ; count++) yield member;
    }
    // Reading it would have met the limit of rows first.
    await assert.rejects(loadTable(endless(), { maxBytes: 30e6, maxRows: 1000 }), { code: 'too-large' });
    assert.equal(count, 7);
  });

  it('is refused inside too many others', async () => {
    const nested = (depth) => (depth > 0 ? gzipSync(nested(depth - 1)) : 'a\n1');
    assert.equal((await loadTable(nested(4))).rowCount, 1);
    await assert.rejects(loadTable(nested(5)), { code: 'too-large', message: /inside archives/ });
  });
});

describe('a zip file', () => {
  const zip = zipOf({
    'README.txt': 'Words. '.repeat(100),
    '__MACOSX/._2024.csv': 'x',
    'data/': '',
    'data/2024.csv': 'year\n2024\n',
    'data/größe.json': '[{"size":1},{"size":2}]',
  });
  const firstName = async (sheet) => (await loadTable(zip, { sheet })).columns[0].name;

  it('gives its largest data file, and names the others', async () => {
    const { columns, notices } = await loadTable(zip);
    assert.deepEqual([columns[0].name, notices[0].level], ['size', 'warning']);
    assert.match(notices[0].message, /also has "README\.txt" and "data\/2024\.csv"\. .*sheet="data\/2024\.csv"/);
    assert.deepEqual(codesOf(await loadTable(zipOf({ 'readme.md': 'Long words', 'a.dat': 'a\n1' })), 'warning'), []);
  });

  it('gives the file that sheet names or numbers', async () => {
    assert.deepEqual(await Promise.all(['data/2024.csv', '2024.CSV', '2024', 2, '3', 'größe'].map(firstName)), [
      'year',
      'year',
      'year',
      'year',
      'size',
      'size',
    ]);
    await assert.rejects(firstName('2025'), { code: 'sheet-missing' });
  });

  it('hands sheet on to a workbook', async () => {
    for (const [name, sheet] of [
      ['workbook.zip', 4],
      ['several.zip', '2024'],
      ['several.zip', 'report.libreoffice.xlsx/4'],
    ])
      assert.equal((await loadFixture(name, { sheet })).columns[0].name, 'region');
    assert.equal((await loadFixture('several.zip', { sheet: 'many' })).rowCount, 2500);
  });

  it('is refused by the size that it states, and is damaged if that is too small', async () => {
    const large = Buffer.from(zipOf({ 'a.csv': 'a,b\n'.repeat(1e6) }));
    await assert.rejects(loadTable(large, { maxBytes: 1e6, maxRows: 10 }), { code: 'too-large' });
    large.writeUInt32LE(20, large.lastIndexOf('PK\x01\x02') + 24);
    await assert.rejects(loadTable(large, { maxRows: 10 }), { code: 'damaged-file' });
  });

  it('says what to do if it is empty, or is a document', async () => {
    await assert.rejects(loadTable(zipOf({})), { message: /holds no files/ });
    await assert.rejects(loadTable(zipOf({ 'word/document.xml': '' })), { message: /Copy its table/ });
    await assert.rejects(loadTable(zipOf({ 'xl/workbook.bin': '' })), { message: /\.xlsb/ });
  });
});
