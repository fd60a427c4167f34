import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { loadCsv, loadTable, readCsv } from '../../../src/data.js';
import {
  codesOf,
  fixture,
  FOLDER,
  inChunks,
  loadFixture,
  loadText,
  typesOf,
  workbookOf,
} from '../../support/formats.js';

const TWINS = readdirSync(FOLDER).filter((name) => /^table/.test(name) && !/brotli|\.xls$|\.ods$/.test(name));
const ONE_OF_EACH = [
  'table.csv.gz',
  'table.zip',
  'table.libreoffice.xlsx',
  'table.json',
  'table.ndjson',
  'table.zstd.parquet',
  'table.arrow',
];

describe('one table, as independent programs write it in every format', () => {
  const csv = readCsv(fixture('table.csv'));

  it('has a CSV that reads as it is written', () => {
    assert.equal(TWINS.length, 20);
    assert.deepEqual(csv.toRows()[0], [
      'Holtsville',
      '00501',
      new Date('2024-01-31'),
      new Date('2024-01-31T08:30:15Z'),
      19714,
      0.125,
      12.5,
      1.234,
      true,
      'plain, with a comma',
    ]);
  });

  for (const name of TWINS) {
    it(`reads from ${name} as from its CSV, with no warning, however it arrives`, async () => {
      for (const source of [
        fixture(name),
        new File([fixture(name)], 'wrong.csv'),
        inChunks(fixture(name), 7),
        inChunks(fixture(name), 1100),
      ]) {
        const table = await loadTable(source);
        assert.deepEqual([typesOf(table), table.toRows(), codesOf(table, 'warning')], [typesOf(csv), csv.toRows(), []]);
      }
    });
  }
});

describe('loadTable', () => {
  for (const name of ONE_OF_EACH) {
    it(`keeps to the limits in ${name}`, async () => {
      const limits = {
        maxBytes: [400, 'too-large'],
        maxRows: [5, 'too-many-rows'],
        maxColumns: [8, 'too-many-columns'],
        maxCellBytes: [12, 'cell-too-large'],
      };
      for (const [option, [limit, code]] of Object.entries(limits))
        await assert.rejects(loadFixture(name, { [option]: limit }), { code, message: new RegExp(option) });
      assert.equal((await loadFixture(name, { maxRows: 6, maxColumns: 10, maxCellBytes: 40 })).rowCount, 6);
    });

    it(`applies types and missing to ${name}, and warns of an option that there is not`, async () => {
      const table = await loadFixture(name, { types: 'people:text', missing: 'NA, 120', sheets: 1 });
      assert.deepEqual(
        [table.column('people').get(0), table.column('note').get(4), table.column('ratio').get(3)],
        ['19714', null, null],
      );
      assert.match(table.notices[0].message, /Did you mean "sheet"/);
    });

    it(`reports progress that rises to the size of ${name}`, async () => {
      const reports = [];
      await loadFixture(name, { onProgress: (progress) => reports.push(progress) });
      const { length } = fixture(name);
      assert.deepEqual(reports.at(-1), { loaded: length, total: length });
      assert.ok(reports.every(({ loaded }, index) => loaded >= (reports[index - 1]?.loaded ?? 0)));
    });

    it(`is cancelled in ${name} with the signal's reason`, async () => {
      const [controller, reason] = [new AbortController(), new Error('Enough')];
      await assert.rejects(
        loadFixture(name, { signal: controller.signal, onProgress: () => controller.abort(reason) }),
        (thrown) => thrown === reason,
      );
    });
  }

  it('is cancelled while it decodes a workbook that has all arrived', async () => {
    const book = workbookOf([['n'], ...Array.from({ length: 30_000 }, (_, n) => [n])]);
    const controller = new AbortController();
    const shares = [];
    const onProgress = ({ loaded, total }) => shares.push(loaded / total) && loaded > total * 0.6 && controller.abort();
    await assert.rejects(loadTable(book, { signal: controller.signal, onProgress }), { name: 'AbortError' });
    assert.ok(shares.at(-1) < 0.7);
  });

  for (const [name, start, line] of [
    ['a JSON list', '[', '{"a":1},'],
    ['NDJSON', '', '{"a":1}\n'],
  ]) {
    it(`stops ${name} that never ends at the limit of rows, and closes it`, async () => {
      let [chunks, isClosed] = [0, false];
      const stream = new ReadableStream({
        pull: (controller) => controller.enqueue((chunks++ ? '' : start) + line.repeat(1000)),
        cancel: () => void (isClosed = true),
      });
      await assert.rejects(loadTable(stream, { maxRows: 5000 }), { code: 'too-many-rows' });
      assert.deepEqual([chunks < 10, isClosed], [true, true]);
    });
  }

  for (const [name, code, message] of [
    ['table.xls', 'not-csv', /\.xls\).*save it as \.xlsx or CSV/],
    ['table.ods', 'not-csv', /\.ods\).*save it as \.xlsx or CSV/],
    ['table.brotli.parquet', 'not-csv', /BROTLI.*Snappy, gzip or zstd/],
    ['locked.xlsx', 'locked-file', /workbook is locked with a password.*save a copy/],
    ['locked.zip', 'locked-file', /zip file is locked/],
    ['locked.parquet', 'locked-file', /Parquet file is locked/],
  ]) {
    it(`says what to do with ${name}`, () => assert.rejects(loadFixture(name), { code, message }));
  }

  it('warns of options that the format has no use for', async () => {
    const { notices } = await loadFixture('table.gzip.parquet', { headerRow: 2, sheet: 'a' });
    assert.deepEqual(
      notices.map(({ message }) => message.split(' had no effect')[0]),
      ['sheet', 'header-row'],
    );
    assert.deepEqual(codesOf(await loadText('a\n1', { sheet: 1 })), ['no-effect']);
  });

  it('takes CSV that starts as another format does for CSV', async () => {
    for (const name of ['PAR1', 'PARENT', 'PK', 'ARROW1', '[mm]', '{id}'])
      assert.deepEqual((await loadText(`${name},b\n1,2\n`)).toObjects(), [{ [name]: 1, b: 2 }]);
    assert.equal((await loadText('')).columns.length, 0);
  });

  it('refuses text where a URL belongs, and a sheet that is no name or number', async () => {
    await assert.rejects(loadTable('[{"a":1}]'), { code: 'bad-input', message: /Blob/ });
    await assert.rejects(loadText('a', { sheet: 0 }), { code: 'bad-option' });
  });

  it('leaves loadCsv and readCsv to CSV alone', async () => {
    for (const name of ONE_OF_EACH) {
      await assert.rejects(loadCsv(new Blob([fixture(name)])), { code: 'not-csv' });
      assert.throws(() => readCsv(fixture(name)), { code: 'not-csv' });
    }
    assert.deepEqual(codesOf(readCsv('a\n1', { sheet: 1 })), ['unknown-option']);
  });
});
