import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv, Table, writeCsv } from '../../../src/data.js';
import { fc, namesOf } from '../../support/tables.js';

describe('writeCsv', () => {
  it('writes plain values, and quotes only where needed', () => {
    const table = Table.from([
      { name: 'a, "b"', n: -1.5, day: new Date('2024-01-31'), ok: true },
      { name: 'c', n: null, day: null, ok: false },
    ]);
    assert.equal(writeCsv(table), 'name,n,day,ok\n"a, ""b""",-1.5,2024-01-31,true\nc,,,false\n');
    assert.equal(
      writeCsv(table.slice(1), { delimiter: 'tab', newline: '\r\n', bom: true }),
      '\ufeffname\tn\tday\tok\r\nc\t\t\tfalse\r\n',
    );
  });

  it('makes formulas inert in names, text and odd cells, but not in numbers', () => {
    const table = readCsv('=h,n\n=1+1,-5\n+x,-6\n-y,7\n@z,8\n"\tq",9\n"\rq",=A1');
    assert.equal(
      writeCsv(table, { escapeFormulas: true }),
      `'=h,n\n'=1+1,-5\n'+x,-6\n'-y,7\n'@z,8\n"'\tq",9\n"'\rq",'=A1\n`,
    );
  });

  it('says what it takes', () =>
    assert.throws(() => writeCsv([{ a: 1 }]), { code: 'bad-input', message: /Table.from/ }));

  it('is read back as the same values, given the same types', () => {
    const tricky = fc.constantFrom(
      'Total',
      '# x',
      'Source: a b c d',
      'NA',
      '04',
      '1,5',
      '2020',
      '"',
      ' ',
      '\r',
      'a\r\nb',
      ';',
      'sep=;',
      '```',
      'mm',
      '<html>',
      '[1,',
      '=1',
    );
    const text = fc
      .oneof(tricky, fc.string({ minLength: 1 }), fc.string({ unit: 'binary', minLength: 1 }))
      .map((each) => each.normalize('NFC'));
    const cell = fc.constantFrom(
      text,
      fc.double({ noNaN: true }),
      fc.integer({ min: 0, max: 9999 }).map((n) => n / 1000),
      fc.date({ noInvalidDate: true }),
      fc.boolean(),
    );
    const names = fc.uniqueArray(text.map((each) => each.trim()).filter(Boolean), { minLength: 1, maxLength: 4 });
    const rows = names.chain((header) =>
      fc
        .tuple(...header.map(() => cell))
        .chain((cells) => fc.array(fc.tuple(...cells.map((each) => fc.option(each)))).map((body) => [header, ...body])),
    );
    fc.assert(
      fc.property(rows, fc.constantFrom(',', ';', '\t'), ([header, ...body], delimiter) => {
        const table = Table.from([header, ...body]);
        const types = Object.fromEntries(table.columns.map(({ name, type }) => [name, type]));
        const again = readCsv(writeCsv(table, { delimiter }), { types });
        assert.deepEqual(namesOf(again), header);
        assert.deepEqual(
          again.toRows(),
          body.filter((row) => row.some((value) => value !== null)).map((row) => [...row]),
        );
      }),
    );
  });
});
