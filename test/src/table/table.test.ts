import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv, Table } from '../../../src/data.js';
import { fc, namesOf, rowsOf, typesOf, valuesOf, warningsOf } from '../../support/tables.js';

const sales = readCsv('shop,year,Sales\nB,2020,10\nA,2020,\nB,2021,30\nA,2021,5\nB,2021,20');

describe('Table.from', () => {
  it('takes objects, rows and columns alike', () => {
    const rows = [
      ['a', 1],
      [null, 2],
    ];
    for (const data of [[{ t: 'a', n: 1 }, { n: 2 }], [['t', 'n'], ...rows], { t: ['a', ''], n: Int8Array.of(1, 2) }]) {
      assert.deepEqual([namesOf(Table.from(data)), Table.from(data).toRows()], [['t', 'n'], rows]);
    }
  });

  it('keeps JavaScript types, and reads ISO strings as dates', () => {
    const table = Table.from([{ a: '4', b: '2024-01-31', c: new Date(0), d: false, e: 5n, f: [1] }]);
    assert.deepEqual(typesOf(table), ['text', 'date', 'date', 'boolean', 'number', 'text']);
  });

  it('adopts a Float64Array', () => {
    const values = Float64Array.of(1, NaN);
    assert.equal(Table.from({ values }).column('values').numbers, values);
    assert.deepEqual([...Table.from({ values }).column('values')], [1, null]);
  });

  it('warns of a value that does not fit', () => {
    const table = Table.from({ n: [1, 2, 'x'] });
    assert.deepEqual([valuesOf(table), warningsOf(table)], [[1, 2, null], ['odd-cells']]);
  });

  it('says what is wrong with other data', () => {
    for (const data of [null, 'a,b', [1, 2], [{}, null], { a: 1 }, { a: [1], b: [] }, new Map()]) {
      assert.throws(() => Table.from(data), { code: 'bad-data' });
    }
  });

  it('cannot be changed', () => {
    assert.throws(() => (sales.rowCount = 0), TypeError);
    assert.throws(() => sales.columns.pop(), TypeError);
    assert.throws(() => (sales.columns[0].name = 'x'), TypeError);
  });
});

describe('column names', () => {
  it('prefers an exact match, then ignores case and outer spaces', () => {
    const table = Table.from({ a: [1], A: [2], 'x, y': [3], 'Rain (mm, total)': [4] });
    assert.deepEqual([valuesOf(table, 'A'), valuesOf(table, ' X, Y ')], [[2], [3]]);
    assert.deepEqual(namesOf(table.select('x, y')), ['x, y']);
    assert.deepEqual(namesOf(table.select('Rain (mm, total), "x, y"', ['A'])), ['Rain (mm, total)', 'x, y', 'A']);
  });

  it('suggests the closest name and lists the rest', () => {
    const message = 'No column "Sale". Did you mean "Sales"? The columns are "shop", "year", and "Sales".';
    assert.throws(() => sales.column('Sale'), { code: 'unknown-column', column: 'Sale', message });
    assert.throws(() => sales.column('profit'), { message: /^No column "profit". The columns/ });
  });
});

