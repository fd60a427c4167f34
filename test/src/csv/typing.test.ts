import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv } from '../../../src/data.js';
import { fc, noticeOf, typesOf, valuesOf, warningsOf } from '../../support/tables.js';

/** A file whose first column holds these cells. */
const read = (cells, options = {}, { name = 'v', delimiter = ',' } = {}) =>
  readCsv([`${name}${delimiter}key`, ...cells.map((cell) => `"${cell}"${delimiter}k`)].join('\n'), options);

function reads(cells, values, warnings = [], options = {}, file = {}) {
  it(`reads ${cells.join(' | ')} ${JSON.stringify({ ...options, ...file })}`, () => {
    const table = read(cells, options, file);
    assert.deepEqual([valuesOf(table), warningsOf(table)], [values, warnings]);
  });
}

describe('numbers', () => {
  for (const cell of [
    '1,234.5',
    '1.234,5',
    '1 234,5',
    '1\u202f234,5',
    "1'234.5",
    '1’234.5',
    '１２３４．５',
    '$1,234.50',
    '1.234,50 €',
    'CHF 1234.5',
    '+1234.5',
    '1.2345e3',
    '1,2345E+03',
    ' 1234.5 ',
  ]) {
    reads([cell], [1234.5]);
  }
  for (const cell of ['-5', '−5', '–5', '(5)', '5-', '-$5', '$-5', '($5.00)', '$(5)', '5,00- €']) reads([cell], [-5]);
  reads(['1,23,456', '.5', '5.'], [123456, 0.5, 5]);
  reads(['12.5%', '10.8 %', '-0.07%'], [0.125, 0.108, -0.0007]);
  reads(['1,234', '5,6'], [1.234, 5.6]);
  reads(['1.234', '5.678.901'], [1234, 5678901]);
  reads(['1.234', '5.678'], [1.234, 5.678]);
  reads(['$1,234'], [1234]);
  reads(['1,250', '640'], [1250, 640]);
  reads(['1,234', '5,678'], [1234, 5678], ['ambiguous-number']);
  reads(['1,234', '5,678'], [1.234, 5.678], [], { decimal: ',' });
  reads(['1,234'], [1.234], ['ambiguous-number'], {}, { delimiter: ';' });
  reads(['1.234'], [1234], ['ambiguous-number'], {}, { delimiter: ';' });
  reads(['1.250', '640'], [1.25, 640], ['ambiguous-number']);
  reads(['1.5', '2.5', '3,5'], [1.5, 2.5, null], ['odd-cells']);
  reads(['$5', '€6'], [5, 6], ['mixed-units']);
  reads(['5%', '6'], [0.05, 6], ['mixed-units']);
  reads(['$5', '6'], [5, 6]);
  reads(['27', '04'], ['27', '04']);
  reads(['1.50', '-0.0', '1234567890123456'], ['1.50', '-0.0', '1234567890123456']);
  reads(['27', '04'], [27, 4], [], { types: 'v:number' });
  reads(['1.2.3', '10.0.0.1', '1,2,3'], ['1.2.3', '10.0.0.1', '1,2,3']);
  reads(['12 e', '13 p'], ['12 e', '13 p']);
  reads(['4K', '8K'], ['4K', '8K']);
  reads(['5.5 km', '7km', 'NA'], ['5.5 km', '7km', 'NA'], ['unit-in-cells']);
  reads(['5,5 °C', '7°C', 'NA'], [5.5, 7, null], [], { types: 'v:number' });
  reads(['5 km', '7 m'], [null, null], ['odd-cells'], { types: 'v:number' });

  it('lets one column settle the decimal mark of another', () => {
    const table = readCsv('a;b\n1.234;2,5');
    assert.deepEqual([table.toRows(), table.notices], [[[1234, 2.5]], []]);
  });

  it('remembers the sign and the decimals', () => {
    const { percent, decimals } = read(['1.50%', '3%']).columns[0].style;
    assert.deepEqual([percent, decimals], [true, 2]);
    assert.deepEqual(read(['3,5 €']).columns[0].style.currency, { sign: '€', after: true });
  });

  it('gives what Number() gives, bit for bit', () => {
    const numeral = fc.oneof(
      fc.stringMatching(/^-?(0|[1-9]\d{0,14})(\.\d{1,20})?(e[-+]?\d\d?)?$/),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value.toExponential()),
    );
    fc.assert(
      fc.property(fc.array(numeral, { minLength: 1 }), (cells) => {
        assert.deepEqual(valuesOf(read(cells)), cells.map(Number));
        assert.deepEqual(
          valuesOf(
            read(
              cells.map((cell) => cell.replace('.', ',')),
              { decimal: ',' },
            ),
          ),
          cells.map(Number),
        );
      }),
    );
  });

  it('gives back the exact text when a column of numbers or dates is text after all', () => {
    const cell = fc.oneof(
      fc.stringMatching(/^-?\d{1,9}([.,]\d{1,9})?$/),
      fc.stringMatching(/^[012]\d{3}-[01]\d-[012]\d([T ][012]\d:[0-6]\d(:[0-6]\d(\.\d{3})?)?)?Z?$/),
    );
    fc.assert(
      fc.property(fc.array(cell), (cells) => assert.deepEqual(valuesOf(read(cells, { types: 'v:text' })), cells)),
    );
  });
});

