import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { Analyser, Charter, Stats } from '../../compat/charter/index.js';
import { assertClose } from '../support/numbers.js';

const same = assert.deepEqual;
const load = async (text, config = {}) => (await Analyser.loadFile(new File([text], 'a.csv'), config))[0];
const rowsOf = async (text, config = {}) => (await load(text, config)).rows;
const PLOTS =
  'Plot,Crop,Kg,Organic,Pests\nP1,Maize,"1,200",true,aphid;mite\nP2,Corn,80.5,,mite\nP3,Bean,-,false,\nP4,Maize,40,true,slug\n';
const plots = (more = {}) =>
  load(PLOTS, {
    headerRows: 1,
    cols: { PLOT: 0, CROP: 1, KG: 2, ORGANIC: 3, PESTS: 4 },
    arrayCols: { 4: ';' },
    defaultColValues: { 2: '-' },
    defaultCols: { 2: 0, 3: false },
    aliases: { CROP: [['Maize', 'Corn']] },
    ...more,
  });

describe('Analyser.loadFile', () => {
  it('calls back once with the sources in order, and rejects without calling back', async (context) => {
    const server = createServer((request, response) =>
      response.writeHead(request.url === '/a.csv' ? 200 : 404).end('h\n1'),
    );
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    context.after(() => server.close());
    const site = `http://127.0.0.1:${(server.address() as { port: number }).port}`;
    const calls = [];
    const note = (...configs) => calls.push(configs);
    const loaded = await Analyser.loadFile(`${site}/a.csv`, { headerRows: 1 }, new File(['2'], 'b.csv'), {}, note);
    same(
      loaded.map(({ rows }) => rows),
      [[[1]], [[2]]],
    );
    await assert.rejects(Analyser.loadFile(`${site}/b.csv`, {}, note), /b\.csv/);
    same(calls, [loaded]);
  });

  it('types each cell, quoted or not', async () => {
    same(await rowsOf('true,"false",True\n"1,200", 7 ,007,-.5,1e3\n10.8%,"1,000%",1e2%\n,$5,0x10, ,%,Infinity'), [
      [true, false, 'True'],
      [1200, 7, 7, -0.5, 1000],
      [0.108, 10, 1],
      ['', '$5', '0x10', ' ', '%', 'Infinity'],
    ]);
  });

  it('reads RFC 4180, and drops blank lines only at the end', async () => {
    same(await rowsOf('\ufeff"a\r\nb","c""d"\r\n\r\ne ,\r\n\r\n\n'), [['a\r\nb', 'c"d'], [''], ['e ', '']]);
    same(await rowsOf('h\n1\n2\ntotal\n\n', { headerRows: 1, footerRows: 1 }), [[1], [2]]);
    same([await rowsOf(''), await rowsOf('1\n2', { footerRows: 3 })], [[], []]);
  });

  it('loads ragged rows, a final quoted cell and broken quotes', async () => {
    const rows = await rowsOf('a\n"b" c,5" nail\nd,e,"f"');
    same(
      [rows.getCol(0), rows.getCol(1), rows.getCol(2)],
      [
        ['a', '"b" c', 'd'],
        ['', '5" nail', 'e'],
        ['', '', 'f'],
      ],
    );
  });

  it('splits array columns before typing, and gives them no defaults', async () => {
    const config = { arrayCols: { 0: ',', 1: null }, defaultColValues: { 0: '-' }, defaultCols: { 0: 'x', 1: 'x' } };
    same(await rowsOf('"3,4", a b \n"c, d",\n-', config), [
      [
        ['3', '4'],
        ['a', 'b'],
      ],
      [['c', ' d'], []],
      [['-'], []],
    ]);
  });

  it('blanks placeholders, then fills blanks', async () => {
    same((await plots()).rows.getCol(2), [1200, 80.5, 0, 40]);
    same(await rowsOf('-1,  \n0', { defaultColValues: { 0: '-1' }, defaultCols: { 1: 9 } }), [
      ['', 9],
      [0, 9],
    ]);
  });

  it('lists the values of named columns, pooled or left out as asked', async () => {
    same((await plots({ uniqueCols: [0] })).enums, {
      CROP: ['Maize', 'Corn', 'Bean'],
      KG: [1200, 80.5, 0, 40],
      ORGANIC: [true, false],
      PESTS: ['aphid', 'mite', 'slug'],
    });
    const { enums, rows } = await load('a,b,z\nc,,z', { cols: { A: 0, B: 1 }, enumsMap: { BOTH: [0, 1] } });
    same([enums, rows[0]], [{ BOTH: ['a', 'b', 'c'] }, ['a', 'b', 'z']]);
  });
});

