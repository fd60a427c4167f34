import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import fc from 'fast-check';
import { loadTable, Table } from '../../../src/data.js';
import { appendRows } from '../../../src/csv/append.js';
import { unpackSnappy } from '../../../src/formats/columnar/snappy.js';
import { readRuns } from '../../../src/formats/parquet/runs.js';
import { FLOAT } from '../../../src/table/stored-types.js';
import { byName, codesOf, fixture, loadFixture } from '../../support/formats.js';

/** The values in make-others.js. */
const TYPES = {
  id: ['9007199254740993', '1'],
  safe: [9007199254740991, -5],
  unsigned: ['18446744073709551615', '1'],
  count: [4294967295, 1],
  float: [0.1, 16777216],
  double: [null, 2.5],
  fine: [1.5, -0.25],
  wide: ['-12345678901234567890.123', '7.000'],
  cents: [1.15, null],
  nanos: [new Date(-1), new Date('2024-01-01T00:00:00.001Z')],
  instant: [new Date('2024-03-10T10:00Z'), null],
  clock: ['08:05:00.250', null],
  uuid: ['0e984725-c51c-4bf4-9960-e1c80e27aba0', null],
  kind: ['a', 'b'],
  blob: ['ff00', null],
  written: [new Date('2024-01-31'), null],
  's.a': [1, null],
  's.b.c': ['x', null],
  's.tags': ['["p","q"]', null],
  list: ['[1,null,3]', '[]'],
  map: ['{"k":"2024-01-31T00:00:00.000Z"}', null],
  items: ['[{"n":1}]', null],
  none: [null, null],
};
/** Arrow has a UUID as plain bytes. */
const ARROW_TYPES = { ...TYPES, uuid: [TYPES.uuid[0].replaceAll('-', ''), null] };

describe('Parquet and Arrow files', () => {
  it('give every type its value', async () => {
    for (const [name, wanted] of [
      ['types.parquet', TYPES],
      ['types.arrows', ARROW_TYPES],
    ]) {
      const table = await loadFixture(name);
      assert.deepEqual(byName(table), wanted);
      assert.deepEqual(
        table.notices.map(({ code, column }) => `${code} ${column}`),
        ['code-column id', 'code-column unsigned', 'odd-cells double', 'code-column wide'],
      );
      assert.deepEqual(
        ['nanos', 'instant'].map((column) => table.column(column).style.writtenZone),
        [undefined, 'UTC'],
      );
    }
  });

  for (const name of [
    'v1.parquet',
    'v2.parquet',
    'rust.parquet',
    'lz4.arrow',
    'zstd.arrow',
    'lz4.arrows',
    'zstd.arrows',
  ]) {
    it(`read groups, dictionaries, nulls and lists from many.${name}`, async () => {
      const wanted = Array.from({ length: 2500 }, (_, i) => [
        i,
        (i * 7) % 11,
        i % 5 ? `kind ${i % 3}` : null,
        `row é${i}`,
        i % 7 ? i / 4 : null,
        ['[]', '[0]', '[0,1]'][i % 3],
      ]);
      assert.deepEqual((await loadFixture(`many.${name}`)).toRows(), wanted);
    });

    it(`count the unpacked size of many.${name} against maxBytes`, () =>
      assert.rejects(loadFixture(`many.${name}`, { maxBytes: fixture(`many.${name}`).length + 1 }), {
        code: 'too-large',
      }));
  }

  it('are refused at once where a damaged length would fill the heap', async () => {
    // In the footer, the list of the schema's fields follows the version. Here it claims 30 million of them.
    const parquet = fixture('table.snappy.parquet');
    const start = parquet.length - 8 - parquet.readUInt32LE(parquet.length - 8);
    parquet.set([0xfc, 0x80, 0x87, 0xa7, 0x0e], start + 3);
    const { cause } = await loadTable(parquet).catch((error) => error);
    assert.match(cause.message, /within the file/);
    assert.throws(() => unpackSnappy(Uint8Array.of(4, 0xfc, 0, 0, 0, 0x80, 1), new Uint8Array(4)), /within the output/);
    assert.throws(() => readRuns(Uint8Array.of(0xff, 0xff, 0xff, 0x7f), 1, 8), /within the page/);
  });

  it('warn of an Arrow stream that stops between two batches', async () => {
    assert.deepEqual(codesOf(await loadTable(fixture('table.arrows').subarray(0, -8))), ['cut-short']);
  });

  it("leave an app's own Arrow codecs as they were", async () => {
    const own = { decode: assert.fail, encode: assert.fail };
    flechette.setCompressionCodec(flechette.CompressionType.ZSTD, own);
    await loadFixture('many.zstd.arrow');
    assert.equal(flechette.getCompressionCodec(flechette.CompressionType.ZSTD), own);
  });

  it('give a 32-bit float as the decimal that it was made from', () => {
    const decimals = fc
      .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -30, max: 30 }))
      .map(([digits, power]) => Number(`${digits}e${power}`));
    fc.assert(
      fc.property(decimals, (value) => FLOAT.number(Math.fround(value)) === value),
      { seed: 22, numRuns: 2000 },
    );
    fc.assert(
      fc.property(fc.float(), (value) => Object.is(Math.fround(FLOAT.number(value)), value)),
      { seed: 22, numRuns: 2000 },
    );
  });
});

describe('Table.from an Arrow table', () => {
  const bytes = new Uint8Array(fixture('types.arrows'));
  const everyOption = { useBigInt: true, useDate: true, useDecimalInt: true, useBigIntTimestamp: true, useProxy: true };
  for (const [library, table] of Object.entries({
    'apache-arrow': arrow.tableFromIPC(bytes),
    flechette: flechette.tableFromIPC(bytes),
    'flechette with its options': flechette.tableFromIPC(bytes, everyOption),
  })) {
    it(`takes one of ${library}`, () =>
      assert.deepEqual({ ...byName(Table.from(table)), map: 0 }, { ...ARROW_TYPES, map: 0 }));
  }

  it('takes slices, several batches, dictionaries and zones', () => {
    const part = (names, numbers) =>
      new arrow.Table({
        name: arrow.vectorFromArray(names, new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32(), 1)),
        n: arrow.vectorFromArray(numbers, new arrow.Int32()),
        at: arrow.vectorFromArray(
          numbers.map((n) => (n === null ? n : n * 1000)),
          new arrow.TimestampSecond('Europe/Oslo'),
        ),
      });
    const whole = part(['a', null, 'b'], [1, 2, null]).concat(part(['c', 'a'], [4, 5]));
    const table = Table.from(whole.slice(1, 4));
    assert.deepEqual(table.toRows(), [
      [null, 2, new Date(2000)],
      ['b', null, null],
      ['c', 4, new Date(4000)],
    ]);
    assert.equal(table.column('at').style.writtenZone, 'Europe/Oslo');
    assert.equal(appendRows(table, whole, {}).rowCount, 8);
  });

  it('takes one with no rows', () => {
    assert.deepEqual(byName(Table.from(arrow.tableFromArrays({ a: new Float64Array() }))), { a: [] });
  });
});