describe('verbs', () => {
  it('filters, slices and derives, one after another', () => {
    const table = sales
      .filter(({ shop }) => shop === 'B')
      .slice(-2)
      .derive('double', (row, index) => row.Sales * 2 + index);
    assert.deepEqual(rowsOf(table), [
      ['B', 2021, 30, 60],
      ['B', 2021, 20, 41],
    ]);
    assert.deepEqual(valuesOf(sales.slice(1, -3).derive('shop', () => 'Z')), ['Z']);
  });

  it('sorts by several keys, with missing last either way', () => {
    assert.deepEqual(valuesOf(sales.sort('shop, -Sales'), 'Sales'), [5, null, 30, 20, 10]);
    assert.deepEqual(valuesOf(sales.sort(['Sales']), 'Sales'), [5, 10, 20, 30, null]);
  });

  it('sorts text in natural order by locale', () => {
    const table = Table.from({ t: ['z', 'item 10', 'Ä', 'Item 2', 'b'] });
    assert.deepEqual(valuesOf(table.sort('t', { locale: 'de' })), ['Ä', 'b', 'Item 2', 'item 10', 'z']);
    assert.deepEqual(valuesOf(table.sort('t', { locale: 'sv' })), ['b', 'Item 2', 'item 10', 'z', 'Ä']);
  });

  it('sorts long columns as a stable comparison sort does', () => {
    const number = fc.oneof(fc.double(), fc.integer({ min: -3, max: 3 }), fc.constant(-0));
    const property = fc.property(
      fc.array(number, { minLength: 250, maxLength: 400 }),
      fc.constantFrom(1, -1),
      (numbers, sign) => {
        const rows = numbers.map((n, id) => ({ n, id }));
        const present = rows
          .filter(({ n }) => !Number.isNaN(n))
          .sort((a, b) => (a.n < b.n ? -sign : a.n > b.n ? sign : 0));
        const expected = [...present, ...rows.filter(({ n }) => Number.isNaN(n))].map(({ id }) => id);
        assert.deepEqual(valuesOf(Table.from(rows).sort(sign < 0 ? '-n' : 'n'), 'id'), expected);
      },
    );
    fc.assert(property, { numRuns: 60 });
  });

  it('aggregates, leaving missing cells out', () => {
    const of = (method) => valuesOf(sales.aggregate('shop', { Sales: method }), 'Sales');
    assert.deepEqual(['sum', 'mean', 'median', 'min', 'max', 'count'].map(of), [
      [60, 5],
      [20, 5],
      [20, 5],
      [10, 5],
      [30, 5],
      [3, 1],
    ]);
    assert.deepEqual(rowsOf(sales.aggregate('shop, year', 'sum')), [
      ['B', 2020, 10],
      ['A', 2020, null],
      ['B', 2021, 50],
      ['A', 2021, 5],
    ]);
    assert.deepEqual(sales.aggregate([], 'count').toObjects(), [{ Count: 5 }]);
    assert.throws(() => sales.aggregate('shop', 'avg'), { code: 'bad-option', message: /sum, mean/ });
    assert.throws(() => sales.aggregate('shop'), { code: 'bad-option' });
    assert.throws(() => sales.aggregate('year', { shop: 'sum' }), { code: 'not-numbers' });
  });

  it('pivots, and merges rows only when told how', () => {
    assert.deepEqual(sales.pivot('year', 'shop', 'Sales', 'sum').toObjects(), [
      { year: 2020, B: 10, A: null },
      { year: 2021, B: 50, A: 5 },
    ]);
    assert.deepEqual(rowsOf(sales.slice(0, 3).pivot('shop', 'year', 'Sales')), [
      ['B', 10, 30],
      ['A', null, null],
    ]);
    assert.throws(() => sales.pivot('year', 'shop', 'Sales'), { code: 'repeated-rows', message: /"2021" and "B"/ });
  });

  it('transposes, and types the names as years, dates or labels', () => {
    const turn = (header) => readCsv(`who,${header}\nA,1,2\nB,3,4`).transpose('who');
    assert.deepEqual(turn('2020,2021').toObjects(), [
      { Year: 2020, A: 1, B: 3 },
      { Year: 2021, A: 2, B: 4 },
    ]);
    assert.deepEqual(valuesOf(turn('2020-Q1,2020-Q2'), 'Date'), ['2020-01-01', '2020-04-01']);
    assert.deepEqual(valuesOf(turn('1/22/20,2/1/20'), 'Date'), ['2020-01-22', '2020-02-01']);
    assert.deepEqual(valuesOf(turn('apples,pears'), 'Label'), ['apples', 'pears']);
    assert.deepEqual(valuesOf(readCsv('who,lat,2020,2021\nA,5.5,1,2').transpose('who'), 'Year'), [2020, 2021]);
    assert.throws(() => readCsv('a,b\nx,y').transpose('a'), { code: 'nothing-to-transpose' });
  });

  it('names a year that it cannot transpose', () => {
    const { notices } = readCsv('who,2019,2020,2021\nA,1,x,4\nB,2,y,5').transpose('who');
    assert.match(notices.find(({ code }) => code === 'not-transposed').message, /"2020"/);
  });

  it('shows no currency for a concatenation of two', () => {
    const signOf = (cell) =>
      readCsv('a\n$5')
        .concat(readCsv(`a\n${cell}`))
        .column('a').style.currency?.sign;
    assert.deepEqual(['€6', '$6', '6'].map(signOf), [undefined, '$', '$']);
  });

  it('concatenates by name, and keeps odd cells', () => {
    const joined = readCsv('n,t\n1,a\n<1,b')
      .sort('-t')
      .concat([{ extra: true, n: 3, t: null }]);
    assert.deepEqual(rowsOf(joined), [
      [null, 'b', null],
      [1, 'a', null],
      [3, null, true],
    ]);
    assert.equal(joined.column('n').textAt(0), '<1');
    assert.throws(() => sales.concat([{ year: 'soon' }]), { code: 'type-mismatch', column: 'year' });
  });
});

describe('slips', () => {
  it('points from new Table to Table.from', () => {
    assert.throws(() => new Table([{ a: 1 }]), { code: 'bad-data', message: /Table\.from/ });
  });

  it('stacks an array of tables, and a column of nothing but NA under numbers', () => {
    const [first, second] = ['k,v\na,1', 'k,v\nb,NA'].map((text) => readCsv(text));
    assert.deepEqual(first.concat([second]).toRows(), [
      ['a', 1],
      ['b', null],
    ]);
  });

  it("reads a comma in where as the column's decimal mark, and a point as a point", () => {
    const table = readCsv('a;b\nx;2,500\ny;2,300', { decimal: ',' });
    for (const value of ["'2,400'", '2.400']) assert.deepEqual(table.where(`b > ${value}`).toRows(), [['x', 2.5]]);
  });

  it('suggests a name that holds the one asked for before one that only looks like it', () => {
    assert.throws(() => Table.from({ name: [1], 'Sales, net': [2] }).column('Sale'), /Did you mean "Sales, net"/);
  });
});