describe('static functions of Analyser', () => {
  it('turn letters into indexes', () => {
    same(['A', 'ab', 'ZZ', '', 'A1', 3].map(Analyser.getColNumber), [0, 27, 701, null, null, null]);
    same(Analyser.getColNumbers({ A: 'c', B: 0, C: -1, D: 1.5, E: '1', F: null }), { A: 2, B: 0 });
  });

  it('combine the common columns', async () => {
    const first = await load('x,a,1', { cols: { X: 0, K: 1, N: 2 }, aliases: { K: [['L', 'a']] }, uniqueCols: [0, 2] });
    const second = await load('2,b\n1,a', {
      cols: { N: 0, K: 1 },
      aliases: {
        K: [
          ['L', 'a', 'b'],
          ['M', 'c'],
        ],
      },
      enumsMap: { G: [1] },
    });
    const { rows, filters, ...rest } = Analyser.combineData(first, second);
    same(rest, {
      cols: { K: 0, N: 1 },
      aliases: {
        K: [
          ['L', 'a', 'b'],
          ['M', 'c'],
        ],
      },
      enumsMap: { G: [0] },
      uniqueCols: [1],
      enums: { G: ['a', 'b'] },
    });
    same(filters.filterRows(rows, 0, 'L'), [
      ['a', 1],
      ['b', 2],
      ['a', 1],
    ]);
    rows.addCol([0, 0, 0]);
    same([first.rows, first.aliases], [[['x', 'a', 1]], { K: [['L', 'a']] }]);
  });
});

describe('row methods', () => {
  it('add and derive columns, on plain arrays too', async () => {
    const plain = [[1], [2, 3]];
    same(
      [Analyser.addCol(plain, ['a', 'b']), plain],
      [
        2,
        [
          [1, '', 'a'],
          [2, 3, 'b'],
        ],
      ],
    );
    assert.throws(() => Analyser.addCol(plain, [1]), RangeError);
    const rows = await rowsOf('1\n2');
    const derive = (row, a, b) => row[0] + a + b;
    same(
      [rows.getDerivedCol(derive, [10, 20], [100, 200]), rows],
      [
        [111, 222],
        [[1], [2]],
      ],
    );
    same(
      [rows.addDerivedCol(derive, [1, 1], [1, 1]), rows],
      [
        1,
        [
          [1, 3],
          [2, 4],
        ],
      ],
    );
    rows.push([5, 6]);
    same(rows.getCol(1), [3, 4, 6]);
  });

  it('make sub-tables', async () => {
    const { rows } = await plots();
    same(rows.createSubTable({ P: 4, K: 2 })[0], { P: 'aphid, mite', K: 1200 });
    same(rows.createSubTable({ P: 4 }, '+')[0], { P: 'aphid+mite' });
    same(
      Analyser.createSubTableString(
        [
          [['a', 'b'], 'c"'],
          ['d\t"', 'e\nf'],
        ],
        { A: 0, B: 1 },
      ),
      'A\tB\na,b\tc"\n"d\t"""\t"e\nf"\n',
    );
  });

  it('count values', async () => {
    const { rows, aliases } = await plots();
    same(rows.getColSummary(1, aliases.CROP), { Maize: 3, Bean: 1 });
    same(Object.entries(rows.getColSummary([3, 4])), [
      ['true', 2],
      ['aphid', 1],
      ['mite', 2],
      ['false', 2],
      ['slug', 1],
    ]);
    same(
      rows.getColSummary(1, [
        ['Grain', 'Maize', 'Corn'],
        ['Food', 'Corn', 'Bean'],
      ]),
      { Grain: 3, Food: 2 },
    );
    same(Object.entries(Analyser.getColSummary([['__proto__'], ['constructor']], 0)), [
      ['__proto__', 1],
      ['constructor', 1],
    ]);
    same(rows.getColAsDataSeries(1, ['Maize', 'Rye', 'Maize', 'toString']), [2, 0, 0, 0]);
    same(
      [rows.getColAsDataSeries(3, [true, 'false']), rows.getColAsDataSeries(2, [80.5, '40'])],
      [
        [2, 2],
        [1, 1],
      ],
    );
  });

  it('compare two columns', async () => {
    const { rows, aliases } = await plots();
    same(rows.getComparisonSummary(1, aliases.CROP, 3), { true: { Maize: 2, Bean: 0 }, false: { Maize: 1, Bean: 1 } });
    same(rows.getComparisonSummaryString(1, aliases.CROP, 3), '\tMaize\tBean\ntrue\t2\t0\nfalse\t1\t1\n');
    same(rows.getComparisonSummary(3, 4, [['Bug', 'aphid', 'mite']]), {
      Bug: { true: 1, false: 1 },
      slug: { true: 1, false: 0 },
    });
  });
});