describe('missing and odd cells', () => {
  reads(['1', 'NA', 'N/A', 'NaN', 'null', '-', '.', '..', ':', '', '0'], [1, ...Array(9).fill(null), 0]);
  reads(['NA', 'ZA', '', '-'], ['NA', 'ZA', null, '-']);
  reads(['TRUE', 'false', 'NA'], [true, false, null]);
  reads(['true', 'false', 'maybe'], ['true', 'false', 'maybe']);
  reads(['1', 'no', 'Yes'], [true, false, true], [], { types: { v: 'boolean' } });
  reads(['1', '2', '3', 'about 5', '#DIV/0!'], [1, 2, 3, null, null], ['odd-cells']);
  reads(['1', '<1', '<1'], [1, null, null], ['odd-cells']);
  reads(['1', 'two', 'three'], ['1', 'two', 'three']);
  reads(['1', '2', '1e999'], [1, 2, null], ['odd-cells']);
  reads(['1', 'x', '-999.0'], [1, null, null], [], { missing: 'x, -999' });
  reads(['a', 'none'], ['a', null], [], { missing: ['none'] });
  reads(['3', '-999', '12'], [3, -999, 12], ['possible-missing']);
  reads(['3', '9999', '12'], [3, 9999, 12], ['possible-missing']);
  reads(['-800', '-999', '1200'], [-800, -999, 1200]);
  reads(['3', '-999'], [3, -999], [], { types: 'v:number' });
});

