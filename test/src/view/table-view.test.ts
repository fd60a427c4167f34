import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Table } from '../../../src/data.js';
import { LongScroll } from '../../../src/view/long-scroll.js';
import { TableView } from '../../../src/view/table-view.js';
import { fc, valuesOf } from '../../support/tables.js';

describe('TableView', () => {
  const WORDS = ['Crème', 'creme 2', 'creme 10', 'Ångström', 'zebra', '1,5'];
  const row = fc.record({
    t: fc.option(fc.constantFrom(...WORDS)),
    n: fc.option(fc.integer({ min: -1500, max: 1500 })),
    k: fc.constantFrom('x', 'y'),
  });
  const bound = fc.option(fc.integer({ min: -1500, max: 1500 }), { nil: undefined });
  const query = fc.record({
    search: fc.constantFrom('', 'CREME', 'è', 'angs', '1', '1,', '-', '15', 'y', 'e 1'),
    sort: fc
      .shuffledSubarray(['t', 'n', 'k'])
      .chain((names) => fc.tuple(...names.map((name) => fc.constantFrom(name, `-${name}`)))),
    range: fc.record({ min: bound, max: bound }),
    set: fc.subarray([...WORDS, '']),
  });

  function plainly(rows, { search, sort, range, set }) {
    const simple = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    const texts = ({ t, n, k }) => [t ?? '', k, ...(n === null ? [] : [String(n), n.toLocaleString('en')])];
    const compare = (a, b, key) => {
      const [x, y] = [a, b].map((each) => each[key.replace('-', '')]);
      if (x === null || y === null) return (x === null) - (y === null);
      return (
        (key.startsWith('-') ? -1 : 1) * (typeof x === 'number' ? x - y : x.localeCompare(y, 'en', { numeric: true }))
      );
    };
    const has = (each, wanted) => texts(each).some((text) => simple(text).includes(simple(wanted)));
    const terms = rows.some((each) => has(each, search)) ? [search] : search.split(' ');
    return rows
      .filter((each) => terms.every((term) => has(each, term)))
      .filter(({ n }) => (range.min ?? range.max) === undefined || (n !== null && !(n < range.min) && !(n > range.max)))
      .filter(({ t }) => set.length === 0 || set.includes(t ?? ''))
      .sort((a, b) => sort.reduce((order, key) => order || compare(a, b, key), 0));
  }

  it('searches, filters and sorts as a plain implementation over row objects does', () => {
    fc.assert(
      fc.property(
        fc.array(row, { size: 'medium' }),
        fc.array(query, { minLength: 1, maxLength: 3 }),
        (generated, queries) => {
          const rows = [{ t: 'zebra', n: 0, k: 'x' }, ...generated.map((each) => ({ ...each }))];
          const [view, table] = [new TableView(), Table.from(rows)];
          for (const asked of queries) {
            view.update(table, { search: asked.search, sort: asked.sort, locale: 'en' });
            view.setFilter('n', { kind: 'range', ...asked.range });
            view.setFilter('t', { kind: 'set', values: new Set(asked.set) });
            assert.deepEqual(view.table.toObjects(), plainly(rows, asked));
          }
        },
      ),
    );
  });

  it('finds dates as shown and as written', () => {
    const [view, table] = [new TableView(), Table.from({ day: [new Date('2024-01-31'), new Date('2024-02-01')] })];
    for (const search of ['jan 31', '2024-01']) {
      view.update(table, { search, locale: 'en' });
      assert.deepEqual(valuesOf(view.table), ['2024-01-31']);
    }
  });

  it('keeps edits, added rows and the selection when rows are appended to its source', () => {
    const view = new TableView();
    view.update(Table.from({ n: [1, 2] }), { locale: 'en' });
    view.edits.apply({ kind: 'add', ids: [2] });
    view.edits.apply({ kind: 'set', ids: [2], column: 'n', cell: 9 });
    view.select([1, 2], true);
    view.update(Table.from({ n: [1, 2, 3] }), { locale: 'en' });
    assert.deepEqual(
      [valuesOf(view.edited), valuesOf(view.selection)],
      [
        [1, 2, 3, 9],
        [2, 9],
      ],
    );
  });
});

describe('LongScroll', () => {
  it('maps the ends of the scroll bar to the ends of the rows, and rests where it is', () => {
    const scroll = new LongScroll();
    scroll.resize(3e8, 500);
    scroll.scrolled(scroll.height - 500);
    assert.equal(scroll.offset, 3e8 - 500);
    scroll.scrolled(4e6);
    assert.ok(Math.abs(scroll.restingTop - 4e6) < 1e-6);
    scroll.scrolled(0);
    assert.equal(scroll.offset, 0);
  });
});
