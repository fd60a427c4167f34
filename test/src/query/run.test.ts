import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv, Table } from '../../../src/data.js';
import { runQuery } from '../../../src/query/run.js';
import { fc, rowsOf } from '../../support/tables.js';

const column = (name) => ({ column: name });
const COUNT = { field: { made: 'row-count', name: 'n' }, aggregate: 'count' };

function answer(csv, query) {
  // A query is plain data, and so survives JSON.
  const { keys, measures } = runQuery(readCsv(csv), JSON.parse(JSON.stringify({ merges: true, ...query })));
  return rowsOf(new Table([...keys, ...measures]));
}

describe('a query', () => {
  const SALES = 'shop,kind,v,boss\nA,p,1,x\nA,q,3,x\nB,p,5,y\nA,p,,x\nB,p,7,z';
  const keys = [column('shop'), column('kind')];

  it('merges rows by its keys, or by the first few of them', () => {
    const measures = [
      { field: column('v'), aggregate: 'sum' },
      { field: column('v'), aggregate: 'mean', keyCount: 1 },
      { field: column('boss'), aggregate: 'common' },
      COUNT,
    ];
    assert.deepEqual(answer(SALES, { keys, measures }), [
      ['A', 'p', 1, 2, 'x', 2],
      ['A', 'q', 3, 2, 'x', 1],
      ['B', 'p', 12, 6, null, 2],
    ]);
  });

  it('gives every split a zero where it has no rows, but leaves a sum of empty cells missing', () => {
    const measures = [{ field: column('v'), aggregate: 'sum' }];
    assert.deepEqual(answer('shop,kind,v\nA,p,\nB,q,2', { keys, measures, fill: 'values' }), [
      ['A', 'p', null],
      ['B', 'q', 2],
      ['B', 'p', 0],
      ['A', 'q', 0],
    ]);
  });

  it('counts into every bin of every split, and leaves out what is in none', () => {
    const query = { keys: [column('v'), column('kind')], measures: [COUNT], bins: { edges: [0, 4, 8], isLog: false } };
    assert.deepEqual(answer(SALES, query), [
      [2, 'p', 1],
      [6, 'p', 2],
      [2, 'q', 1],
      [6, 'q', 0],
    ]);
  });

  it('folds columns, and still knows the rows behind a record', () => {
    const [name, value] = ['folded-name', 'folded-value'].map((made) => ({ made, name: made }));
    const query = { fold: ['a', 'b'], keys: [name], measures: [{ field: value, aggregate: 'max' }], merges: true };
    const { measures, rowsOf: behind } = runQuery(readCsv('a,b\n1,30\n2,10'), query);
    assert.deepEqual(
      [measures[0].toArray(), behind(1).column('a').toArray()],
      [
        [2, 30],
        [1, 2],
      ],
    );
  });
});

describe('empty periods', () => {
  const added = (cells) =>
    answer(`when\n${cells.replaceAll(' ', '\n')}`, { keys: [column('when')], measures: [COUNT], fill: 'periods' })
      .flatMap(([when, count]) => (count === 0 ? when : []))
      .join(' ');
  const WORKDAYS = [1, 2, 3, 4, 5, 8, 9, 10, 11, 16, 17, 18, 19, 22, 23].map(
    (day) => `2024-01-${String(day).padStart(2, '0')}`,
  );
  const CASES = {
    'days, over a leap day': ['2024-02-27 2024-03-01', '2024-02-28 2024-02-29'],
    weeks: ['2024-01-01 2024-01-08 2024-01-29', '2024-01-15 2024-01-22'],
    months: ['2023-11 2023-12 2024-03', '2024-01-01 2024-02-01'],
    'ends of months': ['2023-12-31 2024-01-31 2024-04-30', '2024-02-29 2024-03-31'],
    'the 15th of each month': ['2024-01-15 2024-02-15 2024-04-15', '2024-03-15'],
    'last working days': ['2021-01-29 2021-02-26 2021-03-31 2021-05-28', '2021-04-30'],
    quarters: ['2023-Q3 2023-Q4 2024-Q2', '2024-01-01'],
    years: ['2001 2002 2005', '2003 2004'],
    'every fourth year': ['2008 2012 2020', '2016'],
    'working days': [WORKDAYS.join(' '), '2024-01-12 2024-01-15'],
    hours: ['2024-01-01T01:00Z 2024-01-01T02:00Z 2024-01-01T04:00Z', '2024-01-01T03:00:00.000Z'],
    'local midnights over a change of clocks': [
      '2024-03-30T00:00+01:00 2024-03-31T00:00+01:00 2024-04-01T00:00+02:00',
      '',
    ],
  };
  for (const [name, [cells, expected]] of Object.entries(CASES))
    it(`of ${name}`, () => assert.equal(added(cells), expected));

  it('are those of the whole column when a filter leaves few rows', () => {
    const table = readCsv('when,k\n2024-01-01,a\n2024-01-02,b\n2024-01-08,a').where('k = a');
    const { filledCount } = runQuery(table, {
      keys: [column('when')],
      measures: [COUNT],
      merges: true,
      fill: 'periods',
    });
    assert.equal(filledCount, 6);
  });

  it('are only the ends of each stretch when there would be millions', () => {
    assert.equal(
      added('2024-01-01T00:00:00Z 2024-01-01T00:00:01Z 2025-01-01T00:00:00Z'),
      '2024-01-01T00:00:02.000Z 2024-12-31T23:59:59.000Z',
    );
  });

  it('make the counts of a plain tally by day', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.integer({ min: 0, max: 12 }), fc.constantFrom('p', 'q'))), (random) => {
        const events = [[3, 'p'], [4, 'p'], ...random];
        const dayOf = (day) => `2021-03-${String(day + 10)}`;
        const csv = `when,k\n${events.map(([day, kind]) => `${dayOf(day)},${kind}`).join('\n')}`;
        const days = events.map(([day]) => day);
        const expected = [];
        for (const kind of new Set(events.map(([, each]) => each)))
          for (let day = Math.min(...days); day <= Math.max(...days); day++)
            expected.push([dayOf(day), kind, events.filter((event) => event[0] === day && event[1] === kind).length]);
        assert.deepEqual(
          answer(csv, { keys: [column('when'), column('k')], measures: [COUNT], fill: 'periods' }).sort(),
          expected.sort(),
        );
      }),
      { numRuns: 60 },
    );
  });
});
