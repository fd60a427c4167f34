import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv, Table } from '../../../src/data.js';
import { cellText } from '../../../src/table/cell-text.js';
import { cellFormat } from '../../../src/table/format.js';
import { sortRowsByKey } from '../../../src/table/radix-sort.js';
import { TableView } from '../../../src/view/table-view.js';
import { fc } from '../../support/tables.js';

describe('the radix sort', () => {
  it("gives the order of the language's own stable sort", () => {
    const special = fc.constantFrom(NaN, 0, -0, Infinity, -Infinity, 5e-324, -5e-324, 1, -1);
    // These share their high word, so that long ties are sorted again.
    const close = fc.tuple(fc.constantFrom(1, -1), fc.nat(50)).map(([sign, step]) => sign * (1 + step * 2 ** -40));
    const keys = fc.array(fc.oneof(fc.double(), special, { arbitrary: close, weight: 4 }), {
      maxLength: 1500,
      size: 'max',
    });
    fc.assert(
      fc.property(keys, fc.boolean(), (values, descending) => {
        const compare = (a, b) => (a === b ? 0 : a < b !== descending ? -1 : 1);
        const rows = [...values.keys()].reverse();
        const present = rows.filter((row) => !Number.isNaN(values[row])).sort((a, b) => compare(values[a], values[b]));
        const expected = [...present, ...rows.filter((row) => Number.isNaN(values[row]))];
        assert.deepEqual([...sortRowsByKey(Float64Array.from(values), Uint32Array.from(rows), descending)], expected);
      }),
    );
  });
});

describe('a search for digits', () => {
  it('finds what looking at every cell finds', () => {
    const cells = fc.tuple(
      fc.array(fc.integer({ min: -3e6, max: 3e6 }), { minLength: 1, maxLength: 40, size: 'max' }),
      fc.nat(8),
      fc.constantFrom('', '%'),
    );
    fc.assert(
      fc.property(
        cells,
        fc.constantFrom('en', 'de'),
        fc.nat(9),
        fc.integer({ min: 1, max: 6 }),
        fc.boolean(),
        ([wholes, decimals, sign], locale, start, length, isPlain) => {
          const lines = wholes.map((whole) => `${(whole / 10 ** decimals).toFixed(decimals)}${sign}`);
          const table = readCsv(`value\n${lines.join('\n')}`, { decimal: '.', headerRow: 1 });
          const [column] = table.columns;
          const forms = (row) => [cellFormat(column, locale)(row), cellText(column, row)];
          const text = forms(0)[Number(isPlain)].replace(/\s.*/, '');
          const search = text.slice(start % text.length, (start % text.length) + length);
          const view = new TableView();
          view.update(table, { search, locale });
          const expected = [...lines.keys()].filter((row) => forms(row).some((form) => form.includes(search)));
          assert.deepEqual([...view.matches], expected);
        },
      ),
    );
  });
});

describe('a view that works in steps', () => {
  const table = Table.from(
    Array.from({ length: 10_000 }, (_, number) => ({ number, word: number % 2 ? 'odd' : 'even' })),
  );
  const finish = (view) => {
    while (!view.advance(() => true));
    return [view.rows.length, view.rows[0]];
  };

  it('keeps the last order until the next is whole, and drops work that is no longer wanted', () => {
    const view = new TableView();
    view.update(table, { locale: 'en' });
    assert.deepEqual(finish(view), [10_000, 0]);
    view.update(table, { locale: 'en', search: 'odd' });
    assert.equal(
      view.advance(() => true),
      false,
    );
    assert.deepEqual([view.matches.length, view.table.rowCount], [10_000, 10_000]);
    view.update(table, { locale: 'en', search: 'even', sort: '-number' });
    assert.deepEqual(finish(view), [5000, 9998]);
  });

  it('has no order to show while the first of a new source is worked out', () => {
    const view = new TableView();
    view.update(table, { locale: 'en', sort: '-number' });
    view.advance(() => true);
    assert.equal(view.hasOrder, false);
    assert.deepEqual(finish(view), [10_000, 9999]);
  });
});
