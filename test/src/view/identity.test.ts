import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv, Table } from '../../../src/data.js';
import { cellFormat } from '../../../src/table/format.js';
import { textColumn } from '../../../src/table/from-values.js';
import { readBound } from '../../../src/view/bounds.js';
import { readInput } from '../../../src/view/cell-input.js';
import { copiedText, pastedCells } from '../../../src/view/clipboard-text.js';
import { TableView } from '../../../src/view/table-view.js';
import { fc } from '../../support/tables.js';

const set = (id, column, cell) => ({ kind: 'set', ids: [id], column, cell });

describe('a table under random use', () => {
  const [place, value] = [fc.nat(40), fc.integer({ min: 0, max: 9 })];
  const action = fc.oneof(
    { weight: 4, arbitrary: fc.record({ kind: fc.constant('edit'), place, value }) },
    fc.record({ kind: fc.constantFrom('delete', 'select', 'drop', 'revise'), place, value }),
    fc.record({ kind: fc.constantFrom('add', 'append', 'prepend', 'reverse', 'filter'), value }),
    fc.record({ kind: fc.constantFrom('undo', 'undo', 'redo', 'release') }),
    fc.record({ kind: fc.constant('sort'), sort: fc.constantFrom('', 'n', '-n') }),
  );

  /** Row objects, and a list of what the reader has done to them. An edit's value is never one that the source has. */
  class Model {
    source = [0, 1, 2, 3].map((n) => ({ key: `k${n}`, n: 3 - n, note: 'old' }));
    done = [];
    undone = [];
    selected = new Set();
    lost = 0;
    sort = '';
    min = undefined;

    get rows() {
      const all = [...this.source, ...this.done.filter(({ kind }) => kind === 'add').map(({ row }) => row)];
      return all.filter((row) => !this.done.some((step) => step.kind === 'delete' && step.row === row));
    }
    valueOf = (row) => this.done.findLast((step) => step.kind === 'edit' && step.row === row)?.n ?? row.n;
    plain = (rows) => rows.map((row) => ({ ...row, n: this.valueOf(row) }));
    sorted() {
      const sign = { '': 0, n: 1, '-n': -1 }[this.sort];
      const rank = (row) => (this.valueOf(row) === null ? 1e9 * Math.abs(sign) : sign * this.valueOf(row));
      const passes = (row) => this.min === undefined || (this.valueOf(row) ?? -1) >= this.min;
      return this.rows.filter(passes).sort((a, b) => rank(a) - rank(b));
    }
    forget(row) {
      if (this.rows.includes(row) && this.valueOf(row) !== row.n) this.lost++;
      this.source = this.source.filter((each) => each !== row);
      [this.done, this.undone] = [this.done, this.undone].map((steps) => steps.filter((step) => step.row !== row));
    }
  }

  for (const rowKey of [['key'], []]) {
    it(`agrees with a plain list of row objects, ${rowKey.length > 0 ? 'with' : 'without'} a key`, () => {
      fc.assert(
        fc.property(fc.array(action, { minLength: 5, maxLength: 40 }), (actions) => {
          const [model, view] = [new Model(), new TableView()];
          let table = Table.from(model.source);
          const update = () => view.update(table, { sort: model.sort, rowKey, locale: 'en' });
          update();
          actions.forEach(({ kind, place = 0, value, sort }, turn) => {
            const shown = [...view.rows];
            const id = shown[place % shown.length];
            const row = model.rows[[...view.editedRows].indexOf(id)];
            const own = model.source[place % model.source.length];
            const apply = (step, edit) => {
              [model.done, model.undone] = [[...model.done, step], []];
              view.edits.apply(edit);
            };
            const fresh = { key: `new${turn}`, n: value, note: 'old' };
            const before = JSON.stringify(model.source);
            if (kind === 'edit' && row) {
              view.hold();
              apply({ kind, row, n: value + 0.5 }, set(id, 'n', value + 0.5));
              assert.deepEqual([...view.rows], shown);
            } else if (kind === 'delete' && row) apply({ kind, row }, { kind, ids: [id] });
            else if (kind === 'add') {
              const ids = [view.cells.rowCount];
              apply({ kind, row: { key: null, n: null, note: null } }, { kind, ids });
              view.select(ids, false);
            } else if (kind === 'select' && row) {
              model.selected.add(row);
              view.select([id], true);
            } else if (kind === 'undo' && view.edits.undo()) model.undone.push(model.done.pop());
            else if (kind === 'redo' && view.edits.redo()) model.done.push(model.undone.pop());
            else if (kind === 'sort') model.sort = sort;
            else if (kind === 'filter') view.setFilter('n', { kind: 'range', min: (model.min = value || undefined) });
            else if (kind === 'append') model.source.push(fresh);
            else if (kind === 'prepend') model.source.unshift(fresh);
            else if (kind === 'reverse') model.source.reverse();
            else if (kind === 'drop' && model.source.length > 1) model.forget(own);
            else if (kind === 'revise' && rowKey.length > 0) own.note = `note${turn}`;
            else if (kind === 'release') view.marks.release();
            if (JSON.stringify(model.source) !== before) table = Table.from(model.source);
            update();

            assert.deepEqual(view.edited.toObjects(), model.plain(model.rows));
            assert.deepEqual(view.table.toObjects(), model.plain(model.sorted()));
            const selected = model.rows.filter((each) => model.selected.has(each));
            assert.deepEqual(view.selection.toObjects(), model.plain(selected));
            assert.deepEqual([view.edits.canUndo, view.lost.count], [model.done.length > 0, model.lost]);
            if (kind === 'release') assert.deepEqual(view.cells.take(view.rows).toRows(), view.table.toRows());
          });
        }),
        { numRuns: 300 },
      );
    });
  }
});

