import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { loadCsv, readCsv } from '../../../src/data.js';
import { rowsOf, valuesOf, warningsOf } from '../../support/tables.js';

const TEXT = 'name,n\nZoë €,1\n東京😀,2\n';
const ROWS = [
  ['Zoë €', 1],
  ['東京😀', 2],
];
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

describe('encodings', () => {
  const FORMS = {
    'UTF-8': bytes(TEXT),
    'UTF-8 with a mark': bytes(`\ufeff${TEXT}`),
    'UTF-8 with two marks before a quote': bytes(`\ufeff\ufeff${TEXT.replace('name', '"name"')}`),
    'decomposed UTF-8': bytes(TEXT.normalize('NFD')),
    'UTF-16LE with a mark': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
    'UTF-16BE with a mark': Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16(),
    'UTF-16LE': Buffer.from(TEXT, 'utf16le'),
    'UTF-16BE': Buffer.from(TEXT, 'utf16le').swap16(),
  };
  for (const [name, form] of Object.entries(FORMS)) {
    it(`reads ${name}`, () => {
      const table = readCsv(form);
      assert.deepEqual([table.columns[0].name, rowsOf(table), table.notices], ['name', ROWS, []]);
    });
  }

  it('reads a stray byte as Windows-1252 and leaves the rest whole', () => {
    const table = readCsv(bytes(TEXT, 'caf', [0xe9, 0x80], ',3'));
    assert.deepEqual([rowsOf(table), warningsOf(table)], [[...ROWS, ['café€', 3]], ['encoding-guessed']]);
  });

  it('follows the option, unless a byte-order mark says otherwise', () => {
    assert.deepEqual(valuesOf(readCsv(bytes('a\n', [0xa3, 0xf3, 0x64, 0x9f]), { encoding: 'windows-1250' })), ['Łódź']);
    assert.deepEqual(valuesOf(readCsv(bytes('a\nx', [0x80]), { encoding: 'latin1' })), ['x€']);
    assert.deepEqual(rowsOf(readCsv(bytes(`\ufeff${TEXT}`), { encoding: 'windows-1250' })), ROWS);
  });

  it('follows a declared charset, and warns when the bytes look like UTF-8', async () => {
    const served = (body, charset) =>
      loadCsv(new Response(body, { headers: { 'content-type': `text/csv; charset=${charset}` } }));
    assert.deepEqual(valuesOf(await served(bytes('a\n', [0x93, 0x8c, 0x8b, 0x9e]), 'Shift_JIS')), ['東京']);
    assert.deepEqual(warningsOf(await served(bytes('a\nZoë'), 'iso-8859-1')), ['encoding-mismatch']);
  });

  it('takes an ArrayBuffer, and a view of part of one', () => {
    const { buffer } = new TextEncoder().encode('xxa\n1');
    assert.deepEqual([readCsv(buffer).columns[0].name, readCsv(new DataView(buffer, 2)).columns[0].name], ['xxa', 'a']);
  });
});

describe('refusals', () => {
  const OTHERS = [
    [/HTML/, '\n<!DOCTYPE html><title>Sign in</title>'],
    [/HTML/, '<table border=1>\n<tr><td>1</td></tr></table>'],
    [/JSON/, '[{"a":1},{"a":2}]'],
    [/JSON/, '{\n  "a": [1]\n}'],
    [/JSON/, '[[1,2],[3,4]]'],
    [/workbook/, bytes('PK', [3, 4, 20, 0])],
    [/workbook/, bytes([0xd0, 0xcf, 0x11, 0xe0, 0xa1])],
    [/gzip/, gzipSync(TEXT)],
    [/PDF/, '%PDF-1.7\n'],
    [/UTF-32/, bytes([0xff, 0xfe, 0, 0, 97, 0, 0, 0])],
    [/binary/, Uint8Array.from({ length: 512 }, (_, index) => (index * 37) % 256)],
  ];
  for (const [index, [message, input]] of OTHERS.entries()) {
    it(`names ${message.source} (${index})`, () => assert.throws(() => readCsv(input), { code: 'not-csv', message }));
  }

  it('reads headers that only start like markup or JSON', () => {
    for (const name of ['<b>x</b>', '[mm]', '{id}', '<script>alert(1)</script>'])
      assert.equal(readCsv(`${name},b\n1,2`).columns[0].name, name);
  });

  it('says what it takes', () =>
    assert.throws(() => readCsv(new Blob([])), { code: 'bad-input', message: /Blob.*loadCsv/ }));
});