describe('dates', () => {
  for (const cell of [
    '2024-01-31',
    '2024/01/31',
    '2024-1-31',
    '31.01.2024',
    '31/01/2024',
    '1/31/2024',
    '31-01-2024',
    '31 Jan 2024',
    'Jan 31 2024',
    'January 31st, 2024',
    '31-JAN-2024',
    'Wed, 31 Jan 2024',
    '31. Januar 2024',
    '31 janv. 2024',
    '2024年1月31日',
    '2024-W05-3',
  ]) {
    reads([cell], ['2024-01-31']);
  }
  for (const cell of ['2024-04', '2024-Q2', 'Q2 2024', '2024M04', 'Apr 2024', '04/2024']) reads([cell], ['2024-04-01']);
  for (const cell of [
    '2024-01-31T15:04:00Z',
    '2024-01-31 15:04',
    '1/31/2024 3:04 PM',
    '31.01.2024, 15:04:00',
    '2024-01-31T10:04:00-05:00',
    '2024-01-31 20:34:00 +0530',
    '2024-01-31 15:04:00 UTC',
    '20240131T150400Z',
  ]) {
    reads([cell], ['2024-01-31T15:04:00.000Z']);
  }
  reads(
    ['2024-01-31T12:00:00.1234567', '1/31/2024 12:30 AM'],
    ['2024-01-31T12:00:00.123Z', '2024-01-31T00:30:00.000Z'],
  );
  reads(['0099-02-28', '2000-02-29', '1900-02-29'], ['0099-02-28', '2000-02-29', null], ['odd-cells']);
  reads(['03/04/2023', '04/25/2023'], ['2023-03-04', '2023-04-25']);
  reads(['01/01/2023', '02/02/2023'], ['2023-01-01', '2023-02-02']);
  reads(['25/04/2023', '26/04/2023', '04/27/2023'], ['2023-04-25', '2023-04-26', null], ['odd-cells']);
  reads(['03.04.2023'], ['2023-04-03'], ['ambiguous-date']);
  reads(['1/31/24', '2/1/69'], ['2024-01-31', '1969-02-01']);
  reads(['24/01/31'], ['2024-01-31'], [], { dateOrder: 'ymd' });
  reads(['2009-10', '2010-11'], ['2009-10', '2010-11']);
  reads(['45322', '45323'], [45322, 45323], ['serial-dates'], {}, { name: 'Order Date' });
  reads(['45322', '45323'], [45322, 45323], [], {}, { name: 'Visitors per day' });
  reads(['45322', '45322.5'], ['2024-01-31', '2024-01-31T12:00:00.000Z'], [], { types: 'v:date' });
  reads(['2024', '20240131', '1706659200'], ['2024-01-01', '2024-01-31', '2024-01-31'], [], { types: 'v:date' });
  reads(['20240131'], ['2024-01-31'], [], {}, { name: 'date' });
  reads(['20240131'], [20240131]);

  it('lets one column settle the order of another', () => {
    const table = readCsv('from,to\n03/04/2023,25/04/2023');
    assert.deepEqual([valuesOf(table), table.notices], [['2023-04-03'], []]);
  });
});

describe('whole columns', () => {
  it('decides from the last row as much as from the first', () => {
    const head = `code,day,amount\n${'12.50,03/04/2023,1.234\n'.repeat(100_000)}`;
    const table = readCsv(`${head}007,25/04/2023,"1.234,5"\n`);
    assert.deepEqual(typesOf(table), ['text', 'date', 'number']);
    assert.deepEqual(table.slice(0, 1).toRows(), [['12.50', new Date('2023-04-03'), 1234]]);
    assert.equal(noticeOf(table, 'code-column').column, 'code');
  });

  it('names what is allowed when an option is wrong', () => {
    assert.throws(() => read(['1'], { types: 'v:int' }), {
      code: 'bad-option',
      message: /number, date, boolean or text/,
    });
    assert.throws(() => read(['1'], { types: 'kee:text' }), { code: 'unknown-column', message: /Did you mean "key"/ });
    for (const options of [
      { delimiter: '||' },
      { decimal: ';' },
      { dateOrder: 'iso' },
      { headerRow: -1 },
      { encoding: 'klingon' },
      { footerRows: 'x' },
    ]) {
      assert.throws(() => read(['1'], options), { code: 'bad-option', message: /Use / });
    }
  });
});

describe('spellings that resemble others', () => {
  reads(['Fr. 5.-', 'Fr. 12.–', 'Fr. 6.50'], [5, 12, 6.5]);
  reads(['1.200,- €', '6,50 €', '7,50- €'], [1200, 6.5, -7.5]);
  reads(['€1.234', '€2.500'], [1.234, 2.5], ['ambiguous-number']);
  reads(['$ -', '$ -', '$ 5.00'], [null, null, 5], ['odd-cells']);
  reads(['1,234,567,890,123,456', '1'], ['1,234,567,890,123,456', '1']);
  reads(['234,567,890,123,456', '1'], [234567890123456, 1]);
  reads(['Jan  5 2024', 'Jan 15  2024'], ['2024-01-05', '2024-01-15']);
});