describe('new data', () => {
  function after(first, edits, ...later) {
    const view = new TableView();
    const rowKey = first.startsWith('key') ? ['key'] : [];
    view.update(readCsv(first), { locale: 'en', rowKey });
    view.edits.apply(edits);
    for (const data of later) view.update(typeof data === 'string' ? readCsv(data) : data, { locale: 'en', rowKey });
    return view;
  }

  it('that takes in the edits ends them, so that later data can change those cells', () => {
    const edits = [set(0, 'n', 9), { kind: 'add', ids: [2] }, set(2, 't', 'c'), { kind: 'delete', ids: [1] }];
    const view = after('t,n\na,1\nb,2', edits, 't,n\na,9\nc,', 't,n\na,7\nc,');
    assert.deepEqual(
      [view.edited.toRows(), view.lost.count],
      [
        [
          ['a', 7],
          ['c', null],
        ],
        0,
      ],
    );
  });

  it('that was taken from the edited table has the added rows once', () => {
    const view = after('t,n\na,1', [{ kind: 'add', ids: [1] }, set(1, 't', 'b')]);
    view.update(view.edited, { locale: 'en' });
    assert.deepEqual(view.edited.column('t').toArray(), ['a', 'b']);
  });

  it('puts no edit on a row that only has the same key as several', () => {
    const view = after('key,n,m\na,1,1\na,2,2', set(1, 'n', 9), 'key,n,m\na,2,3\na,1,4');
    assert.deepEqual([view.edited.column('n').toArray(), view.lost.count], [[2, 1], 1]);
  });

  it('converts edits to a new type, and reports those that do not fit it', () => {
    const text = 't,n\na,1.50\nb,2';
    const asText = readCsv(text, { types: 'n:text' });
    const view = after(text, set(0, 'n', 9), asText);
    assert.deepEqual(view.edited.column('n').toArray(), ['9', '2']);
    view.edits.apply(set(1, 'n', 'many'));
    view.update(readCsv(text), { locale: 'en' });
    assert.deepEqual(
      [view.edited.column('n').toArray(), view.lost.table.column('n').toArray()],
      [
        [9, 2],
        ['9', 'many'],
      ],
    );
  });

  it('reports a deleted row that may have come back', () => {
    assert.equal(after('t,n\na,1\nb,2', { kind: 'delete', ids: [1] }, 't,n\na,1\nb,3').lost.count, 1);
  });

  it('keeps every lost row for the download', () => {
    const view = after('t,n\na,1\nb,2\nc,3', [set(0, 'n', 8), set(1, 'n', 9)], 't,n\nb,2\nc,3', 't,n\nc,3');
    assert.deepEqual([view.lost.count, view.lost.table.column('n').toArray()], [2, [8, 9, 3]]);
  });
});

describe('cells on the clipboard', () => {
  it('come back as they were copied, and none is a formula on the way', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', '=', '-', ' ', '@'), minLength: 1 });
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (rows) => {
        const columns = [0, 1].map((place) => textColumn('t', rows.length, (row) => rows[row][place]));
        const text = copiedText(columns, rows.keys(), 'en');
        assert.deepEqual(pastedCells(`${text}\r\n`), rows);
        assert.doesNotMatch(text, /^"?[=@-]/);
      }),
    );
  });

  it('are read as spreadsheets write them', () => {
    assert.deepEqual(pastedCells('"two\nlines"\t"Jo" said\t5" nail\r\n\t"Jo"\t\r\n'), [
      ['two\nlines', '"Jo" said', '5" nail'],
      ['', '"Jo"', ''],
    ]);
  });
});

describe('typed values', () => {
  const [day, cost] = readCsv('day,cost\n2024-01-31,1200').columns;

  it("are read in the locale's order and with its marks", () => {
    for (const [locale, text, month, date] of [
      ['de', '3.4.2024', 3, 3],
      ['en-GB', '03/04/2024', 3, 3],
      ['en', '03/04/2024', 2, 4],
      ['en', '13/04/2024', 3, 13],
    ])
      assert.equal(readInput(day, text, locale), Date.UTC(2024, month, date), `${locale} ${text}`);
    assert.deepEqual(
      ['1.000', '4,5', 'x'].map((text) => readBound(cost, 'min', text, 'de')),
      [1000, 4.5, undefined],
    );
  });

  it('are read as the table shows them', () => {
    for (const locale of [
      'en',
      'en-GB',
      'de',
      'fr',
      'es',
      'it',
      'nl',
      'pt-BR',
      'pl',
      'ru',
      'sv',
      'ja',
      'zh',
      'ko',
      'tr',
      'cs',
      'fi',
      'hu',
    ])
      for (let month = 0; month < 12; month++) {
        const [column] = readCsv(`day\n2024-${String(month + 1).padStart(2, '0')}-03`).columns;
        const shown = cellFormat(column, locale)(0);
        assert.equal(readInput(column, shown, locale), Date.UTC(2024, month, 3), `${locale} ${shown}`);
      }
  });

  it('are refused if a number cannot hold their digits', () => {
    assert.deepEqual(
      ['9007199254740993', '1e20', '10,000,000,000,000,000'].map((text) => readInput(cost, text, 'en')),
      [NaN, 1e20, 1e16],
    );
  });

  it('take in the whole of a last day, month or year', () => {
    assert.deepEqual(
      ['2024-02-03', '2024-12', '2023'].map((text) => readBound(day, 'max', text, 'en') + 1),
      [Date.UTC(2024, 1, 4), Date.UTC(2025, 0, 1), Date.UTC(2024, 0, 1)],
    );
  });
});
