import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { loadTable } from '../../../src/data.js';
import { fixture } from '../../support/formats.js';

const CHECKSUMMED = [
  'table.csv.gz',
  'table.snappy.parquet.gz',
  'table.zip',
  'table.zip64.zip',
  'table.libreoffice.xlsx',
  'report.openpyxl.xlsx',
];
const PARQUET = [
  'table.snappy',
  'table.gzip',
  'table.lz4_raw',
  'table.uncompressed',
  'table.rust',
  'types',
  'many.v2',
].map((name) => `${name}.parquet`);
const ARROW = ['table.arrow', 'types.arrows', 'many.lz4.arrow', 'many.zstd.arrow'];

describe('files that are damaged at random, under a heap of 64 MB', () => {
  for (const [kind, names] of Object.entries({
    'archives and workbooks': CHECKSUMMED,
    JSON: ['table.json', 'table.ndjson'],
    Parquet: PARQUET,
    Arrow: ARROW,
  })) {
    it(`give a table or one of our errors: ${kind}`, () => {
      const args = [
        '--max-old-space-size=64',
        '--import',
        'tsx',
        'test/support/damage-files.ts',
        names.join(),
        '22',
        '200',
      ];
      const tally = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 120_000 }));
      for (const name of names) {
        assert.ok((tally[name]['damaged-file'] ?? 0) + (tally[name]['bad-json'] ?? 0) > 20, name);
        assert.equal(tally[name].unexpected, undefined);
        if (CHECKSUMMED.includes(name)) assert.equal(tally[name].other, undefined, `${name} was misread`);
      }
    });
  }
});

describe('files that are cut short', () => {
  for (const name of [...CHECKSUMMED, 'table.snappy.parquet', 'table.arrow', 'table.json']) {
    it(`are said to be, wherever ${name} is cut`, async () => {
      const bytes = fixture(name);
      const last = name.endsWith('.json') ? bytes.lastIndexOf(']') : bytes.length - 1;
      for (let end = last; end > 10; end -= end > last - 30 ? 1 : 37)
        await assert.rejects(
          loadTable(bytes.subarray(0, end)),
          { code: 'damaged-file', message: /cut short.* again/ },
          `at ${end}`,
        );
    });
  }
});