describe('filters', () => {
  it('match values, lists, aliases and predicates', async () => {
    const { rows, filters } = await plots();
    const cases = [
      [rows.filter(1, 'Corn'), 'P1,P2,P4'],
      [rows.filter(true, 2, (value: number) => value > 1000, 4, 'slug'), 'P1,P4'],
      [rows.filter(false, 1, 'Maize', 3, 'false'), 'P2'],
      [rows.filter(3, true).filter(4, ['mite', 'moth']), 'P1'],
      [rows.filter(2, '40'), ''],
      [rows.filter(1, (crop) => crop === 'Corn'), 'P2'],
      [rows.filter(4, (pests: string[]) => pests.length === 0), 'P3'],
      [rows.filter((_, index) => index > 1).filter(1, 'Corn'), 'P4'],
      [rows.filterAnd(1, 'Corn', 2, 40), 'P4'],
      [rows.filterOr(1, 'Bean', 2, 40), 'P3,P4'],
      [filters.filterRows([...rows], true, 1, 'Bean', 2, 40), 'P3,P4'],
      [filters.filterRowsAnd(rows, 1, 'Corn', 2, 40), 'P4'],
      [filters.filterRowsOr(rows, 1, 'Bean', 2, 40), 'P3,P4'],
    ] as const;
    for (const [found, expected] of cases) same(found.getCol(0).join(), expected);
    assert.equal(rows.filter(1, 'Bean')[0], rows[2]);
    assert.throws(() => rows.filter(1, 'Corn', 2), TypeError);
    assert.throws(() => rows.filter(undefined, 'Corn'), /column is undefined/);
  });

  it('apply aliases only to the named column or group', async () => {
    const { rows } = await load('a,a,a,a', {
      cols: { A: 0, B: 1 },
      enumsMap: { G: [2, 3] },
      aliases: { A: [['L', 'a']], G: [['M', 'a']] },
    });
    same(
      ['L', 'M'].map((label) => [0, 1, 2, 3].map((index) => rows.filter(index, label).length)),
      [
        [1, 0, 0, 0],
        [0, 0, 1, 1],
      ],
    );
  });
});

describe('Stats', () => {
  it('converts numeric strings and skips other non-numbers', () => {
    const names = ['sum', 'mean', 'min', 'max', 'median', 'variance', 'sd'];
    const values = Object.freeze(['10', 2, null, 4, '', 'x', true, NaN, '4']);
    same(
      names.map((name) => Stats[name](values)),
      [20, 5, 2, 10, 4, 12, Math.sqrt(12)],
    );
    same(
      names.map((name) => Stats[name]([])),
      [0, NaN, NaN, NaN, NaN, NaN, NaN],
    );
    same([Stats.median([10, 9, 1, 2]), Stats.variance([1]), Stats.sd([1])], [5.5, NaN, NaN]);
  });

  it('makes ranges, means of runs and sums of groups', () => {
    same(
      [Stats.intRange(2.5, 4.4), Stats.intRange(2, -1), Stats.intRange(-0.2, -1)],
      [
        [3, 4],
        [2, 1, 0, -1],
        [0, -1],
      ],
    );
    same(
      [Stats.smooth([1, 2, 6, 7], 2), Stats.smooth([1], 3), Stats.chunk([1, 2, 3, 4, 5], 2)],
      [[1.5, 4, 6.5], [], [3, 7]],
    );
    for (const name of ['smooth', 'chunk'])
      for (const size of [0, 1.5, undefined]) assert.throws(() => Stats[name]([1], size), RangeError);
  });

  it('fits and correlates', () => {
    const y = [1, 3, 2, 6];
    const far = [0, 1, 2, 5].map((x) => x + 1e9);
    assertClose(Stats.linearLeastSquares(y), [0.9, 2.3, 3.7, 5.1]);
    assertClose(Stats.linearLeastSquare(y, far), [8 / 7, 29 / 14, 3, 81 / 14]);
    assertClose([Stats.r(y, [0, 1, 2, 5]), Stats.r(y, far), Stats.r2(y, far)], [13 / 14, 13 / 14, 169 / 196]);
    same([Stats.linearLeastSquares([0.1, 0.1, 0.1]), Stats.r([0.1, 0.1, 0.1], [1, 2, 3])], [[0.1, 0.1, 0.1], NaN]);
    for (const name of ['r', 'r2', 'linearLeastSquares']) assert.throws(() => Stats[name](y, [1]), RangeError);
  });
});

it('Charter.createTable writes escaped markup in key order', () => {
  same(
    Charter.createTable([[['a', 'b'], '<i>&', null, 0]], { '<B>': 1, A: 0, C: 2, D: 3 }),
    '<table><thead><tr><th>&lt;B&gt;</th><th>A</th><th>C</th><th>D</th></tr></thead>' +
      '<tbody><tr><td>&lt;i&gt;&amp;</td><td>a,b</td><td></td><td>0</td></tr></tbody></table>',
  );
});

describe('parts of the rows', () => {
  it('keep their methods', async () => {
    const { rows } = await plots();
    same(rows.slice(2).concat(rows.slice(0, 1)).filter(1, 'Maize').getCol(0), ['P4', 'P1']);
  });
});
